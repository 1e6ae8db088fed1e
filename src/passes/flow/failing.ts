import type { Span } from '../../core/finding.js';
import { HOLE } from '../../core/value.js';
import { counted } from '../../core/words.js';
import {
  BLOCK_LIMIT_IS_FIXED,
  GIVE_HAS_A_LIMIT,
  SCHEDULE_CLEAR_NEEDS_NAMESPACE,
  UNSUMMONABLE_FAILS_AT_LOAD,
} from '../../game/behaviour/flow.js';
import { argumentOf, type Clause, type Command } from '../../syntax/commands/command.js';
import type { CommandContext } from '../functions/visitor.js';
import { failingCommand } from './rules.js';

interface Failure {
  readonly at: Span;
  readonly message: string;
  readonly help: string;
  readonly fix?: { readonly replace: string };
  readonly isAtLoad?: boolean;
}

type Check = (clause: Clause, command: Command, context: CommandContext) => Failure | undefined;

const PLAYER = 'minecraft:player';
const UNSUMMONABLE = new Set([PLAYER, 'minecraft:fishing_bobber']);
const MOST_STACKS = 100;
const MOST_BLOCKS = 32_768;
const INT_MAX = 2 ** 31 - 1;

/** Whether `@s` is certainly a player where the clause runs. */
function isRunAsPlayer(clause: Clause, { clauses }: Command): boolean {
  for (const earlier of clauses.slice(0, clauses.indexOf(clause)).reverse()) {
    if (!/^execute (?:as|on|summon)\b/.test(earlier.words)) continue;
    const selector = argumentOf(earlier, 'targets', 'selector')?.value;
    if (selector?.entityType || selector?.base !== 's') return selector?.entityType === PLAYER;
  }
  return false;
}

const changesPlayerData: Check = (clause, command) => {
  const target = argumentOf(clause, 'target', 'selector');
  if (!target) return undefined;
  const { entityType, base } = target.value;
  if (entityType ? entityType !== PLAYER : base !== 's' || !isRunAsPlayer(clause, command)) return undefined;
  return {
    at: target,
    message: "a player's data cannot be changed",
    help: 'use item, attribute, effect or another command made for it',
  };
};

const summonsNothing: Check = (clause, _command, { target }) => {
  const entity = argumentOf(clause, 'entity', 'id');
  if (!entity || !UNSUMMONABLE.has(entity.value.id) || target.environment.modded) return undefined;
  const isAtLoad = target.has(UNSUMMONABLE_FAILS_AT_LOAD);
  return {
    at: entity,
    message: `${entity.value.id} cannot be summoned`,
    help: 'summon another type of entity',
    isAtLoad,
  };
};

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

const CHECKS: readonly (readonly [words: RegExp, check: Check])[] = [
  [/^(?:data (?:merge|modify|remove)|execute store \w+) entity/, changesPlayerData],
  [/^(?:execute )?summon/, summonsNothing],
  [/^schedule function/, schedulesNow],
  [/^schedule clear/, clearsNothing],
  [/^random (?:roll|value)/, drawsNothing],
  [/^give/, overfills(MOST_STACKS)],
  [/^(?:item replace \w+ with|replaceitem)/, overfills(1)],
  [/^(?:fill|clone)\b/, coversTooMuch],
];

const checksByWords = new Map<string, Check | null>();

function checkFor(words: string): Check | null {
  let check = checksByWords.get(words);
  if (check === undefined) {
    check = CHECKS.find(([pattern]) => pattern.test(words))?.[1] ?? null;
    checksByWords.set(words, check);
  }
  return check;
}

/** Reports what parses, and is then refused whatever the world holds. */
export function checkFailures(command: Command, context: CommandContext): void {
  for (const clause of command.clauses) {
    const failure = checkFor(clause.words)?.(clause, command, context);
    if (!failure) continue;
    const { isAtLoad, at, ...words } = failure;
    const finding = { ...words, rule: failingCommand, at: { start: at.start, end: at.end } };
    if (isAtLoad) context.reject(finding);
    else context.report({ ...finding, effect: 'the function loads, but this fails whenever it runs' });
  }
}
