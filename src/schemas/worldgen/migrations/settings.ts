/** The small values that the settings of worldgen are made of. They are known by their shape, wherever they stand. */
import { era } from '../../../core/era.js';
import type { DraftMap, Node } from '../../../syntax/tree/node.js';
import { BLOCK_STATE, PARTICLE } from '../../migrations.js';
import { visitBiomes } from '../../predicates/migrations/place.js';
import {
  addHash,
  fill,
  hoist,
  isAt,
  type Json,
  renameAll,
  respell,
  silent,
  typed,
  vanillaName,
  variantMigrations,
} from '../../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';

export const HASHES_CAME = 'tags in worldgen began to need their #';

const BLOCK_IDS =
  /^(?:blocks?|valid_blocks|can_be_placed_on|can_grow_through|muddy_roots_in|rottable_blocks|immune_blocks)$/;
const BLOCK_TAGS = /^(?:replaceable|root_replaceable|cannot_replace|invalid_blocks|replaceable_blocks|infiniburn)$/;

export function stateOf(block: string): Json {
  return { Name: `minecraft:${block}` };
}

export function inTag(tag: string, offset?: Json): Json {
  return typed('matching_block_tag', { offset, tag: `minecraft:${tag}` });
}

export function isBlock(names: string, offset?: Json): Json {
  const blocks = names.split(' ').map((name) => `minecraft:${name}`);
  return typed('matching_blocks', { offset, blocks: blocks.length > 1 ? blocks : blocks[0] });
}

export function not(predicate: Json): Json {
  return typed('not', { predicate });
}

export function between(least: number, most: number): Json {
  return least === most ? least : typed('uniform', { min_inclusive: least, max_inclusive: most });
}

/** The provider that gives nothing where `test` fails. */
export function onlyWhere(test: Json, provider: Json): Json {
  // biome-ignore lint/suspicious/noThenProperty: the game names this field
  return typed('rule_based_state_provider', { rules: [{ if_true: test, then: provider }] });
}

export function visitSetting(key: string, node: Node, step: Step): void {
  if (node.isList && node.entries[0]?.node.kind !== 'scalar')
    for (const item of node.items) visitSetting(key, item, step);
  else if (node.has('Name')) step.visit(BLOCK_STATE, node);
  else if (node.isMap) step.visit(/(?:^|_)particle$/.test(key) && node.has('type') ? PARTICLE : SETTINGS, node);
  else if (BLOCK_IDS.test(key)) step.rename('block', node);
  else if (key === 'tag') step.rename('tags/block', node);
  else if (key === 'biome' || key === 'biomes' || key === 'biome_is') visitBiomes(node, step);
  else if (key === 'loot_table') step.rename('loot_table', node);
  else if (BLOCK_TAGS.test(key)) {
    if (isAt(step, '1.18.2') && step.journey.only !== 'meanings' && node.string?.[0] !== '#') {
      addHash(node);
      step.note(HASHES_CAME, node);
    }
    step.rename(node.string?.[0] === '#' || step.enters(era.since('26.2')) ? 'block' : 'tags/block', node);
  }
}

export function visitSettings(node: Node, step: Step): void {
  for (const { key, node: value } of node.entries) visitSetting(key, value, step);
}

function spreadToUniform(node: Node): void {
  const [base, spread] = [node.get('base')?.number, node.get('spread')?.number];
  if (base === undefined || spread === undefined || node.size > 2) return;
  node.become(spread ? typed('uniform', { value: { min_inclusive: base, max_inclusive: base + spread } }) : base);
}

function dropBadOffset(predicate: Node, step: Step): void {
  const offset = predicate.get('offset');
  if (!offset || (offset.items.length === 3 && offset.items.every(({ number = 16 }) => Math.abs(number) < 16))) return;
  predicate.take('offset');
  if (offset.size)
    step.todo(offset, 'this offset had been ignored, and was removed; one of less than 16 blocks would work');
}

/** `legacy` scales the octaves as the old fields did. */
function toOctaves(node: Node): void {
  const amplitudes = node.get('amplitudes');
  if (!node.has('firstOctave') || !amplitudes?.isList) return;
  renameAll(node, { firstOctave: 'base_octave' });
  const modifiers: DraftMap = amplitudes.items.every(({ number }) => number === 1)
    ? {}
    : { amplitude_modifiers: amplitudes };
  node.replace('amplitudes', { octave_count: Math.max(amplitudes.size, 1), normalize: 'legacy', ...modifiers });
}

function shortenProvider(node: Node): void {
  const name = (vanillaName(node.get('type')) ?? '').replace(/(?:_state|_block)?_provider$/, '');
  respell(node.get('type'), name);
  const state = name === 'rotated' ? node.get('state') : undefined;
  state?.become(typed('simple', { state }));
}

/** Any object within worldgen that has no subject of its own. */
export const SETTINGS: Subject = subject(() => {
  const of = variantMigrations('type');
  return {
    parts: visitSettings,
    migrations: [
      migration('1.17', 'a base with a spread became a provider', spreadToUniform),
      variantMigrations('processor_type')('1.18.2', 'protected_blocks', HASHES_CAME, (node) =>
        addHash(node.get('value')),
      ),
      of('1.18.2', 'stone_depth', 'stone_depth began to take a range', (node) => {
        const isAdded = node.get('add_surface_secondary_depth')?.boolean;
        if (isAdded !== undefined)
          node.replace('add_surface_secondary_depth', { secondary_depth_range: isAdded ? 4 : 0 });
      }),
      of('1.19', 'leave_vine', 'leave_vine began to take a probability', (node) => fill(node, { probability: 0.25 })),
      migration('1.20', '"output_nbt" became a block entity modifier', (node) => {
        const data = node.get('output_nbt');
        if (data) node.replace('output_nbt', { block_entity_modifier: typed('append_static', { data }) });
      }),
      of(
        '1.20.5',
        'constant uniform biased_to_bottom clamped clamped_normal trapezoid',
        'providers lost their "value" wrapper',
        (node) => {
          if (vanillaName(node.get('type')) !== 'constant' || node.at('value', 'value')) hoist(node, 'value');
        },
      ),
      of(
        '1.20.5',
        'matching_blocks matching_block_tag matching_fluids solid replaceable would_survive has_sturdy_face inside_world_bounds',
        'a bad value of an optional field began to be refused',
        dropBadOffset,
      ),
      silent(
        of('26.1', 'alter_ground', 'alter_ground stopped testing for soil', (node) => {
          const provider = node.get('provider');
          if (provider?.isMap && !vanillaName(provider.get('type'))?.startsWith('rule_based'))
            provider.become(onlyWhere(inTag('beneath_tree_podzol_replaceable'), provider));
        }),
      ),
      of(
        '26.3',
        `simple_state_provider weighted_state_provider rotated_block_provider randomized_int_state_provider noise_provider
        dual_noise_provider noise_threshold_provider rule_based_state_provider`,
        'block state providers got shorter names',
        shortenProvider,
      ),
      of('26.3', 'random_offset', 'random_offset became offset', (node) => {
        respell(node.get('type'), 'offset');
        const [level, height] = [node.get('xz_spread'), node.take('y_spread')];
        node.replace('xz_spread', { x: level, y: height, z: level?.copy() });
      }),
      migration('26.3', 'noises began to count their octaves', toOctaves),
      migration('26.3', 'the size of a group of mobs became a provider', (node) => {
        const [least, most] = [node.get('minCount')?.number, node.get('maxCount')?.number];
        if (least !== undefined && most !== undefined)
          node.replace('minCount', { count: between(least, most) }).take('maxCount');
      }),
    ],
  };
});
