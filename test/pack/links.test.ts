import { expect, test } from 'vitest';
import { folderIn, lintFiles } from '../support/lint.js';
import { levelDat } from '../support/nbt-bytes.js';
import { BROKEN, packAt, placed } from '../support/packs.js';

const PACK = 'world/datapacks/a/';
const LIBRARY = '../../../../library';
const ALLOW_ALL = '[glob]**';

/** A server whose one fault lies in a folder that only a link leads to. */
function lintServer(mc, links, allowed) {
  return lintFiles({
    'server.properties': '',
    'world/level.dat': levelDat(mc),
    ...packAt(PACK, { mc }),
    [`library/tags/${folderIn(mc, 'item')}/stones.json`]: BROKEN,
    ...Object.fromEntries(Object.entries(links).map(([path, linkTo]) => [path, { linkTo }])),
    ...(allowed === undefined ? {} : { 'allowed_symlinks.txt': allowed }),
  });
}

const rulesOf = (diagnostics) => diagnostics.map(({ rule }) => rule);

test.each([
  ['1.19.4', undefined, 'json-syntax'],
  ['1.20.1', undefined, 'forbidden-link'],
  ['1.21.1', '# a note\n\n../../', 'json-syntax'],
  ['1.21.1', '[prefix]../../', 'json-syntax'],
  ['1.21.1', '[glob]**/{library,other}', 'json-syntax'],
  ['1.21.1', '[glob]*/library', 'forbidden-link'],
  ['1.21.1', '[regex][./]+library', 'json-syntax'],
  ['1.21.1', '[regex]library', 'forbidden-link'],
  ['1.21.1', ' ../../', 'forbidden-link'],
  ['1.21.1', '../../\n[path]x', 'forbidden-link'],
  ['1.21.1', '../../\n[regex](', 'forbidden-link'],
])('a linked namespace in %s with the list %j gives %s', async (mc, allowed, rule) => {
  expect(rulesOf(await lintServer(mc, { [`${PACK}data/shared`]: LIBRARY }, allowed))).toEqual([rule]);
});

test.each([
  ['1.19.2', 'json-syntax'],
  ['1.19.3', 'unfollowed-link'],
])('a linked file in %s gives %s', async (mc, rule) => {
  const links = { [`${PACK}data/demo/tags/items/x.json`]: `../../../${LIBRARY}/tags/items/stones.json` };
  expect(rulesOf(await lintServer(mc, links))).toEqual([rule]);
});

test.each([
  ['its own folder', { [`${PACK}data/loop`]: '..' }, 1],
  ['itself', { [`${PACK}data/loop`]: 'loop' }, 1],
  ['nowhere', { [`${PACK}data/gone`]: 'nowhere' }, 1],
  ['each other', { [`${PACK}data/x`]: '../../../../x', 'x/y': '../y', 'y/x': '../x' }, 1],
])('links to %s end in a report', async (_, links, count) => {
  expect(rulesOf(await lintServer('1.21.1', links, ALLOW_ALL))).toEqual(Array(count).fill('unfollowed-link'));
});

test('a link anywhere in a world keeps it from opening', async () => {
  const [found] = await lintServer('1.21.1', { 'world/region': '../library' });
  expect(found).toMatchObject({ file: 'world/region', severity: 'error', effect: 'the world will not open' });
});

test.each([
  [undefined, ['error forbidden-link world/datapacks/b']],
  [
    ALLOW_ALL,
    ['warning unfollowed-link world/datapacks/b', 'error json-syntax world/datapacks/b/data/demo/tags/item/b.json'],
  ],
])('a pack that is a relative link, with the list %s', async (allowed, expected) => {
  const files = {
    'server.properties': '',
    'world/level.dat': levelDat('1.21.1'),
    'world/datapacks/b': { linkTo: '../../my-own-pack' },
    ...packAt('my-own-pack/', { tag: BROKEN, name: 'b' }),
    'allowed_symlinks.txt': allowed ?? '',
  };
  expect(placed(await lintFiles(files))).toEqual(expected);
});

test('in a pack that is not installed, only links in what is shipped count, as warnings', async () => {
  const files = { ...packAt('a/'), 'a/docs/x': { linkTo: '..' }, 'a/data/x': { linkTo: 'demo' } };
  expect(placed(await lintFiles(files))).toEqual(['warning forbidden-link a/data/x']);
});
