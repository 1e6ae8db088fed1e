import { describe, expect, test } from 'vitest';
import { brief, lintFiles } from '../support/lint.js';
import { fabricMod, modsToml, prismManifest } from '../support/packs.js';

const FORGE = 'META-INF/mods.toml';
const NEOFORGE = 'META-INF/neoforge.mods.toml';
const FABRIC = 'fabric.mod.json';
const SOUND = modsToml('kiln');
const refusedAt = (line) => [`${line} error invalid-mod-metadata`];
const ignoredAt = (line) => [`${line} warning invalid-mod-metadata`];
const fabric = (rest) => ({ schemaVersion: 1, id: 'kiln', version: '1', ...rest });
const depending = (body) => modsToml('kiln', '1', `modId = "lib"; ${body}`);
const inJar = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`kiln.jar!/${name}`, text]));

describe("a mod's own metadata", () => {
  test.each([
    ['sound', '1.21.1', NEOFORGE, SOUND, []],
    ['not TOML', '1.21.1', NEOFORGE, `${SOUND}\ndisplayName = Kiln`, refusedAt(7)],
    ['no licence', '1.20.1', FORGE, SOUND.replace('"MIT"', '""'), refusedAt(1)],
    ['no licence', '1.15.2', FORGE, SOUND.replace('"MIT"', '""'), []],
    ['no language loader', '1.21.1', NEOFORGE, SOUND.replace('modLoader', '#'), refusedAt(1)],
    ['no language loader', '1.21.8', NEOFORGE, SOUND.replace(/modLoader|loaderVersion/g, '#'), []],
    ['no list of mods', '1.21.1', NEOFORGE, SOUND.replace('[[mods]]', '[mods]'), refusedAt(4)],
    ['a dash in the id', '1.20.1', FORGE, modsToml('my-kiln'), refusedAt(5)],
    ['a dash in the id', '1.16.5', FORGE, modsToml('my-kiln'), []],
    ['a dot in the id', '1.21.1', NEOFORGE, modsToml('my.kiln'), refusedAt(5)],
    ['a dot in the id', '1.21.4', NEOFORGE, modsToml('my.kiln'), []],
    ['a letter before the version', '1.20.1', FORGE, modsToml('kiln', 'v1'), refusedAt(6)],
    ["the manifest's version", '1.20.1', FORGE, modsToml('kiln', `$\{file.jarVersion}`), []],
    ['no "mandatory"', '1.20.1', FORGE, depending('type = "required"'), refusedAt(8)],
    ['"mandatory" alone', '1.21.1', NEOFORGE, depending('mandatory = false'), ignoredAt(8)],
    ['an unknown type', '1.21.1', NEOFORGE, depending('type = "needed"'), refusedAt(9)],
    ['a side in lower case', '1.21.1', NEOFORGE, depending('side = "both"'), refusedAt(9)],
    ['an open range', '1.21.1', NEOFORGE, depending('versionRange = "[1,"'), refusedAt(9)],
    ["another mod's table", '1.21.1', NEOFORGE, `${SOUND}\n[[dependencies.examplemod]]\nmodId = "lib"`, ignoredAt(7)],
    ['a byte order mark', '1.21.1', NEOFORGE, `\ufeff${SOUND}`, refusedAt(1)],
    ['a line break in a string', '1.20.1', FORGE, `${SOUND}\ndescription = 'a\nb'`, []],
    ['a line break in a string', '1.21.1', NEOFORGE, `${SOUND}\ndescription = 'a\nb'`, refusedAt(7)],
    ['a line break in a string', '1.21.1', FORGE, `${SOUND}\ndescription = 'a\nb'`, []],
    ['a comment at a flag', '1.20.1', FORGE, `${SOUND}\nlogoBlur = true# why`, refusedAt(7)],
    ['a comment at a flag', '1.21.1', NEOFORGE, `${SOUND}\nlogoBlur = true# why`, []],
    ['single brackets', '1.21.1', NEOFORGE, `${SOUND}\n[dependencies.kiln]\nmodId = "lib"`, refusedAt(7)],
    ['double brackets', '1.21.1', NEOFORGE, `${SOUND}\n[[modproperties.kiln]]\na = 1`, refusedAt(7)],
    ['a number for a version', '1.21.1', NEOFORGE, SOUND.replace(/^version.*/m, 'version = 1.0'), refusedAt(6)],
    ['a flag in quotes', '1.20.1', FORGE, depending('mandatory = "true"'), refusedAt(9)],
    ['half an address', '1.21.1', NEOFORGE, `issueTrackerURL = "example.com"\n${SOUND}`, refusedAt(1)],
    ['a blank address', '1.21.1', NEOFORGE, `issueTrackerURL = ""\n${SOUND}`, []],
    ['a range that runs backwards', '1.21.1', NEOFORGE, depending('versionRange = "[2,1]"'), refusedAt(9)],
    ['an operator at a wildcard', '1.21.1', FABRIC, fabric({ depends: { lib: '>=1.21.x' } }), refusedAt(6)],
    ['a space after an operator', '1.21.1', FABRIC, fabric({ suggests: { lib: '>= 1' } }), refusedAt(6)],
    ['one author', '1.21.1', FABRIC, fabric({ authors: 'Me' }), refusedAt(5)],
    ['an entry point outside a list', '1.21.1', FABRIC, fabric({ entrypoints: { main: 'a.B' } }), refusedAt(5)],
    [
      'all kinds of entry',
      '1.21.1',
      FABRIC,
      fabric({ authors: ['a', { name: 'b' }], icon: { 16: 'a.png' }, mixins: [{ config: 'a' }] }),
      [],
    ],
    ['sound', '1.21.1', FABRIC, fabric({ depends: { lib: ['1', '2'] }, environment: '*' }), []],
    ['not JSON', '1.21.1', FABRIC, '{"id": "kiln",}', ['1 error json-syntax']],
    ['UTF-16', '1.21.1', FABRIC, Buffer.from(JSON.stringify(fabric()), 'utf16le'), ['1 error bad-encoding']],
    ['a capital in the id', '1.21.1', FABRIC, fabric({ id: 'Kiln' }), refusedAt(3)],
    ['no version', '1.21.1', FABRIC, fabric({ version: undefined }), refusedAt(1)],
    ['a list of dependencies', '1.21.1', FABRIC, fabric({ depends: ['lib'] }), refusedAt(5)],
    ['an unknown environment', '1.21.1', FABRIC, fabric({ environment: 'both' }), refusedAt(5)],
    [
      'no group',
      '1.20.1',
      'quilt.mod.json',
      { schema_version: 1, quilt_loader: { id: 'kiln', version: '1' } },
      refusedAt(1),
    ],
  ])('%s in %s, %s', async (_name, mc, file, content, expected) => {
    expect(brief(await lintFiles(inJar({ [file]: content }), { mc, paths: ['kiln.jar'] }))).toEqual(expected);
  });

  test('may hold what a build fills in', async () => {
    const files = {
      [`src/main/resources/${NEOFORGE}`]: modsToml(
        `$\{mod_id}`,
        `$\{mod_version}`,
        `modId = "lib"; versionRange = "[$\{lib},)"`,
      ),
      'src/main/resources/pack.mcmeta': `{"pack": {"pack_format": $\{format}}}`,
    };
    expect(await lintFiles(files, { mc: '1.21.1' })).toEqual([]);
  });

  test.each([
    ['{"pack": {"description": "x",}}', ['1 error json-syntax']],
    ['{"pack": {"description": "x"}}', []],
  ])('includes its pack.mcmeta, %s', async (text, expected) => {
    const files = inJar({ [NEOFORGE]: SOUND, 'pack.mcmeta': text });
    expect(brief(await lintFiles(files, { mc: '1.21.1', paths: ['kiln.jar'] }))).toEqual(expected);
  });
});

test('of an installed mod, only what stops the loader is reported', async () => {
  const files = {
    ...prismManifest('1.21.1', 'net.neoforged', '21.1.77'),
    [`minecraft/mods/a.jar!/${NEOFORGE}`]: `${SOUND}\n[[dependencies.examplemod]]\nmodId = "lib"`,
    ...fabricMod('minecraft/mods/a.jar', 'Not Read'),
    [`minecraft/mods/b.jar!/${NEOFORGE}`]: modsToml('Glazes'),
  };
  expect(brief(await lintFiles(files))).toEqual(refusedAt(5));
});
