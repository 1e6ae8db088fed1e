import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { loadPlugin } from '../../src/config/plugins.js';
import { packlint } from '../support/cli.js';
import { scratchFolder, writeFiles } from '../support/files.js';
import { lintFiles } from '../support/lint.js';

const page = fs.readFileSync(new URL('../../docs/plugins.md', import.meta.url), 'utf8');
/** Each block that follows a line with only a path on it is a file. */
const files = Object.fromEntries(
  Array.from(page.matchAll(/^`(\S+)`:\n\n```\w+\n(.*?)^```/gms), ([, name, text]) => [name, text]),
);

async function examplePlugin() {
  const folder = await writeFiles(scratchFolder(), files);
  return loadPlugin(JSON.parse(files['packlint.json']).plugins[0], folder);
}

test('the example finds what the page says', async () => {
  const { stdout } = await packlint(await writeFiles(scratchFolder(), files), '--config packlint.json -f json');
  const found = JSON.parse(stdout).diagnostics;
  const shown = /^```text\n(.*?)^```/ms.exec(page)[1].trim().split('\n');
  expect(found.map(({ file, line, rule, message }) => `${file}:${line} ${rule}: ${message}`)).toEqual(shown);
});

test("the examples of the example's rule hold", async () => {
  const plugin = await examplePlugin();
  const [{ id, example }] = plugin.passes[0].rules;
  const run = async (own) =>
    (await lintFiles({ ...example.common, ...own }, { mc: example.mc, plugins: [plugin] })).map(({ rule }) => rule);
  expect(await run(example.bad)).toEqual([id]);
  expect(await run(example.good)).toEqual([]);
});

test('the built-in mods import only the plugin API and each other', () => {
  const root = fileURLToPath(new URL('../../src/mods', import.meta.url));
  const outside = fs.readdirSync(root, { recursive: true }).flatMap((name) => {
    if (!name.endsWith('.ts')) return [];
    const imports = fs.readFileSync(path.join(root, name), 'utf8').matchAll(/from '([^']+)'/g);
    return Array.from(imports, ([, from]) => path.join(path.dirname(name), from)).filter((to) => to.startsWith('..'));
  });
  expect(new Set(outside)).toEqual(new Set([path.join('..', 'plugin-api.js')]));
});
