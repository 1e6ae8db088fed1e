/** Features that scattered their blocks themselves, which placement modifiers do now. */
import { once } from '../../../core/collections.js';
import { Node } from '../../../syntax/tree/node.js';
import { type Json, respell, typed, vanillaName } from '../../vocabulary/json-moves.js';
import type { Step } from '../../vocabulary/migration.js';
import { inTag, isBlock, not, stateOf } from './settings.js';

export const BELOW = [0, -1, 0];
export const ABOVE = [0, 1, 0];

export function where(...predicates: readonly Json[]): Json {
  return typed('block_predicate_filter', {
    predicate: predicates.length > 1 ? typed('all_of', { predicates }) : predicates[0],
  });
}

/** The difference of two throws, which is how the old features spread. */
export function around(reach: number): Json {
  return typed('trapezoid', { min: -reach || 0, max: reach, plateau: 0 });
}

function scatter(tries: Json, level: number, height: number): Json[] {
  return [
    typed('count', { count: tries }),
    typed('random_offset', { xz_spread: around(level), y_spread: around(height) }),
  ];
}

/** A selector with one choice is the only feature that places another in every release. */
export function placing(feature: Json, placement: readonly Json[]): Json {
  return typed('simple_random_selector', { config: { features: [{ feature, placement }] } });
}

export function patchToPlacement(patch: Node, step: Step): void {
  const config = patch.get('config');
  const inner = config?.get('feature');
  if (!config || !inner) return;
  const [tries = 128, level = 7, height = 3] = ['tries', 'xz_spread', 'y_spread'].map(
    (key) => config.take(key)?.number,
  );
  const modifiers = scatter(tries, level, height);
  const placement = inner.get('placement');
  if (placement?.isList) for (const [index, modifier] of modifiers.entries()) placement.insert(modifier, index);
  else
    inner.become({ feature: typed('simple_random_selector', { config: { features: [inner] } }), placement: modifiers });
  config.replace('feature', { features: [inner] });
  respell(patch.get('type'), 'simple_random_selector');
  if (step.owner?.startsWith('minecraft:') && vanillaPatches().has(step.owner.slice('minecraft:'.length)))
    step.todo(
      patch,
      `the game's placed features no longer expect a patch under ${step.owner}; move the count and the offset to them`,
    );
}

/** The game's own patches: tries, reach along the ground and up, then the new id and what else the place needed. */
const vanillaPatches = once(() => {
  const rows = `flower_cherry 96 6 2, flower_default 64 7 3, flower_flower_forest 96 6 2, flower_meadow 96 6 2,
    flower_pale_garden 1 0 0, flower_plain 64 6 2, flower_swamp 64 6 2, pale_forest_flowers 96 7 3 pale_forest_flower,
    patch_berry_bush 96 7 3 berry_bush grass_block, patch_brown_mushroom 96 7 3 brown_mushroom, patch_bush 24 5 3 bush,
    patch_cactus 10 7 3 cactus, patch_crimson_roots 96 7 3 crimson_roots, patch_dead_bush 4 7 3 dead_bush,
    patch_dry_grass 64 7 3 dry_grass, patch_fire 96 7 3 patch_fire netherrack, patch_firefly_bush 20 4 3 firefly_bush,
    patch_grass 32 7 3 grass, patch_grass_jungle 32 7 3 grass_jungle !podzol, patch_grass_meadow 16 7 3 grass,
    patch_large_fern 96 7 3 large_fern, patch_leaf_litter 32 7 3 leaf_litter grass_block,
    patch_melon 64 7 3 melon grass_block, patch_pumpkin 96 7 3 pumpkin grass_block,
    patch_red_mushroom 96 7 3 red_mushroom, patch_soul_fire 96 7 3 patch_soul_fire soul_soil,
    patch_sugar_cane 20 4 0 sugar_cane, patch_sunflower 96 7 3 sunflower, patch_taiga_grass 32 7 3 taiga_grass,
    patch_tall_grass 96 7 3 tall_grass, patch_waterlily 10 7 3 waterlily, wildflowers_birch_forest 64 6 2 wildflower,
    wildflowers_meadow 8 6 2 wildflower`;
  return new Map(rows.split(/,\s+/).map((row) => [row.split(' ')[0] as string, row.split(' ').slice(1)]));
});

export function hasModifier(placed: Node, test: (modifier: Node) => boolean): boolean {
  return placed.get('placement')?.items.some(test) ?? false;
}

/** Whether a modifier spreads as the ones that are added here do. */
export function isScatter(modifier: Node): boolean {
  return vanillaName(modifier.at('xz_spread', 'type') ?? modifier.at('x', 'type')) === 'trapezoid';
}

/** A placed feature that names one of the game's patches now has to scatter it. */
export function scatterVanillaPatch(placed: Node, step: Step): void {
  const feature = placed.get('feature');
  const old = vanillaName(feature) ?? '';
  const row = vanillaPatches().get(old);
  if (!row || step.journey.defines?.('worldgen/feature', `minecraft:${old}`) || hasModifier(placed, isScatter)) return;
  const [tries, level, height, name = old, ground] = row;
  const soil = ground && isBlock(ground.replace('!', ''), BELOW);
  const isColumn = name === 'cactus' || name === 'sugar_cane';
  const needs = isColumn
    ? [typed('would_survive', { state: stateOf(name) })]
    : soil
      ? [ground[0] === '!' ? not(soil) : soil]
      : [];
  respell(feature, name);
  for (const modifier of [...scatter(Number(tries), Number(level), Number(height)), where(inTag('air'), ...needs)])
    placed.get('placement')?.insert(Node.of(modifier));
}
