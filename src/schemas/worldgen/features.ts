import { chance, each, weightedList } from '../common/basics.js';
import {
  changes,
  dispatch,
  type Fields,
  holder,
  lazy,
  list,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { caveFeatures } from './cave-features.js';
import { decorator, placementModifiers } from './placements.js';
import { plantFeatures } from './plant-features.js';
import { elementSet, feature } from './references.js';
import { terrainFeatures } from './terrain-features.js';

const featureReference = lazy(() => holder('worldgen/feature', configuredFeature));

export const placedFeature: Schema = lazy(() => struct({ feature: featureReference, placement: placementModifiers }));

/** A feature that something else places: a placed feature, or before 1.18 a configured one. */
export const innerFeature: Schema = lazy(() =>
  changes(featureReference, ['1.18', holder('worldgen/placed_feature', placedFeature)]),
);

function selectors(): Fields {
  const features = changes(list(innerFeature), ['1.18.2', elementSet('worldgen/placed_feature', placedFeature, 1)]);
  return {
    decorated: until('1.18', feature({ feature: innerFeature, decorator }), { help: 'use a placed feature' }),
    overlay: since('26.3', feature({ features })),
    random_boolean_selector: feature(each('feature_true feature_false', innerFeature)),
    random_selector: feature({ features: list(struct({ feature: innerFeature, chance })), default: innerFeature }),
    sequence: since('26.2', feature({ features })),
    simple_random_selector: feature({ features }),
    weighted_random_selector: since('26.2', feature({ features: weightedList(innerFeature) })),
  };
}

export const configuredFeature: Schema = lazy(() =>
  dispatch('type', 'worldgen/feature_type', {
    ...selectors(),
    ...terrainFeatures(innerFeature),
    ...plantFeatures(innerFeature),
    ...caveFeatures(),
  }),
);
