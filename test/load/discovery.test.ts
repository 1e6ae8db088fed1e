import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { UsageError } from '../../src/core/errors.js';
import { discover } from '../../src/load/discover.js';
import { packMetadata, scratchFolder, writeFiles } from '../support/files.js';
import { lintFiles, lintResult } from '../support/lint.js';
import { levelDat } from '../support/nbt-bytes.js';
import { BROKEN, fabricMod, modsToml, packAt, placed, prismManifest, SOUND_TAG } from '../support/packs.js';

const TAG = 'data/demo/tags/item/pebbles.json';

async function workspaceOf(files, paths = ['.'], libraries = []) {
  return discover({ cwd: await writeFiles(scratchFolder(), files), paths, libraries, loader: undefined });
}

/** Lowest first, with libraries in brackets and a minus before what is switched off. */
function stackOf({ packs }) {
  return packs.map(({ source, linted, enabled }) =>
    linted ? source.path || '.' : enabled ? `(${source.path})` : `-${source.path}`,
  );
}

const packs = (...prefixes) => Object.assign({}, ...prefixes.map((prefix) => packAt(prefix)));

describe('folders of packs', () => {
  test.each([
    ['a pack', packs(''), ['.']],
    ['packs at any depth, archives lowest', packs('a/', 'b/c/d/', 'z.zip!/'), ['z.zip', 'a', 'b/c/d']],
    ['a pack inside a pack', packs('', 'tests/', 'data/demo/datapacks/extra/'), ['tests', '.']],
    ['tool folders', packs('a/', '.git/b/', 'node_modules/c/', '__MACOSX/d/'), ['a']],
    [
      'ignored files',
      {
        ...packs('a/', 'build/b/', 'x/c/', 'x/d/', 'e.zip!/'),
        '.gitignore': '/build\n*.zip\nd\nc',
        'x/.gitignore': '!d',
      },
      ['a', 'x/d'],
    ],
    ['a parked pack', { ...packs('a/'), 'b/_pack.mcmeta': '{}', [`b/${TAG}`]: BROKEN }, ['a']],
    ["a generator's input", { 'beet.yaml': '', [`src/${TAG}`]: SOUND_TAG }, ['src']],
    ['several packs zipped for unpacking', packs('all.zip!/a/', 'all.zip!/b/'), ['all.zip!/a', 'all.zip!/b']],
    ['a plain pack in a Gradle layout', packs('src/main/resources/'), ['src/main/resources']],
    ['a link back up', { ...packs('a/'), 'b/up': { linkTo: '..' } }, ['a']],
    [
      "packs beside a test server's files",
      { ...packs('a/', 'resourcepacks/r/'), 'server.properties': '' },
      ['resourcepacks/r', 'a'],
    ],
  ])('%s', async (_, files, expected) => {
    const workspace = await workspaceOf(files);
    expect(stackOf(workspace)).toEqual(expected);
    expect(workspace.findings).toEqual([]);
  });

  test('paths stack in the order given, above libraries', async () => {
    expect(stackOf(await workspaceOf(packs('a/', 'b/', 'c.zip!/', 'lib/'), ['b', 'c.zip', 'a', 'b'], ['lib']))).toEqual(
      ['(lib)', 'b', 'c.zip', 'a'],
    );
  });

  test('a library below a given folder stays a library', async () => {
    expect(stackOf(await workspaceOf(packs('a/', 'libs/b/'), ['.'], ['libs']))).toEqual(['(libs/b)', 'a']);
  });

  test('wildcards are expanded where the shell has not', async () => {
    expect(stackOf(await workspaceOf(packs('a1/', 'a2/', 'b/'), ['a*']))).toEqual(['a1', 'a2']);
  });

  test.each([
    [{ 'notes/a.txt': '' }, ['.'], [], 'no pack'],
    [{ 'level.dat': levelDat('1.21.1') }, ['.'], [], 'no pack'],
    [{ 'a.zip!/readme.txt': '' }, ['a.zip'], [], 'no pack'],
    [packs('a/'), ['a', 'b'], [], 'b does not exist'],
    [packs('a/'), ['b.zip'], [], 'b.zip does not exist'],
    [packs('a/'), ['b.mcfunction'], [], 'does not exist'],
    [packs('a/'), ['x*'], [], 'Nothing matches'],
    [{ ...packs('a/'), 'b/x': '' }, ['a'], ['b'], '--with b holds no pack'],
  ])('cannot run: %#', async (files, paths, libraries, message) => {
    const error = await workspaceOf(files, paths, libraries).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain(message);
  });
});

describe('what the game does not take for a pack', () => {
  const unmarked = (prefix) => ({ [prefix + TAG]: SOUND_TAG });
  test.each([
    [packs('datapacks/a.zip!/a/'), 'error misplaced-pack datapacks/a.zip!/a/pack.mcmeta', 'zip the content'],
    [packs('datapacks/a/a/'), 'error misplaced-pack datapacks/a/a/pack.mcmeta', 'move a up'],
    [packs('datapacks/a.zip!/b.zip!/'), 'error misplaced-pack datapacks/a.zip!/b.zip', 'itself'],
    [
      { ...packs('datapacks/'), 'level.dat': levelDat('1.21.1') },
      'error misplaced-pack datapacks/pack.mcmeta',
      'of their own',
    ],
    [unmarked('datapacks/a/'), `error missing-pack-mcmeta datapacks/a/${TAG}`, 'add pack.mcmeta'],
    [unmarked('a/'), `warning missing-pack-mcmeta a/${TAG}`, 'add pack.mcmeta'],
    [{ ...unmarked('a/'), 'a/Pack.mcmeta': '{}' }, 'error missing-pack-mcmeta a/Pack.mcmeta', 'rename it'],
    [{ ...unmarked('a/'), 'a/data/pack.mcmeta': '{}' }, 'error missing-pack-mcmeta a/data/pack.mcmeta', 'move it up'],
    [{ 'datapacks/a.rar': 'Rar!' }, 'error unsupported-archive datapacks/a.rar', 'as a zip'],
  ])('%#: $1', async (files, expected, help) => {
    const found = await lintFiles(files, { mc: '1.21.1' });
    expect(placed(found)).toEqual([expected]);
    expect(found[0].help).toContain(help);
  });
});

describe('worlds and servers', () => {
  const DataPacks = { Enabled: ['vanilla', 'file/c', 'file/gone', 'file/a.zip'], Disabled: ['file/off'] };
  const world = (at, data = {}) => ({
    [`${at}level.dat`]: levelDat('1.21.4', { DataPacks, ...data }),
    ...packs(...['a.zip!/', 'b/', 'c/', 'off/'].map((name) => `${at}datapacks/${name}`)),
  });
  const names = (workspace) =>
    stackOf(workspace)
      .join(' ')
      .replace(/[\w.!/]*datapacks\//g, '');

  test.each([
    ['w', world('w/')],
    ['w/datapacks', world('w/')],
    ['.', world('maps/w/')],
    ['w.zip', world('w.zip!/w/')],
    ['.', { ...world('My World/'), ...packs('backup/datapacks/z/'), 'server.properties': 'level-name=My\\ World' }],
  ])('%s has the version, order and disabled packs of level.dat', async (given, files) => {
    const workspace = await workspaceOf(files, [given]);
    expect(names(workspace).replaceAll('My ', '')).toBe('c a.zip b -off');
    expect(workspace.version.release.name).toBe('1.21.4');
    expect(workspace.environment).toMatchObject({ complete: true, modded: false });
    expect(workspace.notices).toEqual([expect.stringContaining('off'), expect.stringContaining('gone')]);
  });

  test.each([
    ['w/datapacks/b', '(c) (a.zip) b -off'],
    ['w/datapacks/a.zip', '(c) a.zip (b) -off'],
    ['w/datapacks/off', '(c) (a.zip) (b) off'],
  ])('%s is checked in its world', async (given, expected) => {
    expect(names(await workspaceOf(world('w/'), [given]))).toBe(expected);
  });

  test.each([
    [{ WasModded: true }, { modded: true, complete: false, loader: undefined }],
    [{ ServerBrands: ['vanilla', 'fabric'] }, { modded: true, loader: 'fabric' }],
    [{ DataPacks: { Enabled: ['vanilla', 'mod:forge'] } }, { modded: true }],
    [{ enabled_features: ['minecraft:bundle'] }, { features: new Set(['minecraft:vanilla', 'minecraft:bundle']) }],
    [{ Version: { Name: 'odd', Id: 99_999 } }, { beyondKnown: true }],
  ])('level.dat with %j', async (data, environment) => {
    expect((await workspaceOf(world('', data))).environment).toMatchObject(environment);
  });

  test('the server around a world gives the permission level', async () => {
    const files = { ...world('world/'), 'server.properties': 'function-permission-level=4' };
    expect((await workspaceOf(files, ['world/datapacks'])).environment.permissionLevel).toBe(4);
  });

  test('a test world says nothing of the packs beside it', async () => {
    const { version, environment } = await workspaceOf({ ...world('test/'), ...packs('pack/') });
    expect([version, environment.complete]).toEqual([undefined, false]);
  });

  test.each([
    [{}, 'will not open', '1.21.1'],
    [{ 'level.dat_old': levelDat('1.21.4') }, 'falls back', '1.21.4'],
  ])('a damaged level.dat is one finding, and the rest is checked: %#', async (backup, effect, release) => {
    const files = {
      'level.dat': levelDat('1.21.4').subarray(0, 25),
      ...backup,
      ...packAt('datapacks/a/', { tag: BROKEN }),
    };
    const { diagnostics, target } = await lintResult(files);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    expect(placed(errors)).toEqual([`error json-syntax datapacks/a/${TAG}`, 'error unreadable-file level.dat']);
    expect(errors[1].effect).toContain(effect);
    expect(target.releases).toContain(release);
  });

  test('templates that were saved in the world exist', async () => {
    const files = {
      'level.dat': levelDat('1.21.1'),
      'generated/demo/structures/hut.nbt': '',
      ...packs('datapacks/a/'),
      'datapacks/a/data/demo/function/build.mcfunction': 'place template demo:hut\nplace template demo:castle',
    };
    expect((await lintFiles(files)).map(({ line }) => line)).toEqual([2]);
  });
});

describe('single files', () => {
  const overlaid = {
    pack: { pack_format: 48, description: '' },
    overlays: { entries: [{ directory: 'new', formats: 48 }] },
  };
  const files = { ...packs('a/', 'b/', 'a/new/'), 'a/pack.mcmeta': overlaid, 'README.md': '' };

  test.each([
    [[`a/${TAG}`], ['a'], [`a/${TAG}`]],
    [[`a/new/${TAG}`], ['a'], [`a/new/${TAG}`]],
    [['a/data/demo'], ['a'], [`a/${TAG}`]],
    [['a/data/gone/function/x.mcfunction', 'README.md'], ['a'], ['a/data/gone/function/x.mcfunction', 'README.md']],
    [
      ['a/pack.mcmeta', 'b'],
      ['a', 'b'],
      ['a/pack.mcmeta', `b/${TAG}`, 'b/pack.mcmeta'],
    ],
    [['README.md', 'gone.txt'], [], ['README.md', 'gone.txt']],
  ])('%j', async (paths, stack, named) => {
    const workspace = await workspaceOf(files, paths);
    expect([stackOf(workspace), workspace.namedFiles]).toEqual([stack, named]);
  });

  test('a file of a modpack brings the whole modpack', async () => {
    const modpack = {
      ...prismManifest('1.20.1', 'net.minecraftforge', '47.3.0'),
      [`minecraft/kubejs/${TAG}`]: SOUND_TAG,
    };
    const workspace = await workspaceOf(modpack, [`minecraft/kubejs/${TAG}`]);
    expect([stackOf(workspace), workspace.version.release.name]).toEqual([['minecraft/kubejs'], '1.20.1']);
  });
});

describe('modpacks', () => {
  const kube = (at) => ({ [`${at}kubejs/${TAG}`]: SOUND_TAG });
  const curse = {
    manifestType: 'minecraftModpack',
    minecraft: { version: '1.19.2', modLoaders: [{ id: 'forge-43.2.0' }] },
    overrides: 'extra',
  };

  test.each([
    [
      'a.mrpack',
      {
        'a.mrpack!/modrinth.index.json': { dependencies: { minecraft: '1.21.1', 'quilt-loader': '0.26' } },
        ...kube('a.mrpack!/server-overrides/'),
      },
      '1.21.1 quilt',
    ],
    ['a.zip', { 'a.zip!/manifest.json': curse, ...kube('a.zip!/extra/') }, '1.19.2 forge'],
    [
      '.',
      { 'minecraftinstance.json': { gameVersion: '1.21.1', baseModLoader: { name: 'neoforge-21.1.77' } }, ...kube('') },
      '1.21.1 neoforge',
    ],
    ['.', { 'pack.toml': '[versions]\nminecraft = "1.20.1"\nneoforge = "47.1.106"', ...kube('') }, '1.20.1 forge'],
    [
      '.',
      { ...prismManifest('1.21.4', 'net.fabricmc.fabric-loader', '0.16.9'), ...kube('.minecraft/') },
      '1.21.4 fabric',
    ],
    [
      '.',
      { 'server.properties': '', 'libraries/net/minecraftforge/forge/1.18.2-40.2.0/x': '', ...kube('') },
      '1.18.2 forge',
    ],
    ['.', { ...fabricMod('mods/a.jar', 'a', '1', { depends: { minecraft: '>=1.20' } }), ...kube('') }, '1.20.1 fabric'],
  ])('%s: %#', async (given, files, expected) => {
    const workspace = await workspaceOf(files, [given]);
    expect(`${workspace.version.release.name} ${workspace.environment.loader}`).toBe(expected);
    expect(stackOf(workspace).at(-1)).toMatch(/kubejs$/);
    expect([workspace.gameFolders.length, workspace.findings]).toEqual([1, []]);
  });

  test('every source of packs is found, in load order', async () => {
    const order = [
      'global_packs/required_data/g',
      'extra/h',
      'config/openloader/data/o.jar',
      'config/paxi/datapacks/c',
      'config/paxi/datapacks/b',
      'config/paxi/datapacks/a.zip',
      'world/datapacks/w',
    ];
    const workspace = await workspaceOf({
      ...fabricMod('mods/m.jar', 'm', '1', { jars: [{ file: 'in.jar' }] }),
      ...fabricMod('mods/m.jar!/in.jar', 'inner'),
      [`mods/m.jar!/in.jar!/${TAG}`]: SOUND_TAG,
      ...packs(...order.map((path) => (path.includes('.') ? `${path}!/` : `${path}/`)), 'kubejs/data/k.zip!/'),
      'config/global_packs.toml': '[datapacks]\nrequired = ["extra/", "../outside"]',
      'config/paxi/datapack_load_order.json': { loadOrder: ['b', 'a.zip'] },
    });
    expect(stackOf(workspace)).toEqual([
      '(mods/m.jar!/in.jar)',
      '(mods/m.jar)',
      ...order,
      'kubejs',
      'kubejs/data/k.zip',
    ]);
    expect(workspace.environment).toMatchObject({ mods: new Set(['m', 'inner']), allModsKnown: true });
  });

  test('a manifest that does not parse is one finding', async () => {
    expect(placed(await lintFiles({ 'modrinth.index.json': '{"files": [' }))).toEqual([
      'error invalid-manifest modrinth.index.json',
    ]);
  });

  test('without a version, the folder names narrow it down', async () => {
    const { target, diagnostics } = await lintResult({ 'kubejs/data/demo/tags/items/a.json': SOUND_TAG });
    expect([target.releases, diagnostics]).toEqual([['1.20.1'], []]);
  });
});

describe("a mod's own project", () => {
  const placeholder = (name) => `$\{${name}}`;
  const project = {
    'gradle.properties': 'mod_id=kiln\nminecraft_version=1.21.1',
    'settings.gradle': '',
    'neo/src/main/templates/META-INF/neoforge.mods.toml': modsToml(
      placeholder('mod_id'),
      placeholder('version'),
      'modId = "minecraft"',
    ),
    'neo/src/main/resources/assets/kiln/lang/en_us.json': '{}',
    [`neo/src/generated/resources/${TAG}`]: SOUND_TAG,
    ...packs('neo/build/resources/main/'),
  };

  test.each([
    ['.', ['neo/src/generated/resources', 'neo/src/main/resources']],
    ['neo/src/main/resources', ['(neo/src/generated/resources)', 'neo/src/main/resources']],
  ])('%s', async (given, expected) => {
    const workspace = await workspaceOf(project, [given]);
    expect(stackOf(workspace)).toEqual(expected);
    expect(workspace.version.release.name).toBe('1.21.1');
    expect(workspace.environment).toMatchObject({ loader: 'neoforge', mods: new Set(['kiln']) });
  });

  test('a jar is checked for the oldest family in its range', async () => {
    const { target } = await lintResult(fabricMod('a.jar', 'a', '1', { depends: { minecraft: '>=1.20.3' } }), {
      paths: ['a.jar'],
    });
    expect(target).toMatchObject({ releases: ['1.20.3', '1.20.4'], loader: 'fabric' });
  });

  test('a stale pack.mcmeta gives way to the folder names', async () => {
    const files = {
      'a/META-INF/neoforge.mods.toml': modsToml('kiln'),
      ...packs('a/'),
      'a/pack.mcmeta': packMetadata('1.20.1'),
    };
    expect(await lintFiles(files)).toEqual([]);
  });
});

test.each([
  ['house.nbt', 'is in no pack'],
  ['scoreboard.dat', 'is in no pack'],
  ['backup.bin', 'is a gzip archive'],
])('a gzipped %s that is named alone %s', async (name, cause) => {
  await expect(workspaceOf({ [name]: gzipSync('\n\0\0\0') }, [name])).rejects.toThrow(`${name} ${cause}`);
});
