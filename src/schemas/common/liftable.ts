import type { GameLimit } from '../../game/known-mods.js';
import { around, type Schema, swallowed } from '../vocabulary/index.js';

/** A value with a bound that mods are known to lift. `lifted` is its shape with such a mod. */
export function liftable(limit: GameLimit, strict: Schema, lifted: Schema): Schema {
  const doubted = swallowed(strict, 'unless a mod lifts this limit, the game refuses the file');
  return around(strict, (value, walk, checkStrictly) => {
    const { liftedLimits, unseenMods } = walk.target.environment;
    if (liftedLimits?.includes(limit)) lifted.check(value, walk);
    else if (unseenMods === 'unnamed') doubted.check(value, walk);
    else checkStrictly();
  });
}
