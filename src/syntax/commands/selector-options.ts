import type { Span } from '../../core/finding.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { readCompoundData } from '../data.js';
import { SELECTOR_TYPE_TAGS } from '../eras.js';
import { type NumberKind, type NumberRange, readNumber, readRange } from '../numbers.js';
import { Char, type Reader } from '../reader.js';
import { GAME_MODES, readBoolean, readChoice } from './choices.js';
import { readId } from './ids.js';
import type { AdvancementTest, IdToken, Name, ScoreTest, SelectorTest } from './values.js';

export type OptionKey = SelectorTest['key'];

export interface OptionSpec {
  readonly key: OptionKey;
  readonly read: (reader: Reader) => SelectorTest['value'] | undefined;
  /** `once`: no `!` and no repeat. `negatives`: it may be repeated with `!`. `freely`: with or without. */
  readonly repeats: 'once' | 'negatives' | 'freely';
}

const SORTS = ['nearest', 'furthest', 'random', 'arbitrary'];

function readName(reader: Reader): Name {
  const start = reader.pos;
  return { text: reader.word(), start, end: reader.pos };
}

function readPositiveRange(reader: Reader, kind: NumberKind, noun: string): NumberRange | undefined {
  const start = reader.pos;
  const range = readRange(reader, kind);
  const isNegative = range && ((range.min ?? 0) < 0 || (range.max ?? 0) < 0);
  return isNegative ? reader.fail(start, reader.pos, `${noun} cannot be negative`) : range;
}

function readLimit(reader: Reader): number | undefined {
  const start = reader.pos;
  const limit = readNumber(reader, 'integer');
  if (limit === undefined || !(limit < 1)) return limit;
  return reader.fail(start, reader.pos, `the limit must be at least 1, not ${limit}`);
}

function readType(reader: Reader): IdToken | undefined {
  const start = reader.pos;
  if (!reader.skip(Char.hash)) return readId(reader, 'an entity type');
  reader.skipSpace();
  const tag = readId(reader, 'the id of a tag', true);
  if (!tag) return undefined;
  if (reader.clock.has(SELECTOR_TYPE_TAGS)) return { id: tag.id, isTag: true, start, end: tag.end };
  return reader.failOutside(SELECTOR_TYPE_TAGS, start, tag.end, 'a tag of entity types');
}

/** Reads `{key=value,...}`, in which the game does not insist on the commas. */
function readTests<K extends Span, T>(
  reader: Reader,
  readKey: (reader: Reader) => K | undefined,
  readTest: (reader: Reader, key: K) => T | undefined,
): T[] | undefined {
  if (!reader.skip(Char.openBrace)) return reader.expected('{');
  const tests: T[] = [];
  reader.skipSpace();
  while (!reader.skip(Char.closeBrace)) {
    reader.skipSpace();
    const key = readKey(reader);
    if (!key) return undefined;
    reader.skipSpace();
    const written = reader.text.slice(key.start, key.end);
    if (reader.skip(Char.equals)) {
      reader.skipSpace();
      const test = readTest(reader, key);
      if (test === undefined) return undefined;
      tests.push(test);
      reader.skipSpace();
    } else if (written !== HOLE) return reader.expected(written ? `= after ${quote(written)}` : 'a name or }');
    reader.skip(Char.comma);
  }
  return tests;
}

function readScoreTest(reader: Reader, objective: Name): ScoreTest | undefined {
  const range = readRange(reader, 'integer');
  return range && { objective, range };
}

function readCriterionTest(reader: Reader, criterion: Name): Name | undefined {
  return reader.skip(Char.hole) || readBoolean(reader) !== undefined ? criterion : undefined;
}

function readAdvancementTest(reader: Reader, advancement: IdToken): AdvancementTest | undefined {
  if (reader.peek() !== Char.openBrace) {
    return reader.skip(Char.hole) || readBoolean(reader) !== undefined ? { advancement, criteria: [] } : undefined;
  }
  const criteria = readTests(reader, readName, readCriterionTest);
  return criteria && { advancement, criteria };
}

function option(key: OptionKey, repeats: OptionSpec['repeats'], read: OptionSpec['read']): [string, OptionSpec] {
  return [key, { key, repeats, read }];
}

export const OPTIONS: ReadonlyMap<string, OptionSpec> = new Map([
  ...(['x', 'y', 'z', 'dx', 'dy', 'dz'] as const).map((key) =>
    option(key, 'once', (reader) => readNumber(reader, 'decimal')),
  ),
  option('distance', 'once', (reader) => readPositiveRange(reader, 'decimal', 'a distance')),
  option('level', 'once', (reader) => readPositiveRange(reader, 'integer', 'a level')),
  option('x_rotation', 'once', (reader) => readRange(reader, 'decimal', true)),
  option('y_rotation', 'once', (reader) => readRange(reader, 'decimal', true)),
  option('limit', 'once', readLimit),
  option('sort', 'once', (reader) => readChoice(reader, 'sort order', SORTS)),
  option('scores', 'once', (reader) => readTests(reader, readName, readScoreTest)),
  option('advancements', 'once', (reader) =>
    readTests(reader, (inner) => readId(inner, 'an advancement', true), readAdvancementTest),
  ),
  option('name', 'negatives', (reader) => reader.string()),
  option('gamemode', 'negatives', (reader) => readChoice(reader, 'game mode', GAME_MODES)),
  option('team', 'negatives', (reader) => reader.word()),
  option('type', 'negatives', readType),
  option('tag', 'freely', (reader) => reader.word()),
  option('nbt', 'freely', readCompoundData),
  option('predicate', 'freely', (reader) => readId(reader, 'a predicate', true)),
]);
