import { EXPECTED_NAME, overhear } from '../../core/overhear.js';
import { quote } from '../../core/words.js';
import { readCompoundData, readData } from '../data.js';
import { FINITE_ANGLES, SHORT_NAMES } from '../eras.js';
import { readNbtPath } from '../nbt-path.js';
import { readNumber, readRange } from '../numbers.js';
import { Char, characterClass, hasHole, type Reader } from '../reader.js';
import { isUuid } from '../uuid.js';
import { readBlock } from './blocks.js';
import {
  COLORS,
  GAME_MODES,
  readBoolean,
  readChoice,
  readColor,
  readCriterion,
  readDisplaySlot,
  readHexColor,
  readOperation,
  readSwizzle,
} from './choices.js';
import type { Argument } from './command.js';
import { readCoordinates } from './coordinates.js';
import type { ArgumentSpec } from './grammar.js';
import { readId, readIdOrTag } from './ids.js';
import { readItemPredicate, readItemStack } from './items.js';
import { readParticle } from './particles.js';
import { readEntityName, readSelectorFor } from './selector.js';
import { isSlotName, readSlot } from './slots.js';
import { readMessage, readText } from './text.js';
import type { ArgumentType, ArgumentValues } from './values.js';

type ArgumentParser = (reader: Reader, spec: ArgumentSpec) => Argument | undefined;

export const LONGEST_SHORT_NAME = 16;
const ID_PATTERN = characterClass(/[a-z\d_./:*?-]/);
const TICKS_PER_UNIT: ReadonlyMap<string, number> = new Map([
  ['', 1],
  ['t', 1],
  ['s', 20],
  ['d', 24_000],
]);

export function makeArgument<T extends ArgumentType>(
  { name, parser, registry, playersOnly }: ArgumentSpec,
  type: T,
  value: ArgumentValues[T],
  start: number,
  end: number,
): Argument {
  return { type, name, parser, registry, playersOnly, value, start, end } as Argument;
}

function typed<T extends ArgumentType>(
  type: T,
  read: (reader: Reader, spec: ArgumentSpec) => ArgumentValues[T] | undefined,
): ArgumentParser {
  return (reader, spec) => {
    const start = reader.pos;
    const value = read(reader, spec);
    return value === undefined ? undefined : makeArgument(spec, type, value, start, reader.pos);
  };
}

function withinBounds(reader: Reader, spec: ArgumentSpec, start: number, value: number, unit = ''): number | undefined {
  if (!(value < spec.min || value > spec.max)) return value;
  const bound = value < spec.min ? `at least ${spec.min}` : `at most ${spec.max}`;
  const written = reader.text.slice(start, reader.pos);
  return reader.fail(start, reader.pos, `<${spec.name}> must be ${bound}${unit}, not ${written}`);
}

function readBounded(reader: Reader, spec: ArgumentSpec): number | undefined {
  const start = reader.pos;
  const value = readNumber(reader, spec.parser === 'integer' ? 'integer' : 'decimal');
  if (value === undefined) return undefined;
  // The game compares floats after rounding, so a value a hair outside a bound passes.
  const rounded = spec.parser === 'float' ? Math.fround(value) : Number.NaN;
  const isAtBound = rounded === Math.fround(spec.min) || rounded === Math.fround(spec.max);
  return isAtBound ? value : withinBounds(reader, spec, start, value);
}

/** The game multiplies floats, and rounds to the nearest int that there is. */
function toTicks(count: number, factor: number): number {
  const ticks = Math.round(Math.fround(Math.fround(count) * factor));
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, ticks));
}

function readAngle(reader: Reader): string | undefined {
  const start = reader.pos;
  const angle = readCoordinates(reader, 1, 'decimal');
  if (Math.abs(Math.fround(Number(angle?.replace('~', '')))) !== Infinity || !reader.clock.has(FINITE_ANGLES))
    return angle;
  return reader.fail(start, reader.pos, 'this angle is too large to be read');
}

function readTime(reader: Reader, spec: ArgumentSpec): number | undefined {
  const start = reader.pos;
  const count = readNumber(reader, 'decimal');
  if (count === undefined) return undefined;
  const unit = reader.word();
  const factor = TICKS_PER_UNIT.get(unit);
  if (factor !== undefined) return withinBounds(reader, spec, start, toTicks(count, factor), ' in ticks');
  const help = 'write t for ticks, s for seconds or d for days';
  return reader.fail(reader.pos - unit.length, reader.pos, `${quote(unit)} is not a unit of time`, { help });
}

function readString(reader: Reader, { phrasing }: ArgumentSpec): string | undefined {
  if (phrasing !== 'greedy') return phrasing === 'word' ? reader.word() : reader.string();
  const rest = reader.text.slice(reader.pos);
  reader.pos = reader.text.length;
  return rest;
}

function readObjective(reader: Reader): string | undefined {
  const name = reader.word();
  overhear?.(EXPECTED_NAME, name, 'objective');
  if (name.length <= LONGEST_SHORT_NAME || hasHole(name) || !reader.clock.has(SHORT_NAMES)) return name;
  const message = `the objective ${quote(name)} has more than ${LONGEST_SHORT_NAME} characters`;
  return reader.fail(reader.pos - name.length, reader.pos, message, { help: 'shorten it; the limit went in 1.18' });
}

function readUuid(reader: Reader): string | undefined {
  const start = reader.pos;
  const text = reader.token();
  if (isUuid(text) && !text.includes('+')) return text;
  reader.pos = start;
  return reader.expected('a UUID');
}

function choice(noun: string, choices: readonly string[]): ArgumentParser {
  return typed('word', (reader) => readChoice(reader, noun, choices));
}

function selectorOr(readName: (reader: Reader, spec: ArgumentSpec) => string | undefined): ArgumentParser {
  const selector = typed('selector', readSelectorFor);
  const name = typed('name', readName);
  return (reader, spec) => (reader.peek() === Char.at ? selector(reader, spec) : name(reader, spec));
}

const number = typed('number', readBounded);
const id = typed('id', (reader, spec) => readId(reader, 'an id', spec.parser === 'resource_location'));
const idOrTag = typed('id', (reader) => readIdOrTag(reader, 'an id or a #tag'));
const pattern = typed('word', (reader) => reader.run(ID_PATTERN));
const snbt = typed('data', readData);
const text = typed('data', readText);
const slots = typed('word', (reader) => readSlot(reader, true));
const holder = selectorOr((reader) => reader.token());

const idOrDefinition: ArgumentParser = (reader, spec) => {
  reader.skipSpace();
  const first = reader.peek();
  return first === Char.openBrace || first === Char.openBracket || reader.atQuote()
    ? snbt(reader, spec)
    : id(reader, spec);
};

const idOrPattern: ArgumentParser = (reader, spec) =>
  /[*?]/.test(reader.text.slice(reader.pos, reader.nextBreak())) ? pattern(reader, spec) : id(reader, spec);

const slotSource: ArgumentParser = (reader, spec) =>
  isSlotName(reader.text.slice(reader.pos, reader.nextBreak())) ? slots(reader, spec) : idOrDefinition(reader, spec);

/** By the name that `commands.json` gives the parser. */
export const PARSERS: ReadonlyMap<string, ArgumentParser> = new Map(
  Object.entries({
    bool: typed('boolean', readBoolean),
    integer: number,
    float: number,
    double: number,
    string: typed('word', readString),
    time: typed('number', readTime),
    int_range: typed('range', (reader) => readRange(reader, 'integer')),
    float_range: typed('range', (reader) => readRange(reader, 'decimal')),

    vec3: typed('coordinates', (reader) => readCoordinates(reader, 3, 'decimal')),
    block_pos: typed('coordinates', (reader) => readCoordinates(reader, 3, 'integer')),
    vec2: typed('coordinates', (reader) => readCoordinates(reader, 2, 'decimal')),
    rotation: typed('coordinates', (reader) => readCoordinates(reader, 2, 'decimal')),
    column_pos: typed('coordinates', (reader) => readCoordinates(reader, 2, 'integer')),
    angle: typed('coordinates', readAngle),

    entity: selectorOr((reader, spec) => readEntityName(reader, spec.playersOnly)),
    score_holder: holder,
    game_profile: holder,
    uuid: typed('word', readUuid),

    objective: typed('word', readObjective),
    objective_criteria: typed('word', readCriterion),
    operation: typed('word', readOperation),
    scoreboard_slot: typed('word', readDisplaySlot),
    team: typed('word', (reader) => reader.word()),
    color: typed('word', readColor),
    hex_color: typed('word', readHexColor),
    team_color: choice('colour', COLORS),
    swizzle: typed('word', readSwizzle),
    gamemode: choice('game mode', GAME_MODES),
    entity_anchor: choice('anchor', ['eyes', 'feet']),
    heightmap: choice('height map', ['world_surface', 'ocean_floor', 'motion_blocking', 'motion_blocking_no_leaves']),
    template_mirror: choice('mirroring', ['none', 'left_right', 'front_back']),
    template_rotation: choice('rotation', ['none', 'clockwise_90', '180', 'counterclockwise_90']),
    swing_animation: choice('swing animation', ['none', 'whack', 'stab']),

    block_state: typed('block', (reader) => readBlock(reader, false)),
    block_predicate: typed('block', (reader) => readBlock(reader, true)),
    item_stack: typed('item', readItemStack),
    item_predicate: typed('item', readItemPredicate),
    item_slot: typed('word', (reader) => readSlot(reader, false)),
    item_slots: slots,
    slot_source: slotSource,
    particle: typed('particle', readParticle),

    nbt_compound_tag: typed('data', readCompoundData),
    nbt_tag: snbt,
    nbt_path: typed('path', readNbtPath),
    component: text,
    style: text,
    message: typed('message', readMessage),

    resource_location: id,
    resource: id,
    resource_key: id,
    dimension: id,
    entity_summon: id,
    mob_effect: id,
    item_enchantment: id,
    function: idOrTag,
    resource_or_tag: idOrTag,
    resource_or_tag_key: idOrTag,
    resource_selector: idOrPattern,
    loot_table: idOrDefinition,
    loot_predicate: idOrDefinition,
    loot_modifier: idOrDefinition,
    dialog: idOrDefinition,
    feature: idOrDefinition,
    context_float_provider: idOrDefinition,
    context_int_provider: idOrDefinition,
  }),
);
