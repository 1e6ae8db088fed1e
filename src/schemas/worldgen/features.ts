import { qualify } from '../../core/id.js';
import { elementsOf, stringOf, type Value, type ValuePath, valueAt } from '../../core/value.js';
import { chance, each, weightedList } from '../common/basics.js';
import {
  changes,
  dispatch,
  type Fields,
  holder,
  lazy,
  list,
  refine,
  type Schema,
  since,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { caveFeatures } from './cave-features.js';
import { NESTED_FEATURE } from './facts.js';
import { decorator, placementModifiers } from './placements.js';
import { plantFeatures } from './plant-features.js';
import { elementSet, feature } from './references.js';
import { terrainFeatures } from './terrain-features.js';

const featureReference = lazy(() => holder('worldgen/feature', configuredFeature, { track: true }));

export const placedFeature: Schema = lazy(() => struct({ feature: featureReference, placement: placementModifiers }));

/** The index of a placed feature's `biome` modifier, or -1. */
export function biomeFilterOf(placed: Value | undefined): number {
  const modifiers = elementsOf(valueAt(placed, 'placement'));
  return modifiers.findIndex((modifier) => qualify(stringOf(valueAt(modifier, 'type')) ?? '') === 'minecraft:biome');
}

function noteNested(placed: Value, walk: Walk, below: ValuePath = []): void {
  if (typeof placed === 'string') {
    if (!placed.startsWith('#')) walk.emit(NESTED_FEATURE, { feature: qualify(placed), at: walk.here(...below) });
  } else if (Array.isArray(placed)) {
    for (const [index, element] of placed.entries()) noteNested(element, walk, [index]);
  } else {
    const filter = biomeFilterOf(placed);
    if (filter >= 0) walk.emit(NESTED_FEATURE, { feature: undefined, at: walk.here(...below, 'placement', filter) });
  }
}

/** A placed feature, or before 1.18 a configured one. */
export const anyFeature: Schema = lazy(() =>
  changes(featureReference, ['1.18', holder('worldgen/placed_feature', placedFeature, { track: true })]),
);

/** The same, where something other than a biome places it. */
export const innerFeature: Schema = lazy(() => changes(anyFeature, ['1.18', refine(anyFeature, noteNested)]));

function selectors(): Fields {
  const features = changes(list(innerFeature), [
    '1.18.2',
    refine(elementSet('worldgen/placed_feature', placedFeature, 1), noteNested),
  ]);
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
