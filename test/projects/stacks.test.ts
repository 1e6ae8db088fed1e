import { describe, expect, test } from 'vitest';
import { firstRun, functions, pack, packwiz, TYPO, under } from './support.js';

const at = (prefix, files) => pack(prefix, '1.21.1', files);
const MAIN = 'data/demo/function/main.mcfunction';

describe('editions', () => {
  const [broken, sound] = [functions({ main: TYPO }), functions({ main: 'say hi' })];

  test.each([
    ['a/demo/', 'b/demo/'],
    ['1.21/', '1.21.1/'],
    ['dist/demo-1.0.zip!/', 'source/'],
  ])('%s is not overridden by %s', async (first, second) => {
    expect((await firstRun({ ...at(first, broken), ...at(second, sound) })).found).toEqual([
      `error unknown-id ${first}${MAIN}`,
    ]);
  });

  test('packs that are installed together are a stack', async () => {
    const { found } = await firstRun({ ...at('datapacks/demo-1/', broken), ...at('datapacks/demo-2/', sound) });
    expect(found).toEqual([`warning unknown-id datapacks/demo-1/${MAIN}`]);
  });

  test('one does not get a function from another, but may from a pack beside them', async () => {
    const calls = functions({ main: 'function demo:helper\nfunction demo:shared' });
    const { diagnostics } = await firstRun({
      ...at('v1/', calls),
      ...at('v2/', { ...calls, ...functions({ helper: 'say hi' }) }),
      ...at('library/', functions({ shared: 'say hi' })),
    });
    expect(diagnostics.filter(({ missing }) => missing).map(({ file, missing }) => [file, missing.id])).toEqual([
      [`v1/${MAIN}`, 'demo:helper'],
    ]);
  });
});

test("a pack that patches another's namespace does not own it", async () => {
  const own = { 'data/demo/loot_table/own.json': {} };
  const advancement = (names) => ({
    criteria: { a: { trigger: 'tick' } },
    rewards: { loot: names.map((name) => `other:${name}`) },
  });
  const run = async (names) =>
    (await firstRun(at('p/', { ...own, 'data/other/advancement/a.json': advancement(names) }))).found;
  expect(await run(['one', 'two', 'three'])).toEqual([]);
  expect(await run(['one'])).toHaveLength(1);
});

test.each(['block', 'function'])('adding to one %s tag of a library says nothing of its others', async (kind) => {
  const tags = {
    [`data/library/tags/${kind}/hook.json`]: { values: [] },
    [`data/demo/tags/${kind}/a.json`]: { values: ['#library:other'] },
  };
  expect((await firstRun(at('p/', { ...tags, ...functions({ main: 'say hi' }) }))).found).toEqual([]);
});

test('a project that is only kept in a folder named scripts is not part of a modpack', async () => {
  const files = {
    'scripts/other/a.zs': '',
    ...at('scripts/mine/', functions({ main: 'say hi' })),
    ...at('datapacks/far/', {}),
  };
  expect((await firstRun(files, { paths: ['scripts/mine'] })).packs.map(({ path }) => path)).toEqual(['scripts/mine']);
});

describe('modpacks', () => {
  const POOL = 'kubejs/data/demo/worldgen/template_pool/a.json';
  const pool = {
    [POOL]: {
      fallback: 'minecraft:empty',
      elements: [{ weight: 999, element: { element_type: 'empty_pool_element' } }],
    },
  };

  test.each([
    [['yungs-better-dungeons'], []],
    [['puzzles-lib'], [`error invalid-value ${POOL}`]],
    [[], [`warning invalid-value ${POOL}`]],
  ])('a lifted limit with the mods %j', async (mods, found) => {
    expect((await firstRun({ ...packwiz('1.20.1', 'fabric', mods), ...pool })).found).toEqual(found);
  });

  test.each([
    ['kiln', 'pale_oak_log', ['warning']],
    ['vanilla-backport', 'pale_oak_log', []],
    ['vanilla-backport', 'oak_lgo', ['error']],
  ])('with %s, the block %s', async (mod, block, severities) => {
    const { found } = await firstRun({
      ...packwiz('1.20.1', 'forge', [mod]),
      'kubejs/data/demo/tags/blocks/a.json': { values: [block] },
    });
    expect(found.map((each) => each.split(' ')[0])).toEqual(severities);
  });

  test.each([
    ['kiln/recipes/a.json', '', 'blanked-file'],
    ['kiln/loot_tables/a.json', { pools: [{}] }, 'blanked-file'],
    ['kiln/loot_modifiers/a.json', { conditions: [{ type: 'forge:false' }] }, 'blanked-file'],
    ['kubejs/recipes/a.json', {}, 'missing-field'],
    ['kiln/damage_type/a.json', {}, 'missing-field'],
  ])('an empty %s', async (name, content, rule) => {
    const { diagnostics } = await firstRun({
      ...packwiz('1.20.1', 'forge', ['kiln']),
      [`kubejs/data/${name}`]: content,
    });
    expect(new Set(diagnostics.map((each) => each.rule))).toEqual(new Set([rule]));
  });

  test('the client and the server are each checked alone', async () => {
    const { found } = await firstRun({
      'pakku-lock.json': { mc_versions: ['1.21.1'], loaders: { neoforge: '21.1.200' }, projects: [] },
      'pack.mcmeta': { pack: { pack_format: 15 } },
      'kubejs/README.txt': '',
      ...under('.pakku/client-overrides/kubejs/', functions({ main: TYPO })),
      ...under('.pakku/server-overrides/kubejs/', functions({ main: 'say hi' })),
    });
    expect(found).toEqual([`error unknown-id .pakku/client-overrides/kubejs/${MAIN}`]);
  });
});
