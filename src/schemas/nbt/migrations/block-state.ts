import type { Node } from '../../../syntax/tree/node.js';
import { changedMeaning, migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { idOf, lacksValue, nameOf, one, renameKeys, spelledLike } from '../../vocabulary/reshaping.js';

function blockOf(state: Node): string {
  const name = state.get('Name');
  return nameOf(idOf(name)) ?? name?.string?.replace(/^#(?:minecraft:)?/, '#') ?? '';
}

function renameBlock(state: Node, name: string): void {
  state.get('Name')?.become(spelledLike(state.get('Name')?.string, name));
}

function raiseWalls(state: Node, step: Step): void {
  if (!/_wall$|^#walls$/.test(blockOf(state))) return;
  for (const side of ['north', 'east', 'south', 'west']) {
    const value = state.at('Properties', side);
    if (value?.string === 'true' && step.use === 'test') step.todo(value, 'test for tall as well as for low');
    if (!lacksValue(value, step) && /^(?:true|false)$/.test(value?.string ?? '')) {
      value?.become(value.string === 'true' ? 'low' : 'none');
    }
  }
}

function orientJigsaw(state: Node): void {
  const facing = blockOf(state) === 'jigsaw' ? state.get('Properties')?.rename('facing', 'orientation') : undefined;
  facing?.become({ down: 'down_south', up: 'up_north' }[facing.string ?? ''] ?? `${facing.string}_up`);
}

function fillCauldron(state: Node, step: Step): void {
  const level = blockOf(state) === 'cauldron' ? state.at('Properties', 'level') : undefined;
  if (!level || lacksValue(level, step)) return;
  // A test keeps its brackets, which tell it from one for any cauldron.
  if (level.string === '0' && step.use === 'test') state.get('Properties')?.take('level');
  else if (level.string === '0') state.take('Properties');
  else renameBlock(state, 'water_cauldron');
}

/** What became of blocks and their properties, given as `Name` and `Properties`. In a test the name may be a #tag. */
export const BLOCK: Subject = subject(() => ({
  parts: (state, step) => step.rename('block', state.isMap ? (state.get('Name') ?? state.get('id')) : state),
  migrations: [
    changedMeaning('1.14', 'stone_slab became smooth_stone_slab', (state) => {
      if (blockOf(state) === 'stone_slab') renameBlock(state, 'smooth_stone_slab');
    }),
    migration('1.16', 'the sides of a wall became none, low or tall', raiseWalls),
    migration('1.16', 'the facing of a jigsaw became its orientation', orientJigsaw),
    changedMeaning('1.17', 'a cauldron with water became water_cauldron', (state, step) => {
      if (step.use !== 'test' || blockOf(state) !== 'cauldron' || state.has('Properties')) return;
      state.set('Name', '#minecraft:cauldrons');
    }),
    migration('1.17', 'a cauldron with water became water_cauldron', fillCauldron),
    migration('1.21.5', 'a creaking heart has three states', (state) => {
      if (blockOf(state) !== 'creaking_heart') return;
      const active = state.get('Properties')?.rename('active', 'creaking_heart_state');
      active?.become(active.string === 'true' ? 'awake' : 'uprooted');
    }),
  ],
}));

/** A block state in data: a compound, or a bare id. */
export const BLOCK_STATE: Subject = subject(() => ({
  parts: one(BLOCK),
  migrations: [
    migration('26.3', 'the keys of a block state are id and properties', (state) =>
      renameKeys(state, 'Name>id Properties>properties'),
    ),
  ],
}));
