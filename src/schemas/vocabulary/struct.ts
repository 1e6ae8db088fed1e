import { type Clock, perEra } from '../../core/era.js';
import type { Compound, Value } from '../../core/value.js';
import { checkObject, type FieldSet } from './field-set.js';
import { buildFieldTable, type Fields, type FieldTable } from './fields.js';
import { type Schema, Type } from './schema.js';
import type { Walk } from './walk.js';

export abstract class ObjectSchema implements Schema {
  abstract gather(value: Compound, walk: Walk, into: FieldSet): void;

  check(value: Value, walk: Walk): void {
    checkObject(this, value, walk);
  }

  types(): number {
    return Type.object;
  }

  describe(): string {
    return 'an object';
  }
}

/** Apart from `gather`, which would else set up a closure's variables in every call. */
function tableOf(fields: Fields): (clock: Clock) => FieldTable {
  return (clock) => buildFieldTable(fields, clock);
}

class Struct extends ObjectSchema {
  private table: ((clock: Clock) => FieldTable) | undefined;

  constructor(
    private readonly fields: Fields,
    private readonly bases: readonly Schema[],
    private readonly open: boolean,
  ) {
    super();
  }

  gather(value: Compound, walk: Walk, into: FieldSet): void {
    this.table ??= perEra(tableOf(this.fields));
    into.tables.push(this.table(walk.target));
    if (this.open) into.open = true;
    for (let index = 0; index < this.bases.length; index++) into.add(this.bases[index] as Schema, value, walk);
  }
}

/** An object. Fields are required unless `opt`. It also has the fields of each base, which its own override. */
export function struct(fields: Fields, ...bases: readonly Schema[]): Schema {
  return new Struct(fields, bases, false);
}

/** An object that may have any other keys too. */
export function openStruct(fields: Fields, ...bases: readonly Schema[]): Schema {
  return new Struct(fields, bases, true);
}

class Dependent extends ObjectSchema {
  constructor(private readonly pick: (value: Compound, walk: Walk) => Schema | undefined) {
    super();
  }

  gather(value: Compound, walk: Walk, into: FieldSet): void {
    const schema = this.pick(value, walk);
    if (schema) into.add(schema, value, walk);
  }
}

/** Fields that depend on the object itself, such as the properties of the block that it names. Use it as a base. */
export function dependent(pick: (value: Compound, walk: Walk) => Schema | undefined): Schema {
  return new Dependent(pick);
}
