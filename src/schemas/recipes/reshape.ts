import type { Fix } from '../../core/finding.js';
import type { Value } from '../../core/value.js';
import { wrongType } from '../vocabulary/rules.js';
import { type Schema, Type } from '../vocabulary/schema.js';
import type { Walk } from '../vocabulary/walk.js';

export interface Reshaping {
  readonly message: string;
  readonly help: string;
  readonly fix?: Fix | undefined;
}

/** Recognises the shape that a value has in other releases, which is one fault with one remedy. */
export function reshaped(schema: Schema, recognise: (value: Value, walk: Walk) => Reshaping | undefined): Schema {
  return {
    check(value, walk) {
      const found = recognise(value, walk);
      if (found) walk.fail({ ...found, rule: wrongType, fix: walk.options.span ? undefined : found.fix });
      else schema.check(value, walk);
    },
    types: () => Type.string | Type.list | Type.object,
    describe: (clock) => schema.describe(clock),
    gather: (value, walk, into) => into.add(schema, value, walk),
  };
}
