import type { DraftMap, Node } from '../../../syntax/tree/node.js';
import { PARTICLE } from '../../migrations.js';
import { isAmong, type Json, oneOrMany, respell, takeAll, vanillaName } from '../../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { CARVER, visitFeature } from './features.js';
import { SETTINGS, visitSetting } from './settings.js';

export const ATTRIBUTES_CAME = 'looks, sounds and rules of biomes and dimensions became attributes';
/** The End darkened this fog itself, and now has its own. */
const END_FOG = 0xa080a0;

function namespaced(attributes: DraftMap): DraftMap {
  return Object.fromEntries(Object.entries(attributes).map(([name, value]) => [`minecraft:${name}`, value]));
}

/** Sets those that the file does not set already. */
export function addAttributes(holder: Node, attributes: DraftMap): void {
  for (const [name, value] of Object.entries(namespaced(attributes))) {
    const own = holder.get('attributes');
    if (value !== undefined && !own?.has(name) && !own?.has(name.slice('minecraft:'.length)))
      holder.ensure('attributes').set(name, value);
  }
}

function hex(colour: Node | undefined): Json | undefined {
  return colour?.number === undefined ? colour : `#${(colour.number & 0xffffff).toString(16).padStart(6, '0')}`;
}

/** Tags of biomes gave these to the game's own biomes, and so to a pack's copies of them. */
function formerlyByTag(biome: string | undefined): DraftMap {
  const name = biome?.startsWith('minecraft:') ? biome.slice('minecraft:'.length) : '';
  const isDamp = isAmong(
    'bamboo_jungle frozen_peaks jagged_peaks jungle mangrove_swamp mushroom_fields snowy_slopes swamp',
    name,
  );
  return {
    'gameplay/snow_golem_melts': /badlands|desert|savanna/.test(name) || undefined,
    'gameplay/increased_fire_burnout': isDamp || undefined,
    'gameplay/can_pillager_patrol_spawn': name === 'mushroom_fields' ? false : undefined,
    'visual/water_fog_end_distance': name.endsWith('swamp') ? { modifier: 'multiply', argument: 0.85 } : undefined,
  };
}

function oneTrack(music: Node, step: Step): Json {
  const weightOf = (entry: Node): number => entry.get('weight')?.number ?? 0;
  const [likeliest, other] = oneOrMany(music).sort((a, b) => weightOf(b) - weightOf(a));
  if (other) step.todo(music, 'a biome has one track now, and the likeliest was kept; a sound event can hold several');
  return { default: likeliest?.get('data') ?? likeliest };
}

function effectsToAttributes(biome: Node, step: Step): void {
  const effects = biome.get('effects');
  if (!effects?.keys.some((key) => /^(?:fog|sky|water_fog)_color$/.test(key))) return;
  const take = (key: string): Node | undefined => effects.take(key);
  const [fog, particle, music, volume] = ['fog_color', 'particle', 'music', 'music_volume'].map(take);
  particle?.rename('options', 'particle');
  addAttributes(biome, {
    'visual/sky_color': hex(take('sky_color')),
    'visual/fog_color': fog?.number === END_FOG ? undefined : hex(fog),
    'visual/water_fog_color': hex(take('water_fog_color')),
    'visual/ambient_particles': particle && [particle],
    'audio/ambient_sounds': {
      loop: take('ambient_sound'),
      mood: take('mood_sound'),
      additions: take('additions_sound'),
    },
    'audio/background_music': music && oneTrack(music, step),
    'audio/music_volume': volume?.number === 1 ? undefined : volume,
    ...formerlyByTag(step.owner),
  });
}

function joinCarvers(biome: Node, step: Step): void {
  const carvers = biome.get('carvers');
  if (!carvers?.isMap || carvers.has('type')) return;
  const [air, liquid] = [carvers.get('air'), carvers.get('liquid')];
  if (oneOrMany(liquid).length) step.todo(liquid, 'these had not run since 1.18, and were left out');
  carvers.become(air ?? []);
}

function spawnsToAttributes(biome: Node): void {
  const [spawners, costs] = [biome.take('spawners'), biome.take('spawn_costs')];
  const argument = {
    spawns_by_category: spawners?.removeIf(({ isList, size }) => isList && !size),
    spawn_costs: costs ?? {},
  };
  addAttributes(biome, {
    'gameplay/natural_mob_spawns': spawners && { modifier: 'overlay', argument },
    'gameplay/creature_world_gen_spawn_probability': biome.take('creature_spawn_probability'),
  });
}

/** Lists of spawns by category, in a biome or in the overrides of a structure. */
export function visitSpawns(categories: Node | undefined, step: Step): void {
  for (const category of categories?.children ?? []) {
    for (const spawn of (category.get('spawns') ?? category).items) {
      step.rename('entity_type', spawn.get('type'));
      visitSetting('spawn', spawn, step);
    }
  }
}

/** Its owner is its own id. */
export const BIOME: Subject = subject(() => ({
  parts(biome, step) {
    const carvers = biome.get('carvers');
    for (const carver of (carvers?.isMap && !carvers.has('type') ? carvers.children : oneOrMany(carvers)).flatMap(
      oneOrMany,
    ))
      step.visit(CARVER, carver);
    for (const features of biome.get('features')?.items ?? []) visitFeature(features, step);
    visitSpawns(biome.get('spawners'), step);
    step.renameKeys('entity_type', biome.get('spawn_costs'));
    step.visit(SETTINGS, biome.get('attributes'));
    step.visit(PARTICLE, biome.at('effects', 'particle', 'options'));
  },
  migrations: [
    migration('1.18', 'biomes stopped shaping terrain, surfaces and structures', (biome, step) => {
      if (biome.has('surface_builder'))
        step.todo(biome, 'say its surface in the surface rule of the noise settings, and name placed features');
      takeAll(biome, 'depth scale player_spawn_friendly surface_builder starts');
    }),
    migration('1.19', 'tags took the place of the category of a biome', (biome) => biome.take('category')),
    migration('1.19.4', '"precipitation" became "has_precipitation"', (biome) => {
      const kind = biome.get('precipitation')?.string;
      if (kind) biome.replace('precipitation', { has_precipitation: kind !== 'none' });
    }),
    migration('1.20', 'jungles and forests got music of their own', (biome, step) => {
      const sound = biome.at('effects', 'music', 'sound');
      if (vanillaName(sound) === 'music.overworld.jungle_and_forest')
        respell(sound, `music.overworld.${step.owner?.includes('jungle') ? 'jungle' : 'forest'}`);
    }),
    migration('1.21.2', 'carvers stopped having steps', joinCarvers),
    migration('1.21.2', 'seagrass_simple went with the step that it needed', (biome, step) => {
      if (step.journey.defines?.('worldgen/placed_feature', 'minecraft:seagrass_simple')) return;
      for (const features of biome.get('features')?.items ?? [])
        features.removeIf((feature) => vanillaName(feature) === 'seagrass_simple');
    }),
    migration('1.21.4', 'the music of a biome became a weighted list', (biome) => {
      const music = biome.at('effects', 'music');
      if (music?.isMap) music.become([{ data: music, weight: 1 }]);
    }),
    migration('1.21.11', ATTRIBUTES_CAME, effectsToAttributes),
    migration('26.3', 'the spawns of a biome became attributes', spawnsToAttributes),
  ],
}));
