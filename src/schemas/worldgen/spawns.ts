import { era } from '../../core/era.js';
import { defaultedId, each, moddable, ordered, weight, weighted } from '../common/basics.js';
import { intProvider } from '../common/providers.js';
import {
  asInt,
  changes,
  float,
  int,
  lazy,
  map,
  oneOf,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { forgiving } from './references.js';

export const mobCategory: Schema = lazy(() =>
  moddable(
    oneOf(
      'monster',
      'creature',
      'ambient',
      ['axolotls', era.since('1.18')],
      ['underground_water_creature', era.since('1.17')],
      'water_creature',
      'water_ambient',
      'misc',
    ),
  ),
);

const mobId = lazy(() => defaultedId('entity_type', 'a pig'));

export const spawnList: Schema = lazy(() => {
  const mob = struct({ type: mobId, weight: changes(int(), ['1.17', weight]) });
  const counts = (count: Schema): Schema =>
    struct(
      { ...each('minCount maxCount', until('26.3', count, { renamedTo: 'count' })), count: since('26.3', intProvider) },
      mob,
    );
  return weighted(changes(counts(int()), ['1.19.4', ordered(counts(int(1)), 'minCount', 'maxCount', asInt)]));
});

export const spawnsByCategory: Schema = lazy(() => map(mobCategory, forgiving(spawnList)));

export const spawnCosts: Schema = lazy(() => map(mobId, struct(each('energy_budget charge', float()))));
