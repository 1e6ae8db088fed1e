import type { Value } from '../../core/value.js';
import type { Issue, Schema, Walk } from '../vocabulary/index.js';

/** Checks a value that was parsed out of the string at hand. Its faults are placed on that string. */
export function checkNested(schema: Schema, value: Value, syntax: Walk['syntax'], walk: Walk): void {
  const outer = { syntax: walk.syntax, partial: walk.partial };
  const first = walk.issues.length;
  walk.syntax = syntax;
  walk.partial = false;
  walk.check(schema, value);
  walk.syntax = outer.syntax;
  walk.partial = outer.partial;
  for (let index = first; index < walk.issues.length; index++) {
    walk.issues[index] = { ...(walk.issues[index] as Issue), path: [...walk.path], key: false, fix: undefined };
  }
}
