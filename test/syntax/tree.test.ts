import { expect, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { openTree } from '../../src/syntax/tree/document.js';
import { parseComponents } from '../../src/syntax/tree/parse.js';
import { parsePath, printPath } from '../../src/syntax/tree/path.js';
import { printComponents } from '../../src/syntax/tree/print.js';
import { mutate, seeded } from '../functions/generated.js';

function damaged(text) {
  const random = seeded(19);
  return Array.from({ length: 1500 }, () => mutate(text, random));
}

test.each(['json', 'old-snbt', 'snbt'])('%s is read up to the limit of nesting, and refused past it', (syntax) => {
  const deepest = `${'['.repeat(LIMITS.nestingDepth)}1${']'.repeat(LIMITS.nestingDepth)}`;
  expect(openTree(deepest, syntax).print()).toBe(deepest);
  for (const text of [`[${deepest}]`, '{a:'.repeat(100_000)])
    expect(() => openTree(text, syntax)).toThrow('512 levels');
});

test('a text with too many values is refused before it is read', () => {
  expect(() => openTree(`[${'1,'.repeat(LIMITS.jsonMarks)}"never closed`, 'json')).toThrow('500,000 commas');
});

test('a path that is deeper than any NBT is none', () => {
  const deepest = `a${'.a'.repeat(LIMITS.nestingDepth - 1)}`;
  expect(parsePath(deepest, 'snbt')).toHaveLength(LIMITS.nestingDepth);
  expect(parsePath(`${deepest}.a`, 'snbt')).toBeUndefined();
});

test.each([
  ['json', '// top\r\n{\r\n\t"a" : 1.50, /* b */ b: [ 1e3,\r\n\t\t"\\u00e9", ] ,"c":{ } # end\r\n}\r\n'],
  ['old-snbt', `{ a:1.0F , "b":'x\\'y', c:[I; 1,2,], $(rest), e:$(n)b,\\\n   f:[{ }, {g:"h"}]}`],
  ['snbt', '{a:0x1F,b:uuid("1-2-3-4-5"),c:[1,"a\\n",[B; ]]}'],
])('damaged %s is not read, or prints as it was written', (syntax, sample) => {
  const read = damaged(sample).flatMap((text) => {
    const document = openTree(text, syntax);
    return document ? [[text, document.print()]] : [];
  });
  expect(read.length).toBeGreaterThan(100);
  expect(read.filter(([text, printed]) => printed !== text)).toEqual([]);
});

test('damaged components are not read, or print as they were written', () => {
  const read = damaged('minecraft:damage = 3, !food,lore=["a", {text:"b"}],$(more)]').flatMap((rest) => {
    const parsed = parseComponents(`[${rest}`, 'snbt');
    return parsed ? [[`[${rest}`.slice(0, parsed.end), printComponents(parsed.root, 'snbt')]] : [];
  });
  expect(read.length).toBeGreaterThan(100);
  expect(read.filter(([text, printed]) => printed !== text)).toEqual([]);
});

test('a damaged path is not read, or keeps its steps through printing', () => {
  const keysOf = (text) => parsePath(text, 'snbt')?.map(({ key, subscript }) => [key, subscript]);
  const read = damaged('Items[{Slot:0b}].tag{a:1}."b c"[-1].$(key)[]').filter(keysOf);
  expect(read.length).toBeGreaterThan(100);
  for (const text of read) expect(keysOf(printPath(parsePath(text, 'snbt'), 'snbt')), text).toEqual(keysOf(text));
});
