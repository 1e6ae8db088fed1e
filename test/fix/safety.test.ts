import { expect, test } from 'vitest';
import { fix, lint } from '../../src/index.js';
import { seeded } from '../functions/generated.js';
import { functions, pack } from '../projects/support.js';
import { contentsOf, packlint, project } from '../support/cli.js';

const RELEASES = ['1.20.1', '1.20.2', '1.20.4', '1.20.6', '1.21.1', '1.21.4', '1.21.5', '1.21.10', '1.21.11'];

/** The releases that read all of the pack's folders and reject nothing, and those that have an error. */
async function fate(cwd) {
  const { diagnostics } = await lint({ cwd, mc: RELEASES });
  const where = (test) =>
    RELEASES.filter((name) => diagnostics.some((each) => test(each) && each.releases.includes(name)));
  const failing = where(({ severity }) => severity === 'error');
  const unread = where(({ rule }) => rule === 'other-version-folder');
  return { failing, loading: RELEASES.filter((name) => !failing.includes(name) && !unread.includes(name)) };
}

const LINES = [
  'say hi',
  '/say hi',
  'give @s minecraft:grass',
  'give @s minecraft:short_grass',
  'give @s minecraft:chain',
  'give @s stick{Damage:1}',
  'give @s stick[damage=1]',
  'attribute @s minecraft:generic.armor base set 2',
  'attribute @s minecraft:armor base set 2',
  'gamerule doDaylightCycle false',
  'gamerule advance_time false',
  'effect clear @n',
];

function randomPack({ pick, below }) {
  const ending = pick(['', 's']);
  const texts = Array.from({ length: 1 + below(3) }, () => pick(LINES));
  return pack('', pick(RELEASES.slice(0, 7)), {
    ...functions({ ...texts }, `function${ending}`),
    [`data/minecraft/tags/function${ending}/load.json`]: { values: ['demo:0'] },
    [`data/demo/tags/block${ending}/a.json`]: { values: [pick(['stone', 'grass', 'short_grass'])] },
  });
}

test('--fix adds no error in any release in which the pack loaded before', { timeout: 300_000 }, async () => {
  const seen = { changed: 0, refused: 0 };
  const random = seeded(11);
  for (let run = 0; run < 60; run++) {
    const files = randomPack(random);
    const cwd = await project(files);
    const { loading } = await fate(cwd);
    const { changes, refusals } = await fix({ cwd });
    seen.changed += Math.sign(changes.length);
    seen.refused += Math.sign(refusals.length);
    if (changes.length)
      expect(
        (await fate(cwd)).failing.filter((name) => loading.includes(name)),
        JSON.stringify(files),
      ).toEqual([]);
  }
  expect(Math.min(seen.changed, seen.refused)).toBeGreaterThan(0);
});

test.each([
  ['no option', {}],
  ['the release of a config', { mc: '1.20.1', mcReason: 'from packlint.json' }],
])('a run with %s does not undo an upgrade', async (_name, options) => {
  const cwd = await project(functions({ main: 'say hi' }, 'functions'), '1.20.1');
  expect((await fix({ cwd, mc: '1.21.4' })).changes).toHaveLength(1);
  expect(await fix({ cwd, ...options })).toMatchObject({
    changes: [],
    refusals: [expect.stringContaining('take it back')],
  });
});

test('--mc takes one file back, but not a pack that is written for a later release', async () => {
  const moves = async (texts) =>
    (await fix({ cwd: await project(functions(texts), '1.20.1'), mc: '1.20.1' })).changes.length;
  expect([
    await moves({ a: 'say hi' }),
    await moves({ a: 'effect clear @n' }),
    await moves({ a: 'say a', b: 'say b' }),
  ]).toEqual([1, 0, 0]);
});

test('a rename that would stop the pack loading in an older release waits for --mc', async () => {
  const cwd = await project(functions({ a: 'give @s minecraft:grass' }, 'functions'), '1.20.4');
  expect(await fix({ cwd })).toMatchObject({ changes: [], refusals: [expect.stringContaining('it loads in 1.20.2')] });
  expect((await fix({ cwd, mc: '1.20.4' })).changes).toHaveLength(1);
});

test('a folder that only looks like a pack is left alone', async () => {
  const cwd = await project({
    ...pack('p/', '1.21.1', functions({ a: 'say hi' })),
    'docs/site/assets/img/textures/Logo.png': '',
  });
  const before = contentsOf(cwd);
  await fix({ cwd, mc: '1.21.1' });
  expect(contentsOf(cwd)).toEqual(before);
});

test('--fix lists the files that it changed', async () => {
  const many = Object.fromEntries(
    Array.from({ length: 11 }, (_, at) => [`data/demo/tags/items/${at}.json`, { values: [] }]),
  );
  const { stdout } = await packlint(await project({ ...functions({ a: '/say hi' }), ...many }), '--fix');
  expect(stdout).toContain('Edited data/demo/function/a.mcfunction.');
  expect(stdout).toContain('Moved data/demo/tags/items to data/demo/tags/item, with 11 files.');
});
