import type { Id } from '../../core/id.js';
import { HOLE, isCompound } from '../../core/value.js';
import { ITEM_COMPONENTS } from '../../game/behaviour/nbt.js';
import { commandPredicate } from '../../schemas/loot/conditions.js';
import { itemModifierFile } from '../../schemas/loot/functions.js';
import { floatProviderFile, intProviderFile } from '../../schemas/loot/numbers.js';
import { slotSource } from '../../schemas/loot/slot-sources.js';
import { lootTable } from '../../schemas/loot/table.js';
import { anyBlockEntity, blockEntityOf } from '../../schemas/nbt/block-entities.js';
import { anyEntity, entityOfType } from '../../schemas/nbt/entities/index.js';
import { unmatchableNbt } from '../../schemas/nbt/rules.js';
import { savedData } from '../../schemas/nbt/saved-data.js';
import { particleOptions } from '../../schemas/particles.js';
import { dialog } from '../../schemas/registries/dialog.js';
import { textComponent, textStyle } from '../../schemas/text/component.js';
import { lazy, type Schema } from '../../schemas/vocabulary/index.js';
import { ignoredValue } from '../../schemas/vocabulary/rules.js';
import { configuredFeature } from '../../schemas/worldgen/features.js';
import type { CommandContext } from '../../semantics/commands/visitor.js';
import { type Argument, argumentOf, type Clause, type Command } from '../../syntax/commands/command.js';
import type { BlockInput, ParticleInput, Selector } from '../../syntax/commands/values.js';
import { judgeItem } from './items.js';
import { judge, type Subject } from './judge.js';
import { judgePath } from './paths.js';
import { reportRepeatedKeys } from './repeated-keys.js';
import { mayStoreText, storedText } from './stored-text.js';

interface Progress extends Subject {
  /** The type of `@s`, where the command itself says. */
  executor: Id | undefined;
}

/** By the name of the argument's parser. */
const INLINE_VALUES: Readonly<Record<string, Schema | undefined>> = {
  component: textComponent,
  style: textStyle,
  loot_table: lootTable,
  loot_predicate: commandPredicate,
  loot_modifier: itemModifierFile,
  slot_source: slotSource,
  context_int_provider: intProviderFile,
  context_float_provider: floatProviderFile,
  dialog,
  feature: lazy(() => configuredFeature),
};

function typeOf(selector: Selector, { executor }: Progress): Id | undefined {
  return selector.entityType ?? (selector.base === 's' ? executor : undefined);
}

function entityData(type: Id | undefined): Schema {
  return type === undefined || type.includes(HOLE) ? anyEntity : entityOfType(type);
}

/** The data that the arguments after this one are about. Undefined for a storage, which is free. */
function ownerNamedBy(argument: Argument, progress: Progress): Schema | undefined {
  if (argument.parser === 'block_pos') return anyBlockEntity;
  if (argument.type === 'selector') return entityData(typeOf(argument.value, progress));
  if (argument.type === 'id') return argument.registry === 'entity_type' ? entityData(argument.value.id) : undefined;
  return argument.parser === 'entity' ? anyEntity : undefined;
}

function ownerBefore(clause: Clause, index: number, progress: Progress): Schema | undefined {
  const named = clause.args[clause.words === 'summon' ? 0 : index - 1];
  return named && ownerNamedBy(named, progress);
}

function judgeSelector(selector: Selector, progress: Progress): void {
  for (const option of selector.options) {
    if (option.key === 'nbt') judge(option.value, savedData('match', entityData(typeOf(selector, progress))), progress);
  }
}

function judgeBlock({ id, nbt }: BlockInput, isTest: boolean, subject: Subject): void {
  if (!nbt) return;
  const owner = id.isTag || id.id.includes(HOLE) ? anyBlockEntity : blockEntityOf(id.id);
  if (owner) judge(nbt, savedData(isTest ? 'match' : 'load', owner), subject);
  else if (
    isCompound(nbt.value) &&
    Object.keys(nbt.value).length &&
    subject.context.ids.status('block', id.id) === 'present'
  ) {
    subject.context.report({
      rule: isTest ? unmatchableNbt : ignoredValue,
      message: `the block ${id.id} holds no data`,
      effect: isTest ? 'the block never matches' : 'the game ignores it',
      help: 'block states go in [ ]',
      at: nbt,
    });
  }
}

function judgeParticle({ id, options, item }: ParticleInput, subject: Subject): void {
  const { ids, target } = subject.context;
  if (item) judgeItem(item, false, subject);
  if (!target.has(ITEM_COMPONENTS) || ids.status('particle_type', id.id) !== 'present') return;
  // The game reads options that are left out as an empty compound.
  if (options) judge(options, particleOptions(id.id), subject);
  else judge({ syntax: 'nbt', value: {}, start: id.start, end: id.end }, particleOptions(id.id), subject);
}

function judgeArgument(argument: Argument, index: number, clause: Clause, progress: Progress): void {
  const { type, parser } = argument;
  if (type === 'block') judgeBlock(argument.value, parser === 'block_predicate', progress);
  else if (type === 'item') judgeItem(argument.value, parser === 'item_predicate', progress);
  else if (type === 'particle') judgeParticle(argument.value, progress);
  else if (type === 'path') {
    const owner = ownerBefore(clause, index, progress);
    if (owner) judgePath(argument, clause, owner, progress);
  } else if (type === 'data') {
    const owner = argument.name === 'nbt' ? ownerBefore(clause, index, progress) : undefined;
    const schema = owner ? savedData(clause.words === 'summon' ? 'load' : 'merge', owner) : INLINE_VALUES[parser];
    if (schema) judge(argument.value, schema, progress);
    else if (clause.args[0]?.registry === 'storage' && mayStoreText(progress.text))
      judge(argument.value, storedText, progress);
  } else if (type === 'selector') judgeSelector(argument.value, progress);
  else if (type === 'message') for (const selector of argument.value) judgeSelector(selector, progress);
}

function executorAfter(clause: Clause, progress: Progress): Id | undefined {
  if (clause.words === 'execute summon') return argumentOf(clause, 'entity', 'id')?.value.id;
  if (clause.words !== 'execute as') return clause.words.startsWith('execute on') ? undefined : progress.executor;
  const selector = argumentOf(clause, 'targets', 'selector')?.value;
  return selector && typeOf(selector, progress);
}

/** Judges the NBT, text, components and inline definitions of a command without a fault, in a function or elsewhere. */
export function visitCommandData(command: Command, context: CommandContext): void {
  if (command.fault) return;
  const progress: Progress = { text: command.text, context, executor: undefined };
  for (const clause of command.clauses) {
    if (command.repeatsKeys) for (const argument of clause.args) reportRepeatedKeys(argument, context);
    for (let index = 0; index < clause.args.length; index++) {
      judgeArgument(clause.args[index] as Argument, index, clause, progress);
    }
    progress.executor = executorAfter(clause, progress);
  }
}
