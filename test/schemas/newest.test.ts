import { describe, expect, test } from 'vitest';
import { lintCommands, lintFiles } from '../support/lint.js';

const DENSITY = 'worldgen/density_function';
const UPSCALE = { type: 'upscale', input: 1, x: { mode: 'interpolate_linear', cell_size: 4 } };
const INTERPOLATED = { type: 'interpolated', input: 1, cell_size_xz: 4, cell_size_y: 8 };

async function found(mc, folder, json) {
  const diagnostics = await lintFiles({ [`data/demo/${folder}/a.json`]: json }, { mc, info: true });
  return diagnostics.filter(({ rule }) => !/unused|unreach|format/.test(rule));
}

const severities = async (...file) => (await found(...file)).map(({ severity }) => severity);

test.each([
  ['recipe', { type: 'smelting', ingredient: 'sand', result: 'glass', category: 'sweets' }],
  ['recipe', { type: 'smelting', ingredient: 'sand', result: 'glass', experience: 'much' }],
  ['worldgen/processor_list', [{ processor_type: 'gravity', offset: 'down' }]],
])('26.2 refuses a bad setting in a %s that 26.1 replaced with the default', async (folder, json) => {
  expect(await severities('26.1', folder, json)).toEqual(['warning']);
  expect(await severities('26.2', folder, json)).toEqual(['error']);
});

describe('26.4', () => {
  test.each([
    [DENSITY, UPSCALE],
    [
      DENSITY,
      { type: 'gradient', axis: 'y', from_coordinate: { below_top: 9 }, to_coordinate: 0, from_value: 1, to_value: 0 },
    ],
    ['cow_sound_variant', { hurt_sound: 'entity.cow.hurt' }],
  ])('takes a %s that 26.3 refuses', async (folder, json) => {
    expect(await severities('26.4', folder, json)).toEqual([]);
    expect(await severities('26.3', folder, json)).toContain('error');
  });

  test('26.3 is told when a type comes', async () => {
    expect(await found('26.3', DENSITY, UPSCALE)).toMatchObject([{ help: 'upscale was added in 26.4' }]);
  });

  test('a type that it removed is an error, which names no older release', async () => {
    expect(await found('26.4', DENSITY, INTERPOLATED)).toMatchObject([
      { severity: 'error', message: expect.not.stringContaining('26.3'), help: 'interpolated became upscale in 26.4' },
    ]);
  });

  test('an id that it removed is an error, and one that it may have brought is none', async () => {
    expect(await lintCommands('26.4', 'particle item_snowball')).toMatchObject([
      { severity: 'error', help: 'it was removed in 26.4' },
    ]);
    expect(await lintCommands('26.4', 'give @a ice_ball')).toEqual([]);
  });

  test('what no changelog confirms is no error', async () => {
    expect(await severities('26.4', DENSITY, { type: 'unheard_of' })).toEqual([]);
    expect(await severities('26.4', 'block_sound_set', { pitch: 9 })).toEqual(['info']);
  });

  test('effect takes a tag', async () => {
    const tag = { 'data/demo/tags/mob_effect/ills.json': { values: ['nausea'] } };
    expect(await lintCommands('26.4', 'effect clear @a #demo:ills', tag)).toEqual([]);
    expect(await lintCommands('26.3', 'effect clear @a #demo:ills', tag)).toMatchObject([{ severity: 'error' }]);
  });
});
