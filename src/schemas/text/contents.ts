import { groupBy } from '../../core/collections.js';
import { overhear, overhearKeys } from '../../core/overhear.js';
import type { Compound } from '../../core/value.js';
import { isCompound, numberOf } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { TEXT_CODEC } from '../../game/behaviour/nbt.js';
import { notingTranslation } from '../assets/client-uses.js';
import { profile } from '../items/parts.js';
import { anyNameOf } from '../names.js';
import { converted } from '../nbt/from-json.js';
import { closedGate, type Gate } from '../vocabulary/gates.js';
import {
  anyId,
  anyIdOf,
  anything,
  around,
  bool,
  changes,
  decodes,
  dependent,
  either,
  type Fields,
  float,
  lazy,
  lenient,
  list,
  oneOf,
  openStruct,
  opt,
  refine,
  type Schema,
  since,
  string,
  struct,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue, missingField, unknownKey } from '../vocabulary/rules.js';
import { textComponent } from './component.js';
import {
  checkShownPath,
  textBlockPosition,
  textEntitySource,
  textNbtPath,
  textScoreHolder,
  textSelector,
} from './sources.js';
import { translationKey } from './translation-keys.js';

/** One of several kinds of content. `key` marks it, unless a type key names it. */
interface Kind {
  readonly name: string;
  readonly keys: readonly string[];
  readonly fields: Schema;
}

function kind(name: string, key: string, fields: Fields, ...bases: readonly Schema[]): Kind {
  return { name, keys: [key], fields: struct(fields, ...bases) };
}

function shadowedBy(winner: string): Schema {
  return around(anything, (_value, walk) => {
    const message = `${walk.subject()} is not read beside ${quote(winner)}`;
    const help = 'give each its own object in a list';
    walk.warn({ rule: unknownKey, message, key: true, effect: 'the game ignores it', help });
  });
}

/** A codec goes on to the next kind if one does not decode. The hand-written reader took the first. */
function firstThatFits(present: readonly Kind[], value: Compound, walk: Walk): Kind | undefined {
  if (!walk.target.has(TEXT_CODEC)) return present[0];
  return present.find(({ fields }) => decodes(fields, value, walk));
}

function markingKeys(kinds: readonly Kind[], walk: Walk): string[] {
  return kinds.flatMap(({ keys, fields }) => (closedGate(fields, walk.target) ? [] : keys));
}

/** Picks a kind by `typeKey`, or else by the keys that are there. With neither, the first kind is what is missing. */
function oneKindOf(typeKey: string, kinds: readonly Kind[]): Schema {
  const named = struct({ [typeKey]: since('1.20.3', opt(oneOf(...kinds.map(({ name }) => name)))) });
  const keysOf = ({ keys }: Kind, value: Compound): string[] => keys.filter((key) => value[key] !== undefined);
  const marked = groupBy(
    kinds.flatMap((kind) => kind.keys.map((key) => ({ key, kind }))),
    ({ key }) => key,
  );
  /** The kind of nearly all text: that which names no type, and has the keys of only one. */
  const soleKind = (value: Compound): Kind | undefined => {
    let sole: Kind | undefined;
    for (const key in value) {
      const marks = marked.get(key);
      if (key === typeKey || (marks && (marks.length > 1 || (sole && sole !== marks[0]?.kind)))) return undefined;
      sole ??= marks?.[0]?.kind;
    }
    return sole;
  };
  const chosen = dependent((value, walk) => {
    const sole = soleKind(value);
    if (sole && !closedGate(sole.fields, walk.target)) return sole.fields;
    const present = kinds.filter((candidate) => keysOf(candidate, value).length > 0);
    const typed = value[typeKey] !== undefined && walk.target.has(TEXT_CODEC);
    const byName = typed ? kinds.find(({ name }) => name === value[typeKey]) : undefined;
    const fitting = byName ?? (present.length > 1 ? firstThatFits(present, value, walk) : undefined);
    const winner = fitting ?? present[0];
    if (!winner && overhear) overhearKeys(value, markingKeys(kinds, walk));
    if (!winner) return walk.partial || typed ? anything : kinds[0]?.fields;
    const gate = closedGate(winner.fields, walk.target);
    if (gate) {
      const [key = typeKey] = keysOf(winner, value);
      return openStruct({ [key]: tooNew(key, gate) });
    }
    const losers = present.flatMap((other) => (other === winner ? [] : keysOf(other, value)));
    if (!losers.length) return winner.fields;
    const shadowed = opt(shadowedBy(winner.keys[0] as string));
    return struct(Object.fromEntries(losers.map((key) => [key, shadowed])), winner.fields);
  });
  return struct({}, named, chosen);
}

/** A kind of a later release leaves the text without content, which is one fault whatever else it has. */
function tooNew(key: string, gate: Gate): Schema {
  return around(anything, (_value, walk) => {
    const help = gate.explainAbsence(key, walk.target);
    walk.fail({
      rule: missingField,
      message: `the text has no content, as ${quote(key)} is not read`,
      help,
      key: true,
    });
  });
}

function nbtContents(): Schema {
  const source = oneKindOf('source', [
    kind('entity', 'entity', { entity: textEntitySource }),
    kind('block', 'block', { block: textBlockPosition }),
    kind('storage', 'storage', { storage: since('1.15', anyIdOf('storage')) }),
  ]);
  const shape = struct(
    {
      nbt: textNbtPath,
      interpret: lenient(bool),
      plain: since('26.1', lenient(bool)),
      separator: since('1.17', lenient(textComponent)),
    },
    source,
  );
  const fields = refine(shape, checkShownPath);
  const exclusive = refine(fields, (value, walk) => {
    const isOn = (key: string): boolean => isCompound(value) && (value[key] === true || Boolean(numberOf(value[key])));
    if (!isOn('interpret') || !isOn('plain')) return;
    walk.fail({ rule: invalidValue, message: '"interpret" and "plain" cannot both be true', below: ['plain'] });
  });
  return changes(null, ['1.14', fields], ['26.1', exclusive]);
}

function objectContents(): Schema {
  const object = oneKindOf('object', [
    kind('atlas', 'sprite', { sprite: anyId, atlas: opt(anyId) }),
    kind('player', 'player', { player: profile, hat: opt(bool) }),
  ]);
  return since('1.21.9', struct({ fallback: since('26.1', opt(textComponent)) }, object));
}

export const textContents: Schema = lazy(() =>
  oneKindOf('type', [
    kind('text', 'text', { text: string() }),
    kind(
      'translatable',
      'translate',
      {
        translate: translationKey,
        fallback: since('1.19.4', lenient(string())),
        with: opt(list(converted(either(textComponent, float(), bool), 'an argument of a translation'))),
      },
      notingTranslation(),
    ),
    kind('keybind', 'keybind', { keybind: string() }),
    kind('score', 'score', {
      score: struct({
        name: textScoreHolder,
        objective: anyNameOf('objective'),
        value: changes(opt(string()), ['1.16', null]),
      }),
    }),
    kind('selector', 'selector', { selector: textSelector, separator: since('1.17', opt(textComponent)) }),
    { name: 'nbt', keys: ['nbt'], fields: nbtContents() },
    { name: 'object', keys: ['sprite', 'player'], fields: objectContents() },
  ]),
);
