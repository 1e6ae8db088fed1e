import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { describe, expect, test } from 'vitest';
import { libraries } from '../../src/core/libraries.js';
import { packlint, project, reported } from '../support/cli.js';
import { packMetadata, scratchFolder, writeFiles } from '../support/files.js';
import { repository } from '../support/git.js';

const pages = fastGlob.sync(['README.md', 'docs/*.md']).map((page) => [page, fs.readFileSync(page, 'utf8')]);

/** The fenced blocks of a language, as `[page, text]`. */
function blocksOf(language) {
  const fence = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms');
  return pages.flatMap(([page, text]) => Array.from(text.matchAll(fence), ([, block]) => [page, block]));
}

const packAt = (folder) => ({
  [`${folder}/pack.mcmeta`]: packMetadata(),
  [`${folder}/data/demo/function/a.mcfunction`]: 'say a',
});

describe.each([
  ['without a config', {}],
  ['with a config', { 'packlint.json': { mc: '1.21.1' } }],
])('the programs run %s', (_, files) => {
  // The plugin guide has a test of its own, and other pages show the scripts of mods.
  test.each(blocksOf('js').filter(([page]) => page === 'docs/api.md'))('%s, %#', async (_page, text) => {
    const cwd = await writeFiles(scratchFolder(), {
      ...files,
      'example.mjs': text,
      'node_modules/mc-packlint': { linkTo: process.cwd() },
    });
    fs.cpSync('fixtures/world', path.join(cwd, 'world'), { recursive: true });
    const { status, stderr } = spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8', timeout: 60_000 });
    expect([status, stderr]).toEqual([0, '']);
  });
});

/** Each line of an example that runs packlint to its end, with nothing in it for the reader to fill in. */
const commands = pages.flatMap(([page, text]) =>
  Array.from(text.matchAll(/^(?: {4}(?:\$ )?|(?<=^```sh\n)| {4}- )packlint ([^#\n]*)/gm), ([, args]) => [
    page,
    args.trim(),
  ]).filter(([, args]) => !/\[|\b[A-Z]{3,}\b|--watch|^lsp|--game/.test(args)),
);

test.each(commands)('%s: packlint %s', async (_page, args) => {
  const folders = ['pack', 'my-pack', 'plants', 'world/datapacks/a', 'my-modpack/kubejs'];
  const { cwd } = await repository({
    ...Object.assign({}, ...folders.map(packAt)),
    'packlint.json': {},
    'kiln.mjs': "export default { name: 'kiln' };",
  });
  const { status, stderr } = await packlint(cwd, args);
  expect(status, stderr).toBeLessThan(2);
});

test.each(blocksOf('jsonc'))('%s: the config is valid', async (_page, text) => {
  const files = { ...packAt('packs/maze'), ...packAt('libraries/a.zip!'), 'packlint.json': text };
  expect(await reported(await project(files))).toEqual([]);
});

test.each(blocksOf('mcfunction'))('%s: the function has no error', async (_page, text) => {
  const found = await reported(await project({ 'data/demo/function/a.mcfunction': text }));
  expect(found.filter((finding) => / error |invalid-suppression/.test(finding))).toEqual([]);
});

describe('the recipes for hooks and CI', () => {
  const { parse } = libraries.yaml();
  const recipes = blocksOf('yaml').map(([, text]) => parse(text));
  const workflows = recipes.flatMap((recipe) => Object.values(recipe.jobs ?? {}).map(({ steps }) => steps));

  test('name hooks that exist', () => {
    const ids = parse(fs.readFileSync('.pre-commit-hooks.yaml', 'utf8')).map(({ id }) => id);
    const named = recipes.flatMap(({ repos = [] }) => repos.flatMap(({ hooks }) => hooks.map(({ id }) => id)));
    expect(named).not.toEqual([]);
    expect(ids).toEqual(expect.arrayContaining(named));
  });

  test.each(workflows.map((steps) => [steps]))(
    'on GitHub run, fetch what they need and always upload, %#',
    async (steps) => {
      const using = (name) => steps.find(({ uses }) => uses?.includes(name));
      const inputs = using('OWNER/REPOSITORY').with;
      expect(Object.keys(parse(fs.readFileSync('action.yml', 'utf8')).inputs)).toEqual(
        expect.arrayContaining(Object.keys(inputs)),
      );
      if (inputs.args.includes('--since')) expect(using('checkout').with['fetch-depth']).toBe(0);
      const { cwd } = await repository(packAt('pack'));
      expect((await packlint(cwd, inputs.args.replace(/origin\/\$\{\{.*?\}\}/, 'first'))).status).toBe(0);
      const upload = using('upload-sarif');
      if (upload)
        expect([upload.if, fs.existsSync(path.join(cwd, upload.with.sarif_file))]).toEqual(['always()', true]);
    },
  );
});
