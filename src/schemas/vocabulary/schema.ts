import type { Clock } from '../../core/era.js';
import { type Compound, NbtNumber, type Value } from '../../core/value.js';
import type { FieldSet } from './field-set.js';
import type { Walk } from './walk.js';

/** The coarse types of a value, as bits, by which `either` picks its candidates. */
export const Type = { string: 1, number: 2, boolean: 4, list: 8, object: 16, any: 31 } as const;

export function typeOf(value: Value): number {
  if (typeof value === 'string') return Type.string;
  if (typeof value === 'number' || value instanceof NbtNumber) return Type.number;
  if (typeof value === 'boolean') return Type.boolean;
  if (Array.isArray(value)) return Type.list;
  return value === null ? 0 : Type.object;
}

/** What the game accepts in one place, in JSON or in NBT, in every release. */
export interface Schema {
  /** Call it through `walk.check` or `walk.child`, which pass over values that cannot be known. */
  check(value: Value, walk: Walk): void;
  /** The `Type` bits that it may accept. None if it does not exist in this release. */
  types(walk: Walk): number;
  /** Completes "expected ...". */
  describe(clock: Clock): string;
  /** An object schema adds its fields, so that several can share one object as the game's map codecs do. */
  gather?(value: Compound, walk: Walk, into: FieldSet): void;
}

/** A schema that stands for another, chosen by release, by plugin or on first use. */
export abstract class Indirect implements Schema {
  /** Undefined where there is nothing in this release. */
  protected abstract resolve(clock: Clock): Schema | undefined;

  check(value: Value, walk: Walk): void {
    this.resolve(walk.target)?.check(value, walk);
  }

  types(walk: Walk): number {
    return this.resolve(walk.target)?.types(walk) ?? 0;
  }

  describe(clock: Clock): string {
    return this.resolve(clock)?.describe(clock) ?? 'nothing';
  }

  gather(value: Compound, walk: Walk, into: FieldSet): void {
    const schema = this.resolve(walk.target);
    if (schema) into.add(schema, value, walk);
  }
}

class Lazy extends Indirect {
  private built: Schema | undefined;

  constructor(private readonly build: () => Schema) {
    super();
  }

  protected resolve(): Schema {
    this.built ??= this.build();
    return this.built;
  }

  override check(value: Value, walk: Walk): void {
    (this.built ?? this.resolve()).check(value, walk);
  }

  override types(walk: Walk): number {
    return (this.built ?? this.resolve()).types(walk);
  }

  override gather(value: Compound, walk: Walk, into: FieldSet): void {
    into.add(this.built ?? this.resolve(), value, walk);
  }
}

/** Wrap every top-level schema in this: start-up then pays for none, and schemas may refer to each other. */
export function lazy(build: () => Schema): Schema {
  return new Lazy(build);
}
