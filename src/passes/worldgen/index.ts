import { type Fields, lazy } from '../../schemas/vocabulary/index.js';
import { biome } from '../../schemas/worldgen/biomes.js';
import { configuredCarver } from '../../schemas/worldgen/carvers.js';
import { densityFunctionFile } from '../../schemas/worldgen/density-functions.js';
import {
  climateParameterList,
  dimension,
  dimensionType,
  flatPreset,
  worldPreset,
} from '../../schemas/worldgen/dimensions.js';
import { configuredFeature, placedFeature } from '../../schemas/worldgen/features.js';
import { withCopiedSettings } from '../../schemas/worldgen/leftovers.js';
import { materialConditionFile, materialRuleFile, surfaceBuilder } from '../../schemas/worldgen/material-rules.js';
import { noiseParameters } from '../../schemas/worldgen/noise.js';
import { noiseSettings } from '../../schemas/worldgen/noise-settings.js';
import { processorListFile } from '../../schemas/worldgen/processors.js';
import { blockStateProviderFile } from '../../schemas/worldgen/state-providers.js';
import { structureSet } from '../../schemas/worldgen/structure-sets.js';
import { configuredStructure, structure } from '../../schemas/worldgen/structures.js';
import { templatePoolFile } from '../../schemas/worldgen/template-pools.js';
import { circularDefinition, findCircularDefinitions } from '../../semantics/circular.js';
import type { Pass } from '../../semantics/pass.js';
import { findNestedBiomeFilters, noteBiomeFilter } from './biome-filters.js';
import { noteClimatePreset, noteDimension, noteWorldPreset } from './biome-sources.js';
import { checkFeatureOrder, noteBiomeFeatures } from './feature-order.js';
import { featureOrderCycle, nestedBiomeFilter } from './rules.js';

/** The kinds whose files can be built from one another. */
const COMPOSABLE: Fields = {
  'worldgen/density_function': lazy(() => densityFunctionFile),
  'worldgen/material_condition': lazy(() => materialConditionFile),
  'worldgen/material_rule': lazy(() => materialRuleFile),
};

const SCHEMAS: Fields = {
  ...COMPOSABLE,
  dimension: lazy(() => dimension),
  dimension_type: lazy(() => dimensionType),
  'worldgen/biome': lazy(() => biome),
  'worldgen/block_state_provider': lazy(() => blockStateProviderFile),
  'worldgen/carver': lazy(() => configuredCarver),
  'worldgen/configured_structure_feature': lazy(() => configuredStructure),
  'worldgen/configured_surface_builder': lazy(() => surfaceBuilder),
  'worldgen/feature': lazy(() => configuredFeature),
  'worldgen/flat_level_generator_preset': lazy(() => flatPreset),
  'worldgen/multi_noise_biome_source_parameter_list': lazy(() => climateParameterList),
  'worldgen/noise': lazy(() => noiseParameters),
  'worldgen/noise_settings': lazy(() => noiseSettings),
  'worldgen/placed_feature': lazy(() => placedFeature),
  'worldgen/processor_list': lazy(() => processorListFile),
  'worldgen/structure': lazy(() => structure),
  'worldgen/structure_set': lazy(() => structureSet),
  'worldgen/template_pool': lazy(() => templatePoolFile),
  'worldgen/world_preset': lazy(() => worldPreset),
};

const files = {
  dimension: noteDimension,
  'worldgen/biome': noteBiomeFeatures,
  'worldgen/multi_noise_biome_source_parameter_list': noteClimatePreset,
  'worldgen/placed_feature': noteBiomeFilter,
  'worldgen/world_preset': noteWorldPreset,
};

export const worldgenPass: Pass = {
  name: 'worldgen',
  rules: [featureOrderCycle, circularDefinition, nestedBiomeFilter],
  schemas: Object.fromEntries(Object.entries(SCHEMAS).map(([kind, schema]) => [kind, withCopiedSettings(schema)])),
  files,
  readsLibraries: [...Object.keys(files), ...Object.keys(COMPOSABLE)],
  stack(context) {
    checkFeatureOrder(context);
    findNestedBiomeFilters(context);
    for (const [kind, schema] of Object.entries(COMPOSABLE)) findCircularDefinitions(kind, schema, context);
  },
};
