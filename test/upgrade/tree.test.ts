import { expect, test } from 'vitest';
import { toVersion } from '../../src/core/era.js';
import { NbtNumber } from '../../src/core/value.js';
import { describeNote, migrate, migration, subject } from '../../src/schemas/vocabulary/migration.js';
import { openTree } from '../../src/syntax/tree/document.js';
import { parseComponents } from '../../src/syntax/tree/parse.js';
import { printComponents } from '../../src/syntax/tree/print.js';

function edited(text, syntax, edit, to = syntax) {
  const document = openTree(text, syntax);
  edit(document.root);
  return document.print(to);
}

test.each([
  ['json', '\ufeff// top\r\n{\r\n\t"a" : 1.50, /* b */ b: [ 1e3,\r\n\t\t"\\u00e9" ] ,"c":{ } # end\r\n}\r\n'],
  ['old-snbt', `{ a:1.0F , "b":'x\\'y', c:[I; 1,2,], d:1st, $(rest), e:$(n)b,\\\n   f:"a\\\n b"}`],
  ['snbt', '{a:0x1F,b:uuid("1-2-3-4-5"),c:[1,"a\\n"]}'],
])('untouched %s prints as it was written', (syntax, text) => {
  expect(edited(text, syntax, () => {})).toBe(text);
});

test('a renamed key keeps its place, and a removed one its comment', () => {
  const text = '{\n  "a": 1.0,\n  // why\n  "b": 2,\n  "c": 3\n}';
  const result = edited(text, 'json', (root) => {
    root.rename('a', 'z');
    root.take('b');
  });
  expect(result).toBe('{\n  "z": 1.0,\n  // why\n  "c": 3\n}');
});

test('what moves is indented anew, and what is new follows the file', () => {
  const text = '{\r\n\t"a": {\r\n\t\t"b": [1, 2]\r\n\t},\r\n\t"e": {}\r\n}';
  const result = edited(text, 'json', (root) => {
    root.get('a').become({ inner: root.get('a') });
    root.get('e').set('n', [true]);
  });
  expect(result.replaceAll('\r\n', '|')).toBe(
    '{|\t"a": {|\t\t"inner": {|\t\t\t"b": [1, 2]|\t\t}|\t},|\t"e": {|\t\t"n": [true]|\t}|}',
  );
});

test('SNBT keeps its suffixes and its spacing', () => {
  const result = edited('{Count: 1b, id: stone, x: 1.F}', 'old-snbt', (root) => {
    root.take('Count');
    root.replace('x', { 'a:b': root.get('x'), y: new NbtNumber('float', 2) });
  });
  expect(result).toBe('{id: stone, "a:b": 1.F, y:2.0f}');
});

test.each([
  ['old-snbt', 'snbt', '{a:1st,b:300b,1c:ok}', '{a:"1st",b:"300b",1c:ok}'],
  ['json', 'snbt', '{"a": "x\\/\\n", "b": true, "c": 3000000000}', '{"a": "x/\\n", "b": true, "c": 3000000000L}'],
  ['old-snbt', 'json', `{a:1b,b:'"',c:[I;1],d:true}`, '{"a": 1, "b": "\\"", "c": [1], "d": true}'],
])('%s is respelled as %s only where it must be', (from, to, text, expected) => {
  expect(edited(text, from, () => {}, to)).toBe(expected);
});

test('the components of an item are a map', () => {
  const { root } = parseComponents('[minecraft:damage = 3, !food]', 'snbt');
  root.set('minecraft:unbreakable', {});
  expect(printComponents(root, 'snbt')).toBe('[minecraft:damage = 3, !food, unbreakable={}]');
});

test('migrations run release by release, parts first, and only on the way', () => {
  const inner = subject(() => ({
    parts: (node, step) => step.rename('item', node.get('id')),
    migrations: [
      migration('1.16', 'too early', (node) => node.set('early', 1)),
      migration('1.21', 'a became b', (node) => node.rename('a', 'b')),
      migration('1.21.2', 'b changed its meaning', (node, step) => step.todo(node.get('b'), 'check it')),
    ],
  }));
  const outer = subject(() => ({ parts: (node, step) => step.visitSnbt(inner, node.get('nbt')) }));
  const journey = { from: toVersion('1.20.1'), to: toVersion('1.21.3'), notes: [] };
  expect(edited('{"nbt": "{a:1b,id:grass}"}', 'json', (root) => migrate(outer, root, journey))).toBe(
    '{"nbt": "{b:1b,id:\\"short_grass\\"}"}',
  );
  expect(journey.notes.map((note) => [describeNote(note), note.at, note.todo])).toEqual([
    ['ids were renamed in 1.20.3', 8, undefined],
    ['a became b in 1.21', 8, undefined],
    ['b changed its meaning in 1.21.2', 8, 'check it'],
  ]);
});
