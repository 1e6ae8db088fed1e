import { era } from '../../../core/era.js';
import { renames } from '../../../game/rename-table.js';
import { Node } from '../../../syntax/tree/node.js';
import { BLOCK, BLOCK_ENTITY, COMPONENT_TESTS, COMPONENTS } from '../../migrations.js';
import {
  isAmong,
  isAt,
  oneOrMany,
  renameAll,
  respell,
  silent,
  unquoteBooleans,
  vanillaName,
} from '../../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';

const BIOMES_WERE_MERGED = 'variants of biomes were merged';
export const CODECS_READ_PREDICATES = 'predicates became strict about quotes';

/** Gson took a number or a boolean for the value of a block state. */
export function quoteStates(states: Node | undefined): void {
  for (const value of states?.isMap ? states.children : []) {
    for (const end of value.isMap ? value.children : [value])
      if (typeof end.scalar === 'number' || typeof end.scalar === 'boolean') end.become(String(end.scalar));
  }
}

/** The one id that a test names, if it names one. */
export function onlyId(node: Node | undefined): string | undefined {
  const [only, other] = oneOrMany(node);
  const name = other ? undefined : vanillaName(only);
  return name?.startsWith('#') || name === undefined ? undefined : `minecraft:${name}`;
}

export function listOfOne(node: Node, key: string, plural: string): void {
  const only = node.get(key);
  if (only?.string !== undefined && !node.has(plural)) node.replace(key, { [plural]: [only] });
}

/** `tag` joined the ids under `key`, where a test can no longer ask for both. */
export function joinTag(node: Node, key: string, step: Step): void {
  const tag = node.get('tag');
  if (tag?.string === undefined) return;
  if (node.has(key)) step.todo(tag, `"${key}" and "tag" cannot both be tested; keep one, or test them apart`);
  else node.replace('tag', { [key]: `#${tag.string}` });
}

/** Moves a block, or each of a list, together with the properties that are asked of it. */
export function visitBlock(holder: Node, blockKey: string, stateKey: string, step: Step): void {
  const states = holder.get(stateKey);
  if (states && isAt(step, '1.16') && vanillaName(holder.get(blockKey))?.endsWith('_wall')) quoteStates(states);
  if (isAt(step, '1.17') && vanillaName(holder.get(blockKey)) === 'cauldron') quoteStates(states);
  for (const block of oneOrMany(holder.get(blockKey))) {
    const state = Node.of({ Name: block, Properties: states });
    state.start = block.start;
    step.visit(BLOCK, state, { use: 'test' });
    if (!state.has('Properties')) holder.take(stateKey);
  }
}

export const BLOCK_PREDICATE: Subject = subject(() => ({
  parts(node, step) {
    const blocks = node.get('blocks') ?? node.get('block');
    visitBlock(node, node.has('block') ? 'block' : 'blocks', 'state', step);
    step.rename('tags/block', node.get('tag'));
    step.visitSnbt(BLOCK_ENTITY, node.get('nbt'), { use: 'test', owner: onlyId(blocks) });
    step.visit(COMPONENTS, node.get('components'), { use: 'test' });
    step.visit(COMPONENT_TESTS, node.get('predicates'), { use: 'test' });
  },
  migrations: [
    migration('1.17', 'predicates began to take lists of ids', (node) => listOfOne(node, 'block', 'blocks')),
    migration('1.20.2', CODECS_READ_PREDICATES, (node) => quoteStates(node.get('state'))),
    migration('1.20.5', 'tags joined the ids in predicates', (node, step) => joinTag(node, 'blocks', step)),
  ],
}));

const FLUID_PREDICATE: Subject = subject(() => ({
  migrations: [
    migration('1.20.2', CODECS_READ_PREDICATES, (node) => quoteStates(node.get('state'))),
    migration('1.20.5', 'tags joined the ids in predicates', (node, step) => {
      renameAll(node, { fluid: 'fluids' });
      joinTag(node, 'fluids', step);
    }),
  ],
}));

/** Each of these became several structures, and a tag that holds them. */
export const STRUCTURE_GROUPS = 'mineshaft ocean_ruin ruined_portal shipwreck village';

function structureById(node: Node, step: Step): void {
  const feature = node.get('feature');
  const name = vanillaName(feature);
  if (name === 'endcity') feature?.become('minecraft:end_city');
  else if (!isAmong(STRUCTURE_GROUPS, name)) return;
  else if (step.endsIn(era.since('1.20.5'))) feature?.become(`#minecraft:${name}`);
  else step.todo(feature, `test each structure of #minecraft:${name} on its own`);
}

/** A biome that was removed lives on as the one that the game made of it in old worlds. */
export function visitBiomes(biomes: Node | undefined, step: Step): void {
  for (const biome of isAt(step, '1.18') && step.journey.only !== 'meanings' ? oneOrMany(biomes) : []) {
    const old = vanillaName(biome);
    const merged = renames().find(
      ({ registry, from, same }) => registry === 'worldgen/biome' && from === old && !same,
    )?.to;
    if (!merged || step.journey.defines?.('worldgen/biome', `minecraft:${old}`)) continue;
    respell(biome, merged);
    step.note(BIOMES_WERE_MERGED, biome);
    step.todo(
      biome,
      'this names the biome that took in the old one, so it no longer tells the two apart',
      BIOMES_WERE_MERGED,
    );
  }
  step.rename('worldgen/biome', biomes);
}

export const LOCATION_PREDICATE: Subject = subject(() => ({
  parts(node, step) {
    visitBiomes(node.get('biomes') ?? node.get('biome'), step);
    step.visit(BLOCK_PREDICATE, node.get('block'));
    step.visit(FLUID_PREDICATE, node.get('fluid'));
  },
  migrations: [
    migration('1.14', 'the names of structures became lower case', (node) => {
      const feature = node.get('feature');
      if (feature?.string) feature.become(feature.string.toLowerCase());
    }),
    silent(migration('1.18.2', 'each variant of a structure got an id of its own', structureById)),
    migration('1.19', 'the "feature" of a location became "structure"', (node) =>
      renameAll(node, { feature: 'structure' }),
    ),
    migration('1.20.2', CODECS_READ_PREDICATES, (node) => unquoteBooleans(node, ['smokey'])),
    migration('1.20.5', 'locations began to take sets of biomes and structures', (node) =>
      renameAll(node, { biome: 'biomes', structure: 'structures' }),
    ),
  ],
}));
