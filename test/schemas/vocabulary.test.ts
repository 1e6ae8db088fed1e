import { expect, test } from 'vitest';
import { z } from 'zod';
import { era } from '../../src/index.js';
import * as schema from '../../src/schemas/vocabulary/index.js';
import { lintFiles } from '../support/lint.js';

const {
  bool,
  changes,
  dispatchOnName,
  either,
  fromZod,
  id,
  int,
  lenient,
  list,
  map,
  oneOf,
  opt,
  renamed,
  since,
  string,
  struct,
} = schema;

/** Checks a value as a kind of file that a plugin adds. */
async function check(shape, value, mc) {
  const kind = {
    name: 'thing',
    noun: 'thing',
    side: 'data',
    folders: [{ name: 'thing', era: era.always }],
    extension: '.json',
  };
  const plugin = { name: 'things', kinds: [kind], passes: [{ name: 'things', rules: [], schemas: { thing: shape } }] };
  const found = await lintFiles({ 'data/demo/thing/a.json': JSON.stringify(value) }, { mc, plugins: [plugin] });
  return found.map(({ severity, rule, help }) => [severity, rule, help].filter(Boolean).join(' ')).join('; ');
}

const sized = struct({ size: opt(int(1, 9)) });
const shapes = dispatchOnName('shape', { ball: struct({ radius: int() }), cube: since('1.21', struct({})) });

test.each([
  ['a bad optional field is swallowed at first', sized, { size: 10 }, '1.20.4', 'warning ignored-value'],
  ['and fails later', sized, { size: 10 }, '1.20.5', 'error invalid-value'],
  ['unless it is lenient', struct({ size: lenient(int()) }), { size: 'x' }, '1.21', 'warning ignored-value'],
  ['null is absent', sized, { size: null }, '1.21', ''],
  ['a fraction is cut off', sized, { size: 9.5 }, '1.21', ''],
  ['a number was a boolean', struct({ on: bool }), { on: 1 }, '1.20.4', ''],
  ['and is none now', struct({ on: bool }), { on: 1 }, '1.20.5', 'error wrong-type'],
  ['a misspelt key', sized, { sise: 1 }, '1.21', 'warning unknown-key did you mean size?'],
  ['a note', sized, { _note: 1, 'mod:extra': 1 }, '1.21', ''],
  [
    'a misspelt required key is one fault',
    struct({ size: int() }),
    { sise: 1 },
    '1.21',
    'error missing-field did you mean size?',
  ],
  [
    'a key of the future',
    struct({ size: since('1.21', opt(int())) }),
    { size: 1 },
    '1.20',
    'warning unknown-key size was added in 1.21',
  ],
  [
    'a renamed key',
    struct({ a: renamed('1.21', 'b', int()), b: since('1.21', int()) }),
    { a: 1 },
    '1.21',
    'error missing-field a became b in 1.21',
  ],
  ['a changed type', changes(string(), ['1.21', list(string())]), 'a', '1.21', 'error wrong-type'],
  [
    'the closest alternative',
    either(struct({ a: int() }), struct({ b: oneOf('left') })),
    { b: 'lefy' },
    '1.21',
    'error invalid-value did you mean left?',
  ],
  ['a variant', shapes, { shape: 'ball', radius: 1 }, '1.21', ''],
  ['a variant of the future', shapes, { shape: 'cube' }, '1.20', 'error invalid-value cube was added in 1.21'],
  ['keys that are ids', map(id('item'), int()), { flnit: 1 }, '1.21', 'error unknown-id did you mean minecraft:flint?'],
  ['a zod schema', fromZod(z.object({ size: z.number() })), { size: 'x' }, '1.21', expect.stringMatching(/^error/)],
])('%s', async (_name, shape, value, mc, expected) => {
  expect(await check(shape, value, mc)).toEqual(expected);
});
