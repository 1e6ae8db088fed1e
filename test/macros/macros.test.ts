import { describe, expect, test } from 'vitest';
import { NbtNumber } from '../../src/core/value.js';
import { pastedText } from '../../src/passes/macros/fill.js';
import { brief, lintCommands } from '../support/lint.js';

const functions = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [`data/demo/function/${name}.mcfunction`, text]));
const LIBRARY = functions({
  give: '$give @s emerald $(n)',
  forward: '$function demo:give {n: $(count)}',
  spread: '$function demo:give $(all)',
  guarded: '$execute if score #x n matches $(count) run function demo:give {n: $(count)}',
  again: '$execute if entity @p run function demo:again {n: $(n)}',
  run: '$$(command)',
  plain: 'scoreboard objectives add n dummy',
});
const lint = (text, files = {}) => lintCommands('1.21.1', text, { ...LIBRARY, ...files });

test.each([
  [new NbtNumber('byte', 1), '1'],
  [new NbtNumber('long', 2 ** 63, 2n ** 63n - 1n), '9223372036854775807'],
  [new NbtNumber('double', 3), '3'],
  [new NbtNumber('double', -0.5), '-.5'],
  [new NbtNumber('double', 1e21), '1000000000000000000000'],
  [new NbtNumber('float', 0.1), '.100000001490116'],
  ['say "hi"', 'say "hi"'],
  [{ 'a b': ['say "hi"', new NbtNumber('byte', 1)] }, `{"a b":['say "hi"',1b]}`],
])('%o is pasted as %s', (value, text) => {
  expect(pastedText(value)).toBe(text);
});

describe('a call with literal arguments', () => {
  test('is reported at the call, and points to the macro line', async () => {
    expect(await lint('say hi\nfunction demo:give {n: 0}')).toMatchObject([
      {
        rule: 'bad-macro-argument',
        line: 2,
        message: expect.stringContaining('"give @s emerald 0"'),
        related: [{ file: 'data/demo/function/give.mcfunction', line: 1 }],
      },
    ]);
  });

  test.each([
    ['function demo:give {N: 1}', ['1 error missing-macro-argument']],
    ['function demo:forward {count: 0}', ['1 error bad-macro-argument']],
    ['function demo:spread {all: {m: 1}}', ['1 error missing-macro-argument']],
    ['function demo:run {command: "sya hi"}', ['1 error bad-macro-argument']],
    ['$function demo:give {m: "$(x)"}', ['1 error missing-macro-argument']],
    ['execute if function demo:give run say hi', ['1 error missing-macro-argument']],
    ['function demo:forward {count: 2}', []],
    ['function demo:guarded {count: 0}', []],
    ['function demo:again {n: 1}', []],
    ['function demo:run {command: "carpet list"}', []],
    ['$function demo:give {$(key): 1}', []],
    ['$function demo:give$(rest)', []],
    ['$function other:$(name)', []],
  ])('%s', async (text, expected) => {
    expect(brief(await lint(text))).toEqual(expected);
  });

  test('leaves a key that a forwarding call always lacks to that call', async () => {
    const found = await lint('function demo:sloppy {n: 1}', functions({ sloppy: '$function demo:give {m: $(n)}' }));
    expect(found.map(({ file }) => file)).toEqual(['data/demo/function/sloppy.mcfunction']);
  });
});

describe('arguments from a storage', () => {
  const set = (path, value) => `data modify storage demo:s ${path} set value ${value}`;

  test.each([
    ['lack a key', [set('args', '{m: 1}')], 'missing-macro-argument'],
    ['lose a key', [set('args', '{n: 1}'), 'data remove storage demo:s args.n'], 'missing-macro-argument'],
    ['hold a bad value', [set('args.n', '0')], 'bad-macro-argument'],
    ['are merged in', ['data modify storage demo:s args merge value {n: "x"}'], 'bad-macro-argument'],
    ['are fixed later', [set('args', '{}'), set('args.n', '1')], undefined],
    ['may be there from before', [set('args.m', '1'), 'data get storage demo:s args.m'], undefined],
    ['are set under a name that nothing reads', [set('args.m', '1')], 'missing-macro-argument'],
    ['may be changed by a condition', [set('args', '{}'), `execute if entity @p run ${set('args.n', '1')}`], undefined],
    ['are stored', [set('args', '{n: 0}'), 'execute store result storage demo:s args.n int 1 if entity @a'], undefined],
    ['may be changed by a call', [set('args', '{}'), 'function demo:plain'], undefined],
    ['may be changed by a macro', [set('args', '{}'), `$${set('$(path)', '1')}`], undefined],
  ])('that %s', async (_name, lines, rule) => {
    const found = await lint([...lines, 'function demo:give with storage demo:s args'].join('\n'));
    expect(found.map((each) => each.rule)).toEqual(rule ? [rule] : []);
  });
});

test('a macro in the tick tag is reported at the entry that names it', async () => {
  const tags = {
    'data/minecraft/tags/function/tick.json': { values: ['#demo:hooks'] },
    'data/demo/tags/function/hooks.json': { values: ['demo:plain', 'demo:give'] },
  };
  expect(await lint('', tags)).toMatchObject([
    {
      file: 'data/demo/tags/function/hooks.json',
      line: 4,
      effect: expect.stringContaining('#minecraft:tick passes no arguments'),
    },
  ]);
});

test('a placeholder is only info in a function that never gets arguments', async () => {
  expect(await lint('function demo:help', functions({ help: 'say write $(name)' }))).toEqual([]);
});
