import type { GameLimit } from '../../game/known-mods.js';
import { around, type Schema } from '../vocabulary/index.js';

/** A value with a bound that mods are known to lift. `lifted` is its shape with such a mod. */
export function liftable(limit: GameLimit, strict: Schema, lifted: Schema): Schema {
  return around(strict, (value, walk, checkStrictly) => {
    const { liftedLimits, unseenMods } = walk.target.environment;
    if (liftedLimits?.includes(limit)) return lifted.check(value, walk);
    const first = walk.issues.length;
    checkStrictly();
    if (unseenMods !== 'unnamed' || !walk.failedSince(first)) return;
    const faults = walk.issues.splice(first);
    lifted.check(value, walk);
    if (walk.failedSince(first)) return;
    const effect = 'unless a mod lifts this limit, the game refuses the file';
    for (const fault of faults) walk.issues.push({ ...fault, fails: false, severity: 'warning', effect });
  });
}
