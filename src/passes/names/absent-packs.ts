import { namespaceOf } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { visitReferences } from '../../semantics/graph/sources.js';
import type { StackContext } from '../../semantics/pass.js';

/** The packs and mods that the stack leans on, and that are not here. */
export interface AbsentPacks {
  readonly mayExist: boolean;
  /** Whether a name starts as the namespace of one does, and not as that of a pack that is here. */
  claims(name: string): boolean;
}

/** What one pack uses of another. */
const SHARED_KINDS = ['function', 'tags/function', 'predicate'];

function firstWordOf(name: string): string {
  return /[a-z\d]+/i.exec(name)?.[0].toLowerCase() ?? '';
}

export function findAbsentPacks(context: StackContext): AbsentPacks {
  const { target, ids, stack } = context;
  if (target.environment.complete) return { mayExist: false, claims: () => false };
  const owned = new Set(['minecraft', ...Array.from(stack.ofKind('function').keys(), namespaceOf)]);
  const absent = new Set(
    Array.from(stack.ofKind('tags/function').keys(), namespaceOf).filter((name) => !owned.has(name)),
  );
  visitReferences(
    context,
    (registry) => SHARED_KINDS.includes(registry),
    (_, { registry, id, role }) => {
      if (role !== 'quotes' && !id.includes(HOLE) && ids.status(registry, id) === 'unknown')
        absent.add(namespaceOf(id));
    },
  );
  const words = new Set(Array.from(absent, firstWordOf));
  for (const namespace of owned) words.delete(firstWordOf(namespace));
  return { mayExist: target.environment.modded || absent.size > 0, claims: (name) => words.has(firstWordOf(name)) };
}
