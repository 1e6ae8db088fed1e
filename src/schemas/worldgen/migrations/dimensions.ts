import type { DraftMap, Node } from '../../../syntax/tree/node.js';
import { fill, type Json, renameAll, silent, takeAll, typed, vanillaName } from '../../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { ATTRIBUTES_CAME, addAttributes } from './biomes.js';
import { NOISE_SETTINGS } from './noise-settings.js';
import { visitSetting, visitSettings } from './settings.js';

type Look = 'overworld' | 'the_nether' | 'the_end';

const NOON = 6000;
const AMBIENT_LIGHT: Readonly<Record<Look, string>> = {
  overworld: '#0a0a0a',
  the_nether: '#302821',
  the_end: '#3f473f',
};

function lookOf(type: Node): Look {
  const [effects, skybox] = [vanillaName(type.get('effects')), type.get('skybox')?.string];
  if (effects === 'the_nether' || skybox === 'none') return 'the_nether';
  return effects === 'the_end' || skybox === 'end' ? 'the_end' : 'overworld';
}

/** What the game's code did for each of the three skies. */
function attributesOf(look: Look, clouds: number | undefined): DraftMap {
  const track = (name: string, least = 12000): DraftMap => ({
    sound: `minecraft:music.${name}`,
    min_delay: least,
    max_delay: 24000,
  });
  const cave = { mood: { sound: 'minecraft:ambient.cave', tick_delay: 6000, block_search_extent: 8, offset: 2 } };
  const sunless = (colour: string): DraftMap => ({ 'visual/sky_light_color': colour, 'visual/sky_light_factor': 0 });
  const cloudy =
    clouds === undefined ? {} : { 'visual/cloud_color': '#ccffffff', 'visual/cloud_height': clouds + 0.33 };
  if (look === 'the_nether')
    return {
      ...cloudy,
      ...sunless('#7a7aff'),
      'visual/fog_start_distance': 10,
      'visual/fog_end_distance': 96,
      'gameplay/sky_light_level': 4,
    };
  const isEnd = look === 'the_end';
  return {
    ...cloudy,
    ...(isEnd && sunless('#e580ff')),
    'visual/fog_color': isEnd ? '#181318' : '#c0d8ff',
    'visual/sky_color': isEnd ? '#000000' : '#78a7ff',
    'audio/ambient_sounds': cave,
    'audio/background_music': isEnd
      ? { default: { ...track('end', 6000), replace_current_music: true } }
      : { default: track('game'), creative: track('creative') },
  };
}

function bedRule(works: boolean, isNatural: boolean): Json {
  if (!works) return { can_sleep: 'never', can_set_spawn: 'never', explodes: true };
  if (!isNatural) return { can_sleep: 'never', can_set_spawn: 'never' };
  return {
    can_sleep: 'when_dark',
    can_set_spawn: 'always',
    error_message: { translate: 'block.minecraft.bed.no_sleep' },
  };
}

function flagsToAttributes(type: Node, step: Step): void {
  if (!type.has('ultrawarm') && !type.has('bed_works')) return;
  const look = lookOf(type);
  const flag = (key: string): boolean => type.take(key)?.boolean ?? false;
  const [isHot, isNatural, time] = [flag('ultrawarm'), flag('natural'), type.get('fixed_time')];
  const hot = {
    'gameplay/water_evaporates': true,
    'gameplay/fast_lava': true,
    'gameplay/snow_golem_melts': true,
    'visual/default_dripstone_particle': typed('dripping_dripstone_lava'),
  };
  if (time && look === 'overworld' && time.number !== NOON)
    step.todo(time, 'the sky stands at noon; set visual/sun_angle, visual/moon_angle and the light for this time');
  if (time) type.replace('fixed_time', { has_fixed_time: true });
  type.replace('effects', {
    skybox: { overworld: undefined, the_nether: 'none', the_end: 'end' }[look],
    cardinal_light: look === 'the_nether' ? 'nether' : undefined,
  });
  const timelines = look === 'overworld' ? (time ? 'universal' : 'in_overworld') : look.replace('the_', 'in_');
  fill(type, { timelines: `#minecraft:${timelines}` });
  addAttributes(type, {
    ...attributesOf(look, type.take('cloud_height')?.number),
    ...(isHot && hot),
    'gameplay/bed_rule': bedRule(flag('bed_works'), isNatural),
    'gameplay/respawn_anchor_works': flag('respawn_anchor_works'),
    'gameplay/nether_portal_spawns_piglin': isNatural || undefined,
    'gameplay/piglins_zombify': flag('piglin_safe') ? false : undefined,
    'gameplay/can_start_raid': flag('has_raids') ? undefined : false,
  });
}

function addClock(type: Node, step: Step): void {
  if (type.has('has_ender_dragon_fight')) return;
  const look = lookOf(type);
  fill(type, {
    has_ender_dragon_fight: step.owner === 'minecraft:the_end',
    default_clock: look === 'the_nether' ? undefined : `minecraft:${look}`,
  });
  if (look === 'overworld' && type.get('ambient_light')?.number)
    step.todo(type.get('ambient_light'), 'this no longer brightens the dark; choose a visual/ambient_light_color');
  addAttributes(type, { 'visual/ambient_light_color': AMBIENT_LIGHT[look] });
}

/** Its owner is its own id. */
export const DIMENSION_TYPE: Subject = subject(() => ({
  parts: visitSettings,
  migrations: [
    migration('1.16.2', '"shrunk" became "coordinate_scale"', (type) => {
      if (type.has('shrunk')) type.replace('shrunk', { coordinate_scale: type.get('shrunk')?.boolean ? 8 : 1 });
    }),
    migration('1.17', 'worlds got a height of their own', (type) => fill(type, { min_y: 0, height: 256 })),
    migration('1.19', 'the light in which monsters spawn became a setting', (type) =>
      fill(type, {
        monster_spawn_light_level: typed('uniform', { value: { min_inclusive: 0, max_inclusive: 7 } }),
        monster_spawn_block_light_limit: 0,
      }),
    ),
    silent(
      migration('1.21.6', 'a dimension began to need "cloud_height" for its clouds', (type) => {
        if (type.has('bed_works') && lookOf(type) === 'overworld') fill(type, { cloud_height: 192 });
      }),
    ),
    migration('1.21.11', ATTRIBUTES_CAME, flagsToAttributes),
    migration('26.1', 'dimensions got clocks and an ambient colour', addClock),
    migration('26.3', 'a bed that explodes is now "destroy_on_use"', (type) => {
      for (const key of ['minecraft:gameplay/bed_rule', 'gameplay/bed_rule'])
        renameAll(type.at('attributes', key), { explodes: 'destroy_on_use' });
    }),
  ],
}));

function toClimateRanges(dimension: Node, step: Step): void {
  const source = dimension.at('generator', 'biome_source');
  if (vanillaName(source?.get('type')) === 'vanilla_layered')
    source?.become(typed('multi_noise', { preset: 'minecraft:overworld' }));
  if (vanillaName(source?.get('type')) !== 'multi_noise') return;
  if (source?.has('altitude_noise'))
    step.todo(source, 'biomes follow the noises of the noise settings now; check where each lies');
  takeAll(source, 'seed temperature_noise humidity_noise altitude_noise weirdness_noise');
  for (const point of source?.get('biomes')?.items.map((entry) => entry.get('parameters')) ?? []) {
    renameAll(point, { altitude: 'continentalness' });
    fill(point, { erosion: 0, depth: 0 });
  }
}

export const DIMENSION: Subject = subject(() => ({
  parts(dimension, step) {
    const [type, generator] = [dimension.get('type'), dimension.get('generator')];
    if (type?.isMap) step.visit(DIMENSION_TYPE, type);
    for (const { key, node } of generator?.entries ?? []) {
      if (key === 'settings' && node.has('noise')) step.visit(NOISE_SETTINGS, node);
      else visitSetting(key, node, step);
    }
  },
  migrations: [
    migration('1.18', 'biome sources were reshaped', toClimateRanges),
    migration('1.18.2', 'structure sets took over placing structures', (dimension, step) => {
      const structures = dimension.at('generator', 'settings', 'layers') && dimension.at('generator', 'settings');
      if (!structures?.has('structures')) return;
      if (structures.at('structures', 'structures')?.size)
        step.todo(structures, 'name its structure sets under "structure_overrides"');
      structures.replace('structures', { structure_overrides: [] });
    }),
    migration('1.19', 'every dimension began to use the seed of the world', (dimension, step) => {
      const seed = dimension.get('generator')?.take('seed');
      dimension.at('generator', 'biome_source')?.take('seed');
      if (seed?.number) step.todo(seed, 'its terrain now differs from world to world');
    }),
  ],
}));

export const WORLD_PRESET: Subject = subject(() => ({
  parts: (preset, step) => step.visitEach(DIMENSION, preset.get('dimensions')),
}));

export const FLAT_PRESET: Subject = subject(() => ({
  parts(preset, step) {
    step.rename('item', preset.get('display'));
    visitSettings(preset, step);
  },
}));
