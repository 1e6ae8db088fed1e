import { getOrMake } from '../../core/collections.js';
import { type Clock, perEra } from '../../core/era.js';
import type { Compound } from '../../core/value.js';
import type { FieldSet } from '../vocabulary/field-set.js';
import { buildFieldTable, type Field, type FieldTable } from '../vocabulary/fields.js';
import type { Gate } from '../vocabulary/gates.js';
import { either, type Fields, type Schema, type Walk } from '../vocabulary/index.js';
import { ObjectSchema } from '../vocabulary/struct.js';

/** A compound in which every key may be left out, as in all entity data. */
export class NbtRecord extends ObjectSchema {
  readonly table: (clock: Clock) => FieldTable;

  constructor(build: (clock: Clock) => FieldTable) {
    super();
    this.table = perEra(build);
  }

  gather(_value: Compound, walk: Walk, into: FieldSet): void {
    into.tables.push(this.table(walk.target));
  }
}

export type Records = Readonly<Record<string, NbtRecord>>;

function combine(tables: readonly FieldTable[], choose: (schemas: readonly Schema[]) => Schema): FieldTable {
  const candidates = new Map<string, Set<Schema>>();
  const declared = new Map<string, Field>();
  const closed = new Map<string, Gate>();
  for (const table of tables) {
    for (const [key, field] of table.fields) {
      getOrMake(candidates, key, () => new Set()).add(field.schema);
      if (!declared.has(key)) declared.set(key, field);
    }
    for (const [key, gate] of table.closed) if (!closed.has(key)) closed.set(key, gate);
  }
  const fields = new Map<string, Field>();
  for (const [key, schemas] of candidates)
    fields.set(key, { ...declared.get(key), schema: choose([...schemas]), onBadValue: 'fails' });
  return { fields, required: [], closed };
}

/** Its own keys override those of its bases. Give the keys as a function where the record is made at start-up. */
export function record(fields: Fields | (() => Fields), ...bases: readonly NbtRecord[]): NbtRecord {
  return new NbtRecord((clock) => {
    const own = buildFieldTable(typeof fields === 'function' ? fields() : fields, clock);
    return combine([own, ...bases.map((base) => base.table(clock))], (schemas) => schemas[0] as Schema);
  });
}

/** The keys of all the records, for data whose owner could be any of them. */
export function anyRecordOf(records: Iterable<NbtRecord>): NbtRecord {
  const distinct = [...new Set(records)];
  return new NbtRecord((clock) =>
    combine(
      distinct.map((member) => member.table(clock)),
      (schemas) => (schemas.length > 1 ? either(...schemas) : (schemas[0] as Schema)),
    ),
  );
}
