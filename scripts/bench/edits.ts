// Run as a process of its own: `node --expose-gc edits.mjs LIBRARY RELEASE EDITS FOLDER...`. It prints one line of JSON.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

/** Edits go round this many functions, spread over the pack. */
const FUNCTIONS = 20;
const TIMED_EDITS = 60;

const [library = '', mc, edits, ...paths] = process.argv.slice(2);
const { openAnalysis }: typeof import('../../src/index.js') = await import(pathToFileURL(library).href);

function heapInUse(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

const folder = paths[0] ?? '.';
const functions = fs
  .readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.mcfunction'))
  .sort();
const analysis = openAnalysis({ paths, mc: mc || undefined });
await analysis.result();

async function edit(number: number): Promise<number> {
  const file = path.join(
    folder,
    functions[Math.floor(((number % FUNCTIONS) * functions.length) / FUNCTIONS)] as string,
  );
  // At the top, so that every place in the file moves.
  const text = `tag @s add edit_${number}\n${fs.readFileSync(file, 'utf8')}`;
  const start = performance.now();
  analysis.update([{ path: file, text }]);
  await analysis.result();
  return (performance.now() - start) / 1000;
}

const seconds: number[] = [];
for (let number = 0; number < TIMED_EDITS; number++) seconds.push(await edit(number));
const heapBefore = heapInUse();
for (let number = 0; number < Number(edits); number++) await edit(TIMED_EDITS + number);
console.log(JSON.stringify({ seconds, heapBefore, heapAfter: heapInUse() }));
