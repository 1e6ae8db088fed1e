import { type Id, isVanilla, parseId, pathOf, qualify } from '../../core/id.js';
import { nearest } from '../../core/near-miss.js';
import { EXPECTED_ID, overhear } from '../../core/overhear.js';
import { type Compound, HOLE, UNKNOWN } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import { nounOf } from '../../game/nouns.js';
import type { FieldSet } from './field-set.js';
import { type Fields, strictOpt } from './fields.js';
import { closedGate } from './gates.js';
import { anyId, idProblem } from './ids.js';
import { string } from './primitives.js';
import { invalidValue, unknownId } from './rules.js';
import type { Schema } from './schema.js';
import { ObjectSchema, struct } from './struct.js';
import type { Walk } from './walk.js';

interface DispatchOptions {
  /** The variant of an object without the key, which makes the key optional. */
  readonly default?: string;
  /** Checks what it can of a variant that a mod adds. */
  readonly foreign?: Schema;
}

/** `refused` has been reported. `unjudged` may exist, but its fields are not known. */
type Choice = Schema | 'refused' | 'unjudged';

abstract class Dispatch extends ObjectSchema {
  private readonly keyField: Schema;

  constructor(
    protected readonly key: string,
    keySchema: Schema,
    protected readonly variants: Fields,
    private readonly options: DispatchOptions,
  ) {
    super();
    this.keyField = struct({ [key]: options.default === undefined ? keySchema : strictOpt(keySchema) });
  }

  protected abstract choose(name: string, walk: Walk): Choice;

  gather(value: Compound, walk: Walk, into: FieldSet): void {
    into.add(this.keyField, value, walk);
    const given = value[this.key] ?? (walk.partial ? UNKNOWN : this.options.default);
    const name =
      walk.reading === 'hand' && (typeof given === 'number' || typeof given === 'boolean') ? String(given) : given;
    const choice = typeof name === 'string' && !name.includes(HOLE) ? this.choose(name, walk) : 'refused';
    if (typeof choice !== 'string') into.add(choice, value, walk);
    else {
      into.open = true;
      if (choice === 'unjudged' && this.options.foreign) into.add(this.options.foreign, value, walk);
    }
  }

  protected declared(name: string): Schema | undefined {
    return Object.hasOwn(this.variants, name) ? this.variants[name] : undefined;
  }

  /** The names that this release has. */
  protected current(walk: Walk): string[] {
    return Object.keys(this.variants).filter((name) => !closedGate(this.variants[name] as Schema, walk.target));
  }

  /** What to say of a name that this release does not have. */
  protected advise(name: string, walk: Walk): { help: string | undefined; renamedTo?: string | undefined } {
    const variant = this.declared(name);
    const gate = variant && closedGate(variant, walk.target);
    if (gate) {
      const safe = gate.isPast(walk.target) && gate.retirement.sameValue;
      return { help: gate.explainAbsence(name, walk.target), renamedTo: safe ? gate.retirement.renamedTo : undefined };
    }
    const names = this.current(walk).filter((other) => other !== name);
    const guess = nearest(name, names);
    if (guess) return { help: `did you mean ${guess}?` };
    return { help: names.length && names.length <= 8 ? `use ${listed(names, 'or')}` : undefined };
  }
}

class ByName extends Dispatch {
  protected choose(name: string, walk: Walk): Choice {
    const variant = this.declared(name);
    if (variant && !closedGate(variant, walk.target)) return variant;
    const message = `${quote(name)} is not a valid ${quote(this.key)}`;
    walk.fail({ rule: invalidValue, message, help: this.advise(name, walk).help, below: [this.key] });
    return 'refused';
  }
}

interface Named {
  readonly id: Id;
  readonly variant: Schema | undefined;
}

class ById extends Dispatch {
  /** Only the names of declared variants, so that no pack can make it grow. */
  private readonly named = new Map<string, Named>();

  constructor(
    key: string,
    private readonly registry: string,
    variants: Fields,
    options: DispatchOptions,
  ) {
    super(key, anyId, variants, options);
  }

  protected choose(name: string, walk: Walk): Choice {
    const named = this.named.get(name) ?? this.lookUp(name);
    if (!named) return 'refused';
    const { id, variant } = named;
    overhear?.(EXPECTED_ID, id, { registry: this.registry, known: this.current(walk).map(qualify) });
    if (!variant && !isVanilla(id)) return this.chooseModded(id, walk);
    const status = walk.ids.status(this.registry, id);
    if (variant && status !== 'absent' && !closedGate(variant, walk.target)) return variant;
    const isGone = variant && closedGate(variant, walk.target)?.isPast(walk.target);
    if ((!variant && status === 'present') || (walk.target.environment.beyondKnown && !isGone)) return 'unjudged';
    const added = walk.scope.extensions.variant(this.registry, id);
    if (added) return added;
    const { help, renamedTo } = this.advise(pathOf(id), walk);
    walk.fail({
      rule: unknownId,
      message: `there is no ${nounOf(this.registry)} ${id}`,
      versioned: true,
      help: help ?? walk.ids.advise(this.registry, id)?.help,
      below: [this.key],
      fix: renamedTo ? { replace: JSON.stringify(`minecraft:${renamedTo}`) } : undefined,
    });
    return 'refused';
  }

  private lookUp(name: string): Named | undefined {
    const id = parseId(name);
    if (id === undefined) return undefined;
    const named = { id, variant: isVanilla(id) ? this.declared(pathOf(id)) : undefined };
    if (named.variant) this.named.set(name, named);
    return named;
  }

  private chooseModded(id: Id, walk: Walk): Choice {
    const added = walk.scope.extensions.variant(this.registry, id);
    if (added) return added;
    const problem = idProblem(walk.ids, this.registry, id, true);
    if (problem?.fails) walk.fail({ ...problem.finding, below: [this.key] });
    else if (problem) walk.warn({ ...problem.finding, below: [this.key] });
    return problem?.fails ? 'refused' : 'unjudged';
  }
}

/**
 * An object whose other fields depend on the id under `key`. Variants go by their path without `minecraft:`, and may be
 * gated. Plugins can add variants to `registry`, and one of an unknown mod is passed over.
 */
export function dispatch(key: string, registry: string, variants: Fields, options: DispatchOptions = {}): Schema {
  return new ById(key, registry, variants, options);
}

/** The same for a plain word, such as the `action` of a click event. */
export function dispatchOnName(key: string, variants: Fields, options: DispatchOptions = {}): Schema {
  return new ByName(key, string(), variants, options);
}
