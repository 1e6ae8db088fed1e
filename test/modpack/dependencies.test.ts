import { describe, expect, test } from 'vitest';
import { lintFiles } from '../support/lint.js';
import { fabricMod, modsToml, prismManifest } from '../support/packs.js';

const MODS = 'minecraft/mods';

async function verdicts(...parts) {
  return (await lintFiles(Object.assign({}, ...parts))).map(({ severity, rule }) => `${severity} ${rule}`).join();
}

const fabric = (id, version, rest) => fabricMod(`${MODS}/${id}.jar`, id, version, rest);

describe('Fabric', () => {
  const instance = prismManifest('1.21.1', 'net.fabricmc.fabric-loader', '0.16.9');
  const needsLib = { depends: { lib: '>=2' } };
  const host = (version) => ({
    ...fabric('api', '1', { jars: [{ file: 'in.jar' }] }),
    ...fabricMod(`${MODS}/api.jar!/in.jar`, 'lib', version),
  });

  test.each([
    [
      'what is always there',
      { depends: { java: '>=21', fabricloader: '>=0.15', minecraft: ['1.21', '1.21.1'] } },
      {},
      '',
    ],
    ['a nested jar', needsLib, host('2.1'), ''],
    ['a nested copy that fits, beside one that does not', needsLib, { ...host('2.1'), ...fabric('lib', '1.0') }, ''],
    ['an id that another mod provides', needsLib, fabric('fork', '2.0', { provides: ['lib'] }), ''],
    ['a waiver', needsLib, { 'minecraft/config/fabric_loader_dependencies.json': { overrides: { kiln: {} } } }, ''],
    ['a linked mod', needsLib, { [`${MODS}/x.pw.toml`]: '' }, ''],
    ['a repository that leaves jars out', needsLib, { '.gitignore': '*.jar' }, ''],
    ['a corrupt jar, which may be the one', needsLib, { [`${MODS}/x.jar`]: 'PK' }, 'error unreadable-file'],
    ['a macOS attribute file', {}, { [`${MODS}/._kiln.jar`]: 'x' }, ''],
    ['a missing mod', needsLib, {}, 'error missing-mod'],
    ['an old nested mod', needsLib, host('1.0'), 'error wrong-mod-version'],
    ['an old loader', { depends: { fabricloader: '>=0.17' } }, {}, 'error wrong-mod-version'],
    [
      'another game version, and all that follows',
      { depends: { minecraft: '1.20.1', lib: '*' } },
      {},
      'error wrong-game-version',
    ],
    ['a break outside the range', { breaks: { lib: '<2' } }, fabric('lib', '2.0'), ''],
    ['a conflict', { conflicts: { lib: '*' } }, fabric('lib', '2.0'), 'warning incompatible-mod'],
  ])('%s', async (_, kiln, others, expected) => {
    expect(await verdicts(instance, fabric('kiln', '1.0', kiln), others)).toBe(expected);
  });

  test('a server does not load client mods', async () => {
    expect(
      await verdicts(
        { 'server.properties': '' },
        fabricMod('mods/a.jar', 'hud', '1', { ...needsLib, environment: 'client' }),
      ),
    ).toBe('');
  });
});

describe('Forge and NeoForge', () => {
  const jar = (file, id, ...rest) => ({ [`${MODS}/${id}.jar!/META-INF/${file}`]: modsToml(id, ...rest) });
  const forge = prismManifest('1.20.1', 'net.minecraftforge', '47.3.0');
  const neoForge = prismManifest('1.21.1', 'net.neoforged', '21.1.77');
  const versionFromManifest = (version) => ({
    ...jar('mods.toml', 'lib', `$\{file.jarVersion}`),
    [`${MODS}/lib.jar!/META-INF/MANIFEST.MF`]: `Implementation-Version: ${version}\r\n`,
  });
  const nestedInLibrary = {
    [`${MODS}/x.jar!/META-INF/jarjar/metadata.json`]: { jars: [{ path: 'in.jar' }] },
    [`${MODS}/x.jar!/in.jar!/META-INF/mods.toml`]: modsToml('lib'),
  };

  test.each([
    ['modId = "lib"; mandatory = true', {}, 'error missing-mod'],
    ['modId = "lib"; mandatory = false', {}, ''],
    ['modId = "lib"; mandatory = true; side = "SERVER"', {}, ''],
    ['modId = "lib"; mandatory = true', nestedInLibrary, ''],
    ['modId = "lib"; mandatory = true; versionRange = "[2,)"', versionFromManifest('2.1'), ''],
    ['modId = "lib"; mandatory = true; versionRange = "[2,)"', versionFromManifest('1.9'), 'error wrong-mod-version'],
    ['modId = "minecraft"; mandatory = true; versionRange = "[1.20]"', {}, ''],
    ['modId = "minecraft"; mandatory = true; versionRange = "[1.19,1.20)"', {}, 'error wrong-game-version'],
    ['modId = "forge"; mandatory = true; versionRange = "[46,47)"', {}, ''],
    ['modId = "forge"; mandatory = true; versionRange = "[47.4,)"', {}, 'error wrong-mod-version'],
  ])('Forge with %s: %#', async (dependency, others, expected) => {
    expect(await verdicts(forge, jar('mods.toml', 'kiln', '1', dependency), others)).toBe(expected);
  });

  test.each([
    ['modId = "lib"; mandatory = false', {}, 'error missing-mod'],
    ['modId = "lib"; type = "INCOMPATIBLE"', jar('neoforge.mods.toml', 'lib'), 'error incompatible-mod'],
    ['modId = "lib"; type = "discouraged"', jar('neoforge.mods.toml', 'lib'), 'warning incompatible-mod'],
    ['modId = "neoforge"', jar('mods.toml', 'lib'), 'warning wrong-loader'],
    ['modId = "lib"', { ...fabric('lib'), [`${MODS}/connector-2.0.jar!/x`]: '' }, ''],
  ])('NeoForge with %s: %#', async (dependency, others, expected) => {
    expect(await verdicts(neoForge, jar('neoforge.mods.toml', 'kiln', '1', dependency), others)).toBe(expected);
  });

  test("a launcher may put the game's version before the loader's", async () => {
    const instance = prismManifest('1.20.1', 'net.neoforged', '1.20.1-47.1.106');
    expect(
      await verdicts(
        instance,
        jar('mods.toml', 'kiln', '1', 'modId = "forge"; mandatory = true; versionRange = "[47,)"'),
      ),
    ).toBe('');
  });

  test('NeoForge read mods.toml up to 1.20.4', async () => {
    expect(await verdicts(prismManifest('1.20.4', 'net.neoforged', '20.4.237'), jar('mods.toml', 'kiln'))).toBe('');
  });
});

test.each([
  [
    [
      'lib',
      'org.example:lib',
      { id: 'lib', versions: '1.0.0' },
      { id: 'x', optional: true },
      { id: 'x', unless: 'lib' },
      ['x', 'lib'],
    ],
    '',
  ],
  [[{ id: 'x' }], 'error missing-mod'],
])('Quilt, which runs Fabric mods, with %j', async (depends, expected) => {
  const quilt = {
    [`${MODS}/kiln.jar!/quilt.mod.json`]: {
      schema_version: 1,
      quilt_loader: { group: 'org.example', id: 'kiln', version: '1', depends },
    },
  };
  expect(
    await verdicts(prismManifest('1.20.1', 'org.quiltmc.quilt-loader', '0.26.0'), quilt, fabric('lib', '1.4.0')),
  ).toBe(expected);
});

describe('nested mods', () => {
  const fabricGame = prismManifest('1.21.1', 'net.fabricmc.fabric-loader', '0.16.9');
  const holder = (rest) => ({
    ...fabric('kiln', '1', { jars: [{ file: 'in.jar' }], ...rest }),
    ...fabricMod(`${MODS}/kiln.jar!/in.jar`, 'lib', '1', { depends: { gone: '*' } }),
  });

  test('Fabric leaves out one whose needs are not met, unless it is needed', async () => {
    expect(await verdicts(fabricGame, holder({}))).toBe('');
    expect(await verdicts(fabricGame, holder({ depends: { lib: '*' } }))).toBe('error missing-mod');
  });

  test('NeoForge loads every one', async () => {
    const files = {
      [`${MODS}/kiln.jar!/META-INF/neoforge.mods.toml`]: modsToml('kiln'),
      [`${MODS}/kiln.jar!/META-INF/jarjar/metadata.json`]: { jars: [{ path: 'in.jar' }] },
      [`${MODS}/kiln.jar!/in.jar!/META-INF/neoforge.mods.toml`]: modsToml('lib', '1', 'modId = "gone"'),
    };
    expect(await verdicts(prismManifest('1.21.1', 'net.neoforged', '21.1.77'), files)).toBe('error missing-mod');
  });
});
