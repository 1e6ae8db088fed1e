import { expect, test } from 'vitest';
import { lintFiles } from '../support/lint.js';
import { SERVER } from './support.js';

const REMOVE = 'craftingTable.remove(<item:minecraft:tnt>)';

async function messages(script) {
  const found = await lintFiles({ ...SERVER, 'scripts/a.zs': script }, { mc: '1.20.1', loader: 'forge' });
  return found.map(({ line, message }) => `${line} ${message}`);
}

test.each([
  [`${REMOVE}\n${REMOVE};`, '1 a ";" is missing after this'],
  [`for i in 0 .. 2 {\n${REMOVE}\n<item:minecraft:tnt>.addTooltip("a");\n}`, '2 a ";" is missing after this'],
  ['craftingTable.remove(<item:minecraft:tnt);', '1 this "<" is not closed by ">"'],
  ['println(“a”);', '1 “ is a curly quote'],
  ['var\u00a0a = 1;', '1 this is a no-break or other special space'],
  [`${REMOVE}；`, '1 ； may stand only in a string or a comment'],
  [Buffer.from(`\ufeff${REMOVE};`, 'utf16le'), '1 the file is saved as UTF-16'],
  ['var a = <blockstate:minecraft:oak_log:axis=up>;', '1 minecraft:oak_log has no state "axis=up"'],
])('%s is one finding', async (script, expected) => {
  expect(await messages(script)).toEqual([expected]);
});

test.each([
  `if list.isEmpty()\n${REMOVE};`,
  `for item in game.items()\n${REMOVE};`,
  'var a = b.c() as string;\nvar d = e.f() in g;',
  'var a = (x as int) => x.abs() < 3;',
  'var a = {b: c.d()};\nvar e = f<item ? g : h;',
  '// “é”\nprintln("“é”\u00a0");',
  `#onlyif modloader fabric\n“\n#endif\n${REMOVE};`,
  `${REMOVE};\r\nvar a = <blockstate:minecraft:oak_log:axis=y>;`,
])('%s passes', async (script) => {
  expect(await messages(script)).toEqual([]);
});
