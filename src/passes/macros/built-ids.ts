import { showPattern } from '../../core/holes.js';
import { isVanilla, namespaceOf } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import type { Resource } from '../../load/stack.js';
import type { Callees } from '../../semantics/functions/callees.js';
import type { Call } from '../../semantics/functions/calls.js';
import type { StackContext } from '../../semantics/pass.js';
import { unmatchedMacroId } from './rules.js';

/** Reports an id that a macro builds, if nothing fits it. */
export function checkBuiltId(call: Call, { file, id }: Resource, callees: Callees, context: StackContext): void {
  const fixed = call.id.slice(0, call.id.indexOf(HOLE));
  // Without a namespace in the fixed part, the value may bring its own.
  if (!fixed.includes(':') || isVanilla(fixed) || callees.matching(call).length) return;
  const registry = call.isTag ? 'tags/function' : 'function';
  if (context.ids.status(registry, `${namespaceOf(fixed)}:${HOLE}`) !== 'absent') return;
  const folder = callees.nearestFolder(call);
  // Dispatching into another namespace is how a core leaves room for the packs that extend it.
  const mayBeExtended = !folder && namespaceOf(fixed) !== namespaceOf(id) && !context.target.environment.complete;
  context.report({
    rule: unmatchedMacroId,
    severity: mayBeExtended ? 'info' : undefined,
    message: `no ${call.isTag ? 'function tag' : 'function'} fits ${showPattern(call.id)}`,
    effect: 'the call finds nothing, whatever the value is',
    meant: folder,
    help: folder ? `did you mean ${folder}?` : 'check the fixed parts of the id against the folders',
    file,
    at: call.at,
  });
}
