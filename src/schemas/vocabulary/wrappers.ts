import type { Clock, Era } from '../../core/era.js';
import type { Compound, Value } from '../../core/value.js';
import { DEFAULT_IS_USED, type FieldSet } from './field-set.js';
import { Indirect, type Schema } from './schema.js';
import { IS_LEFTOVER, type LeftoverTest } from './stray-keys.js';
import type { Reading, Walk } from './walk.js';

type Around = (value: Value, walk: Walk, checkInner: () => void) => void;

class Wrapper extends Indirect {
  constructor(
    protected readonly inner: Schema,
    private readonly around: Around,
  ) {
    super();
  }

  protected resolve(): Schema {
    return this.inner;
  }

  override check(value: Value, walk: Walk): void {
    this.around(value, walk, () => this.inner.check(value, walk));
  }
}

/** Runs code around a schema's check. As the base of a struct it only lends the schema's fields. */
export function around(schema: Schema, work: Around): Schema {
  return new Wrapper(schema, work);
}

class Refined extends Indirect {
  constructor(
    private readonly inner: Schema,
    private readonly refinement: (value: Value, walk: Walk) => void,
  ) {
    super();
  }

  protected resolve(): Schema {
    return this.inner;
  }

  override check(value: Value, walk: Walk): void {
    const first = walk.issues.length;
    this.inner.check(value, walk);
    if (!walk.partial && walk.decodedSince(first)) this.refinement(value, walk);
  }

  override gather(value: Compound, walk: Walk, into: FieldSet): void {
    into.add(this.inner, value, walk);
    into.refinements ??= [];
    into.refinements.push(this.refinement);
  }
}

/** A check beyond shape, run on a whole value that has passed. Parts may still be unknown or swallowed. */
export function refine(schema: Schema, refinement: (value: Value, walk: Walk) => void): Schema {
  return new Refined(schema, refinement);
}

/** The game carries on without a bad value here, so its faults are warnings. */
export function swallowed(schema: Schema, effect = DEFAULT_IS_USED): Schema {
  return around(schema, (_value, walk, checkInner) => {
    const first = walk.issues.length;
    checkInner();
    walk.swallow(first, effect);
  });
}

/** Within `schema`, an unknown key that passes `test` loses nothing by being ignored, and is only info. */
export function withLeftovers(schema: Schema, test: LeftoverTest): Schema {
  return around(schema, (_value, walk, checkInner) => walk.providing(IS_LEFTOVER, test, checkInner));
}

/** A part that the game reads in another way than what surrounds it, always or in `span`. */
export function readAs(reading: Reading, schema: Schema, span?: Era): Schema {
  return around(schema, (_value, walk, checkInner) => {
    const outer = walk.reading;
    if (!span || walk.target.has(span)) walk.reading = reading;
    checkInner();
    walk.reading = outer;
  });
}

class Extensible implements Schema {
  constructor(
    private readonly name: string,
    private readonly base: Schema,
  ) {}

  private extended(walk: Walk): Schema {
    return walk.scope.extensions.schema(this.name, this.base);
  }

  check(value: Value, walk: Walk): void {
    this.extended(walk).check(value, walk);
  }

  types(walk: Walk): number {
    return this.extended(walk).types(walk);
  }

  describe(clock: Clock): string {
    return this.base.describe(clock);
  }

  gather(value: Compound, walk: Walk, into: FieldSet): void {
    into.add(this.extended(walk), value, walk);
  }
}

/** A schema that plugins may replace through `Plugin.extend[name]`. */
export function extensible(name: string, base: Schema): Schema {
  return new Extensible(name, base);
}

/** The game takes an unknown id here while it loads, and fails each time that it uses it. */
export function failsWhenUsed(schema: Schema, effect: string): Schema {
  return around(schema, (_value, walk, checkInner) => {
    const first = walk.issues.length;
    checkInner();
    for (const issue of walk.issues.splice(first)) {
      const isLate = issue.fails && issue.missing;
      walk.issues.push(isLate ? { ...issue, fails: false, escape: undefined, effect, impact: 'run' } : issue);
    }
  });
}
