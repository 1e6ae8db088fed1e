import { describe, expect, test } from 'vitest';
import { packMetadata } from '../support/files.js';
import { folderIn, lintFiles, lintZipped } from '../support/lint.js';

const tag = (mc, kind, id) => `data/${id.replace(':', `/tags/${folderIn(mc, kind)}/`)}.json`;
const values = (...entries) => ({ values: entries });
const inPack = (name, files, mc = '1.21.1') => ({
  [`${name}/pack.mcmeta`]: packMetadata(mc),
  ...Object.fromEntries(Object.entries(files).map(([path, content]) => [`${name}/${path}`, content])),
});
const summary = (found) => found.map(({ file, rule }) => `${file.split('/').at(-1)} ${rule}`);
const item = (id) => tag('1.21.1', 'item', id);
const TICK = tag('1.21.1', 'function', 'minecraft:tick');

describe('a missing entry', () => {
  test.each([
    ['1.15.2', "the game drops this file; other packs' parts of the tag remain"],
    ['1.16.5', 'the game drops the whole tag #demo:a'],
    ['26.2', 'the game drops the whole tag #demo:a'],
  ])('in %s: %s', async (mc, effect) => {
    const found = await lintFiles({ [tag(mc, 'item', 'demo:a')]: values('flint', 'gravle') }, { mc });
    expect(found).toMatchObject([{ rule: 'unknown-id', line: 4, effect, help: 'did you mean minecraft:gravel?' }]);
  });

  test.each([
    ['a tag before 1.16', '1.15.2', 'data/demo/tags/items/a.json', '#demo:gone'],
    ['an entry of a vanilla tag in 1.17', '1.17.1', 'data/minecraft/tags/items/logs.json', 'gravle'],
    ['a biome from 1.21.2', '1.21.3', 'data/demo/tags/worldgen/biome/a.json', 'plainz'],
  ])('keeps the world shut: %s', async (_name, mc, path, entry) => {
    const [found] = await lintFiles({ [path]: values(entry) }, { mc });
    expect(found.effect).toContain('the world will not open');
  });

  test('of a biome tag only drops the tag before 1.21.2', async () => {
    const found = await lintFiles({ 'data/demo/tags/worldgen/biome/a.json': values('plainz') }, { mc: '1.21.1' });
    expect(found).toMatchObject([{ effect: 'the game drops the whole tag #demo:a' }]);
  });

  test('is skipped when optional, and unjudged in a namespace that nothing shows', async () => {
    const entries = values(
      { id: 'gravle', required: false },
      { id: '#demo:gone', required: false },
      'tin:ore',
      '#tin:ores',
    );
    expect(await lintFiles({ [item('demo:a')]: entries }, { mc: '1.21.1' })).toEqual([]);
  });

  test('is harmless once a higher pack replaces the tag', async () => {
    const files = {
      ...inPack('a', { [item('demo:x')]: values('gravle') }),
      ...inPack('b', { [item('demo:x')]: { replace: true, values: [] } }),
    };
    expect(await lintFiles(files, { info: true })).toMatchObject([{ rule: 'unknown-id', severity: 'info' }]);
  });

  test('that is of another kind points to the folder', async () => {
    const [found] = await lintFiles({ [tag('1.21.1', 'entity_type', 'demo:a')]: values('stone') }, { mc: '1.21.1' });
    expect(found.help).toContain('another kind (block)');
  });

  test('in a pack for another release drops nothing in this one', async () => {
    const old = inPack('old', { 'data/demo/tags/items/x.json': values('grass') }, '1.20.1');
    const current = inPack('new', { [item('demo:x')]: values('flint'), [item('demo:y')]: values('#demo:x') });
    expect(await lintFiles({ ...old, ...current })).toEqual([]);
  });
});

describe('the cascade', () => {
  test('names the culprit, its pack and what else stops', async () => {
    const found = await lintFiles({
      ...inPack('good', { [TICK]: values('good:tick'), 'data/good/function/tick.mcfunction': 'say hi' }),
      ...inPack('sloppy', { [TICK]: values('sloppy:tick'), 'data/sloppy/function/tick.mcfunction': 'give @s diamnod' }),
    });
    expect(summary(found)).toEqual(['tick.json dropped-tag', 'tick.mcfunction unknown-id']);
    expect(found[0].message).toBe('the function sloppy:tick of sloppy does not load');
    expect(found[0].effect).toBe(
      'the game drops the whole tag #minecraft:tick, with the entries of good and sloppy; it no longer runs good:tick',
    );
    expect(found[0].related).toMatchObject([{ file: 'sloppy/data/sloppy/function/tick.mcfunction', line: 1 }]);
  });

  test('reaches nesting tags and counts recipes, but stops at an optional entry', async () => {
    const recipe = { type: 'crafting_shapeless', ingredients: [{ tag: 'demo:b' }], result: { id: 'flint' } };
    const found = await lintFiles(
      {
        [item('demo:a')]: values('gravle'),
        [item('demo:b')]: values('#demo:a'),
        [item('demo:c')]: values({ id: '#demo:b', required: false }),
        'data/demo/recipe/flint.json': recipe,
      },
      { mc: '1.21.1' },
    );
    expect(summary(found)).toEqual(['a.json unknown-id', 'b.json dropped-tag']);
    expect(found[0].effect).toBe(
      'the game drops the whole tag #demo:a; with it goes the tag #demo:b; 1 recipe cannot be crafted (demo:flint)',
    );
  });

  test('follows from a file that is no JSON, but not from one of the wrong shape', async () => {
    const run = async (text) =>
      summary(await lintFiles({ [item('demo:a')]: text, [item('demo:b')]: values('#demo:a') }, { mc: '1.21.1' }));
    expect(await run('{"values": [')).toEqual(['a.json json-syntax', 'b.json dropped-tag']);
    expect(await run('{"values": 3}')).toEqual(['a.json wrong-type']);
  });

  test('of a chain of 50,000 tags is a short report', async () => {
    const chain = Array.from({ length: 50_000 }, (_, at) => [item(`demo:t${at}`), `{"values":["#demo:t${at + 1}"]}`]);
    const found = await lintZipped('1.21.1', Object.fromEntries(chain));
    expect(found).toHaveLength(21);
    expect(found.find(({ rule }) => rule === 'unknown-id').effect).toContain('49996 more');
  });
});

describe('a circle', () => {
  test('is one finding that shows the way round', async () => {
    const files = {
      [item('demo:a')]: values('#demo:b'),
      [item('demo:b')]: values('#demo:c'),
      [item('demo:c')]: values('#demo:a'),
    };
    expect(await lintFiles(files, { mc: '1.21.1' })).toMatchObject([
      { rule: 'tag-cycle', message: 'the tag includes itself: #demo:a → #demo:b → #demo:c → #demo:a' },
    ]);
  });

  test('loads if an optional entry closes it', async () => {
    const files = { [item('demo:a')]: values('#demo:b'), [item('demo:b')]: values({ id: '#demo:a', required: false }) };
    expect(await lintFiles(files, { mc: '1.21.1' })).toEqual([]);
  });
});

test('an object entry says when it became possible', async () => {
  const found = await lintFiles({ 'data/demo/tags/items/a.json': values({ id: 'flint' }) }, { mc: '1.16.1' });
  expect(found).toMatchObject([{ rule: 'wrong-type', help: expect.stringContaining('1.16.2') }]);
});

test.each([
  ['minecraft:tik', 'say a', {}, true],
  ['demo:tick', 'say a', {}, true],
  ['demo:tick', 'say a', { [tag('1.21.1', 'function', 'library:hook')]: values('demo:main') }, false],
  ['demo:ticks', 'say a', {}, false],
  ['library:tick', 'say a', {}, false],
  ['demo:tick', 'schedule function #demo:tick 1t', {}, false],
  ['demo:tick', '$function #$(hook)', {}, false],
  ['demo:tick', 'say a', { [TICK]: values('demo:main') }, false],
  ['demo:tick', 'say a', { [tag('1.21.1', 'function', 'library:hook')]: values('#demo:tick') }, false],
])('#%s, beside `%s` and %j, is meant for #minecraft:tick: %s', async (id, command, more, expected) => {
  const files = { [tag('1.21.1', 'function', id)]: values('demo:main'), 'data/demo/function/main.mcfunction': command };
  const found = await lintFiles({ ...files, ...more }, { mc: '1.21.1' });
  expect(found.some(({ rule }) => rule === 'misnamed-entry-point')).toBe(expected);
});

test('the hand-written reader takes a number as an id', async () => {
  const found = await lintFiles({ [tag('1.18.2', 'item', 'demo:a')]: values(264) }, { mc: '1.18.2' });
  expect(found).toMatchObject([{ severity: 'error', message: expect.stringContaining('minecraft:264') }]);
});
