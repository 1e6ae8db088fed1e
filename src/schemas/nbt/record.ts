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

/** The first table that has a key declares it. With `takesAny`, a value may fit the schema of any that has it. */
function combine(tables: readonly FieldTable[], takesAny: boolean): FieldTable {
  const fields = new Map<string, Field>();
  const closed = new Map<string, Gate>();
  const rivals = new Map<string, Set<Schema>>();
  const addField = (field: Field, key: string): void => {
    const first = fields.get(key);
    if (!first) fields.set(key, field.onBadValue === 'fails' ? field : { ...field, onBadValue: 'fails' });
    else if (takesAny && first.schema !== field.schema)
      rivals.set(key, (rivals.get(key) ?? new Set([first.schema])).add(field.schema));
  };
  const addGate = (gate: Gate, key: string): void => {
    if (!closed.has(key)) closed.set(key, gate);
  };
  for (const table of tables) {
    table.fields.forEach(addField);
    table.closed.forEach(addGate);
  }
  for (const [key, schemas] of rivals) fields.set(key, { ...(fields.get(key) as Field), schema: either(...schemas) });
  return { fields, required: [], closed };
}

/** Its own keys override those of its bases. Give the keys as a function where the record is made at start-up. */
export function record(fields: Fields | (() => Fields), ...bases: readonly NbtRecord[]): NbtRecord {
  return new NbtRecord((clock) => {
    const own = buildFieldTable(typeof fields === 'function' ? fields() : fields, clock);
    return combine([own, ...bases.map((base) => base.table(clock))], false);
  });
}

/** The keys of all the records, for data whose owner could be any of them. */
export function anyRecordOf(records: Iterable<NbtRecord>): NbtRecord {
  const distinct = [...new Set(records)];
  return new NbtRecord((clock) =>
    combine(
      distinct.map((member) => member.table(clock)),
      true,
    ),
  );
}
