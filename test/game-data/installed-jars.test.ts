import { afterEach, expect, test, vi } from 'vitest';
import { packlint, project } from '../support/cli.js';
import { scratchFolder, writeFiles } from '../support/files.js';

const PACK = { 'data/demo/tags/item/finds.json': { values: ['#minecraft:pebbles'] } };
const jar = (path, name = '1.21.1') => ({
  [`${path}!/version.json`]: { name },
  [`${path}!/data/minecraft/tags/item/pebbles.json`]: { values: ['flint'] },
});

async function lintWith(installed, args = '--game auto', files = {}) {
  const home = await writeFiles(scratchFolder(), installed);
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, home);
  for (const name of ['APPDATA', 'XDG_DATA_HOME', 'GRADLE_USER_HOME']) vi.stubEnv(name, '');
  const { stdout } = await packlint(await project({ ...PACK, ...files }), `--format json ${args}`.trim());
  const { diagnostics, notices } = JSON.parse(stdout);
  return { rules: diagnostics.map(({ rule }) => rule), notices };
}

afterEach(() => vi.unstubAllEnvs());

test.each([
  '.minecraft/versions/1.21.1/1.21.1.jar',
  'Library/Application Support/minecraft/versions/1.21.1/1.21.1.jar',
  '.local/share/PrismLauncher/libraries/com/mojang/minecraft/1.21.1/minecraft-1.21.1-client.jar',
  '.local/share/ModrinthApp/meta/versions/1.21.1-21.1.77/1.21.1-21.1.77.jar',
  'curseforge/minecraft/Install/versions/1.21.1/1.21.1.jar',
  '.gradle/caches/fabric-loom/1.21.1/minecraft-client.jar',
])('--game auto finds ~/%s', async (path) => {
  expect((await lintWith(jar(path))).rules).toEqual([]);
});

test('the config can ask for it, and a release that reads packs alike will do', async () => {
  const installed = jar('.minecraft/versions/1.21/1.21.jar', '1.21');
  expect((await lintWith(installed, '', { 'packlint.json': { game: 'auto' } })).rules).toEqual([]);
});

test('a damaged jar, and one of another release, are passed over', async () => {
  const { rules, notices } = await lintWith({
    '.minecraft/versions/1.21.1/1.21.1.jar': 'half a download',
    ...jar('curseforge/minecraft/Install/versions/1.21.1/1.21.1.jar', '1.20.1'),
  });
  expect(rules).toEqual(['unknown-id']);
  expect(notices).toContain('--game auto found no jar of 1.21.1, so the built-in lists were used.');
});

test('a folder named auto is still taken as the game', async () => {
  const files = {
    'auto/version.json': { name: '1.21.1' },
    'auto/data/minecraft/tags/item/pebbles.json': { values: [] },
  };
  expect((await lintWith({}, '--game auto', files)).rules).toEqual([]);
});
