import { type Clock, type Era, toVersion, versionName } from '../../core/era.js';
import { Indirect, type Schema } from './schema.js';

/** What to say of a key or a variant in the releases after it. */
interface Retirement {
  readonly renamedTo?: string;
  /** The new key takes the very same value, so renaming it is a safe fix. */
  readonly sameValue?: boolean;
  /** The key whose value now says the same in another way. If that one is missing, the two are one fault. */
  readonly movedInto?: string;
  readonly help?: string;
  /** The game no longer needs what the key said, so leaving it in is only untidy. */
  readonly harmless?: boolean;
  /** The number that the game takes without the key, so nothing is lost where that is its value. */
  readonly defaultsTo?: number;
}

interface Stage {
  readonly era: Era;
  readonly schema: Schema;
}

export class Gate extends Indirect {
  constructor(
    private readonly stages: readonly Stage[],
    readonly retirement: Retirement = {},
  ) {
    super();
  }

  resolve(clock: Clock): Schema | undefined {
    for (let index = 0; index < this.stages.length; index++) {
      const stage = this.stages[index] as Stage;
      if (clock.has(stage.era)) return stage.schema;
    }
    return undefined;
  }

  isPast(clock: Clock): boolean {
    return clock.has({ since: this.stages.at(-1)?.era.until ?? 0, until: Infinity });
  }

  /** The releases in which it comes and goes. */
  get era(): Era {
    return { since: this.stages[0]?.era.since ?? 0, until: this.stages.at(-1)?.era.until ?? 0 };
  }

  /** Why `name` does not exist in this release. */
  explainAbsence(name: string, clock: Clock): string {
    const next = this.stages.find((stage) => clock.has({ since: 0, until: stage.era.since }));
    if (next) return `${name} was added in ${versionName(next.era.since)}`;
    const end = versionName(this.stages.at(-1)?.era.until ?? 0);
    const { renamedTo, help } = this.retirement;
    const fate = renamedTo ? `${name} became ${renamedTo} in ${end}` : `${name} was removed in ${end}`;
    return help ? `${fate}; ${help}` : fate;
  }
}

/** The gate that keeps `schema` out of this release, if one does. */
export function closedGate(schema: Schema, clock: Clock): Gate | undefined {
  let current = schema;
  while (current instanceof Gate) {
    const inner = current.resolve(clock);
    if (!inner) return current;
    current = inner;
  }
  return undefined;
}

/** A field, variant or alternative that exists from `first` on. */
export function since(first: string, schema: Schema): Schema {
  return new Gate([{ era: { since: toVersion(first), until: Infinity }, schema }]);
}

/** One that `firstWithout` no longer has. */
export function until(firstWithout: string, schema: Schema, retirement?: Retirement): Schema {
  return new Gate([{ era: { since: 0, until: toVersion(firstWithout) }, schema }], retirement);
}

export function between(first: string, firstWithout: string, schema: Schema, retirement?: Retirement): Schema {
  return new Gate([{ era: { since: toVersion(first), until: toVersion(firstWithout) }, schema }], retirement);
}

/** One that only changed its name. */
export function renamed(firstWithout: string, newName: string, schema: Schema): Schema {
  return until(firstWithout, schema, { renamedTo: newName, sameValue: true });
}

/** `changes(old, ['1.20.5', newer], ['26.3', null])`. Null stands for releases without it. */
export function changes(
  first: Schema | null,
  ...later: readonly (readonly [since: string, schema: Schema | null])[]
): Schema {
  const starts = [0, ...later.map(([name]) => toVersion(name)), Infinity];
  const stages = [first, ...later.map(([, schema]) => schema)].flatMap((schema, index) =>
    schema ? [{ era: { since: starts[index] as number, until: starts[index + 1] as number }, schema }] : [],
  );
  return new Gate(stages);
}
