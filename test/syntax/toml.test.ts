import { expect, test } from 'vitest';
import { LimitExceeded } from '../../src/core/errors.js';
import { parseModToml } from '../../src/syntax/toml/parse.js';

const DOCUMENT = `# A mod
name = "a\\u00e9\\n" # why
'a b'.c = [1_000, -2.5e1, 0xff, true,
  # between
  {d = 'C:\\x'},
]
text = """
one \\
   two"""
[[mods]]
id = 1
[mods.own]
a = 1
[[mods]]
id = 2
`;

test('reads values and tables', () => {
  expect(parseModToml(DOCUMENT)).toEqual({
    faults: {},
    value: {
      name: 'aé\n',
      'a b': { c: [1000, -25, 255, true, { d: 'C:\\x' }] },
      text: 'one two',
      mods: [{ id: 1, own: { a: 1 } }, { id: 2 }],
    },
  });
});

test.each([
  ["a = 'b\nc'", 'new'],
  ['a = {b = 1,}', 'new'],
  ['a = [,]', 'new'],
  ['a = 01', 'new'],
  ['a = "\\ud83d"', 'new'],
  ['a = "b\tc"', 'old'],
  ['a = true#b', 'old'],
  ['a = {b.c = 1}', 'old'],
  ["a = '''b''''", 'old'],
  ['a = {b = 1,\nc = 2}', 'new old'],
  ['a = "\\e"', 'new old'],
  ['a = "\\x41"', 'new old'],
  ['a = "b\nc"', 'new old'],
  ['a = 1.0.0', 'new old'],
  ['a = 1\na = 2', 'new old'],
  ['[a]\nb = 1\n[a]\n', 'new old'],
  ['[a]', 'new old'],
  ['[a]\n[a]\n', ''],
  ['a = []\n[[a]]\n', ''],
  ['__proto__.a = 1', ''],
])('%j is refused by: %s', (text, readers) => {
  expect(Object.keys(parseModToml(text).faults).sort().join(' ')).toBe(readers);
});

test.each(['['.repeat(100_000), 'a'.repeat(300_000)])('refuses a value past the limits', (value) => {
  expect(() => parseModToml(`a = ${value}`)).toThrow(LimitExceeded);
});

test('any edit gives a value, or a fault that lies in the text', () => {
  let seed = 1;
  const below = (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  for (let round = 0; round < 5000; round++) {
    const at = below(DOCUMENT.length);
    const text = DOCUMENT.slice(0, at) + '"\'[]{},.=#\\\n\r\t a1'[below(17)] + DOCUMENT.slice(at + below(9));
    const { value, faults } = parseModToml(text);
    expect(value !== undefined || (faults.old.offset <= text.length && faults.new.offset <= text.length), text).toBe(
      true,
    );
  }
});
