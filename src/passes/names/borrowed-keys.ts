/** Macro arguments that some functions stage in a storage and clear again, and that one path leaves out. */
import { addTo } from '../../core/collections.js';
import type { Finding } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import type { Resource } from '../../load/stack.js';
import { missingMacroArgument } from '../../semantics/commands/rules.js';
import { findCallees, type Macro, useOf } from '../../semantics/functions/callees.js';
import { CALLS, type Call } from '../../semantics/functions/calls.js';
import type { Key } from '../../semantics/names/storages.js';
import type { Fact, StackContext } from '../../semantics/pass.js';

/** Beyond this many functions above a call, any of them is taken to supply the key. */
const MOST_CALLERS = 200;

function callsByCallee(context: StackContext): ReadonlyMap<Id, readonly Fact<Call>[]> {
  const callees = context.derive(findCallees);
  const calls = new Map<Id, Fact<Call>[]>();
  for (const { resource, value } of context.facts(CALLS)) {
    for (const call of value) {
      const named = call.id.includes(HOLE) ? callees.matching(call).slice(0, MOST_CALLERS) : [call.id];
      const ids = call.isTag ? named.flatMap((tag) => [...callees.members(tag)]) : named;
      if (call.by !== 'schedule') for (const id of ids) addTo(calls, id, { resource, value: call });
    }
  }
  return calls;
}

/** Whether a function may run while one of `others` has not yet ended. */
function mayRunWithin(inner: Resource, others: readonly Resource[], context: StackContext): boolean {
  const above = new Set([inner]);
  for (const each of above) {
    if (others.includes(each) || above.size > MOST_CALLERS) return true;
    for (const { resource } of context.derive(callsByCallee).get(each.id) ?? []) above.add(resource);
  }
  return false;
}

export function keyOfAnotherPath(
  macro: Macro,
  { resource, value: call }: Fact<Call>,
  place: Key,
  context: StackContext,
): Finding | undefined {
  const stagers = place.borrowers;
  if (!stagers || (call.frequency === 'depends' && !stagers.includes(resource))) return undefined;
  for (const name of macro.variables().keys()) {
    const { isKept = true, borrowers = [], write } = place.keys.get(name) ?? {};
    if (isKept || !write || borrowers.includes(resource)) continue;
    const callers = (context.derive(callsByCallee).get(resource.id) ?? []).filter(
      ({ value }) => value.frequency !== 'depends',
    );
    const stager = [resource, ...callers.map((caller) => caller.resource)].find(
      (each) => stagers.includes(each) && !mayRunWithin(each, borrowers, context),
    );
    if (!stager) continue;
    return {
      rule: missingMacroArgument,
      severity: 'warning',
      impact: 'run',
      message: `${macro.resource.id} needs the argument ${quote(name)}, which ${stager.id} does not put in this storage`,
      effect: 'the call fails, and no line of the function runs',
      help: `set ${name} there before the call`,
      related: [useOf(macro, name), { file: write.file, at: write.at, message: 'this sets it, but removes it again' }],
    };
  }
  return undefined;
}
