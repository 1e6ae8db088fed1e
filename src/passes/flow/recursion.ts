import { cycles } from '../../core/graph.js';
import type { Id } from '../../core/id.js';
import { findCallees } from '../../semantics/functions/callees.js';
import type { Call } from '../../semantics/functions/calls.js';
import type { StackContext } from '../../semantics/pass.js';
import { endlessRecursion } from './rules.js';
import { CERTAIN_CALLS } from './visitor.js';

const LONGEST_SHOWN = 8;

export function reportRecursion(context: StackContext): void {
  const callees = context.derive(findCallees);
  const loaded = context.facts(CERTAIN_CALLS).filter(({ resource }) => !context.rejection(resource));
  const callers = new Map(loaded.map((fact) => [fact.resource.id, fact]));
  // A macro ends its recursion when a call lacks an argument, so only a call that certainly starts it counts.
  const targetsOf = (call: Call): Id[] =>
    (call.isTag ? [...callees.members(call.id)] : [call.id]).filter(
      (id) => call.args?.isClosed || !callees.macrosOf({ id, isTag: false }).length,
    );
  // Most functions that are called call none in turn, and need no place in the search.
  const next = new Map<Id, Id[]>();
  for (const [id, { value }] of callers) {
    const onward = value.flatMap((call) => (call.isTag || callers.has(call.id) ? targetsOf(call) : []));
    if (onward.length) next.set(id, onward);
  }
  for (const cycle of cycles(next.keys(), (id) => next.get(id)?.filter((each) => next.has(each)) ?? [])) {
    const steps = cycle.flatMap((id, index) => {
      const caller = callers.get(id);
      const call = caller?.value.find((each) => targetsOf(each).includes(cycle[(index + 1) % cycle.length] as Id));
      return caller && call ? { resource: caller.resource, at: call.at } : [];
    });
    const from = Math.max(
      0,
      steps.findIndex(({ resource }) => resource.pack.linted),
    );
    const [first, ...others] = [...steps.slice(from), ...steps.slice(0, from)].slice(0, LONGEST_SHOWN);
    if (!first) continue;
    const way = [...others.map(({ resource }) => resource.id), ...(steps.length > LONGEST_SHOWN ? ['…'] : [])];
    context.report({
      rule: endlessRecursion,
      message: `${first.resource.id} calls itself with no condition${way.length ? `, through ${way.join(' → ')}` : ''}`,
      effect: 'it runs until the limit on commands cuts it off',
      help: 'put the call behind `execute if`, or use `schedule` to run it again later',
      file: first.resource.file,
      at: first.at,
      related: others.map(({ resource, at }) => ({ file: resource.file, at, message: 'the circle goes on here' })),
    });
  }
}
