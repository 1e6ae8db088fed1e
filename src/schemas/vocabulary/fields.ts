import type { Clock, Era } from '../../core/era.js';
import { Gate } from './gates.js';
import { Indirect, type Schema } from './schema.js';

/** What a bad value in an optional field does: as the reading has it, fail, or count as absent. */
type OnBadValue = 'by-reading' | 'fails' | 'swallowed';

class Optional extends Indirect {
  constructor(
    readonly inner: Schema,
    readonly onBadValue: OnBadValue,
  ) {
    super();
  }

  protected resolve(): Schema {
    return this.inner;
  }
}

/** An optional field. Codecs swallowed a bad value in one until they became strict. */
export function opt(schema: Schema): Schema {
  return new Optional(schema, 'by-reading');
}

/** An optional field whose bad value fails in every release. */
export function strictOpt(schema: Schema): Schema {
  return new Optional(schema, 'fails');
}

/** An optional field whose bad value a codec takes as absent in every release. */
export function lenient(schema: Schema): Schema {
  return new Optional(schema, 'swallowed');
}

export type Fields = Readonly<Record<string, Schema>>;

export interface Field {
  readonly schema: Schema;
  /** Undefined for a required field. */
  readonly onBadValue: OnBadValue | undefined;
  /** The key that takes its place in a later release. */
  readonly successor?: string | undefined;
  /** The releases that have it, unless all do. */
  readonly era?: Era | undefined;
}

/** The fields that a struct has in one release. */
export interface FieldTable {
  readonly fields: ReadonlyMap<string, Field>;
  readonly required: readonly string[];
  /** The fields of other releases. */
  readonly closed: ReadonlyMap<string, Gate>;
}

function resolveField(declared: Schema, clock: Clock): Field | Gate {
  let schema = declared;
  let onBadValue: OnBadValue | undefined;
  let successor: string | undefined;
  let era: Era | undefined;
  for (;;) {
    if (schema instanceof Optional) {
      onBadValue ??= schema.onBadValue;
      schema = schema.inner;
    } else if (schema instanceof Gate) {
      const inner = schema.resolve(clock);
      if (!inner) return schema;
      successor ??= schema.retirement.renamedTo;
      era ??= schema.era;
      schema = inner;
    } else return { schema, onBadValue, successor, era };
  }
}

export function buildFieldTable(declared: Fields, clock: Clock): FieldTable {
  const fields = new Map<string, Field>();
  const closed = new Map<string, Gate>();
  const required: string[] = [];
  for (const [key, schema] of Object.entries(declared)) {
    const field = resolveField(schema, clock);
    if (field instanceof Gate) closed.set(key, field);
    else {
      fields.set(key, field);
      if (!field.onBadValue) required.push(key);
    }
  }
  return { fields, required, closed };
}
