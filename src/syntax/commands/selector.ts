import type { Clock } from '../../core/era.js';
import { defineFact } from '../../core/fact.js';
import { nearest, suggesting } from '../../core/near-miss.js';
import { overhear } from '../../core/overhear.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { NEAREST_SELECTOR, SELECTOR_PREDICATES, STRICT_SELECTOR_REPEATS } from '../eras.js';
import { Char, type Fault, hasHole, Reader } from '../reader.js';
import { isUuid } from '../uuid.js';
import type { ArgumentSpec } from './grammar.js';
import { OPTIONS, type OptionSpec } from './selector-options.js';
import type { Selector, SelectorOption } from './values.js';

/** For editors: a selector that parses, whether or not its argument allows it. */
export const SELECTOR_READ = defineFact<Selector>('selector read');

const PLAYER = 'minecraft:player';
const LONGEST_PLAYER_NAME = 16;
const NO_OPTIONS: readonly SelectorOption[] = [];

function isPlayerBase(base: string): boolean {
  return base === 'a' || base === 'p' || base === 'r';
}

/** Whether the letter after `@` starts a selector. In a message, anything else is text. */
export function isSelectorBase(base: string, clock: Clock): boolean {
  return base === 's' || base === 'e' || isPlayerBase(base) || (base === 'n' && clock.has(NEAREST_SELECTOR));
}

function isTypeTag(option: SelectorOption): option is SelectorOption & { key: 'type' } {
  return option.key === 'type' && option.value.isTag;
}

/** Why the game does not take `option` after `earlier`, which has the same key. */
function whyNotRepeated(earlier: SelectorOption, option: SelectorOption, clock: Clock): string | undefined {
  const { key } = option;
  if (!earlier.negated && !isTypeTag(earlier))
    return `${key} is already given without !, so no other ${key} may follow`;
  const isStricter = key === 'team' || isTypeTag(earlier) || isTypeTag(option);
  const afterNegative = `${key} without ! cannot follow ${key}=${earlier.negated ? '!' : '#'}`;
  if (!isStricter || !clock.has(STRICT_SELECTOR_REPEATS)) {
    return key !== 'team' && earlier.negated && !option.negated ? afterNegative : undefined;
  }
  if (!isTypeTag(option)) return option.negated ? undefined : afterNegative;
  return isTypeTag(earlier) && earlier.value.id === option.value.id ? 'this tag is already tested' : undefined;
}

function whyNotAllowed(
  base: string,
  options: readonly SelectorOption[],
  option: SelectorOption,
  { key, repeats }: OptionSpec,
  clock: Clock,
): string | undefined {
  if (repeats === 'freely') return undefined;
  if (base === 's' && (key === 'limit' || key === 'sort')) return `@s is one entity, and takes no ${key}`;
  if (key === 'type' && isPlayerBase(base)) return `@${base} selects only players, and takes no type`;
  // Only the nearest is compared, as it has been compared with those before it.
  const earlier = options.findLast((other) => other.key === key);
  if (!earlier) return undefined;
  return repeats === 'once' ? `${key} is given twice` : whyNotRepeated(earlier, option, clock);
}

function failUnknownOption(reader: Reader, key: string, start: number): undefined {
  if (key === '') {
    const isAfterComma = reader.peek() === Char.closeBracket;
    return reader.expected('a selector option', { help: isAfterComma ? 'remove the last comma' : undefined });
  }
  const advice = suggesting(nearest(key, OPTIONS.keys()));
  return reader.fail(start, reader.pos, `there is no selector option ${quote(key)}`, { ...advice, isExtensible: true });
}

/** Adds one option to `options`, unless a macro variable stands for it. */
function readOption(reader: Reader, base: string, options: SelectorOption[]): true | undefined {
  const keyStart = reader.pos;
  const key = reader.string();
  if (key === undefined) return undefined;
  if (key === HOLE) return true;
  const spec = OPTIONS.get(key);
  if (!spec) return failUnknownOption(reader, key, keyStart);
  if (key === 'predicate' && !reader.clock.has(SELECTOR_PREDICATES)) {
    return reader.failOutside(SELECTOR_PREDICATES, keyStart, reader.pos, 'the selector option "predicate"');
  }
  reader.skipSpace();
  if (!reader.skip(Char.equals)) return reader.expected(`= after ${quote(key)}`);
  reader.skipSpace();
  const negated = spec.repeats !== 'once' && reader.skip(Char.bang);
  reader.skipSpace();
  const start = reader.pos;
  const value = spec.read(reader);
  if (value === undefined) return undefined;
  const option = { key: spec.key, value, negated, start, end: reader.pos } as SelectorOption;
  const refusal = whyNotAllowed(base, options, option, spec, reader.clock);
  if (refusal) return reader.fail(keyStart, reader.pos, refusal);
  options.push(option);
  return true;
}

function helpAfterOption(last: SelectorOption | undefined, next: number): string | undefined {
  if (last?.key === 'name') return 'put a name with spaces or other characters in quotes';
  if (last?.key !== 'tag' && last?.key !== 'team') return undefined;
  return next === Char.quote
    ? `a ${last.key} is never quoted`
    : `a ${last.key} may hold only letters, digits and _ - . +`;
}

function readOptions(reader: Reader, base: string): SelectorOption[] | undefined {
  const open = reader.pos++;
  const options: SelectorOption[] = [];
  reader.skipSpace();
  while (!reader.skip(Char.closeBracket)) {
    if (reader.peek() === Char.end) return reader.fail(open, reader.pos, 'this [ is never closed');
    reader.skipSpace();
    if (!readOption(reader, base, options)) return undefined;
    reader.skipSpace();
    const next = reader.peek();
    if (reader.skip(Char.comma) || next === Char.closeBracket || next === Char.end || next === Char.hole) continue;
    return reader.expected('a comma or ]', { help: helpAfterOption(options.at(-1), next) });
  }
  return options;
}

function failUnknownBase(reader: Reader, base: string): undefined {
  const start = reader.pos;
  reader.pos += 2;
  if (base === 'n') {
    const help = 'write @e[sort=nearest,limit=1]';
    return reader.failOutside(NEAREST_SELECTOR, start, start + 2, 'the selector @n', { kind: 'selector', help });
  }
  const details = { kind: 'selector', help: 'write @a, @e, @p, @r or @s', isExtensible: true } as const;
  return reader.fail(start, start + 2, `there is no selector ${quote(`@${base}`)}`, details);
}

function onlyPlayersHave({ key, value }: SelectorOption): boolean {
  return key === 'gamemode' || key === 'level' || (key === 'advancements' && value.length > 0);
}

/** Reads from an `@`. */
export function readSelector(reader: Reader): Selector | undefined {
  const start = reader.pos;
  const base = reader.text.charAt(start + 1);
  if (!isSelectorBase(base, reader.clock)) return failUnknownBase(reader, base);
  reader.pos += 2;
  const options = reader.peek() === Char.openBracket ? readOptions(reader, base) : NO_OPTIONS;
  if (!options) return reader.blame('selector');
  let limit = base === 'a' || base === 'e' ? Infinity : 1;
  let entityType = isPlayerBase(base) ? PLAYER : undefined;
  for (const option of options) {
    if (option.key === 'limit') limit = option.value;
    else if (onlyPlayersHave(option)) entityType = PLAYER;
    else if (option.key === 'type' && !option.negated && !option.value.isTag && !hasHole(option.value.id)) {
      entityType ??= option.value.id;
    }
  }
  const selector = { base, options, entityType, limit, start, end: reader.pos };
  overhear?.(SELECTOR_READ, reader.text, selector);
  return selector;
}

/** Reads a selector, and holds it to what the argument allows. */
export function readSelectorFor(reader: Reader, spec: ArgumentSpec): Selector | undefined {
  const selector = readSelector(reader);
  if (!selector) return undefined;
  const isTooMany = spec.single && selector.limit > 1;
  const needsPlayers = spec.playersOnly ? selector.base !== 's' : spec.parser === 'game_profile';
  if (!isTooMany && (!needsPlayers || selector.entityType === PLAYER)) return selector;
  const { start, end } = selector;
  const text = reader.text.slice(start, end);
  if (hasHole(text)) return selector;
  if (isTooMany) {
    const noun = spec.playersOnly ? 'player' : 'entity';
    const help = 'add limit=1, or run the command for each with "execute as" and @s';
    return reader.fail(start, end, `${quote(text)} may select several, but only one ${noun} is allowed here`, {
      kind: 'selector',
      help,
    });
  }
  const message = `${quote(text)} may select other entities, but only players are allowed here`;
  return reader.fail(start, end, message, { kind: 'selector', help: 'write @a, or add type=player' });
}

/** A player's name or a UUID. */
export function readEntityName(reader: Reader, playersOnly: boolean): string | undefined {
  const start = reader.pos;
  const name = reader.string();
  if (name === undefined) return undefined;
  if (name === '') return reader.expected('a selector, a name or a UUID');
  const details = { kind: 'selector' } as const;
  if (isUuid(name)) {
    return playersOnly
      ? reader.fail(start, reader.pos, 'only players are allowed here, and a UUID may be any entity', details)
      : name;
  }
  if (name.length <= LONGEST_PLAYER_NAME || hasHole(name)) return name;
  return reader.fail(start, reader.pos, `${quote(name)} is no UUID, and too long for the name of a player`, details);
}

type ParsedSelector = { readonly selector: Selector | undefined; readonly end: number; fault?: undefined };

/** Reads the selector, name or UUID at the start of a string, as text components do. Throws `LimitExceeded`. */
export function parseSelector(text: string, clock: Clock): ParsedSelector | { fault: Fault } {
  const reader = new Reader(text, clock);
  const read = reader.peek() === Char.at ? readSelector(reader) : readEntityName(reader, false);
  if (read === undefined) return { fault: reader.fault as Fault };
  return { selector: typeof read === 'string' ? undefined : read, end: reader.pos };
}
