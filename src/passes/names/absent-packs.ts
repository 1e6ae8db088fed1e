import { type Id, namespaceOf } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { TESTED_PREDICATE } from '../../semantics/facts.js';
import { CALLS } from '../../semantics/functions/calls.js';
import type { StackContext } from '../../semantics/pass.js';
import { TAG_PART } from '../../semantics/tags/parts.js';

/** The packs and mods that the stack leans on, and that are not here. */
export interface AbsentPacks {
  readonly mayExist: boolean;
  /** Whether a name starts as the namespace of one does, and not as that of a pack that is here. */
  claims(name: string): boolean;
}

function firstWordOf(name: string): string {
  return /[a-z\d]+/i.exec(name)?.[0].toLowerCase() ?? '';
}

function* referencesOf(context: StackContext): Iterable<readonly [registry: string, id: Id]> {
  for (const { value } of context.facts(CALLS))
    for (const { id, isTag } of value) if (!id.includes(HOLE)) yield [isTag ? 'tags/function' : 'function', id];
  for (const { value } of context.facts(TESTED_PREDICATE)) if (!value.id.includes(HOLE)) yield ['predicate', value.id];
  for (const { value, resource } of context.facts(TAG_PART)) {
    if (resource.kind.name !== 'tags/function') continue;
    for (const { id, isTag } of value.entries) yield [isTag ? 'tags/function' : 'function', id];
  }
}

export function findAbsentPacks(context: StackContext): AbsentPacks {
  const { target, ids, stack } = context;
  if (target.environment.complete) return { mayExist: false, claims: () => false };
  const owned = new Set(['minecraft', ...Array.from(stack.ofKind('function').keys(), namespaceOf)]);
  const absent = new Set(
    Array.from(stack.ofKind('tags/function').keys(), namespaceOf).filter((name) => !owned.has(name)),
  );
  for (const [registry, id] of referencesOf(context))
    if (ids.status(registry, id) === 'unknown') absent.add(namespaceOf(id));
  const words = new Set(Array.from(absent, firstWordOf));
  for (const namespace of owned) words.delete(firstWordOf(namespace));
  return { mayExist: target.environment.modded || absent.size > 0, claims: (name) => words.has(firstWordOf(name)) };
}
