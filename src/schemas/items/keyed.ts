import { isVanilla, parseId, pathOf, qualify } from '../../core/id.js';
import { didYouMean } from '../../core/near-miss.js';
import { EXPECTED_ID, overhear } from '../../core/overhear.js';
import { nounOf } from '../../game/nouns.js';
import { closedGate } from '../vocabulary/gates.js';
import { anyId, anything, around, type Fields, id, map, type Schema, type Walk } from '../vocabulary/index.js';
import { unknownId } from '../vocabulary/rules.js';

/** A registry whose ids are used as keys, each with a value of its own shape. */
export class KeyedSchemas {
  /** Checks an id. */
  readonly key: Schema;
  private built: ReadonlyMap<string, Schema> | undefined;

  constructor(
    private readonly registry: string,
    private readonly declare: () => Fields,
  ) {
    const lookedUp = id(registry);
    this.key = around(anyId, (value, walk) => {
      const parsed = typeof value === 'string' ? parseId(value) : undefined;
      if (parsed) overhear?.(EXPECTED_ID, parsed, { registry, known: this.current(walk).map(qualify) });
      if (parsed === undefined || !isVanilla(parsed)) lookedUp.check(value, walk);
      else this.checkVanilla(pathOf(parsed), walk);
    });
  }

  private get table(): ReadonlyMap<string, Schema> {
    this.built ??= new Map(Object.entries(this.declare()));
    return this.built;
  }

  /** The shape under a vanilla id that this release has. */
  declared(name: string, walk: Walk): Schema | undefined {
    const schema = this.table.get(name.startsWith('minecraft:') ? pathOf(name) : name);
    return schema && !closedGate(schema, walk.target) ? schema : undefined;
  }

  /** The shape under any id. That of an unknown mod is free. */
  value(name: string, walk: Walk): Schema {
    return this.declared(name, walk) ?? walk.scope.extensions.variant(this.registry, name) ?? anything;
  }

  private current(walk: Walk): string[] {
    return [...this.table.keys()].filter((name) => this.declared(name, walk));
  }

  private checkVanilla(path: string, walk: Walk): void {
    if (this.declared(path, walk) || walk.target.environment.beyondKnown) return;
    const schema = this.table.get(path);
    const gate = schema && closedGate(schema, walk.target);
    if (!gate && walk.ids.status(this.registry, `minecraft:${path}`) === 'present') return;
    const newName = gate?.isPast(walk.target) && gate.retirement.sameValue ? gate.retirement.renamedTo : undefined;
    walk.fail({
      rule: unknownId,
      message: `there is no ${nounOf(this.registry)} minecraft:${path}`,
      versioned: true,
      help: gate ? gate.explainAbsence(path, walk.target) : didYouMean(path, this.current(walk)),
      fix: newName && walk.syntax === 'json' ? { replace: JSON.stringify(`minecraft:${newName}`) } : undefined,
    });
  }
}

/** An object whose keys are ids of `registry`. The game refuses any other key. */
export function keyedMap(registry: string, entries: Fields): Schema {
  const schemas = new KeyedSchemas(registry, () => entries);
  return map(schemas.key, (name, walk) => schemas.value(name, walk));
}
