import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { SCHEMA_FILE, schemaText } from '../../scripts/docs/pages.js';
import { loadConfig } from '../../src/index.js';
import { packlint, project, reported } from '../support/cli.js';
import { packMetadata } from '../support/files.js';

const load = async (content) => loadConfig('packlint.json', { cwd: await project({ 'packlint.json': content }) });
const TEXT = '{"mc": "1.20.1", "ignore": ["café//*,]"]}';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('packlint.schema.json is current; `npm run docs` writes it', async () => {
  expect(fs.readFileSync(SCHEMA_FILE, 'utf8')).toBe(await schemaText());
});

test.each([
  ['a byte order mark', `\ufeff${TEXT}`],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 with no mark', utf16(TEXT)],
  ['comments, trailing commas and CR', '// "ours"\r{"mc": "1.20.1", /* a\r b */ "ignore": ["café//*,]",], // c\r}'],
])('reads %s', async (_name, content) => {
  expect((await load(content)).options).toMatchObject({ mc: ['1.20.1'], ignore: ['café//*,]'] });
});

test.each([
  [Buffer.from(TEXT, 'latin1'), 'packlint.json is saved in a code page such as Windows-1252; save it as UTF-8.'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'packlint.json is saved as UTF-32; save it as UTF-8.'],
  ['', 'packlint.json:1:1: the file is empty.'],
  ['{“mc”: "1.21"}', /^packlint.json:1:2: .*curly/],
  ['{"mc":\u00a0"1.21"}', /^packlint.json:1:7: .*no-break space/],
  ['[]', 'packlint.json:1:1: the file must be an object, not an empty list.'],
  ['['.repeat(9000), 'packlint.json cannot be read'],
  ['{\n  "ignor": []\n}', 'packlint.json:2:3: "ignor" is not a setting; did you mean "ignore"?'],
  ['{"exclude": []}', 'did you mean "ignore"?'],
  ['{"overrides": [{"file": ["a"], "rules": {}}]}', '1:17: "file" is not a setting; did you mean "files"?'],
  ['{"overrides": [{"files": ["a"]}]}', 'overrides[0].rules is missing.'],
  ['{"existingNames": {"x": []}}', 'there are objectives, teams, tags, storages, bossbars and globals.'],
  ['{"mc": 1.21}', '1:8: mc must be a version in quotes'],
  ['{"mc": ["1.21", "1.12"]}', '1:17: "1.12" is not a Minecraft release'],
  ['{"mc": "1.21", "mc": "1.20"}', '1:16: "mc" is given twice.'],
  ['{"rules": {"json-syntax": "warn"}}', 'did you mean "warning"?'],
  ['{"rules": {"json-sintax": "off"}}', '1:12: there is no rule "json-sintax"; did you mean json-syntax?'],
  ['{"extraIds": {"items": []}}', '1:15: "items" is not a registry; did you mean item?'],
  ['{"aliases": {"tag/block": {}}}', 'did you mean tags/block?'],
  ['{"commandTree": "packlint.json"}', 'packlint.json is not a command tree'],
  ['{"maxWarnings": -1}', 'maxWarnings must be at least 0.'],
  ['{"ignore": "a"}', 'ignore must be a list, not the string "a".'],
  ['{"packs": ["nowhere/*"]}', '1:12: there is nothing at "nowhere/*".'],
])('names the fault in config %#', async (content, message) => {
  await expect(load(content)).rejects.toThrow(message);
});

const PACKS = {
  'packs/a/pack.mcmeta': packMetadata(),
  'packs/a/data/a/tags/item/a.json': { values: ['#b:b'] },
  'packs/b/pack.mcmeta': packMetadata(),
  'packs/b/data/b/tags/item/b.json': { values: [] },
  'attic/pack.mcmeta': packMetadata(),
  'attic/data/c/tags/item/c.json': '{',
};

describe('the command line', () => {
  test('finds the config upwards or beside the path, and a flag wins', async () => {
    const cwd = await project({ ...PACKS, 'packlint.json': { mc: '1.21.4' } });
    const below = path.join(cwd, 'packs');
    expect((await packlint(below, '')).stdout).toContain('1.21.4 (from ../packlint.json)');
    expect((await packlint(await project({}), [below])).stdout).toContain('Minecraft 1.21.4');
    expect((await packlint(below, '--mc 1.21.5')).stdout).toContain('1.21.5 (from --mc)');
    expect((await packlint(below, '--no-config')).stdout).not.toContain('packlint.json');
  });

  test('lints the packs of the config unless a path is given', async () => {
    const cwd = await project({ ...PACKS, 'packlint.json': { packs: ['packs/*'] } });
    expect(await reported(cwd)).toEqual([]);
    expect(await reported(cwd, 'attic')).toEqual(['c.json:1 error json-syntax']);
  });

  test.each([[['packs/*']], [['packs']], [undefined]])(
    'does not take a part of %j for the complete stack',
    async (packs) => {
      const cwd = await project({ ...PACKS, 'packlint.json': { packs, complete: true } });
      expect(await reported(cwd, 'packs/a')).toEqual([]);
    },
  );

  test('finds the forgotten library of a complete stack', async () => {
    const cwd = await project({ ...PACKS, 'packlint.json': { packs: ['packs/a'], complete: true } });
    expect(await reported(cwd)).toEqual([expect.stringMatching(/^a.json:3 error/)]);
  });
});

describe('plugins', () => {
  const PLUGIN = `import fs from 'node:fs';
    fs.writeFileSync(new URL('ran', import.meta.url), '');
    const rule = { id: 'no-functions', severity: 'error', summary: 'None.', game: 'None.', example: { bad: {}, good: {} } };
    const check = (file) => file.report({ rule, message: 'a function' });
    export default ({ schema }) => ({ name: typeof schema, passes: [{ name: 'own', rules: [rule], files: { function: check } }] });`;
  const FILES = {
    'data/demo/function/a.mcfunction': 'say hi',
    'own.mjs': PLUGIN,
    'packlint.json': { plugins: ['own.mjs'], rules: { 'no-functions': 'warning' } },
  };

  test('do not run from a config that was only found', async () => {
    const cwd = await project(FILES);
    expect(await packlint(cwd, '')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('pass --config packlint.json'),
    });
    expect(fs.existsSync(path.join(cwd, 'ran'))).toBe(false);
  });

  test.each(['--config packlint.json', '--plugin own.mjs', '--config packlint.json --plugin own.mjs'])(
    'run with %s',
    async (args) => {
      const cwd = await project(FILES);
      expect(await reported(cwd, args)).toEqual(['a.mcfunction:1 warning no-functions']);
      expect((await packlint(cwd, `explain no-functions ${args}`)).status).toBe(0);
    },
  );

  test.each([
    ['export default 3', 'is not a plugin'],
    ['throw new Error("no")', 'failed to load: Error: no'],
  ])('refuse %s', async (code, message) => {
    const cwd = await project({ ...FILES, 'own.mjs': code });
    expect(await packlint(cwd, '--plugin own.mjs')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('init', () => {
  test('writes a config that loads, and never overwrites one', async () => {
    const cwd = await project(PACKS);
    expect((await packlint(cwd, 'init packs')).status).toBe(0);
    const written = fs.readFileSync(path.join(cwd, 'packlint.json'), 'utf8');
    expect(JSON.parse(written)).toEqual({ mc: '1.21..1.21.1', packs: ['packs'], ignore: [], rules: {} });
    expect(await reported(cwd)).toEqual([]);
    expect(await packlint(cwd, 'init')).toMatchObject({
      status: 2,
      stderr: 'packlint: packlint.json already exists.\n',
    });
  });

  test('names no target for packs that declare different ones', async () => {
    const cwd = await project({ ...PACKS, 'attic/pack.mcmeta': packMetadata('1.21.4') });
    await packlint(cwd, 'init');
    expect(JSON.parse(fs.readFileSync(path.join(cwd, 'packlint.json'), 'utf8'))).not.toHaveProperty('mc');
  });
});
