import { type Id, namespaceOf } from '../core/id.js';
import { isCompound } from '../core/value.js';
import { jsonOf } from './json-of.js';
import type { StackContext } from './pass.js';

/** The events that the stack's sounds.json files define. */
export function soundEventsOf({ stack }: StackContext): ReadonlySet<Id> {
  const files = [...stack.ofKind('assets/sound_events').values()].flat();
  return new Set(
    files.flatMap((resource) => {
      const events = jsonOf(resource);
      return isCompound(events) ? Object.keys(events).map((name) => `${namespaceOf(resource.id)}:${name}`) : [];
    }),
  );
}
