import { groupBy, once } from '../../core/collections.js';
import { NameIndex } from '../../core/name-index.js';
import { isOneSlipApart } from '../../core/near-miss.js';

/**
 * `misspelt`: one long word has a slip inside it, which nobody means. `alike`: letter case, separators, an ending or a
 * short word differ, as they also do between names that are meant to be two.
 */
export type Likeness = 'misspelt' | 'alike';

export interface Twin {
  readonly name: string;
  readonly likeness: Likeness;
}

const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|-?\d+/gu;
/** The same for ASCII, as Unicode's classes are slow to compile. */
const ASCII_WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|-?\d+/g;
const ASCII = /^[ -~]*$/;
/** Of such a name, the words are all its letters and digits. */
const PLAIN_NAME = /^[ -,.-~]*$/;
const NO_LETTER = /[^A-Za-z\d]/g;
const SHORTEST_WORD = 4;
const SHORTEST_BEHEADED_WORD = 8;
const SHORTEST_MISSPELT_WORD = 6;

function wordsOf(name: string): string[] {
  return (name.match(ASCII.test(name) ? ASCII_WORD : WORD) ?? []).map((word) => word.toLowerCase());
}

function folded(name: string): string {
  return PLAIN_NAME.test(name) ? name.replace(NO_LETTER, '').toLowerCase() : wordsOf(name).join('');
}

/** Series such as `pos_x` and `pos_y`, or `slot1` and `slot2`, are not twins. */
export function likenessOf(a: string, b: string): Likeness | undefined {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  if (first.join('') === second.join(''))
    return /\p{L}{2}/u.test(a) && `${a.match(/-?\d+/g)}` === `${b.match(/-?\d+/g)}` ? 'alike' : undefined;
  const differing = first.flatMap((word, index) => (word === second[index] ? [] : [[word, second[index] ?? '']]));
  const [[one = '', other = ''] = []] = differing;
  if (first.length !== second.length || differing.length !== 1 || /\d/.test(one + other) || !isOneSlipApart(one, other))
    return undefined;
  const [shorter, longer] = one.length <= other.length ? [one, other] : [other, one];
  // `lose` and `close`, or `locked` and `blocked`, are two words.
  if (longer.length < (longer.slice(1) === shorter ? SHORTEST_BEHEADED_WORD : SHORTEST_WORD)) return undefined;
  const isAtEdge =
    longer.startsWith(shorter.slice(0, longer.length - 1)) || longer.endsWith(shorter.slice(1 - longer.length));
  if (longer.length >= SHORTEST_MISSPELT_WORD && !isAtEdge) return 'misspelt';
  // `left` and `lift`, or `posx` and `posz`, are two words.
  const isSubstitution = one.length === other.length && [...one].sort().join() !== [...other].sort().join();
  return isSubstitution && (isAtEdge || longer.length === SHORTEST_WORD) ? undefined : 'alike';
}

/** Finds a name's twin among many. Nothing is built until it is asked. */
export class Twins {
  private readonly byFolded = once(() => groupBy(this.names(), folded));
  private readonly index = once(() => new NameIndex(this.byFolded().keys()));

  constructor(private readonly names: () => Iterable<string>) {}

  of(name: string): Twin | undefined {
    const key = folded(name);
    const candidates = this.index().candidates(key);
    const closeKeys = [key];
    for (let index = 0; index < candidates.length; index++) {
      const other = candidates[index] as string;
      if (other.length > key.length + 1 || other.length < key.length - 1) continue;
      if ((other[0] === key[0] || other.at(-1) === key.at(-1)) && isOneSlipApart(other, key)) closeKeys.push(other);
    }
    for (const close of closeKeys) {
      for (const other of this.byFolded().get(close) ?? []) {
        const likeness = other === name ? undefined : likenessOf(name, other);
        if (likeness) return { name: other, likeness };
      }
    }
    return undefined;
  }
}

/** As `ore_amount` and `metal_amount`. Series such as `pos_x` and `pos_y`, or `slot1` and `slot2`, do not. */
export function differsByOneWord(a: string, b: string): boolean {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  if (first.length < 2 || first.length !== second.length) return false;
  const differing = first.flatMap((word, index) => (word === second[index] ? [] : [word, second[index] ?? '']));
  return differing.length === 2 && differing.every((word) => /^\p{L}{3}/u.test(word));
}

/** A name that stops short of a longer one within a word, or has one letter too many or wrong at its end. */
export function isOffAtEnd(name: string, other: string): boolean {
  const isCutShort =
    other.startsWith(name) &&
    /^\p{Ll}{2}/u.test(other.slice(name.length - 1)) &&
    /^\p{Ll}+$/u.test(other.slice(name.length));
  const isLetterOff =
    /\p{L}{5}$/u.test(other) && /\p{L}$/u.test(name) && [other, other.slice(0, -1)].includes(name.slice(0, -1));
  return name !== other && name.length >= SHORTEST_MISSPELT_WORD && (isCutShort || isLetterOff);
}
