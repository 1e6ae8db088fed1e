/** What the graph knows of the things that commands make. */
import type { Id } from '../core/id.js';
import { HOLE } from '../core/value.js';
import type { Resource } from '../load/stack.js';
import { findCallees } from '../semantics/functions/callees.js';
import { CALLS } from '../semantics/functions/calls.js';
import { buildGraph } from '../semantics/graph/graph.js';
import { mergeStorages } from '../semantics/names/storages.js';
import { NAME_KINDS } from '../semantics/names/uses.js';
import type { StackContext } from '../semantics/pass.js';
import type { IdToken } from '../syntax/commands/values.js';

export function isMadeByCommands(registry: string): boolean {
  return NAME_KINDS.some((kind) => kind === registry);
}

/** The word that is being typed is in the graph too, and is no name for that. */
export function namesOf(kind: string, typed: string, stack: StackContext): string[] {
  const names = [...stack.derive(buildGraph).mentionsIn(kind)].filter(([name, mentions]) => {
    const isOnlyTyped = (name === typed || name === `minecraft:${typed}`) && mentions.length === 1;
    return !name.includes(HOLE) && !isOnlyTyped;
  });
  return [...names.map(([name]) => name), ...(stack.target.environment.existingNames[`${kind}s`] ?? [])];
}

export function storageKeysOf(storage: Id, below: readonly string[], typed: string, stack: StackContext): string[] {
  const root = stack.derive(mergeStorages).roots.get(storage);
  const parent = below.reduce((key, name) => key?.keys.get(name), root);
  return [...(parent?.keys ?? [])].flatMap(([name, { read, write }]) => {
    const isOnlyTyped = name === typed && (read?.count ?? 0) + (write?.count ?? 0) === 1;
    return name.includes(HOLE) || isOnlyTyped ? [] : name;
  });
}

/** The functions that a call runs. */
export function functionsOf({ id, isTag }: Pick<IdToken, 'id' | 'isTag'>, stack: StackContext): Resource[] {
  const ids = isTag ? [...stack.derive(findCallees).members(id)] : [id];
  return ids.flatMap((member) => stack.stack.winner('function', member) ?? []);
}

export function argumentsPassedTo(id: Id, stack: StackContext): string[] {
  const calls = stack.facts(CALLS).flatMap(({ value }) => value.filter((call) => call.id === id && !call.isTag));
  return calls.flatMap(({ args }) => Object.keys(args?.values ?? {})).filter((key) => !key.includes(HOLE));
}
