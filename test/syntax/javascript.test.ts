import { expect, test } from 'vitest';
import { namesIn, parseScript } from '../../src/syntax/javascript/index.js';

function read(text) {
  const parsed = parseScript(text);
  return 'body' in parsed ? namesIn(parsed, text) : { fault: parsed };
}

// Each verdict below is that of KubeJS's Rhino.
test.each([
  'a?.b ?? c || 2 ** 3',
  'f(1, 2,); var o = { m() {}, class: 1, get a() { return 1 } }',
  'let { a, b: [c] } = d; var f = function ({ e }) {}, g = ({ h: h }) => h',
  'let a = 1 f()',
  'const a; if (a) let b = 1',
  'for each (var x in [1]) {}',
  'var f = function (x) x * 2; function (e) {}',
  "'\\u12 \\xZ \\u{1F600}'",
  'function f() { let a; if (1) { var a } }',
  'function f() { try {} catch (e) { let e } }',
  '/[(?<]{/gim',
])('compiles %j', (text) => {
  expect(read(text).fault).toBeUndefined();
});

test.each([
  [
    'lacking',
    ['class A {}', 'f(...a)', 'function f(...a) {}', 'function f(a = 1) {}', 'var { a = 1 } = b', 'var o = { a }'],
  ],
  [
    'lacking',
    ['f(({ a }) => a)', '({ a } = b)', 'var o = { [a]: 1 }', 'try {} catch {}', 'a ??= 1', 'a **= 2', '1_000', '10n'],
  ],
  [
    'lacking',
    [
      'function f(a,) {}',
      '/(?<a>b)/',
      '/a/s',
      'a?.[1]',
      'a?.()',
      'async () => 1',
      'var package',
      'let = 1',
      'export let a',
    ],
  ],
  [
    'redeclared',
    [
      'var a; var a',
      'function f() {} function f() {}',
      'f(a => { let a })',
      'switch (a) { case 1: let b; case 2: let b }',
    ],
  ],
  ['syntax', ['[1 2]', 'return', 'f(', "'a", '/(/', '/+/', 'const a = 1 f()']],
  ['foreign', ['try {} catch (e if e) {}', '[x for (x of a)]', '-2 ** 2']],
])('%s: %j', (kind, texts) => {
  expect(texts.map((text) => read(text).fault?.kind)).toEqual(texts.map(() => kind));
});

test.each([
  ['if (a) { const b = 1 }', [true]],
  ['f(() => { if (a) { const b = 1 } })', []],
  ['f(() => { if (a) { const b = 1 } g(() => {}) })', [true]],
  ['f(() => { try { const b = 1 } catch (e) {} })', [true]],
  ['f(() => { for (const a of b) { const c = a } })', [false]],
  ['f(() => { switch (a) { case 1: const b = () => 1 } })', []],
])('the constants of %j throw: %j', (text, throws) => {
  expect(read(text).traps.map((trap) => trap.throws)).toEqual(throws);
});
