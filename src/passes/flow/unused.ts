import { findReach } from '../../semantics/graph/reach.js';
import type { StackContext } from '../../semantics/pass.js';
import { unusedFunction } from './rules.js';

export function reportUnusedFunctions(context: StackContext): void {
  if (!context.stack.ofKind('function').size) return;
  const reach = context.derive(findReach);
  for (const resource of reach.unreached) {
    const { kind, id, file } = resource;
    if (kind.name !== 'function') continue;
    context.report({
      rule: unusedFunction,
      message: reach.isNamed(resource) ? `only functions that nothing reaches call ${id}` : `nothing here calls ${id}`,
      effect: 'it runs only if it is called from outside',
      file,
    });
  }
}
