import { HOLE, isCompound, UNKNOWN } from '../../core/value.js';
import { counted, describeValue } from '../../core/words.js';
import { BLOCK_LIMIT_IS_FIXED, GIVE_HAS_A_LIMIT, SCHEDULE_CLEAR_NEEDS_NAMESPACE } from '../../game/behaviour/flow.js';
import { failingCommand } from '../../semantics/commands/rules.js';
import type { CommandContext } from '../../semantics/commands/visitor.js';
import { argumentOf, type Command } from '../../syntax/commands/command.js';
import { noteEnchantLevel } from './enchant-levels.js';
import type { Check } from './failure.js';
import {
  changesPlayerData,
  mountsNothing,
  NEEDS_LIVING_ENTITY,
  needsLivingEntity,
  summonsNothing,
} from './wrong-entities.js';

const MOST_STACKS = 100;
const MOST_CHUNKS = 256;
const MOST_BLOCKS = 32_768;
const INT_MAX = 2 ** 31 - 1;

const schedulesNow: Check = (clause) => {
  const time = argumentOf(clause, 'time', 'number');
  if (time?.value !== 0) return undefined;
  return {
    at: time,
    message: 'a function cannot be scheduled for the current tick',
    help: 'write 1t, or call it with `function`',
  };
};

const clearsNothing: Check = (clause, _command, { target }) => {
  const name = argumentOf(clause, 'function', 'word');
  if (!name || !/^[a-z0-9_./-]+$/.test(name.value) || !target.has(SCHEDULE_CLEAR_NEEDS_NAMESPACE)) return undefined;
  const replace = `minecraft:${name.value}`;
  return {
    at: name,
    message: '`schedule clear` finds an id only with its namespace',
    help: `write ${replace}`,
    fix: { replace },
  };
};

const drawsNothing: Check = (clause) => {
  const range = argumentOf(clause, 'range', 'range');
  const { min = -INT_MAX - 1, max = INT_MAX } = range?.value ?? {};
  if (range && min === max)
    return { at: range, message: 'the range holds only one value', help: 'give it at least two, as in 1..2' };
  if (!range || !(max - min >= INT_MAX)) return undefined;
  return { at: range, message: 'the range is too large', help: `let its ends lie less than ${INT_MAX} apart` };
};

function overfills(stacks: number): Check {
  return (clause, _command, { ids, target }) => {
    const item = argumentOf(clause, 'item', 'item')?.value;
    const count = argumentOf(clause, 'count', 'number');
    if (!item?.id || !count || !(count.value > stacks) || (stacks > 1 && !target.has(GIVE_HAS_A_LIMIT)))
      return undefined;
    const mayResize = item.components.some(({ id }) => id.id === 'minecraft:max_stack_size' || id.id.includes(HOLE));
    const most = mayResize ? Infinity : (ids.stackSize(item.id.id) ?? Infinity) * stacks;
    if (count.value <= most) return undefined;
    return {
      at: count,
      message: `${count.value} of ${item.id.id} is more than ${counted(stacks, 'stack')}`,
      help: `write at most ${most}`,
    };
  };
}

/** The length of a box along one axis, where both ends are absolute or both relative. */
function extent(from: string, to: string | undefined): number {
  const isRelative = from.startsWith('~');
  if (to === undefined || to.startsWith('~') !== isRelative) return Number.NaN;
  const offset = (text: string): number => Number(isRelative ? text.slice(1) : text);
  return Math.floor(Math.abs(offset(from) - offset(to))) + 1;
}

const coversTooMuch: Check = ({ args }, _command, { target }) => {
  const [from, to] = args.filter((argument) => argument.type === 'coordinates');
  if (!from || !to) return undefined;
  const ends = to.value.split(' ');
  const blocks = from.value.split(' ').reduce((volume, start, axis) => volume * extent(start, ends[axis]), 1);
  if (!(blocks > MOST_BLOCKS) || target.environment.modded || !target.has(BLOCK_LIMIT_IS_FIXED)) return undefined;
  const message = `the box holds ${counted(blocks, 'block')}, and the game allows 32,768`;
  return { at: { start: from.start, end: to.end }, message, help: 'split it into smaller boxes' };
};

const loadsTooMuch: Check = ({ args: [from, to] }, _command, { target }) => {
  if (from?.type !== 'coordinates' || to?.type !== 'coordinates' || target.environment.modded) return undefined;
  const ends = to.value.split(' ');
  const chunks = from.value
    .split(' ')
    .reduce((area, start, axis) => area * Math.ceil(extent(start, ends[axis]) / 16), 1);
  if (!(chunks > MOST_CHUNKS)) return undefined;
  const message = `the area holds more than the ${MOST_CHUNKS} chunks that the game allows`;
  return { at: { start: from.start, end: to.end }, message, help: 'split it into smaller areas' };
};

const readsEveryScore: Check = ({ args }) => {
  const at = args.find((argument) => argument.type === 'name' && argument.value === '*');
  return at && { at, message: '* stands for no score holder here', help: 'name one holder, or use `execute as`' };
};

const mergesNoCompound: Check = (clause) => {
  const at = argumentOf(clause, 'value', 'data');
  if (!at || at.value.value === UNKNOWN || isCompound(at.value.value)) return undefined;
  return {
    at,
    message: `only a compound can be merged, not ${describeValue(at.value.value)}`,
    help: 'use set or append',
  };
};

const fillsEntitySlot: Check = ({ args: [, at] }, _command, { target }) => {
  if (at?.type !== 'word' || !/^(?:weapon|armor|enderchest)\b/.test(at.value) || target.environment.modded)
    return undefined;
  return { at, message: `no block has the slot ${at.value}`, help: 'write container.0 or a later one' };
};

const scalesList: Check = (clause, { text }) => {
  const at = argumentOf(clause, 'path', 'path');
  const key = at && argumentOf(clause, 'scale', 'number') && text.slice(at.start, at.end);
  if (!key || !/^(?:Pos|Motion|Rotation)$/.test(key)) return undefined;
  return { at, message: `only a number can be scaled, and ${key} is a list`, help: `name one entry, as in ${key}[0]` };
};

const CHECKS: readonly (readonly [words: RegExp, check: Check])[] = [
  [/^(?:data (?:merge|modify|remove)|execute store \w+) entity/, changesPlayerData],
  [/^(?:execute )?summon/, summonsNothing],
  [/^schedule function/, schedulesNow],
  [/^schedule clear/, clearsNothing],
  [/^random (?:roll|value)/, drawsNothing],
  [/^give/, overfills(MOST_STACKS)],
  [/^(?:item replace \w+ with|replaceitem)/, overfills(1)],
  [/^(?:fill|clone)\b/, coversTooMuch],
  [/^forceload (?:add|remove)$/, loadsTooMuch],
  [NEEDS_LIVING_ENTITY, needsLivingEntity],
  [/^enchant/, noteEnchantLevel],
  [/^data get entity/, scalesList],
  [/^ride mount/, mountsNothing],
  [/^(?:scoreboard players get|execute (?:if|unless) score)/, readsEveryScore],
  [/^data modify \w+ merge value/, mergesNoCompound],
  [/^(?:item (?:replace|modify)|replaceitem|loot replace) block/, fillsEntitySlot],
];

const checksByWords = new Map<string, readonly Check[]>();

function checksFor(words: string): readonly Check[] {
  let checks = checksByWords.get(words);
  if (!checks) {
    checks = CHECKS.filter(([pattern]) => pattern.test(words)).map(([, check]) => check);
    checksByWords.set(words, checks);
  }
  return checks;
}

/** Reports what parses, and is then refused whatever the world holds. */
export function checkFailures(command: Command, context: CommandContext): void {
  if (command.fault) return;
  for (const clause of command.clauses) {
    const checks = checksFor(clause.words);
    for (let index = 0; index < checks.length; index++) {
      const failure = (checks[index] as Check)(clause, command, context);
      if (!failure) continue;
      const { isAtLoad, mayPass, at, ...words } = failure;
      const finding = { ...words, rule: failingCommand, at: { start: at.start, end: at.end } };
      if (isAtLoad) context.reject(finding);
      else if (mayPass) context.report({ ...finding, severity: 'warning', effect: 'it fails, or changes nothing' });
      else context.report({ ...finding, effect: 'the function loads, but this fails whenever it runs' });
      break;
    }
  }
}
