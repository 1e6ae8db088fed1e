import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { expect, test } from 'vitest';
import { linkChunk } from '../../scripts/link-chunks.js';
import * as source from '../../src/index.js';
import { scratchFolder, withMetadata, writeFiles } from '../support/files.js';

const SPY = `
  const vm = require('node:vm');
  const loaded = {};
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      loaded[require('node:path').basename(options.filename, '.js')] = this.cachedDataRejected === false;
    }
  };
  process.on('exit', () => require('node:fs').writeSync(2, JSON.stringify(loaded)));`;

function loadedBy(code, ...args) {
  const { stderr } = spawnSync(process.execPath, ['-e', SPY + code, '--', ...args], { encoding: 'utf8' });
  return JSON.parse(stderr);
}

/** The parts of the built bundle that a run loads, each with whether V8 took its code cache. */
async function partsLoadedFor(files) {
  const folder = await writeFiles(scratchFolder(), withMetadata(files, '1.21.1'));
  const loaded = Object.entries(loadedBy("require('./dist/launcher.cjs').main(process.argv.slice(1))", folder));
  expect(loaded.length).toBeGreaterThan(1);
  return Object.fromEntries(loaded.filter(([name]) => !/^(?:bundle|chunk-)/.test(name)));
}

const functions = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`data/demo/function/f${at}.mcfunction`, 'say hi']));

test('a sound pack of functions, recipes, loot and tags loads no part', async () => {
  const files = {
    'data/demo/function/main.mcfunction': 'give @p stick[custom_name=\'"Wand"\']\nsummon pig ~ ~ ~ {Saddle:1b}',
    'data/demo/recipe/a.json': { type: 'crafting_shapeless', ingredients: [{ item: 'dirt' }], result: { id: 'mud' } },
    'data/demo/loot_table/a.json': { pools: [{ rolls: 1, entries: [{ type: 'item', name: 'mud' }] }] },
    'data/minecraft/tags/function/load.json': { values: ['demo:main'] },
  };
  expect(await partsLoadedFor(files)).toEqual({});
});

test.each([1, 300])('a part comes with its code cache, in a run on %i functions', async (count) => {
  const noise = { 'data/demo/worldgen/noise/a.json': { firstOctave: 0, amplitudes: [1] } };
  expect(await partsLoadedFor({ ...functions(count), ...noise })).toEqual({ worldgen: true });
});

test('the language server comes with its code cache, though it sets a flag of V8', () => {
  expect(loadedBy("require('./dist/lsp.cjs')", 'lsp', '--stdio')).toEqual({ server: true });
});

const PARTS = fs.readdirSync('dist/bundle').flatMap((name) => /^([a-z]+)\.js$/.exec(name)?.[1] ?? []);

test.each(PARTS)('the part %s can be the first to load', (part) => {
  const chunks = new Map();
  const load = (name) => {
    if (!chunks.has(name)) {
      chunks.set(name, undefined);
      const start = vm.runInThisContext(fs.readFileSync(`dist/bundle/${name}.js`, 'latin1'));
      chunks.set(name, start(createRequire(import.meta.url), pathToFileURL('dist/bundle.js').href, undefined, load));
    }
    return chunks.get(name);
  };
  const values = Object.values(load(part));
  expect(values.length).toBeGreaterThan(0);
  expect(values).not.toContain(undefined);
});

test('every name of the API can be read from the built bundle', async () => {
  const built = await import(path.resolve('dist/index.js'));
  const typesOf = (api) => Object.fromEntries(Object.entries(api).map(([name, value]) => [name, typeof value]));
  expect(typesOf(built)).toEqual(typesOf(source));
  expect(Object.keys(built.schema).sort()).toEqual(Object.keys(source.schema).sort());
});

test('chunks share no variable that is assigned after its declaration, as each gets a copy', () => {
  const sources = fs.readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const changing = sources.filter((name) => /^export let /m.test(fs.readFileSync(path.join('src', name), 'utf8')));
  // Only the language server assigns this one, and that is a single chunk.
  expect(changing).toEqual([path.join('core', 'overhear.ts')]);
});

test('a chunk gets its imports from the loader, and returns its exports', () => {
  const body = linkChunk(
    'import{a as one,b}from"./chunk-X.js";import os from"node:os";import"./empty.js";' +
      'var sum=one+b,text="export{sum}",later=()=>import("./zod.js");export{sum as total,text,later,os};',
  );
  const chunks = { 'chunk-X': { a: 1, b: 2 }, empty: {}, zod: 'zod' };
  const exported = new Function('require', 'loadChunk', body)(
    (name) => name,
    (name) => chunks[name],
  );
  expect({ ...exported, later: exported.later() }).toEqual({
    total: 3,
    text: 'export{sum}',
    later: 'zod',
    os: 'node:os',
  });
});
