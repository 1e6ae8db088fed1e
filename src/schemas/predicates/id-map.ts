import { isVanilla, parseId, pathOf, qualify } from '../../core/id.js';
import { didYouMean } from '../../core/near-miss.js';
import { closedGate } from '../vocabulary/gates.js';
import { anything, type Fields, id, map, type Schema, string, type Walk } from '../vocabulary/index.js';
import { unknownId } from '../vocabulary/rules.js';

/** An object whose keys are ids of `registry`, each with a value of its own shape. The game refuses any other key. */
export function idMap(registry: string, noun: string, entries: Fields): Schema {
  const known = new Map(Object.entries(entries).map(([path, schema]) => [qualify(path), schema]));
  const foreign = id(registry);

  function checkKey(key: string, walk: Walk): void {
    const parsed = parseId(key);
    if (parsed === undefined || !isVanilla(parsed)) {
      walk.check(foreign, key);
      return;
    }
    const schema = known.get(parsed);
    const gate = schema && closedGate(schema, walk.target);
    if (schema ? !gate : walk.target.environment.beyondKnown) return;
    const path = pathOf(parsed);
    const newName = gate?.isPast(walk.target) && gate.retirement.sameValue ? gate.retirement.renamedTo : undefined;
    walk.fail({
      rule: unknownId,
      message: `there is no ${noun} ${parsed}`,
      versioned: true,
      help: gate ? gate.explainAbsence(path, walk.target) : didYouMean(path, Object.keys(entries)),
      fix: newName ? { replace: JSON.stringify(newName) } : undefined,
    });
  }

  return map(string('an id', checkKey), (key) => known.get(qualify(key)) ?? anything);
}
