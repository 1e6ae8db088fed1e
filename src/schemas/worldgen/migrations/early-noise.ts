/** What 1.18.2 and 1.19 moved from the game's code into density functions. */
import type { Node } from '../../../syntax/tree/node.js';
import { type Json, takeAll, typed } from '../../vocabulary/json-moves.js';
import type { Step } from '../../vocabulary/migration.js';
import { allOfType, binary } from './density.js';

/** The shaper lowered all terrain by this. */
const GROUND_LEVEL = -0.50375;

const unary = (type: string, argument: Json): Json => typed(type, { argument });
const noise = (name: string, across = 1, up = 1): Json =>
  typed('noise', { noise: `minecraft:${name}`, xz_scale: across, y_scale: up });
const clamped = (input: Json, min: number, max: number): Json => typed('clamp', { input, min, max });
const within = (input: Json, least: number, most: number, inside: Json, outside: Json): Json =>
  typed('range_choice', {
    input,
    min_inclusive: least,
    max_exclusive: most,
    when_in_range: inside,
    when_out_of_range: outside,
  });

/** Puts the splines of a terrain shaper where functions named them. Whether there was any. */
export function shapeTerrain(root: Node, shaper: Node): boolean {
  const uses = allOfType(root, 'terrain_shaper_spline');
  for (const use of uses) {
    const weirdness = (): Json => use.get('weirdness')?.copy() ?? 0;
    const inputs: Record<string, () => Json> = {
      continents: () => use.get('continentalness')?.copy() ?? 0,
      erosion: () => use.get('erosion')?.copy() ?? 0,
      weirdness,
      ridges: () =>
        binary('mul', -3, binary('add', -1 / 3, unary('abs', binary('add', -2 / 3, unary('abs', weirdness()))))),
    };
    const connect = (spline: Node): Node => {
      spline.set('coordinate', inputs[spline.get('coordinate')?.string ?? '']?.());
      for (const point of spline.get('points')?.items ?? []) point.children.forEach(connect);
      return spline;
    };
    const name = use.get('spline')?.string ?? '';
    const spline = typed('spline', { spline: connect(shaper.get(name)?.copy() ?? use) });
    const [least = -1e6, most = 1e6] = [use.get('min_value')?.number, use.get('max_value')?.number];
    use.become(clamped(name === 'offset' ? binary('add', GROUND_LEVEL, spline) : spline, least, most));
  }
  return uses.length > 0;
}

function withCaves(terrain: string): Json {
  const cave = (name: string): string => `minecraft:overworld/caves/${name}`;
  const cheese = binary(
    'add',
    clamped(binary('add', 0.27, noise('cave_cheese', 1, 2 / 3)), -1, 1),
    clamped(binary('add', 1.5, binary('mul', -0.64, terrain)), 0, 0.5),
  );
  const caverns = binary('add', binary('mul', 4, unary('square', noise('cave_layer', 1, 8))), cheese);
  const tunnels = binary('add', cave('spaghetti_2d'), cave('spaghetti_roughness_function'));
  const pillars = within(cave('pillars'), -1e6, 0.03, -1e6, cave('pillars'));
  const deep = binary('max', binary('min', binary('min', caverns, cave('entrances')), tunnels), pillars);
  return within(terrain, -1e6, 1.5625, binary('min', terrain, binary('mul', 5, cave('entrances'))), deep);
}

/** The router that the switches of the old settings stood for. */
export function addRouter(settings: Node, step: Step): void {
  const shape = settings.get('noise');
  if (settings.has('noise_router') || !shape?.has('terrain_shaper')) return;
  const isOn = (holder: Node, key: string): boolean => holder.take(key)?.boolean ?? false;
  const [isLarge, isEnd] = [isOn(shape, 'large_biomes'), isOn(shape, 'island_noise_override')];
  const own = (name: string): string => `minecraft:overworld${isLarge ? '_large_biomes' : ''}/${name}`;
  const climate = (name: string): Json =>
    typed('shifted_noise', {
      noise: `minecraft:${name}${isLarge ? '_large' : ''}`,
      xz_scale: 0.25,
      y_scale: 0,
      shift_x: 'minecraft:shift_x',
      shift_y: 0,
      shift_z: 'minecraft:shift_z',
    });
  const vein = (name: string, scale: number): Json =>
    unary('interpolated', within('minecraft:y', -60, 51, noise(name, scale, scale), 0));
  const terrain = isEnd ? 'minecraft:end/sloped_cheese' : own('sloped_cheese');
  const carved = isOn(settings, 'noise_caves_enabled') ? withCaves(terrain) : terrain;
  const density = unary(
    'squeeze',
    binary('mul', 0.64, unary('interpolated', unary('blend_density', unary('slide', carved)))),
  );
  settings.set('noise_router', {
    barrier: noise('aquifer_barrier', 1, 0.5),
    fluid_level_floodedness: noise('aquifer_fluid_level_floodedness', 1, 0.67),
    fluid_level_spread: noise('aquifer_fluid_level_spread', 1, 1 / 1.4),
    lava: noise('aquifer_lava'),
    temperature: climate('temperature'),
    vegetation: climate('vegetation'),
    continents: own('continents'),
    erosion: own('erosion'),
    depth: own('depth'),
    ridges: 'minecraft:overworld/ridges',
    initial_density_without_jaggedness: binary(
      'mul',
      4,
      unary('quarter_negative', binary('mul', own('depth'), unary('cache_2d', own('factor')))),
    ),
    final_density: isOn(settings, 'noodle_caves_enabled')
      ? binary('min', density, 'minecraft:overworld/caves/noodle')
      : density,
    vein_toggle: vein('ore_veininess', 1.5),
    vein_ridged: binary(
      'add',
      -0.08,
      binary('max', unary('abs', vein('ore_vein_a', 4)), unary('abs', vein('ore_vein_b', 4))),
    ),
    vein_gap: noise('ore_gap'),
  });
  takeAll(shape, 'amplified');
  const structures = settings.take('structures');
  if (structures)
    step.todo(structures, 'structure sets place structures now; write one for each spacing that was your own');
}
