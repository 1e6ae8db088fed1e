import { defineFact } from '../../core/fact.js';
import { overhear } from '../../core/overhear.js';
import { type Compound, HOLE, isCompound, type Value } from '../../core/value.js';
import { STRICT_OPTIONAL_FIELDS } from '../../game/behaviour/json.js';
import type { Field, FieldTable } from './fields.js';
import type { Schema } from './schema.js';
import { reportStrayKeys } from './stray-keys.js';
import type { Walk } from './walk.js';

export const DEFAULT_IS_USED = 'the game ignores this value and uses the default';

/** For editors: the text is a key that is none of the object's fields. */
export const EXPECTED_KEY = defineFact<{ readonly set: FieldSet; readonly object: Compound }>('expected key');

/** All the fields that one object may have, gathered from a struct, its bases and the variant that it names. */
export class FieldSet {
  /** Earlier tables win. */
  readonly tables: FieldTable[] = [];
  /** Other keys may be read too, so none is called unknown. */
  open = false;
  /** Checks of the object as a whole. They run last, and only if no field failed. */
  refinements: ((value: Compound, walk: Walk) => void)[] | undefined;

  add(schema: Schema, value: Compound, walk: Walk): void {
    if (schema.gather) schema.gather(value, walk, this);
    else {
      this.open = true;
      schema.check(value, walk);
    }
  }

  field(key: string): Field | undefined {
    for (let index = 0; index < this.tables.length; index++) {
      const field = (this.tables[index] as FieldTable).fields.get(key);
      if (field) return field;
    }
    return undefined;
  }
}

function swallowsBadValue(field: Field, walk: Walk): boolean {
  if (field.onBadValue === 'swallowed') return walk.reading !== 'hand';
  return field.onBadValue === 'by-reading' && walk.reading === 'codec' && !walk.target.has(STRICT_OPTIONAL_FIELDS);
}

function missingKeys(set: FieldSet, value: Compound, walk: Walk): string[] | undefined {
  let missing: string[] | undefined;
  for (let index = 0; index < set.tables.length; index++) {
    const { required } = set.tables[index] as FieldTable;
    for (let at = 0; at < required.length; at++) {
      const key = required[at] as string;
      const given = value[key];
      if (given !== undefined && (given !== null || walk.reading === 'hand')) continue;
      if (set.field(key)?.onBadValue || missing?.includes(key)) continue;
      missing ??= [];
      missing.push(key);
    }
  }
  return missing;
}

/** Checks a value against a schema that can `gather`. */
export function checkObject(schema: Schema, value: Value, walk: Walk): void {
  if (!isCompound(value)) {
    walk.mismatch(schema, value);
    return;
  }
  const firstIssue = walk.issues.length;
  const set = new FieldSet();
  set.add(schema, value, walk);
  let unknown: string[] | undefined;
  for (const key in value) {
    const field = set.field(key);
    const child = value[key] as Value;
    if (!field) {
      overhear?.(EXPECTED_KEY, key, { set, object: value });
      unknown ??= [];
      unknown.push(key);
    } else if (child !== null || walk.reading === 'hand') {
      const before = walk.issues.length;
      walk.child(key, field.schema, child);
      if (walk.issues.length > before && swallowsBadValue(field, walk)) walk.swallow(before, DEFAULT_IS_USED);
    }
  }
  const mayHaveMore = walk.partial || unknown?.some((key) => key.includes(HOLE));
  const missing = mayHaveMore ? undefined : missingKeys(set, value, walk);
  if (missing || (unknown && !set.open)) reportStrayKeys(set, value, unknown ?? [], missing ?? [], walk);
  if (!set.refinements || mayHaveMore || !walk.decodedSince(firstIssue)) return;
  for (const refine of set.refinements) refine(value, walk);
}
