import { era } from '../../core/era.js';
import { isVanilla, qualify } from '../../core/id.js';
import { type Compound, isCompound, numberOf, stringOf, type Value, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { chance, each, moddable, noFields, refuse, weightedList } from '../common/basics.js';
import { heightmap, heightProvider, TALLEST_WORLD } from '../common/heights.js';
import {
  anyId,
  bool,
  changes,
  dependent,
  dispatch,
  either,
  holder,
  id,
  int,
  lazy,
  lenient,
  list,
  map,
  oneOf,
  opt,
  positiveFloat,
  refine,
  type Schema,
  since,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { POOL_ALIAS } from './facts.js';
import { biomeSet, configured, feature } from './references.js';
import { mobCategory, spawnList } from './spawns.js';
import { liquidSettings, templatePool } from './template-pools.js';

export const GENERATION_STEPS = [
  'raw_generation',
  'lakes',
  'local_modifications',
  'underground_structures',
  'surface_structures',
  'strongholds',
  'underground_ores',
  'underground_decoration',
  'fluid_springs',
  'vegetal_decoration',
  'top_layer_modification',
] as const;

const FARTHEST_PIECE = 128;
const TERRAIN_MARGIN = 12;

const poolAlias: Schema = lazy(() => {
  const alias = refine(anyId, (name, walk) => walk.emit(POOL_ALIAS, qualify(String(name))));
  const target = id('worldgen/template_pool', {
    fails: false,
    effect: 'the game logs a warning and attaches no piece',
  });
  return dispatch('type', 'worldgen/pool_alias_binding', {
    direct: struct({ alias, target }),
    random: struct({ alias, targets: weightedList(target, 1) }),
    random_group: struct({ groups: weightedList(list(poolAlias), 1) }),
  });
});

function checkReach(jigsaw: Value, walk: Walk): void {
  const key = 'max_distance_from_center';
  const distance = numberOf(valueAt(jigsaw, key, 'horizontal') ?? valueAt(jigsaw, key)) ?? 0;
  const adaptation = stringOf(valueAt(jigsaw, 'terrain_adaptation')) ?? '';
  const most = FARTHEST_PIECE - TERRAIN_MARGIN;
  if (distance <= most || !['bury', 'beard_thin', 'beard_box', 'encapsulate'].includes(adaptation)) return;
  const message = `${quote(key)} must be at most ${most} with the terrain adaptation ${quote(adaptation)}, not ${distance}`;
  refuse(
    walk,
    [key],
    message,
    `the adaptation takes ${TERRAIN_MARGIN} of the ${FARTHEST_PIECE} blocks that a structure may reach`,
  );
}

const jigsaw = lazy(() => {
  const horizontal = int(1, FARTHEST_PIECE);
  const fields = struct({
    start_pool: templatePool,
    start_jigsaw_name: opt(anyId),
    size: changes(int(0, 7), ['1.20.3', int(0, 20)]),
    start_height: heightProvider,
    use_expansion_hack: bool,
    project_start_to_heightmap: opt(heightmap),
    max_distance_from_center: either(
      horizontal,
      since('1.21.9', struct({ horizontal, vertical: opt(int(1, TALLEST_WORLD)) })),
    ),
    pool_aliases: since('1.20.3', opt(list(poolAlias))),
    dimension_padding: since('1.21', opt(either(int(0), struct(each('bottom top', lenient(int(0))))))),
    liquid_settings: since('1.21', opt(liquidSettings)),
  });
  return refine(fields, checkReach);
});

const spawnOverrides = lazy(() =>
  map(mobCategory, struct({ bounding_box: oneOf('piece', 'full'), spawns: spawnList })),
);
const mineshaftType = lazy(() => oneOf('normal', 'mesa'));

const oceanRuin = lazy(() =>
  struct({ biome_temp: oneOf('cold', 'warm'), ...each('large_probability cluster_probability', chance) }),
);

export const structure: Schema = lazy(() => {
  const portal = struct({
    placement: oneOf('on_land_surface', 'partly_buried', 'on_ocean_floor', 'in_mountain', 'underground', 'in_nether'),
    ...each('air_pocket_probability mossiness', chance),
    ...each('overgrown vines can_be_cold replace_with_blackstone', bool),
    weight: positiveFloat(),
  });
  const leftOff = struct({ adapt_noise: until('1.19', bool, { harmless: true }) });
  const switchedOn = struct({ adapt_noise: until('1.19', bool, { renamedTo: 'terrain_adaptation' }) });
  const adaptation = oneOf('none', 'bury', 'beard_thin', 'beard_box', ['encapsulate', era.since('1.20.5')]);
  const settings = struct({
    biomes: biomeSet,
    spawn_overrides: spawnOverrides,
    step: oneOf(...GENERATION_STEPS),
    terrain_adaptation: opt(moddable(adaptation)),
  });
  // The type's own codec reads the settings, so a mod's may lack them or give them other shapes.
  const usualBiomes = struct({ biomes: opt(biomeSet) });
  const settingsOf = ({ type, biomes }: Compound): Schema | undefined => {
    if (typeof type !== 'string' || isVanilla(qualify(type))) return settings;
    return isCompound(biomes) ? undefined : usualBiomes;
  };
  return struct(
    {},
    dependent(settingsOf),
    dependent((value) => (value.adapt_noise === false ? leftOff : switchedOn)),
    dispatch('type', 'worldgen/structure_type', {
      ...each(
        `buried_treasure desert_pyramid end_city fortress igloo jungle_temple ocean_monument stronghold swamp_hut
        woodland_mansion`,
        noFields,
      ),
      jigsaw,
      mineshaft: struct({ mineshaft_type: mineshaftType }),
      nether_fossil: struct({ height: heightProvider }),
      ocean_ruin: oceanRuin,
      ruined_portal: struct({ setups: list(portal, 1) }),
      shipwreck: struct({ is_beached: bool }),
    }),
  );
});

/** A structure before 1.19. */
export const configuredStructure: Schema = lazy(() =>
  struct(
    {
      biomes: since('1.18.2', biomeSet),
      adapt_noise: since('1.18.2', opt(bool)),
      spawn_overrides: since('1.18.2', spawnOverrides),
    },
    dispatch('type', 'worldgen/structure_feature', {
      ...each(
        'desert_pyramid endcity fortress igloo jungle_pyramid mansion monument stronghold swamp_hut',
        feature({}),
      ),
      ...each('bastion_remnant pillager_outpost village', feature({ start_pool: templatePool, size: int(0, 7) })),
      buried_treasure: feature({ probability: chance }),
      mineshaft: feature({ probability: chance, type: mineshaftType }),
      nether_fossil: feature({ height: since('1.17', heightProvider) }),
      ocean_ruin: configured(oceanRuin),
      ruined_portal: feature({
        portal_type: oneOf('standard', 'desert', 'jungle', 'swamp', 'mountain', 'ocean', 'nether'),
      }),
      shipwreck: feature({ is_beached: lenient(bool) }),
    }),
  ),
);

export const structureReference: Schema = lazy(() =>
  changes(holder('worldgen/configured_structure_feature', configuredStructure), [
    '1.19',
    holder('worldgen/structure', structure),
  ]),
);
