import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LIMITS } from '../../src/core/limits.js';
import { pathOfUri } from '../../src/lsp/uris.js';
import { packlint } from '../support/cli.js';
import { packMetadata, scratchFolder, withMetadata, writeFiles } from '../support/files.js';
import { ABLE_CLIENT, startServer, uriOf } from '../support/lsp-client.js';

vi.setConfig({ testTimeout: 90_000 });

const MAIN = 'data/demo/function/main.mcfunction';
const OTHER = 'data/demo/function/other.mcfunction';
const TICK = 'data/minecraft/tags/function/tick.json';
const PACK = { [MAIN]: 'function demo:other\n', [OTHER]: 'say hi\n', [TICK]: '{"values": ["demo:main"]}' };
const FAULT = 'give @a diamnod\n';

const soon = (read) => expect.poll(read, { timeout: 40_000, interval: 20 });
const folderOf = (files) => writeFiles(scratchFolder(), withMetadata(files));
const edited = (text, { edits }) => TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);

async function serving(files, wishes) {
  const root = await folderOf(files);
  return { root, ...(await startServer([root], wishes)) };
}

describe('diagnostics', () => {
  test('are those of the command, under the same config and baseline', async () => {
    const root = scratchFolder();
    fs.cpSync('fixtures/world', root, { recursive: true });
    await writeFiles(root, {
      'packlint.json': { rules: { 'dropped-tag': 'warning' } },
      [`datapacks/scout/${OTHER}`]: 'giev\n',
    });
    await packlint(root, '--update-baseline');
    await writeFiles(path.join(root, 'datapacks/scout'), {
      [MAIN]: FAULT,
      'data/demo/tags/function/a.json': { values: ['demo:main'] },
    });
    const { diagnostics } = JSON.parse((await packlint(root, '--format json --info')).stdout);
    const expected = diagnostics.map(({ file, line, column, severity, rule, message }) =>
      [file, line, column, severity, rule, message].join(' '),
    );
    expect(expected.join()).toMatch(/warning dropped-tag/);
    expect(expected.join()).not.toMatch(/unknown-command/);
    const server = await startServer([root]);
    const shown = ({ file, range: { start }, severity, code, message }) =>
      [
        path.relative(root, file),
        start.line + 1,
        start.character + 1,
        ['error', 'warning', 'info'][severity - 1],
        code,
        message.split('\n')[0],
      ].join(' ');
    await soon(() => server.all().map(shown).sort()).toEqual(expected.sort());
  });

  test('follow unsaved text into other files, with related places and the explanation', async () => {
    const server = await serving(PACK);
    await server.type(MAIN, FAULT);
    await soon(() => server.brief(TICK)).toEqual(['0 dropped-tag']);
    expect(server.brief(MAIN)).toEqual(['0 unknown-id']);
    const [{ relatedInformation, codeDescription }] = server.diagnostics(TICK);
    expect(relatedInformation[0].location.uri).toBe(server.uri(MAIN));
    expect(fs.readFileSync(fileURLToPath(codeDescription.href), 'utf8')).toContain('## dropped-tag');
    expect((await server.ask('hover', TICK, 0, 16)).contents.value).toContain('the functions of all packs stop');
    await server.close(MAIN);
    await soon(() => [...server.brief(TICK), ...server.brief(MAIN)]).toEqual([]);
  });

  test('count UTF-16 units, and no byte order mark', async () => {
    const json = '{"values": ["demo:nothing"]}';
    const server = await serving({ ...PACK, [TICK]: `\ufeff${json}`, [OTHER]: '\ufeffsay hi\n' });
    await server.type(MAIN, 'say a\r\ngive @s[name="😀😀"] apple\n');
    await server.type(MAIN, [
      { range: { start: { line: 1, character: 21 }, end: { line: 1, character: 26 } }, text: 'aple' },
    ]);
    await server.type(OTHER, 'say hi\n');
    await soon(() => server.diagnostics(TICK)[0]?.range.start).toEqual({ line: 0, character: json.indexOf('"demo') });
    expect(server.diagnostics(MAIN).find(({ code }) => code === 'unknown-id').range).toEqual({
      start: { line: 1, character: 21 },
      end: { line: 1, character: 25 },
    });
    await soon(() => server.brief(OTHER)).toContain('0 bad-encoding');
  });

  test('each folder has its own release, and folders come and go', async () => {
    const text = 'give @s minecraft:grass\n';
    const old = await writeFiles(scratchFolder(), {
      'pack.mcmeta': packMetadata('1.20.1'),
      'data/demo/functions/a.mcfunction': text,
    });
    const root = await folderOf({ [MAIN]: text });
    const server = await startServer([old]);
    const change = (added, removed) =>
      server.connection.sendNotification('workspace/didChangeWorkspaceFolders', { event: { added, removed } });
    await change([{ uri: uriOf(root), name: 'new' }], []);
    await soon(() =>
      server
        .all()
        .filter(({ severity }) => severity === 1)
        .map(({ file }) => file),
    ).toEqual([path.join(root, MAIN)]);
    const targetOf = (folder) => server.connection.sendRequest('packlint/targetOf', { uri: uriOf(folder) });
    await soon(() => targetOf(old)).toMatchObject({
      releases: expect.stringContaining('1.20.1'),
      reason: expect.stringContaining('pack.mcmeta'),
    });
    await change([], [{ uri: uriOf(root), name: 'new' }]);
    await soon(() => server.brief(uriOf(path.join(root, MAIN)))).toEqual([]);
  });

  test('the server watches the disk for an editor that does not', async () => {
    const server = await serving(PACK, { capabilities: {} });
    await soon(() => {
      fs.writeFileSync(path.join(server.root, OTHER), FAULT);
      return new Promise((resolve) => setTimeout(() => resolve(server.brief(OTHER)), 800));
    }).toEqual(['0 unknown-id']);
  });
});

test('completion and signature help come with their ranges, in a pack.mcmeta too', async () => {
  const server = await serving(PACK);
  await server.type(MAIN, 'give @s[name="😀"] diamond_sw');
  const range = { start: { line: 0, character: 19 }, end: { line: 0, character: 29 } };
  expect((await server.ask('completion', MAIN, 0, 29)).items).toMatchObject([
    { label: 'minecraft:diamond_sword', textEdit: { range } },
  ]);
  expect(await server.ask('signatureHelp', MAIN, 0, 29)).toMatchObject({
    signatures: [{ label: 'give <targets> <item> [<count>]' }],
    activeParameter: 2,
  });
  await server.type('pack.mcmeta', '{"pack": {"desc"}}');
  expect((await server.ask('completion', 'pack.mcmeta', 0, 15)).items).toMatchObject([{ label: 'description' }]);
});

describe('plugins', () => {
  const withPlugin = () =>
    folderOf({
      [MAIN]: FAULT,
      'packlint.json': { plugins: ['plugin.mjs'] },
      'plugin.mjs': `import fs from 'node:fs';
        import { schema } from '${pathToFileURL('dist/index.js')}';
        console.log('not for the protocol');
        export default (api) => (fs.writeFileSync(new URL('ran', import.meta.url), String(api.schema === schema)), { name: 'p' });`,
    });

  test.each([
    ['an untrusted workspace', undefined, true],
    ['a pack outside the workspace', { runPlugins: true }, false],
  ])('do not run in %s', async (_where, options, isInWorkspace) => {
    const root = await withPlugin();
    const server = await startServer([isInWorkspace ? root : scratchFolder()], { options });
    const uri = uriOf(path.join(root, MAIN));
    await server.type(uri, FAULT);
    await soon(() => server.brief(uri)).toContain('0 unknown-id');
    expect(fs.existsSync(path.join(root, 'ran'))).toBe(false);
  });

  test("run in a trusted one, and get the server's own classes", async () => {
    const root = await withPlugin();
    const server = await startServer([root], { options: { runPlugins: true } });
    await soon(() => server.brief(MAIN)).toContain('0 unknown-id');
    expect(fs.readFileSync(path.join(root, 'ran'), 'utf8')).toBe('true');
  });
});

describe('edits', () => {
  test('a rename edits, then moves, and asks first where a macro may build the id', async () => {
    const server = await serving({ ...PACK, [OTHER]: '$function demo:oth$(rest)\n' });
    await server.type(MAIN, 'function demo:other {rest:"er"}\n');
    expect((await server.ask('prepareRename', MAIN, 0, 12)).placeholder).toBe('demo:other');
    const { documentChanges, changeAnnotations } = await server.ask('rename', MAIN, 0, 12, { newName: 'demo:sub/new' });
    expect(documentChanges).toMatchObject([
      {
        textDocument: { uri: server.uri(MAIN), version: 1 },
        edits: [{ newText: 'demo:sub/new', annotationId: 'caveat' }],
      },
      { kind: 'rename', oldUri: server.uri(OTHER), newUri: server.uri('data/demo/function/sub/new.mcfunction') },
    ]);
    expect(changeAnnotations.caveat.description).toContain('other.mcfunction:1');
    expect(server.messages.at(-1).message).toMatch(/A macro may build demo:other/);
    await expect(server.ask('rename', MAIN, 0, 12, { newName: 'Bad' })).rejects.toThrow('it holds a capital letter');
  });

  test('fix all goes on until nothing is left, and leaves the findings alone', async () => {
    const text = '/setblock ~ ~ ~ minecraft:grass\nsay hi\n/say there\n';
    const server = await serving(PACK);
    await server.type(MAIN, text);
    const [all, ...others] = await server.actions(MAIN, 1, ['source.fixAll']);
    expect(others).toEqual([]);
    expect(edited(text, all.edit.documentChanges[0])).toBe('setblock ~ ~ ~ minecraft:short_grass\nsay hi\nsay there\n');
    await soon(() => server.brief(TICK)).toEqual(['0 dropped-tag']);
  });

  test.each([
    ['the editor', ABLE_CLIENT],
    ['the server', { workspace: { ...ABLE_CLIENT.workspace, workspaceEdit: {} } }],
  ])('a missing function is created by %s', async (who, capabilities) => {
    const server = await serving({ ...PACK, [MAIN]: 'function demo:deep/fresh\n' }, { capabilities });
    await soon(() => server.brief(MAIN)).toEqual(['0 missing-reference']);
    const { edit, command } = (await server.actions(MAIN, 0)).find(({ title }) => title.startsWith('Create'));
    const uri = server.uri('data/demo/function/deep/fresh.mcfunction');
    if (who === 'the editor') return expect(edit.documentChanges).toEqual([{ kind: 'create', uri }]);
    await server.connection.sendRequest('workspace/executeCommand', command);
    await soon(() => server.brief(MAIN)).toEqual([]);
    await expect(server.connection.sendRequest('workspace/executeCommand', command)).rejects.toThrow('already exists');
  });
});

describe('the server outlives', () => {
  const stillWorks = async (server) => {
    await server.type(MAIN, `\n\n${FAULT}`);
    await soon(() => server.brief(MAIN)).toContain('2 unknown-id');
    expect(server.messages.filter(({ method, type }) => method === 'window/logMessage' && type === 1)).toEqual([]);
  };

  test('a broken config, which it points at', async () => {
    const server = await serving({ ...PACK, 'packlint.json': '{\n  "rules": { "unknwn-id": "off" }\n}' });
    await soon(() => server.diagnostics('packlint.json')).toMatchObject([
      { range: { start: { line: 1 } }, message: expect.stringContaining('unknown-id') },
    ]);
    await stillWorks(server);
    await writeFiles(server.root, { 'packlint.json': { rules: { 'unknown-id': 'off' } } });
    await server.touch('packlint.json');
    await soon(() => [...server.brief('packlint.json'), ...server.brief(MAIN)]).toEqual([]);
  });

  test('files outside any pack, and URIs of no file here', async () => {
    const server = await serving(PACK);
    const outside = uriOf(path.join(scratchFolder(), 'a.mcfunction'));
    for (const name of [
      'notes.mcfunction',
      outside,
      'untitled:1',
      'file:///c%3A/a.mcfunction',
      'file://host/a%00%2F',
    ]) {
      await server.type(name, FAULT);
      for (const method of ['completion', 'hover', 'definition', 'signatureHelp', 'prepareRename'])
        expect(await server.ask(method, name, 0, 9)).toBeNull();
    }
    await stillWorks(server);
  });

  test('files past a limit', async () => {
    const server = await serving(PACK);
    await server.type(TICK, '['.repeat(100_000));
    await server.type(OTHER, `say ${'a'.repeat(LIMITS.probedLine)}\ndata merge entity @s ${'{a:'.repeat(2000)}`);
    expect((await server.ask('completion', TICK, 0, 100_000)).items).toEqual([]);
    for (const line of [0, 1, 99]) await server.ask('completion', OTHER, line, 99_999);
    await soon(() => server.brief(OTHER)).toContain('0 unreadable-file');
    await stillWorks(server);
  });

  test('a folder that is deleted, and comes back', async () => {
    const server = await serving({ ...PACK, [OTHER]: FAULT });
    await soon(() => server.brief(OTHER)).toEqual(['0 unknown-id']);
    fs.rmSync(server.root, { recursive: true });
    await server.touch('.');
    await soon(() => server.all()).toEqual([]);
    expect(await server.connection.sendRequest('workspace/symbol', { query: '' })).toEqual([]);
    await writeFiles(server.root, withMetadata(PACK));
    await server.touch('.');
    await stillWorks(server);
  });

  test('a cancelled request', async () => {
    const many = Object.fromEntries(
      Array.from({ length: 300 }, (_, at) => [
        `data/demo/function/f${at}.mcfunction`,
        'function demo:other\n'.repeat(50),
      ]),
    );
    const server = await serving({ ...PACK, ...many });
    const source = new CancellationTokenSource();
    const answer = server.ask('references', MAIN, 0, 12, { context: { includeDeclaration: true } }, source.token);
    source.cancel();
    await expect(answer).rejects.toMatchObject({ code: -32800 });
    await stillWorks(server);
  });
});

test('it ends when it is told to', async () => {
  const { connection, child } = await serving(PACK, { capabilities: {} });
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  await soon(() => child.exitCode).toBe(0);
});

test('an open file keeps the URI that the editor spelt', async () => {
  const root = await writeFiles(scratchFolder(), { 'a (1) é/pack.mcmeta': packMetadata(), [`a (1) é/${MAIN}`]: '' });
  const server = await startServer([root]);
  const uri = `${uriOf(root)}/a%20%281%29%20%c3%a9/${MAIN}`;
  await server.type(uri, FAULT);
  await soon(() => server.brief(uri)).toContain('0 unknown-id');
});

test.each([
  ['file:///c%3A/My%20Packs/a.json', 'C:\\My Packs\\a.json'],
  ['file:///C:/My%20Packs/', 'C:\\My Packs'],
  ['file:///d:/', 'D:\\'],
  ['file://server/share/%F0%9F%98%80.json', '\\\\server\\share\\😀.json'],
  ['git:/c%3A/a.json', undefined],
])('on Windows, %s is %s', (uri, file) => {
  expect(pathOfUri(uri, true)).toBe(file);
});

test('without --stdio, lsp is a path', async () => {
  const root = await writeFiles(scratchFolder(), { 'lsp/pack.mcmeta': packMetadata(), [`lsp/${MAIN}`]: FAULT });
  expect((await packlint(root, 'lsp')).stdout).toContain('diamnod');
  expect((await packlint(scratchFolder(), 'lsp')).stderr).toContain('packlint lsp --stdio');
  for (const chunk of ['bundle.js', ...fs.readdirSync('dist/bundle').map((name) => `bundle/${name}`)])
    expect(fs.readFileSync(`dist/${chunk}`, 'latin1').includes('publishDiagnostics'), chunk).toBe(false);
});

test('a message that is no JSON, and text past the size of a file, leave the server working', async () => {
  const server = await serving(PACK);
  server.child.stdin.write('Content-Length: 4\r\n\r\n{"a"');
  await server.type(TICK, ' '.repeat(LIMITS.fileSize + 1));
  await soon(() => server.brief(TICK)).toEqual(['0 unreadable-file']);
  await server.type(MAIN, FAULT);
  await soon(() => server.brief(MAIN)).toContain('0 unknown-id');
});

test("the target of a file is its own pack's, and not that of the whole folder", async () => {
  const old = 'old/data/demo/functions/main.mcfunction';
  const server = await serving({
    'old/pack.mcmeta': packMetadata('1.19.4'),
    [old]: 'say hi\n',
    'new/pack.mcmeta': packMetadata('1.21.4'),
    [`new/${MAIN}`]: 'say hi\n',
  });
  const targetOf = (name) => server.connection.sendRequest('packlint/targetOf', { uri: server.uri(name) });
  await soon(() => targetOf('.')).toMatchObject({ releases: expect.stringMatching(/1\.19\.4.*1\.21\.4/) });
  expect(await targetOf(old)).toMatchObject({ releases: '1.19.4' });
  expect(await targetOf(`new/${MAIN}`)).toMatchObject({ releases: '1.21.4' });
});
