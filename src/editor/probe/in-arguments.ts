/** What only the place of an argument in its command tells: no check looks these names and keys up. */

import { isCompound, type Value } from '../../core/value.js';
import { STATISTICS } from '../../passes/functions/ids.js';
import { filterOf } from '../../schemas/nbt/along-path.js';
import { type Argument, argumentOf, type Clause } from '../../syntax/commands/command.js';
import type { Selector } from '../../syntax/commands/values.js';
import { readPlainJson } from '../../syntax/json/document.js';
import type { NbtPath } from '../../syntax/nbt-path.js';
import type { Expected, Hear } from './expected.js';

/** The clauses whose last plain word is a name. */
const NAMED_BY: Readonly<Record<string, readonly [argument: string, expected: Expected]>> = {
  'scoreboard objectives add': ['objective', { type: 'name', kind: 'objective' }],
  'team add': ['team', { type: 'name', kind: 'team' }],
  'tag add': ['name', { type: 'name', kind: 'tag' }],
  'tag remove': ['name', { type: 'name', kind: 'tag' }],
  'schedule clear': ['function', { type: 'id', registry: 'function' }],
};

type Visit = (text: string, below: readonly string[], isKey: boolean) => void;

/** Each key and string of a value, with the keys that lead to it. The elements of a list count as the list. */
function visitTexts(value: Value, below: readonly string[], visit: Visit): void {
  if (typeof value === 'string') visit(value, below, false);
  else if (Array.isArray(value)) for (const element of value) visitTexts(element, below, visit);
  else if (isCompound(value)) {
    for (const [key, child] of Object.entries(value)) {
      visit(key, below, true);
      visitTexts(child, [...below, key], visit);
    }
  }
}

function visitPath(path: NbtPath, visit: Visit): readonly string[] {
  let below: readonly string[] = [];
  for (const node of path) {
    if (node.type === 'key') {
      visit(node.key, below, true);
      below = [...below, node.key];
    }
    const filter = filterOf(node);
    if (filter) visitTexts(filter.value, below, visit);
  }
  return below;
}

/** Entities and text are often put together in a storage, and are known by their keys. */
function hearFreeData(text: string, below: readonly string[], hear: Hear): void {
  const [parent, key] = [below.at(-2), below.at(-1)];
  const json = /^[[{]/.test(text) ? readPlainJson(text) : undefined;
  if (json !== undefined) visitTexts(json, [], (inner, keys, isKey) => isKey || hearFreeData(inner, keys, hear));
  else if (key === 'Tags') hear(text, { type: 'name', kind: 'tag' });
  else if (key === 'storage' && text.includes(':')) hear(text, { type: 'id', registry: 'storage' });
  else if (parent === 'score' && key === 'objective') hear(text, { type: 'name', kind: 'objective' });
  else if (parent === 'score' && key === 'name' && !text.startsWith('@')) hear(text, { type: 'name', kind: 'holder' });
}

function hearStorage(storage: string, [next, ...later]: readonly Argument[], hear: Hear): void {
  const visit: Visit = (text, below, isKey) => {
    if (isKey) hear(text, { type: 'storage-key', storage, below });
    else hearFreeData(text, below, hear);
  };
  const below = next?.type === 'path' ? visitPath(next.value, visit) : [];
  const written = [next, ...later].find((argument) => argument?.type === 'data');
  if (written?.type === 'data') visitTexts(written.value.value, below, visit);
}

function hearStatistic(text: string, hear: Hear): void {
  const [type = '', id] = text.split(':');
  const registry = STATISTICS.get(type.replace(/^minecraft\./, ''));
  if (registry && id !== undefined) hear(id, { type: 'id', registry, isDotted: true });
}

function hearWord(text: string, { name, parser }: Argument, clause: Clause, hear: Hear): void {
  const naming = NAMED_BY[clause.words];
  const advancement = argumentOf(clause, 'advancement', 'id')?.value.id;
  if (naming?.[0] === name) hear(text, naming[1]);
  else if (parser === 'team') hear(text, { type: 'name', kind: 'team' });
  else if (parser === 'objective_criteria') hearStatistic(text, hear);
  else if (name === 'criterion' && advancement) hear(text, { type: 'criterion', advancement });
}

export function hearClause(clause: Clause, hear: Hear): void {
  for (const [index, argument] of clause.args.entries()) {
    const { type, value, registry } = argument;
    if (type === 'word') hearWord(value, argument, clause, hear);
    else if (type === 'name' && argument.parser === 'score_holder') hear(value, { type: 'name', kind: 'holder' });
    else if (type === 'id' && registry) {
      hear(value.id, { type: 'id', registry: value.isTag ? `tags/${registry}` : registry });
      if (registry === 'storage') hearStorage(value.id, clause.args.slice(index + 1), hear);
    } else if (type === 'data' && argument.name === 'arguments' && isCompound(value.value)) {
      const callee = argumentOf(clause, 'name', 'id')?.value;
      if (callee) for (const key in value.value) hear(key, { type: 'macro-argument', callee });
    }
  }
}

export function hearSelector({ options }: Selector, hear: Hear): void {
  for (const { key, value } of options) {
    if (key === 'tag' || key === 'team') hear(value, { type: 'name', kind: key });
    else if (key === 'type') hear(value.id, { type: 'id', registry: value.isTag ? 'tags/entity_type' : 'entity_type' });
    else if (key === 'predicate') hear(value.id, { type: 'id', registry: 'predicate' });
    else if (key === 'scores') for (const test of value) hear(test.objective.text, { type: 'name', kind: 'objective' });
    else if (key === 'advancements') {
      for (const { advancement, criteria } of value) {
        hear(advancement.id, { type: 'id', registry: 'advancement' });
        for (const { text } of criteria) hear(text, { type: 'criterion', advancement: advancement.id });
      }
    }
  }
}
