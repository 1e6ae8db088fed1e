import { era } from '../../core/era.js';
import { isVanilla, qualify } from '../../core/id.js';
import { isCompound, type Value, valueAt } from '../../core/value.js';
import { each, noFields, onceLenient, ordered, refuse } from '../common/basics.js';
import { blockTag } from '../common/block-state.js';
import { HIGHEST_Y, inWholeSections, LOWEST_Y, TALLEST_WORLD } from '../common/heights.js';
import { looseId } from '../common/loose-ids.js';
import { intProviderIn } from '../common/providers.js';
import {
  anyId,
  asInt,
  between,
  bool,
  changes,
  dispatch,
  either,
  exactFloat,
  float,
  holder,
  holderSet,
  id,
  int,
  lazy,
  lenient,
  list,
  map,
  oneOf,
  opt,
  refine,
  type Schema,
  since,
  string,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import type { Word } from '../vocabulary/primitives.js';
import { missingField } from '../vocabulary/rules.js';
import { nowAttribute } from './ambience.js';
import { dimensionAttributes } from './attributes.js';
import { biome } from './biomes.js';
import { climatePoint, noiseParameters } from './noise.js';
import { noiseSettings } from './noise-settings.js';
import { elementSet } from './references.js';
import { structureSettings } from './structure-sets.js';

/** One of the few ids that the game's code knows in a place, and to which mods may add. */
function codedId(...names: readonly Word[]): Schema {
  const known = oneOf(...names);
  return string('an id', (text, walk) => {
    if (isVanilla(qualify(text)) || !walk.target.environment.modded) walk.check(known, qualify(text));
  });
}

const skyEffects = lazy(() => codedId('minecraft:overworld', 'minecraft:the_nether', 'minecraft:the_end'));

export const dimensionType: Schema = lazy(() => {
  const fields = struct({
    ...each('has_skylight has_ceiling', bool),
    ambient_light: float(),
    infiniburn: blockTag,
    logical_height: changes(int(0, 256), ['1.17', int(0, TALLEST_WORLD)]),
    min_y: since('1.17', int(LOWEST_Y, HIGHEST_Y)),
    height: since('1.17', int(16, TALLEST_WORLD)),
    shrunk: until('1.16.2', bool, { renamedTo: 'coordinate_scale' }),
    coordinate_scale: since('1.16.2', exactFloat(0.00000999999, 30_000_000)),
    monster_spawn_light_level: since('1.19', intProviderIn(0, 15)),
    monster_spawn_block_light_limit: since('1.19', int(0, 15)),
    ultrawarm: nowAttribute('gameplay/water_evaporates', bool),
    natural: nowAttribute('gameplay/nether_portal_spawns_piglin', bool),
    piglin_safe: nowAttribute('gameplay/piglins_zombify', bool),
    respawn_anchor_works: nowAttribute('gameplay/respawn_anchor_works', bool),
    bed_works: nowAttribute('gameplay/bed_rule', bool),
    has_raids: nowAttribute('gameplay/can_start_raid', bool),
    cloud_height: since('1.21.6', nowAttribute('visual/cloud_height', opt(int(LOWEST_Y, HIGHEST_Y)))),
    fixed_time: until('1.21.11', lenient(int()), { renamedTo: 'has_fixed_time' }),
    effects: between('1.16.2', '1.21.11', lenient(skyEffects), { help: 'use skybox and cardinal_light' }),
    has_fixed_time: since('1.21.11', opt(bool)),
    skybox: since('1.21.11', opt(oneOf('none', 'overworld', 'end'))),
    cardinal_light: since('1.21.11', opt(oneOf('default', 'nether'))),
    attributes: since('1.21.11', opt(dimensionAttributes)),
    timelines: since('1.21.11', opt(holderSet('timeline'))),
    default_clock: since('26.1', opt(id('world_clock'))),
    has_ender_dragon_fight: since('26.1', bool),
  });
  return ordered(inWholeSections(fields), 'logical_height', 'height', asInt);
});

const climatePreset = lazy(() => codedId('minecraft:nether', ['minecraft:overworld', era.since('1.18')]));

export const climateParameterList: Schema = lazy(() => struct({ preset: climatePreset }));

const biomeSource = lazy(() => {
  const biomeId = holder('worldgen/biome', biome);
  const seed = until('1.18', int());
  const preset = struct({
    seed,
    preset: changes(climatePreset, [
      '1.19.4',
      holder('worldgen/multi_noise_biome_source_parameter_list', climateParameterList),
    ]),
  });
  const explicit = struct({
    seed,
    biomes: list(struct({ biome: biomeId, parameters: climatePoint }), 1),
    ...each(
      'temperature_noise humidity_noise altitude_noise weirdness_noise',
      between('1.16.2', '1.18', noiseParameters),
    ),
  });
  return dispatch('type', 'worldgen/biome_source', {
    checkerboard: struct({
      biomes: changes(list(biomeId), ['1.18.2', elementSet('worldgen/biome', biome)]),
      scale: onceLenient(int(0, 62)),
    }),
    fixed: struct({ biome: biomeId }),
    multi_noise: either(preset, explicit),
    the_end: struct({ seed: until('1.19', int()) }),
    vanilla_layered: until(
      '1.18',
      struct({ seed: int(), large_biomes: lenient(bool), legacy_biome_init_layer: opt(bool) }),
    ),
  });
});

function checkLayersFit(layers: Value, walk: Walk): void {
  if (!Array.isArray(layers)) return;
  const total = layers.reduce<number>((sum, layer) => sum + (asInt(valueAt(layer, 'height')) ?? 0), 0);
  if (total > TALLEST_WORLD)
    refuse(walk, [], `the layers must be at most ${TALLEST_WORLD} blocks high together, not ${total}`);
}

const flatSettings = lazy(() => {
  const layer = struct({
    height: changes(int(0, 256), ['1.17', int(0, TALLEST_WORLD)]),
    block: changes(lenient(id('block')), ['26.2', id('block')]),
  });
  return struct({
    layers: refine(list(layer), checkLayersFit),
    biome: lenient(holder('worldgen/biome', biome)),
    ...each('lakes features', onceLenient(bool)),
    structures: until('1.18.2', structureSettings, { renamedTo: 'structure_overrides' }),
    structure_overrides: since('1.18.2', lenient(holderSet('worldgen/structure_set'))),
  });
});

export const dimension: Schema = lazy(() =>
  struct({
    type: changes(either(anyId, dimensionType), ['1.16.2', holder('dimension_type', dimensionType)]),
    generator: dispatch('type', 'worldgen/chunk_generator', {
      debug: noFields,
      flat: struct({ settings: flatSettings }),
      noise: struct({
        seed: until('1.19', int(), { help: "every dimension uses the world's seed" }),
        settings: changes(either(anyId, noiseSettings), ['1.16.2', holder('worldgen/noise_settings', noiseSettings)]),
        biome_source: biomeSource,
      }),
    }),
  }),
);

export const worldPreset: Schema = lazy(() =>
  struct({
    dimensions: refine(
      map(looseId('dimension', 'the game makes a new dimension of that name'), dimension),
      (dimensions, walk) => {
        if (!isCompound(dimensions) || Object.keys(dimensions).some((name) => qualify(name) === 'minecraft:overworld'))
          return;
        walk.fail({ rule: missingField, message: 'the preset has no overworld', help: 'add "minecraft:overworld"' });
      },
    ),
  }),
);

export const flatPreset: Schema = lazy(() => struct({ display: id('item'), settings: flatSettings }));
