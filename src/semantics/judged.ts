import type { Resource } from '../load/stack.js';
import type { StackContext } from './pass.js';

/** A file that may be switched off, or is meant for another release, proves nothing about this one. */
export function isJudged(resource: Resource, context: StackContext): boolean {
  return context.targetOf(resource.pack) === context.target && !context.isConditional(resource);
}
