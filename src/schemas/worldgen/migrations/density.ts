import type { Node } from '../../../syntax/tree/node.js';
import {
  fill,
  isAmong,
  type Json,
  renameAll,
  respell,
  takeAll,
  typed,
  vanillaName,
  variantMigrations,
} from '../../vocabulary/json-moves.js';
import { migration, type Subject, subject } from '../../vocabulary/migration.js';
import { SETTINGS } from './settings.js';

const WERE_RENAMED = 'density functions and their fields were renamed';
/** By mapper: where the rarity changes, and what it is between. */
const RARITIES: Readonly<Record<string, readonly [thresholds: number[], rarities: number[]]>> = {
  type_1: [
    [-0.5, 0, 0.5],
    [0.75, 1, 1.5, 2],
  ],
  type_2: [
    [-0.75, -0.5, 0.5, 0.75],
    [0.5, 0.75, 1, 2, 3],
  ],
};

export const binary = (type: string, argument1: Json, argument2: Json): Json => typed(type, { argument1, argument2 });

/** The objects of a type at or below a node. */
export function allOfType(node: Node | undefined, types: string): Node[] {
  const inner = node?.children.flatMap((child) => allOfType(child, types)) ?? [];
  return node && isAmong(types, vanillaName(node.get('type'))) ? [...inner, node] : inner;
}

function toIntervals(sampler: Node): void {
  const [thresholds, rarities] = RARITIES[sampler.get('rarity_value_mapper')?.string ?? ''] ?? [];
  const functions = rarities?.map((rarity) =>
    binary(
      'mul',
      rarity,
      typed('noise', { noise: sampler.get('noise')?.copy(), xz_scale: 1 / rarity, y_scale: 1 / rarity }),
    ),
  );
  if (functions)
    sampler.become(
      typed('abs', { argument: typed('interval_select', { input: sampler.get('input'), thresholds, functions }) }),
    );
}

/** The outer islands no longer bring the main one, a cone about the origin. */
function endIslands(): Json {
  const distance = typed('distance_to_point', { point: [0, 0, 0], metric: 'euclidean' });
  const height = typed('clamp', { input: typed('sub', { left: 100, right: distance }), min: -100, max: 80 });
  const main = typed('div', { left: typed('sub', { left: height, right: 8 }), right: 128 });
  return typed('max', {
    left: typed('slice', { axis: 'y', coordinate: 0, input: main }),
    right: typed('end_outer_islands'),
  });
}

function dependsOnHeight(input: Node | undefined): boolean {
  return allOfType(input, 'noise gradient').some((part) => part.get('y_scale')?.number !== 0);
}

function renameFields(node: Node): void {
  const type = vanillaName(node.get('type'));
  const become = (name: string): void => respell(node.get('type'), name);
  if (type === undefined) return;
  const argument = type === 'constant' ? 'value' : /^shift(?:_[ab])?$/.test(type) ? 'noise' : 'input';
  renameAll(node, { argument, argument1: 'left', argument2: 'right' });
  const input = node.get('input');
  // It read its input at a height of 0.
  if (type === 'flat_cache' && dependsOnHeight(input))
    input?.become(typed('slice', { axis: 'y', coordinate: 0, input }));
  if (isAmong('cache_2d cache_all_in_cell cache_once flat_cache', type)) become('cache');
  else if (type === 'invert') become('reciprocal');
  else if (type === 'shifted_noise') become('noise');
  else if (type === 'end_islands') node.become(endIslands());
  else if (type === 'interpolated') fill(node, { cell_size_xz: 4, cell_size_y: 8 });
  else if (type === 'y_clamped_gradient') {
    become('gradient');
    node.replace('from_y', { axis: 'y', from_coordinate: node.get('from_y') }).rename('to_y', 'to_coordinate');
  }
}

/** Splines and their points count as functions too, as they only hold others. */
export const DENSITY_FUNCTION: Subject = subject(() => {
  const of = variantMigrations('type');
  return {
    parts(node, step) {
      for (const { node: inner } of node.entries)
        if (inner.size) step.visit(inner.has('firstOctave') ? SETTINGS : DENSITY_FUNCTION, inner);
    },
    migrations: [
      of('1.19', 'spline', 'splines lost their bounds', (node) => takeAll(node, 'min_value max_value')),
      of('1.19', 'old_blended_noise', 'old_blended_noise began to take its own scales', (node) =>
        fill(node, { xz_scale: 0.25, y_scale: 0.125, xz_factor: 80, y_factor: 160, smear_scale_multiplier: 8 }),
      ),
      of('26.2', 'weird_scaled_sampler', 'weird_scaled_sampler gave way to interval_select', toIntervals),
      migration('26.3', WERE_RENAMED, renameFields),
    ],
  };
});
