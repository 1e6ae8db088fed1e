import { era } from '../../core/era.js';
import type { Id } from '../../core/id.js';
import { newSlotName } from '../../syntax/commands/slots.js';
import { splitOutside } from '../../syntax/commands/split.js';
import { PARTICLE_COMPOUNDS } from '../../syntax/eras.js';
import { Node } from '../../syntax/tree/node.js';
import { moveStored } from '../nbt/migrations/storage.js';
import { crosses, type Journey, migrate } from '../vocabulary/migration.js';
import { floatOf } from '../vocabulary/reshaping.js';
import { moveMerged, movePathWord, moveSummoned } from './data.js';
import { inlineSubject } from './inline.js';
import { moveSelector } from './selectors.js';
import {
  editSnbt,
  emptyContainer,
  moveBlock,
  moveId,
  moveItem,
  moveItemTest,
  moveParticle,
  moveText,
  todo,
} from './values.js';
import type { Word } from './words.js';

const STATISTIC = /^((?:minecraft\.)?(\w+):(?:minecraft\.)?)(\w+)$/;
const FUNCTION_RESULTS = era.since('1.20.3');

/** One clause on its way. */
export interface Moving {
  /** Its literals: `data modify entity set value`. */
  readonly name: string;
  readonly words: Word[];
  /** The type of `@s`. */
  readonly executor: Id | undefined;
  readonly journey: Journey;
}

function moveCriterion(text: string, journey: Journey): string {
  const [, head, type = '', name] = STATISTIC.exec(text) ?? [];
  if (!head || !name) return text;
  const registry =
    type === 'custom' ? 'custom_stat' : type === 'mined' ? 'block' : type.startsWith('killed') ? 'entity_type' : 'item';
  return head + moveId(registry, name, journey);
}

/** With a count of 0 the offsets, times the speed, were the colour of `entity_effect`. Otherwise it was random. */
function effectColor({ words, journey }: Moving): Node | undefined {
  const [, particle, , delta, speed, count] = words.map(({ old }) => old);
  if (!/^(?:minecraft:)?(?:ambient_)?entity_effect$/.test(particle ?? '') || !crosses(journey, PARTICLE_COMPOUNDS))
    return undefined;
  const parts = (delta ?? '0 0 0').split(' ').map((part) => Number(part.replace('~', '')) * Number(speed ?? 0));
  if (!parts.some(Number.isNaN) && (Number(count ?? 0) === 0 || Number(speed) === 0)) {
    const alpha = particle?.includes('ambient') ? 0.15 : 1;
    return Node.of([...parts, alpha].map((part) => floatOf(Number(Math.min(1, Math.max(0, part)).toPrecision(6)))));
  }
  todo(
    journey,
    PARTICLE_COMPOUNDS.since,
    'entity_effect takes its colour as an option',
    'choose the colour, which was random',
  );
  return undefined;
}

/** A test that a selector can no longer hold follows it, where the clause makes the entity `@s` or asks about it. */
function moveSelectorWord({ name, words, executor, journey }: Moving, word: Word): string {
  const isAboutSelf =
    word.old.startsWith('@s') &&
    (name === 'execute if entity' ||
      (name === 'execute unless entity' && splitOutside(word.old.slice(3, -1), ',').length === 1));
  const isFiltering = name === 'execute as' && /^@[aes]/.test(word.old) && !/\blimit\s*=/.test(word.old);
  const { text, conditions } = moveSelector(word.old, executor, journey, isAboutSelf || isFiltering);
  const [first, ...rest] = conditions;
  if (!first || !isAboutSelf || text !== '@s') return [text, ...conditions].join(' ');
  for (const literal of words) if (literal.old !== 'execute') literal.text = '';
  const turned = first.replace(/^\w+/, (verb) => (verb === 'if' ? 'unless' : 'if'));
  return [name.includes('unless') ? turned : first, ...rest].join(' ');
}

function moveSummon({ name, words, journey }: Moving, type: Word): void {
  const data = moveSummoned(
    type,
    words.find(({ argument }) => argument?.name === 'nbt'),
    journey,
  );
  const last = words.at(-1) as Word;
  const note = journey.notes.at(-1);
  if (data && name === 'summon' && last.argument) last.text += `${last === type ? ' ~ ~ ~' : ''} ${data}`;
  else if (data && note) journey.notes.push({ ...note, todo: `give the entity ${data}` });
}

function movedText(clause: Moving, word: Word, index: number): string | undefined {
  const { name, words, executor, journey } = clause;
  const { argument, old } = word;
  if (!argument) return undefined;
  const { parser, registry } = argument;
  if (argument.type === 'selector') return moveSelectorWord(clause, word);
  if (parser === 'component' || parser === 'style') return moveText(old, journey);
  if (parser === 'item_stack') return moveItem(old, journey);
  if (parser === 'item_predicate') return moveItemTest(old, journey);
  if (parser === 'block_state') return emptyContainer(moveBlock(old, journey, 'whole'), journey);
  if (parser === 'block_predicate') return moveBlock(old, journey, 'test');
  if (parser === 'particle') return moveParticle(old, journey, effectColor(clause));
  if (parser === 'objective_criteria') return moveCriterion(old, journey);
  if (parser === 'item_slot' || parser === 'item_slots') return moveSlot(old, journey);
  if (parser === 'message')
    return old.replace(/@[aenprs]\[[^\]]*\]/g, (selector) => moveSelector(selector, executor, journey).text);
  if (parser === 'nbt_path') movePathWord(name, words, index, executor, journey);
  else if (registry === 'entity_type' && name.endsWith('summon')) moveSummon(clause, word);
  else if (argument.type === 'id' && registry) return moveId(registry, old, journey);
  else if (name.startsWith('data merge') && argument.name === 'nbt')
    return moveMerged(word, words[index - 1] as Word, executor, journey);
  else if (argument.name === 'arguments')
    return editSnbt(old, journey, (data) => moveStored(data, undefined, 'whole', journey));
  const kind = argument.type === 'data' ? inlineSubject(parser) : undefined;
  return kind && editSnbt(old, journey, (data) => migrate(kind, data, journey));
}

function moveSlot(slot: string, journey: Journey): string {
  const renamed = newSlotName(slot);
  if (!renamed || !crosses(journey, renamed.since)) return slot;
  journey.notes.push({ release: renamed.since.since, change: 'slots were renamed', at: 0 });
  return renamed.name;
}

/** Moves the argument at `index`, with those that belong to it. */
export function moveArgument(clause: Moving, index: number): void {
  const word = clause.words[index] as Word;
  word.text = movedText(clause, word, index) ?? word.text;
}

/** Before, the result of `function` was the number of commands that it ran. */
export function noteStoredFunction(names: readonly string[], journey: Journey): void {
  if (!names.at(-1)?.startsWith('function') || !names.some((name) => name.startsWith('execute store'))) return;
  if (!crosses(journey, FUNCTION_RESULTS) || journey.only === 'forms') return;
  todo(
    journey,
    FUNCTION_RESULTS.since,
    'a function has a result only if it uses return',
    'end the function with "return"',
  );
}
