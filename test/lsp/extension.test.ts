import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import JSZip from 'jszip';
import { expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { scratchFolder, withMetadata, writeFiles } from '../support/files.js';
import { startServer } from '../support/lsp-client.js';

test('the .vsix holds all that its manifest names, and a server that needs nothing beside it', {
  timeout: 120_000,
}, async () => {
  const folder = scratchFolder();
  execFileSync('npm', ['run', '-s', 'vsix', '--', path.join(folder, 'a.vsix')]);
  const zip = await JSZip.loadAsync(fs.readFileSync(path.join(folder, 'a.vsix')));
  for (const entry of zip.file(/./)) await writeFiles(folder, { [entry.name]: await entry.async('uint8array') });
  const manifest = fs.readFileSync(path.join(folder, 'extension/package.json'), 'utf8');
  const named = manifest.match(/(?<=")\.\/[^"]+/g);
  expect(named).toHaveLength(4);
  expect(named.filter((name) => !fs.existsSync(path.join(folder, 'extension', name)))).toEqual([]);
  expect(JSON.parse(manifest).capabilities.untrustedWorkspaces.supported).toBe('limited');

  // The config needs zod, and its glob the libraries that the command loads on first use.
  const name = 'data/demo/function/main.mcfunction';
  const files = {
    [name]: 'give @s diamnod\n',
    'packlint.json': { overrides: [{ files: ['*.{mcfunction,json}'], rules: { 'unknown-id': 'warning' } }] },
  };
  const root = await writeFiles(scratchFolder(), withMetadata(files));
  const server = await startServer([root], { entry: path.join(folder, 'extension/dist/lsp.cjs'), cwd: folder });
  await expect
    .poll(() => server.diagnostics(name), { timeout: 60_000 })
    .toContainEqual(
      expect.objectContaining({
        code: 'unknown-id',
        severity: 2,
        codeDescription: { href: expect.stringContaining('/extension/docs/rules/') },
      }),
    );
});

await oniguruma.loadWASM(fs.readFileSync('node_modules/vscode-oniguruma/release/onig.wasm').buffer);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(fs.readFileSync('editors/vscode/mcfunction.tmLanguage.json', 'utf8')),
}).loadGrammar('source.mcfunction');

/** The innermost scope of the first token that reads `word`. */
function scopeOf(word, text) {
  let state = textmate.INITIAL;
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    const token = tokens.find(({ startIndex, endIndex }) => line.slice(startIndex, endIndex).trim() === word);
    if (token) return token.scopes.at(-1).replace('.mcfunction', '');
    state = ruleStack;
  }
}

test.each([
  ['  # a "comment', 'a "comment', 'comment.line.number-sign'],
  ['execute as @a run give @s stone', 'give', 'keyword.control.command'],
  ['execute as @a run give @s stone', 'as', 'keyword.other.subcommand'],
  ['kill @e[distance=..5]', 'distance', 'variable.other.property'],
  ['kill @e[distance=..5]', '..5', 'constant.numeric.range'],
  ['function #demo:a/b', '#demo:a/b', 'entity.name.function.id'],
  ['scoreboard players set #a b 1', '#a', 'variable.other.holder'],
  ['summon pig ~1 ~ ~ {NoAI:1b}', '1b', 'constant.numeric'],
  ['summon pig ~1 ~ ~ {NoAI:1b}', '~1', 'constant.numeric.coordinate'],
  ['tellraw @a {"text":"a"}', '"text"', 'variable.other.property'],
  ['$tellraw @a "$(who)"', 'who', 'variable.parameter.macro'],
  ['$tellraw @a "$(who)"', 'tellraw', 'keyword.control.command'],
  ["say it's run 5", "it's run 5", 'string.unquoted.message'],
  ['tellraw @a {"text":"open\nkill @s', 'kill', 'keyword.control.command'],
  ['summon pig ~ ~ ~ { \\\n  Age:1}', 'Age', 'variable.other.property'],
  ['execute as @a \\\n  at @s', 'at', 'keyword.other.subcommand'],
])('the grammar colours %j: %s', (text, word, scope) => {
  expect(scopeOf(word, text)).toBe(scope);
});
