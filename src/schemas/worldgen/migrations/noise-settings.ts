import { type Id, qualify } from '../../../core/id.js';
import type { Node } from '../../../syntax/tree/node.js';
import { fill, type Json, takeAll, typed } from '../../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { allOfType, binary, DENSITY_FUNCTION } from './density.js';
import { addRouter } from './early-noise.js';
import { visitSetting } from './settings.js';

const AQUIFER_NOISES = ['barrier', 'fluid_level_floodedness', 'fluid_level_spread', 'lava'];
/** The density from which the old estimate of the surface counted a block as solid. */
const SOLID = 0.390625;

/** The height of the world and of its cells, in blocks. */
function shapeOf(settings: Node): { bottom: number; top: number; cellWidth: number; cellHeight: number } {
  const [bottom = 0, height = 256, across = 1, up = 2] = ['min_y', 'height', 'size_horizontal', 'size_vertical'].map(
    (key) => settings.at('noise', key)?.number,
  );
  return { bottom, top: bottom + height, cellWidth: 4 * across, cellHeight: 4 * up };
}

/** The density as the slides at the top and the bottom of the world bent it. */
function slid(density: Json, settings: Node): Json {
  const { bottom, top, cellHeight } = shapeOf(settings);
  const slide = (input: Json, key: string, edge: number, inwards: number): Json => {
    const [target = 0, size = 0, offset = 0] = ['target', 'size', 'offset'].map(
      (name) => settings.at('noise', key, name)?.number,
    );
    const [outer, inner] = [offset, offset + size].map((cells) => edge + inwards * cells * cellHeight);
    const ends =
      inwards > 0
        ? { from_y: outer, to_y: inner, from_value: 0, to_value: 1 }
        : { from_y: inner, to_y: outer, from_value: 1, to_value: 0 };
    return size > 0
      ? binary('add', target, binary('mul', typed('y_clamped_gradient', ends), binary('add', -target, input)))
      : input;
  };
  return slide(slide(density, 'top_slide', top, -1), 'bottom_slide', bottom, 1);
}

function slidesToFunctions(settings: Node, step: Step): void {
  const [router, shape] = [settings.get('noise_router'), settings.get('noise')];
  fill(settings, { spawn_target: [] });
  if (!shape?.has('top_slide')) return;
  for (const slide of allOfType(router, 'slide')) slide.become(slid(slide.get('argument') ?? 0, settings));
  const estimate = router?.get('initial_density_without_jaggedness');
  if (estimate && estimate.number === undefined)
    estimate.become(slid(typed('clamp', { input: binary('add', -0.703125, estimate), min: -64, max: 64 }), settings));
  step.todo(shape, 'if "sampling" or "terrain_shaper" were your own, move them into density functions');
  takeAll(shape, 'top_slide bottom_slide sampling terrain_shaper');
}

function estimateToLevel(settings: Node): void {
  const router = settings.get('noise_router');
  const density = router?.rename('initial_density_without_jaggedness', 'preliminary_surface_level');
  const { bottom, top, cellHeight } = shapeOf(settings);
  if (density && density.number !== 0)
    density.become(
      typed('find_top_surface', {
        density: binary('add', -SOLID, density),
        upper_bound: top,
        lower_bound: bottom,
        cell_height: cellHeight,
      }),
    );
}

function oreVein(metal: string, ore: string, filler: string): Json {
  return typed('ore_vein', {
    ore_block: `minecraft:${ore}`,
    raw_ore_block: `minecraft:raw_${metal}_block`,
    filler_block: `minecraft:${filler}`,
    raw_ore_chance: 0.02,
    density: `minecraft:overworld/ore_vein/${metal}_density`,
    richness: 'minecraft:overworld/ore_vein/richness',
    filler_gap: 'minecraft:overworld/ore_vein/gap',
  });
}

function moveVeins(settings: Node, router: Node, step: Step): void {
  const rule = settings.get('material_rule');
  const isOwn = ['vein_toggle', 'vein_ridged', 'vein_gap'].map((key) => router.take(key)).some((part) => part?.string);
  if (!settings.take('ore_veins_enabled')?.boolean || !rule) return;
  if (isOwn) step.todo(rule, "the ore veins are now the game's own; give them your density functions if they differed");
  if (!rule.has('sequence')) rule.become(typed('sequence', { sequence: [rule] }));
  // The floor of bedrock comes first.
  const index = rule.at('sequence', 0, 'if_true', 'random_name') ? 1 : 0;
  rule
    .get('sequence')
    ?.insert(oreVein('copper', 'copper_ore', 'granite'), index)
    .insert(oreVein('iron', 'deepslate_iron_ore', 'tuff'), index + 1);
}

/** Aquifers stayed out of the deep dark. */
function moveAquifers(settings: Node, router: Node): void {
  const noises = Object.fromEntries(AQUIFER_NOISES.map((key) => [key, router.take(key)]));
  const copied = (key: string): Json => router.get(key)?.copy() ?? 0;
  const isDeep = typed('max', { left: typed('sub', { left: copied('depth'), right: 0.9 }), right: 0 });
  const exclusion = typed('min', { left: typed('sub', { left: -0.225, right: copied('erosion') }), right: isDeep });
  const aquifers = { ...noises, exclusion, surface_level: copied('preliminary_surface_level') };
  settings.replace('aquifers_enabled', { aquifers: settings.get('aquifers_enabled')?.boolean ? aquifers : undefined });
}

function aimSpawnByFunctions(settings: Node, router: Node): void {
  const climates = {
    temperature: 'temperature',
    humidity: 'vegetation',
    continentalness: 'continents',
    erosion: 'erosion',
    weirdness: 'ridges',
  };
  for (const target of settings.get('spawn_target')?.items ?? []) {
    takeAll(target, 'depth offset');
    for (const [key, route] of Object.entries(climates))
      target.rename(key, router.get(route)?.string ?? `minecraft:overworld/${route}`);
  }
}

function toMaterialRules(settings: Node, step: Step): void {
  const router = settings.get('noise_router');
  if (!router || !settings.rename('surface_rule', 'material_rule')) return;
  const { cellWidth, cellHeight } = shapeOf(settings);
  for (const part of allOfType(router, 'interpolated'))
    part.set('cell_size_xz', cellWidth).set('cell_size_y', cellHeight);
  takeAll(settings.get('noise'), 'size_horizontal size_vertical');
  moveVeins(settings, router, step);
  moveAquifers(settings, router);
  aimSpawnByFunctions(settings, router);
  const level = router.rename('preliminary_surface_level', 'chunk_surface_level');
  if (level && level.number === undefined)
    level.become(typed('interpolated', { input: level, cell_size_xz: 16, cell_size_y: 1 }));
  // The game added this itself, and structures would otherwise float or lie buried.
  const density = router.get('final_density');
  density?.become(typed('add', { left: density, right: typed('beardifier') }));
}

/** Gives the cell size of noise settings to the functions that they reach by id. `functionOf` opens one of the pack's. */
export function shareCellSize(settings: Node, functionOf: (id: Id) => Node | undefined): void {
  const { cellWidth, cellHeight } = shapeOf(settings);
  const reached = new Set([settings.get('noise_router')]);
  const follow = (node: Node): void => {
    if (node.string !== undefined) reached.add(functionOf(qualify(node.string)));
    node.children.forEach(follow);
  };
  for (const root of reached) {
    if (root) follow(root);
    for (const part of allOfType(root, 'interpolated'))
      fill(part, { cell_size_xz: cellWidth, cell_size_y: cellHeight });
  }
}

export const NOISE_SETTINGS: Subject = subject(() => ({
  parts(settings, step) {
    for (const { key, node } of settings.entries) {
      if (key === 'noise_router') step.visitEach(DENSITY_FUNCTION, node);
      else if (key !== 'noise') visitSetting(key, node, step);
    }
  },
  migrations: [
    migration('1.17', 'worlds got a height of their own', (settings) => {
      if (!settings.has('bedrock_floor_position')) return;
      fill(settings.get('noise'), { min_y: 0 });
      fill(settings, { min_surface_level: 0 });
      for (const part of ['aquifers', 'deepslate', 'noise_caves', 'noodle_caves', 'ore_veins'])
        fill(settings, { [`${part}_enabled`]: false });
    }),
    migration('1.18.2', 'terrain began to come from density functions', addRouter),
    migration('1.19', 'slides became density functions', slidesToFunctions),
    migration('1.21.9', 'the estimate of the surface became a height', estimateToLevel),
    migration('26.3', 'aquifers, ore veins and cell sizes moved within noise settings', toMaterialRules),
  ],
}));
