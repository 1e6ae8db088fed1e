import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { releaseNamed } from '../../src/game/releases.js';
import { Contents } from '../../src/passes/structures/contents.js';
import { skipPlainBlock } from '../../src/passes/structures/plain-blocks.js';
import { readBinaryNbt } from '../../src/syntax/binary-nbt.js';
import { lintFiles } from '../support/lint.js';
import { jigsaw } from '../support/registry-file.js';
import { encode } from './encode.js';

const HUT = 'data/demo/structure/hut.nbt';
const pos = [0, 0, 0];

function template(savedBy, fields) {
  const DataVersion = releaseNamed(savedBy)?.dataVersion ?? savedBy;
  return gzipSync(encode({ DataVersion, size: [1, 1, 1], palette: [{ Name: 'minecraft:stone' }], ...fields }));
}

const of = (...names) => ({ palette: names.map((name) => ({ Name: name })) });
const holding = (nbt) => ({
  blocks: [
    { pos, state: 0 },
    { nbt, pos, state: 0 },
  ],
});
const joint = (pool) => holding({ pool, final_state: 'minecraft:oak_log[axis=x]' });

async function findings(bytes, others = {}) {
  const found = await lintFiles({ [HUT]: bytes, ...others }, { mc: '1.21.1' });
  return found.map(({ severity, message, help }) => `${severity}: ${message}; ${help}`);
}

test.each([
  ['a sound one', template('1.21.1', joint('minecraft:empty'))],
  ['an id that the upgrade renames', template('1.20.1', of('minecraft:grass'))],
  ["a snapshot's id", template(2520, of('minecraft:warped_fungi'))],
  ['one from before the flattening', template(1343, of('minecraft:log'))],
  ["a mod's block", template('1.21.1', of('create:cogwheel'))],
  ['an old property', template('1.15.2', { palette: [{ Name: 'cobblestone_wall', Properties: { east: 'true' } }] })],
  [
    'a property that a newer game added',
    template('1.21.4', { palette: [{ Name: 'stone', Properties: { lit: 'true' } }] }),
  ],
  ['a newer one with old blocks', template('1.21.4', {})],
])('accepts %s', async (_name, bytes) => {
  expect(await findings(bytes)).toEqual([]);
});

test.each([
  [Buffer.alloc(0), /^error: .*it is empty/],
  [template('1.21.1', {}).subarray(0, 30), /^error: .*cannot be read/],
  [encode({ size: [1, 1, 1] }), /^error: .*not compressed/],
  [gzipSync(encode({ Width: 1 })), /^warning: .*not a structure/],
  [template('1.21.1', of('minecraft:grass')), /^warning: .*no block minecraft:grass/],
  [template('1.20.1', of('minecraft:stoen')), /^warning: .*did you mean minecraft:stone/],
  [template('1.21.4', of('resin_block', 'pale_oak_log')), /^warning: .*, nor minecraft:pale_oak_log.*saved by 1.21.4/],
  [template('26.3', { palette: [{ id: 'stone' }] }), /^warning: .*no "Name"/],
  [
    template('1.21.1', { palettes: [[{ Name: 'oak_log', Properties: { axis: 'w' } }]] }),
    /^warning: .*oak_log\[axis=w\]/,
  ],
  [template('1.21.1', holding({ LootTable: 'demo:gone' })), /^warning: .*no loot table demo:gone/],
  [template('1.21.1', joint('demo:gone')), /^warning: .*no template pool demo:gone/],
  [template('1.21.1', { entities: [{ nbt: { id: 'minecraft:creaking' } }] }), /^warning: .*minecraft:creaking/],
])('finds fault %#', async (bytes, expected) => {
  expect(await findings(bytes)).toEqual([expect.stringMatching(expected)]);
});

test("a jigsaw block may name a structure's pool alias", async () => {
  const structure = jigsaw({ pool_aliases: [{ type: 'direct', alias: 'demo:rooms', target: 'minecraft:empty' }] });
  const others = { 'data/demo/worldgen/structure/keep.json': structure };
  expect(await findings(template('1.21.1', joint('demo:rooms')), others)).toEqual([]);
});

test('gathers tags and commands, and builds no plain block', () => {
  const blocks = [
    { pos, state: 0 },
    { state: 0, pos },
    { pos, state: 0, nbt: { Command: '/say hi' } },
    { nbt: { SpawnData: { entity: { Tags: ['guard'] } } }, pos, state: 0 },
  ];
  const entities = [{ nbt: { Tags: ['cart'], Command: 'say ho', Passengers: [{ Tags: ['rider'] }] } }];
  const root = readBinaryNbt(template('1.21.1', { blocks, entities }), skipPlainBlock);
  const { entityTags, commands } = new Contents(root);
  expect(root.blocks).toHaveLength(2);
  expect([...entityTags]).toEqual(['guard', 'cart', 'rider']);
  expect([...commands]).toEqual(['say hi', 'say ho']);
});

test.each([
  [10, 10],
  [11, 1],
])('one missing block in %i structures gives %i warnings', async (count, warnings) => {
  const bytes = template('1.21.1', of('minecraft:lamp_post'));
  const huts = Array.from({ length: count }, (_, index) => [`data/demo/structure/hut_${index}.nbt`, bytes]);
  expect(await lintFiles(Object.fromEntries(huts), { mc: '1.21.1' })).toHaveLength(warnings);
});
