import { type Era, era } from '../../core/era.js';
import type { Span } from '../../core/finding.js';
import { type Id, isVanilla, parseId, pathOf } from '../../core/id.js';
import { didYouMean } from '../../core/near-miss.js';
import { EXPECTED_WORD, overhear } from '../../core/overhear.js';
import { REFERENCE } from '../../core/reference.js';
import { HOLE } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import {
  DIMENSIONS_LOOKED_UP_AT_LOAD,
  RESOURCES_LOOKED_UP_AT_LOAD,
  TYPE_TAGS_LOOKED_UP_AT_LOAD,
} from '../../game/behaviour/commands.js';
import { MISSING_TAG_FAILS } from '../../game/behaviour/json.js';
import { noteModelData } from '../../schemas/assets/client-uses.js';
import { idProblem } from '../../schemas/vocabulary/index.js';
import { invalidId, unknownId } from '../../schemas/vocabulary/rules.js';
import { FAILS_WHEN_RUN } from '../../semantics/commands/rules.js';
import type { CommandContext } from '../../semantics/commands/visitor.js';
import { TESTED_PREDICATE } from '../../semantics/facts.js';
import type { Argument, ArgumentOf } from '../../syntax/commands/command.js';
import type { BlockInput, BlockProperty, IdToken, ItemInput, Selector } from '../../syntax/commands/values.js';
import { hasHole } from '../../syntax/reader.js';
import { formerMeaning } from './outdated/old-ids.js';
import { formerState } from './outdated/old-states.js';
import { invalidBlockState } from './rules.js';
import { noteSound } from './sounds.js';

const MATCHES_NOTHING = 'the function loads, but this matches nothing';

/** When each parser looks its id up. The others leave that until the command runs. */
const LOOKED_UP_AT_LOAD: ReadonlyMap<string, Era> = new Map([
  ['resource', RESOURCES_LOOKED_UP_AT_LOAD],
  ['resource_or_tag', RESOURCES_LOOKED_UP_AT_LOAD],
  ['dimension', DIMENSIONS_LOOKED_UP_AT_LOAD],
  ...`entity_summon mob_effect item_enchantment loot_table loot_predicate loot_modifier dialog feature slot_source
    context_float_provider context_int_provider resource_selector`
    .split(/\s+/)
    .map((parser): [string, Era] => [parser, era.always]),
]);

/** Commands make these, so no list can be complete. */
const UNLISTED = new Set(['storage', 'bossbar', 'stopwatch']);

export const STATISTICS: ReadonlyMap<string, string> = new Map([
  ['mined', 'block'],
  ['custom', 'custom_stat'],
  ...['crafted', 'used', 'broken', 'picked_up', 'dropped'].map((type): [string, string] => [type, 'item']),
  ...['killed', 'killed_by'].map((type): [string, string] => [type, 'entity_type']),
]);

/** `35:14` is a legal id, but no mod's id is a number. */
function hasNumberAndData(registry: string, id: Id): boolean {
  return (registry === 'item' || registry === 'block') && /^\d+:\d+$/.test(id);
}

/** `write` spells the id that it was renamed to as the command needs it. */
function checkId(
  context: CommandContext,
  registry: string,
  token: IdToken,
  atLoad: Era,
  effect = FAILS_WHEN_RUN,
  write?: (id: Id) => string,
): void {
  const { id, isTag, start, end } = token;
  const list = isTag ? `tags/${registry}` : registry;
  if (list === 'predicate') context.emit(TESTED_PREDICATE, { id, at: context.place({ start, end }) });
  // A call is a fact of its own, and only an editor asks who names an advancement or a recipe.
  const isWanted = registry === 'advancement' || registry === 'recipe' ? context.staysOpen : registry !== 'function';
  if (isWanted && context.extensions.keepsReferences?.(list)) {
    const role = context.target.has(atLoad) && !context.isMacro ? 'needs' : 'uses';
    context.emit(REFERENCE, { registry: list, id, role, at: context.place({ start, end }) });
  }
  if (hasHole(id) || context.ids.status(list, id) === 'present') return;
  if (hasNumberAndData(list, id)) {
    const message = `${quote(id)} is a numeric id with a data value, and those were removed in 1.13`;
    context.reject({
      rule: unknownId,
      at: { start, end },
      message,
      help: 'write the name, such as red_wool for 35:14',
    });
    return;
  }
  const problem = idProblem(context.ids, list, id, context.target.has(atLoad), effect);
  if (!problem) return;
  const { renamedTo, help } = formerMeaning(list, id) ?? { renamedTo: problem.renamedTo, help: problem.finding.help };
  const fix = renamedTo ? { replace: write?.(renamedTo) ?? (isTag ? '#' : '') + renamedTo } : undefined;
  const finding = {
    ...problem.finding,
    at: { start, end },
    help,
    meant: renamedTo ? undefined : problem.finding.meant,
    fix,
  };
  if (problem.fails) context.reject(finding);
  else context.report(finding);
}

function checkEntry(context: CommandContext, registry: string, token: IdToken): void {
  checkId(context, registry, token, token.isTag ? MISSING_TAG_FAILS : era.always, MATCHES_NOTHING);
}

/** The game reads a whole number with Java's parser, so `+1` and `01` are 1. */
function isStateValue(values: readonly string[], text: string): boolean {
  return values.includes(text) || hasHole(text) || (/^[-+]?\d+$/.test(text) && values.includes(String(Number(text))));
}

function checkBlock(context: CommandContext, { id, properties }: BlockInput): void {
  checkEntry(context, 'block', id);
  const states = properties.length && !id.isTag ? context.ids.blockStates(id.id) : undefined;
  if (!states) return;
  const refuse = ({ key, value }: BlockProperty, { start, end }: Span, message: string, advice: string): void => {
    const help = formerState(id.id, key.text, value.text, context.target) ?? advice;
    context.reject({ rule: invalidBlockState, at: { start, end }, message, help });
  };
  for (const property of properties) {
    const { key, value } = property;
    const values = states.get(key.text);
    if (!values && !hasHole(key.text)) {
      const known = states.size ? `its states are ${listed([...states.keys()], 'and')}` : 'it has no states at all';
      refuse(property, key, `${id.id} has no state ${quote(key.text)}`, didYouMean(key.text, states.keys()) ?? known);
    } else if (values && !isStateValue(values, value.text)) {
      overhear?.(EXPECTED_WORD, value.text, values);
      const isNumbered = values.length > 2 && values.every((known) => /^\d+$/.test(known));
      const help = isNumbered
        ? `write a number from ${values[0]} to ${values.at(-1)}`
        : (didYouMean(value.text, values) ?? `write ${listed(values, 'or', 12)}`);
      refuse(property, value, `the state ${key.text} of ${id.id} cannot be ${quote(value.text)}`, help);
    }
  }
}

function checkItem(context: CommandContext, { id, components }: ItemInput, isPredicate: boolean): void {
  if (id) checkEntry(context, 'item', id);
  for (const { id: component, operator } of components) {
    if (operator === '~' || (isPredicate && component.id === 'minecraft:count')) continue;
    checkEntry(context, 'data_component_type', component);
  }
  const data = isPredicate ? undefined : components.find((each) => each.id.id === 'minecraft:custom_model_data')?.data;
  if (!data) return;
  const model = components.find((each) => each.id.id === 'minecraft:item_model');
  noteModelData(
    context,
    model ? model.data?.value : id?.id,
    data.value,
    context.place({ start: data.start, end: data.end }),
  );
}

function checkSelector(context: CommandContext, { options }: Selector): void {
  for (const option of options) {
    if (option.key === 'type') {
      const atLoad = option.value.isTag ? TYPE_TAGS_LOOKED_UP_AT_LOAD : era.always;
      checkId(context, 'entity_type', option.value, atLoad, 'the function loads, but no entity is of that type');
    } else if (option.key === 'predicate') checkId(context, 'predicate', option.value, era.never, MATCHES_NOTHING);
    else if (option.key === 'advancements') {
      for (const test of option.value) checkId(context, 'advancement', test.advancement, era.never, MATCHES_NOTHING);
    }
  }
}

/** In a statistic, the first dot of each half stands for the colon. */
function checkStatistic(context: CommandContext, { value: text, start, end }: ArgumentOf<'word'>): void {
  const colon = text.indexOf(':');
  if (colon < 0 || hasHole(text)) return;
  const [type, id] = [text.slice(0, colon), text.slice(colon + 1)].map((half) =>
    half.includes(':') ? undefined : parseId(half.replace('.', ':')),
  );
  const registry = type && isVanilla(type) ? STATISTICS.get(pathOf(type)) : undefined;
  if (type === undefined || id === undefined) {
    const help = 'write it in lower case and with one colon, as in minecraft.mined:minecraft.stone';
    context.reject({ rule: invalidId, at: { start, end }, message: `${quote(text)} is not a valid statistic`, help });
  } else if (registry) {
    const token = { id, isTag: false, start: start + colon + 1, end };
    checkId(context, registry, token, era.always, undefined, (renamed) => renamed.replace(':', '.'));
  } else if (isVanilla(type) || !context.target.environment.modded) {
    const help = didYouMean(pathOf(type), STATISTICS.keys()) ?? `write ${listed([...STATISTICS.keys()], 'or', 9)}`;
    const message = `there is no type of statistic ${quote(text.slice(0, colon))}`;
    context.reject({ rule: unknownId, at: { start, end: start + colon }, message, help });
  }
}

function checkPlainId(context: CommandContext, { parser, registry, value }: ArgumentOf<'id'>): void {
  if (registry === undefined || UNLISTED.has(registry)) return;
  if (registry === 'sound_event') {
    noteSound(value, context);
    return;
  }
  const atLoad = LOOKED_UP_AT_LOAD.get(parser) ?? era.never;
  checkId(context, registry, value, value.isTag && atLoad !== era.never ? MISSING_TAG_FAILS : atLoad);
}

/** A macro variable in place of an id may name any. */
function noteAnyId(context: CommandContext, { registry, start, end }: Argument): void {
  if (registry && registry !== 'function' && context.extensions.keepsReferences?.(registry))
    context.emit(REFERENCE, { registry, id: HOLE, role: 'uses', at: context.place({ start, end }) });
}

/** Looks up every id that an argument holds outside its NBT. */
export function checkIds(argument: Argument, context: CommandContext): void {
  switch (argument.type) {
    case 'selector':
      checkSelector(context, argument.value);
      break;
    case 'message':
      for (const selector of argument.value) checkSelector(context, selector);
      break;
    case 'id':
      checkPlainId(context, argument);
      break;
    case 'hole':
      noteAnyId(context, argument);
      break;
    case 'block':
      checkBlock(context, argument.value);
      break;
    case 'item':
      checkItem(context, argument.value, argument.parser === 'item_predicate');
      break;
    case 'particle':
      checkEntry(context, 'particle_type', argument.value.id);
      if (argument.value.block) checkBlock(context, argument.value.block);
      if (argument.value.item) checkItem(context, argument.value.item, false);
      break;
    case 'word':
      if (argument.parser === 'objective_criteria') checkStatistic(context, argument);
      break;
  }
}
