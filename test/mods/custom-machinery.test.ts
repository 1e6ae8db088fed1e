import { describe, expect, test } from 'vitest';
import { rangeFault } from '../../src/mods/custom-machinery/ranges.js';
import { folderIn, lintFiles } from '../support/lint.js';
import { verdicts } from './support.js';

const cm = (type, fields = {}) => ({ type: `custommachinery:${type}`, ...fields });
const FEED = cm('item', { id: 'feed', mode: 'input' });
const TRAY = cm('item', { id: 'tray', mode: 'output' });
const TANK = cm('fluid', { id: 'tank', capacity: 1000 });
const BATTERY = cm('energy', { capacity: 100 });
const CARD = cm('item', { id: 'card', mode: 'none', variant: 'custommachinery:upgrade' });
const press = (components, more = {}) => ({ name: 'Press', appearance: {}, components, ...more });
const recipe = (requirements, more = {}) =>
  cm('custom_machine', { machine: 'demo:press', time: 20, requirements, ...more });
const coal = (more = {}) => cm('item', { mode: 'input', item: 'coal', amount: 1, ...more });
const power = (amount) => cm('energy', { mode: 'input', amount });

function filesOf(mc, { machines = { press: press([FEED, TRAY, TANK, BATTERY]) }, recipes = {}, upgrades = {} }) {
  const inFolder = (folder, files) =>
    Object.entries(files).map(([name, json]) => [`data/demo/${folderIn(mc, folder)}/${name}.json`, json]);
  return Object.fromEntries([
    ...inFolder('machine', machines),
    ...inFolder('recipe', recipes),
    ...inFolder('upgrade', upgrades),
  ]);
}

const judge = (mc, content) => verdicts(filesOf(mc, content), { mc });

const DROPPED = ['warning dropped-requirement'];
const THROWS = ['error impossible-requirement'];
const NEVER = ['warning machine-cannot-run-recipe'];

describe('a requirement', () => {
  const structure = (pattern) => cm('structure', { pattern, keys: { a: 'stone' } });
  const below = (filter) => cm('block', { mode: 'input', action: 'check', pos: [0, -1, 0], filter });

  test.each([
    ['1.20.1', { type: 'item', MODE: 'Input', item: { tag: 'planks' }, Amount: '2' }, []],
    ['1.16.5', { ...coal(), type: 'item' }, DROPPED],
    ['1.16.5', coal({ amount: '2' }), DROPPED],
    ['1.20.1', coal({ mode: 'in' }), DROPPED],
    ['1.20.1', coal({ chance: 50 }), ['warning ignored-value']],
    ['1.20.1', coal({ chanse: 0.5 }), ['warning unknown-key']],
    ['1.20.1', coal({ item: 'caol' }), ['warning missing-reference']],
    ['1.20.1', coal({ item: { item: 'caol' } }), DROPPED],
    ['1.20.1', cm('enrgy'), DROPPED],
    ['1.20.1', cm('gas', { amount: 1 }), []],
    ['1.18.2', cm('experience', { mode: 'input', amount: 1 }), DROPPED],
    ['1.21.1', cm('tomorrow'), []],
    ['1.21.1', { ...power(1), later_key: true }, []],
    ['1.21.1', cm('item', { mode: 'input', ingredient: { tag: 'planks', count: 2 } }), []],
    ['1.21.1', cm('fluid', { mode: 'input', ingredient: { fluid: 'watr' } }), DROPPED],
    ['1.20.1', cm('time', { range: 6000 }), DROPPED],
    ['1.16.5', cm('time', { times: ['>=6000'] }), []],
    ['1.20.1', cm('command', { command: '/give @p', phase: 'ending' }), ['warning broken-command-string']],
    ['1.20.1', below('furnace[lit=true]'), []],
    ['1.20.1', below(['furnace[lit=yes]']), ['warning dropped-machine-entry']],
    ['1.20.1', below('custommachinery:custom_machine_block{machineID:"demo:pres"}'), ['warning unknown-machine']],
    ['1.20.1', cm('fluid', { mode: 'output', fluid: '#water', amount: 1 }), THROWS],
    ['1.20.1', cm('drop', { mode: 'output', action: 'produce' }), THROWS],
    ['1.20.1', structure([['ama']]), []],
    ['1.20.1', structure([['aaa']]), THROWS],
    ['1.20.1', structure([['ama', 'aa']]), THROWS],
    ['1.20.1', structure([['bma']]), THROWS],
    ['1.20.1', coal({ slot: 'tray' }), NEVER],
    ['1.20.1', coal({ amount: 65 }), NEVER],
    ['1.20.1', power(101), NEVER],
    ['1.20.1', cm('fuel'), NEVER],
    ['1.20.1', cm('fluid', { mode: 'input', fluid: 'water', amount: 1, tank: 'vat' }), NEVER],
  ])('%s %j', async (mc, requirement, expected) => {
    expect(await judge(mc, { recipes: { a: recipe([requirement]) } })).toEqual(expected);
  });

  test.each([
    ['1.20.1', /drops this requirement.*runs for free/],
    ['1.16.5', /drops all requirements.*runs for free/],
  ])('that is bad makes the recipe free in %s', async (mc, effect) => {
    const [found] = await lintFiles(filesOf(mc, { recipes: { a: recipe([coal({ mode: 'in' })]) } }), { mc });
    expect(found.effect).toMatch(effect);
  });
});

test.each(['', '*', '5', '-2.5', '[5]', '[1,5)', '(,3],[8,)', '[1, 2] , [2, 3]'])('%j is a range', (text) => {
  expect(rangeFault(text)).toBeUndefined();
});

test.each(['>=5', '1..5', '[1,5', '(5)', '[5,5]', '[5,1]', '[1,5],[3,8]', '[1,2],7', '[1.5,2]'])(
  '%j is no range',
  (text) => {
    expect(rangeFault(text)).toBeDefined();
  },
);

describe('machines', () => {
  const needsPower = { a: recipe([power(1)]) };

  test.each([
    [
      'a missing parent',
      { machines: { press: press([FEED]), big: { parent: 'demo:pres' } } },
      ['error unknown-machine'],
    ],
    ["a parent of another mod's", { machines: { press: press([FEED]), big: { parent: 'kiln:oven' } } }, []],
    [
      'their own parent',
      { machines: { press: press([FEED], { parent: 'demo:press' }) } },
      ['error machine-parent-loop'],
    ],
    [
      'an heir that can run the recipe',
      { machines: { press: press([FEED]), big: { parent: 'demo:press', components: [BATTERY] } }, recipes: needsPower },
      [],
    ],
    [
      'a component that cannot be read, as one finding',
      { machines: { press: press([cm('energy')]) }, recipes: needsPower },
      ['warning dropped-machine-entry'],
    ],
    [
      'the dummy processor',
      { machines: { press: press([BATTERY], { processor: cm('dummy') }) }, recipes: needsPower },
      NEVER,
    ],
    ['a misspelt recipe type', { recipes: { a: cm('custom_machin') } }, ['error unknown-id']],
    [
      'display-only requirements',
      { machines: { press: press([FEED]) }, recipes: { a: recipe([], { jei: [power(1)] }) } },
      [],
    ],
    ["another mod's files", { machines: { oven: { tier: 2 } }, upgrades: { fast: { speed: 2 } } }, []],
    ["another mod's files beside the mod's", { upgrades: { fast: { speed: 2 } } }, []],
  ])('%s', async (_, content, expected) => {
    expect(await judge('1.20.1', content)).toEqual(expected);
  });

  test('a long line of heirs does not overflow the stack', async () => {
    const heirs = Array.from({ length: 300 }, (_, index) => [
      `m${index}`,
      { parent: index ? `demo:m${index - 1}` : 'demo:press' },
    ]);
    const machines = { press: press([FEED]), ...Object.fromEntries(heirs) };
    expect(await judge('1.20.1', { machines, recipes: needsPower })).toEqual(NEVER);
  });
});

describe('an upgrade', () => {
  const modifier = (more) => ({ requirement: 'energy', mode: 'input', operation: 'addition', modifier: 1, ...more });
  const NO_EFFECT = ['warning ineffective-upgrade'];

  test.each([
    [{ modifiers: modifier() }, []],
    [{ modifiers: [modifier({ target: 'chance', chance: 0.5 })], max: '4', tooltip: ['a', { text: 'b' }] }, []],
    [{ modifiers: [modifier({ mode: 'output' })] }, NO_EFFECT],
    [{ modifiers: [modifier({ target: 'amount' })] }, NO_EFFECT],
    [{ modifiers: [modifier({ chance: 0.5 })] }, NO_EFFECT],
    [{ modifiers: [modifier({ requirement: 'enrgy' })] }, ['warning dropped-machine-entry']],
    [{ modifiers: [] }, NO_EFFECT],
    [{ modifiers: modifier(), item: 'air' }, ['error invalid-value']],
    [{}, ['error missing-field']],
  ])('%j', async (fields, expected) => {
    const content = {
      machines: { press: press([BATTERY, CARD]) },
      recipes: { a: recipe([power(1)]) },
      upgrades: { a: { item: 'quartz', machines: 'demo:press', ...fields } },
    };
    expect(await judge('1.20.1', content)).toEqual(expected);
  });
});
