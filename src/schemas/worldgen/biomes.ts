import { era } from '../../core/era.js';
import { elementsOf, isCompound } from '../../core/value.js';
import { MISSING_TAG_FAILS } from '../../game/behaviour/json.js';
import { each, moddable, weightedList } from '../common/basics.js';
import { particle } from '../particles.js';
import { soundEvent } from '../registries/sounds.js';
import {
  around,
  bool,
  changes,
  decodes,
  either,
  float,
  hashedTag,
  holder,
  int,
  lazy,
  lenient,
  list,
  map,
  oneOf,
  opt,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { wrongType } from '../vocabulary/rules.js';
import { additionsSound, moodSound, music, nowAttribute, rgbOrHex } from './ambience.js';
import { biomeAttributes } from './attributes.js';
import { carvingStep, configuredCarver } from './carvers.js';
import { anyFeature } from './features.js';
import { surfaceBuilder } from './material-rules.js';
import { elementSet, forgiving, uniformList } from './references.js';
import { spawnCosts, spawnsByCategory } from './spawns.js';
import { structureReference } from './structures.js';

const effects = lazy(() => {
  const colour = changes(int(), ['1.21.11', rgbOrHex]);
  return struct({
    water_color: colour,
    ...each('foliage_color grass_color', opt(colour)),
    dry_foliage_color: since('1.21.5', opt(colour)),
    grass_color_modifier: opt(moddable(oneOf('none', 'dark_forest', 'swamp'))),
    fog_color: nowAttribute('visual/fog_color', int()),
    sky_color: nowAttribute('visual/sky_color', int()),
    water_fog_color: nowAttribute('visual/water_fog_color', int()),
    particle: nowAttribute('visual/ambient_particles', opt(struct({ options: particle, probability: float() }))),
    ambient_sound: nowAttribute('audio/ambient_sounds', opt(soundEvent)),
    mood_sound: nowAttribute('audio/ambient_sounds', opt(moodSound)),
    additions_sound: nowAttribute('audio/ambient_sounds', opt(additionsSound)),
    music: nowAttribute('audio/background_music', opt(changes(music, ['1.21.4', weightedList(music)]))),
    music_volume: since('1.21.4', nowAttribute('audio/music_volume', lenient(float()))),
  });
});

const category = lazy(() => {
  const names = `beach desert extreme_hills forest icy jungle mesa mushroom nether none ocean plains river savanna swamp
    taiga the_end`;
  return moddable(oneOf(...names.split(/\s+/), ['underground', era.since('1.17')], ['mountain', era.since('1.18')]));
});

const featureStep = lazy(() =>
  changes(list(anyFeature), [
    '1.18.2',
    either(uniformList(anyFeature), hashedTag('worldgen/placed_feature', { fails: MISSING_TAG_FAILS })),
  ]),
);

/** A bad carver is left out only in the releases whose codecs hand on the rest of its list. A mixed list never is. */
function carverSet(): Schema {
  const strict = elementSet('worldgen/carver', configuredCarver);
  const carver = holder('worldgen/carver', configuredCarver);
  const unlessMixed = around(forgiving(strict), (value, walk, checkForgiving) => {
    const entries = elementsOf(value);
    const isMixed = entries.some((entry) => typeof entry !== typeof entries[0]);
    if (isMixed && entries.every((entry) => decodes(carver, entry, walk))) strict.check(value, walk);
    else checkForgiving();
  });
  return changes(forgiving(strict), ['1.18.2', strict], ['1.21', unlessMixed]);
}

export const biome: Schema = lazy(() => {
  const carvers = carverSet();
  const spawnsMoved = { help: 'set minecraft:gameplay/natural_mob_spawns under "attributes"' };
  return struct({
    ...each('temperature downfall', float()),
    temperature_modifier: opt(oneOf('none', 'frozen')),
    precipitation: until('1.19.4', oneOf('none', 'rain', 'snow'), { renamedTo: 'has_precipitation' }),
    has_precipitation: since('1.19.4', bool),
    effects,
    attributes: since('1.21.11', opt(biomeAttributes)),
    carvers: changes(map(carvingStep, carvers), ['1.21.2', stepless(carvers)]),
    features: forgiving(list(featureStep)),
    spawners: until('26.3', spawnsByCategory, spawnsMoved),
    spawn_costs: until('26.3', spawnCosts, spawnsMoved),
    creature_spawn_probability: until('26.3', opt(changes(float(), ['1.17', float(0, 0.9999999)])), {
      help: 'set minecraft:gameplay/creature_world_gen_spawn_probability under "attributes"',
    }),
    category: until('1.19', category, { harmless: true }),
    ...each('depth scale', until('1.18', float(), { harmless: true })),
    player_spawn_friendly: until('1.18', lenient(bool), { harmless: true }),
    surface_builder: until('1.18', holder('worldgen/configured_surface_builder', surfaceBuilder), { harmless: true }),
    starts: until('1.18', forgiving(list(structureReference)), { harmless: true }),
  });
});

/** Names the cause when carvers are still sorted by step, which would otherwise read as one carver with no `type`. */
function stepless(carvers: Schema): Schema {
  return around(carvers, (value, walk, checkCarvers) => {
    if (!isCompound(value) || Object.keys(value).some((key) => key !== 'air' && key !== 'liquid')) checkCarvers();
    else {
      const help = 'the steps "air" and "liquid" were removed in 1.21.2; list the carvers directly';
      walk.fail({ rule: wrongType, message: '"carvers" must be a list, not an object of steps', help });
    }
  });
}
