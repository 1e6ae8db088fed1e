import { describe, expect, test } from 'vitest';
import { lintFiles } from '../support/lint.js';
import { FLINT, judge, lintData, tableOf } from './support.js';

const when = (condition) => ({ ...FLINT, conditions: [condition] });
const include = (name) => ({ type: 'loot_table', value: `demo:${name}` });
const reference = (name) => ({ condition: 'reference', name: `demo:${name}` });
const TOOL = { condition: 'match_tool' };
const filesOf = (diagnostics) => diagnostics.map(({ file }) => file.split('/').at(-1));

describe('context', () => {
  test.each([
    ['1.21.1', 'block', TOOL, ''],
    ['1.21.1', 'entity', TOOL, 'warning missing-loot-context'],
    ['1.21.1', 'shearing', TOOL, 'warning missing-loot-context'],
    ['1.21.2', 'shearing', TOOL, ''],
    ['1.21.1', 'somemod:sieve', TOOL, ''],
    ['1.21.1', 'chets', TOOL, 'warning ignored-value'],
    ['1.21.1', 'entity', { condition: 'entity_properties', entity: 'attacker' }, ''],
    ['1.21.1', 'chest', { condition: 'entity_properties', entity: 'attacker' }, 'warning missing-loot-context'],
  ])('%s: a table of the type %s with %j', async (mc, type, condition, expected) => {
    expect(await judge(mc, { 'loot_table/crate': tableOf(type, when(condition)) })).toBe(expected);
  });

  test('a table that is written inside another has the context of the outer one', async () => {
    const inner = { type: 'loot_table', value: tableOf('chest', when(TOOL)) };
    expect(await judge('1.21.1', { 'loot_table/crate': tableOf('block', inner) })).toBe('');
  });

  test('a need is reported once, at the reference that first refuses it', async () => {
    const found = await lintData('1.21.1', {
      'predicate/tool': TOOL,
      'loot_table/inner': tableOf('block', when(reference('tool'))),
      'loot_table/middle': tableOf('chest', include('inner')),
      'loot_table/outer': tableOf('chest', include('middle')),
    });
    expect(filesOf(found)).toEqual(['middle.json']);
    expect(found[0].message).toContain('demo:inner needs a tool');
  });

  test('of the commands that test a predicate, only the first is reported', async () => {
    const found = await lintData('1.21.1', {
      'predicate/tool': TOOL,
      'function/main': 'execute if predicate demo:tool run say a\nkill @e[predicate=demo:tool]',
    });
    expect(found).toMatchObject([{ rule: 'missing-loot-context', line: 1 }]);
  });
});

describe('recursion', () => {
  const loop = { 'loot_table/a': tableOf('chest', include('b')), 'loot_table/b': tableOf('chest', include('a')) };

  test.each([
    ['26.2', loop, 'warning loot-recursion'],
    ['26.3', loop, 'error loot-recursion'],
    ['1.21.1', { 'predicate/a': reference('a') }, 'warning loot-recursion'],
    ['1.21.1', { 'loot_table/a': tableOf('chest', include('b'), include('b')), 'loot_table/b': {} }, ''],
    [
      '26.3',
      { 'predicate/a': { type: 'any_of', terms: '#demo:all' }, 'tags/predicate/all': { values: ['demo:a'] } },
      'error loot-recursion',
    ],
    [
      '26.3',
      {
        'predicate/a': { type: 'int_value_check', value: 'demo:b', test: 1 },
        'context_int_provider/b': { type: 'conditional', condition: 'demo:a', on_true: 1 },
      },
      'error loot-recursion',
    ],
  ])('%s: %j', async (mc, files, expected) => {
    expect(await judge(mc, files)).toBe(expected);
  });

  test('a container may hold the table that made it, as that is rolled later', async () => {
    const chest = { ...FLINT, functions: [{ function: 'set_loot_table', name: 'demo:a', type: 'chest' }] };
    expect(await judge('1.21.1', { 'loot_table/a': tableOf('chest', chest) })).toBe('');
  });

  test('a table that does not load is not blamed on those that include it', async () => {
    const found = await lintData('1.21.1', {
      'loot_table/a': tableOf('chest', include('b')),
      'loot_table/b': { pools: 1 },
    });
    expect(filesOf(found)).toEqual(['b.json']);
  });
});

test.each([
  ['leads back', tableOf('chest', include('crate')), ['loot-recursion']],
  ['needs a tool', tableOf('block', when(TOOL)), ['missing-loot-context']],
  ['leads back, but is dropped', tableOf('chest', include('crate'), { type: 'item' }), []],
])("a library's table that %s", async (_name, table, expected) => {
  const metadata = { pack: { pack_format: 48, description: '' } };
  const files = {
    'own/pack.mcmeta': metadata,
    'own/data/demo/loot_table/crate.json': tableOf('chest', { type: 'loot_table', value: 'lib:outer' }),
    'lib/pack.mcmeta': metadata,
    'lib/data/lib/loot_table/outer.json': {
      pools: [{ rolls: 1, entries: [{ type: 'loot_table', value: 'lib:inner' }] }],
    },
    'lib/data/lib/loot_table/inner.json': table,
  };
  const found = await lintFiles(files, { mc: '1.21.1', paths: ['own'], with: ['lib'] });
  expect(found.map(({ rule }) => rule)).toEqual(expected);
});
