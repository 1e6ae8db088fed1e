import { STATISTICS_ARE_LOOKED_UP } from '../../game/behaviour/loot.js';
import { namingCriteria } from '../names.js';
import {
  bool,
  changes,
  dispatch,
  either,
  id,
  lazy,
  list,
  map,
  oneOf,
  opt,
  type Schema,
  since,
  string,
  struct,
  swallowedOnceRead,
} from '../vocabulary/index.js';
import { doubleBounds, intBounds } from './bounds.js';
import { entityPredicate } from './entity.js';
import { comparedId, flags, nullable } from './parts.js';

const COUNTED_BY_STATISTIC = {
  mined: 'block',
  crafted: 'item',
  used: 'item',
  broken: 'item',
  picked_up: 'item',
  dropped: 'item',
  killed: 'entity_type',
  killed_by: 'entity_type',
  custom: 'custom_stat',
};

function statistic(): Schema {
  const variants = Object.entries(COUNTED_BY_STATISTIC).map(([type, registry]) => [
    type,
    struct({
      stat: id(registry, {
        fails: registry === 'custom_stat' || STATISTICS_ARE_LOOKED_UP,
        effect: 'the game silently counts air or pigs instead',
      }),
    }),
  ]);
  return struct({ value: opt(intBounds) }, dispatch('type', 'stat_type', Object.fromEntries(variants)));
}

export const playerPredicate: Schema = lazy(() => {
  const mode = oneOf('survival', 'creative', 'adventure', 'spectator');
  return nullable(
    struct({
      level: opt(intBounds),
      gamemode: opt(
        changes(
          swallowedOnceRead(string(), mode, 'the game skips this test, so any mode matches'),
          ['1.20.5', mode],
          ['1.21', list(mode)],
        ),
      ),
      stats: opt(list(statistic())),
      recipes: opt(map(comparedId('recipe'), bool)),
      advancements: opt(namingCriteria(map(comparedId('advancement'), either(bool, map(string(), bool))))),
      looking_at: since('1.17', opt(entityPredicate)),
      input: since('1.21.2', opt(struct(flags('forward backward left right jump sneak sprint')))),
      food: since('26.1', opt(struct({ level: opt(intBounds), saturation: opt(doubleBounds) }))),
    }),
  );
});
