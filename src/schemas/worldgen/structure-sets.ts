import { chance, each, noFields, ordered } from '../common/basics.js';
import {
  asInt,
  dispatch,
  id,
  int,
  lazy,
  list,
  map,
  oneOf,
  opt,
  type Schema,
  since,
  struct,
} from '../vocabulary/index.js';
import { nearOffset } from './block-predicates.js';
import { biomeSet } from './references.js';
import { structureReference } from './structures.js';

const rings = lazy(() => struct({ ...each('distance spread', int(0, 1023)), count: int(1, 4095) }));
const grid = lazy(() =>
  ordered(struct(each('spacing separation', int(0, 4096))), 'separation', 'spacing', asInt, 'below'),
);

/** Where structures went before there were structure sets. */
export const structureSettings: Schema = lazy(() =>
  struct({ stronghold: opt(rings), structures: map(id('worldgen/structure_feature'), struct({ salt: int(0) }, grid)) }),
);

const placement = lazy(() => {
  const common = struct({
    salt: since('1.19', int(0)),
    locate_offset: since('1.19', opt(nearOffset)),
    frequency: since('1.19', opt(chance)),
    frequency_reduction_method: since('1.19', opt(oneOf('default', 'legacy_type_1', 'legacy_type_2', 'legacy_type_3'))),
    exclusion_zone: since('1.19', opt(struct({ other_set: id('worldgen/structure_set'), chunk_count: int(1, 16) }))),
  });
  return dispatch('type', 'worldgen/structure_placement', {
    concentric_rings: struct({ preferred_biomes: since('1.19', biomeSet) }, rings, common),
    dimension_origin: since('26.3', noFields),
    random_spread: struct(
      { salt: int(0), locate_offset: opt(nearOffset), spread_type: opt(oneOf('linear', 'triangular')) },
      grid,
      common,
    ),
  });
});

export const structureSet: Schema = lazy(() =>
  struct({ structures: list(struct({ structure: structureReference, weight: int(1) })), placement }),
);
