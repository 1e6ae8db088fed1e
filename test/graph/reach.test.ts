import { expect, test } from 'vitest';
import { lintFiles } from '../support/lint.js';

const fn = (name) => `data/demo/function/${name}.mcfunction`;
const FAULT = 'function demo:absent';
const running = (tick, others = {}) => ({
  'data/minecraft/tags/function/tick.json': { values: ['demo:tick', 'demo:second', 'demo:third'] },
  [fn('tick')]: tick,
  [fn('second')]: 'say two',
  [fn('third')]: 'say three',
  [fn('old/spare')]: FAULT,
  ...others,
});
async function severityOfFault(files, options = {}) {
  const found = await lintFiles(files, { mc: '1.21.1', info: true, ...options });
  return found.find(({ rule }) => rule === 'missing-reference')?.severity;
}

test('a warning in a function that nothing reaches is info', async () => {
  expect(await severityOfFault(running('say one'))).toBe('info');
});

test('an error there stays an error', async () => {
  const found = await lintFiles(running('say one', { [fn('old/spare')]: 'sya hello' }), { mc: '1.21.1' });
  expect(found).toMatchObject([{ severity: 'error' }]);
});

test.each([
  'function demo:old/spare',
  'schedule function demo:old/spare 1t',
  '$function demo:old/$(name)',
  'tellraw @a {"text":"a","clickEvent":{"action":"run_command","value":"/function demo:old/spare"}}',
  'data modify storage demo:main next set value "demo:old/spare"',
])('it is reached by %s', async (line) => {
  expect(await severityOfFault(running(line))).toBe('warning');
});

test('a pack that reaches little of itself is driven from outside', async () => {
  expect(await severityOfFault(running('say one', { [fn('a')]: 'say a', [fn('b')]: 'say b' }))).toBe('warning');
  expect(await severityOfFault({ [fn('spare')]: FAULT })).toBe('warning');
});

test('many unreached functions are an interface for other packs', async () => {
  const many = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}/f${index}`);
  const files = Object.fromEntries([...many('used', 80), ...many('api', 21)].map((name) => [fn(name), 'say hello']));
  expect(await severityOfFault(running('$function demo:used/$(name)', files))).toBe('warning');
});

test('a mod may run anything', async () => {
  const files = running('say one', { [fn('old/spare')]: 'summon pig ~ ~ ~ {NoAi:1b}' });
  expect(await lintFiles(files, { mc: '1.21.1', loader: 'fabric' })).toMatchObject([{ severity: 'warning' }]);
});

test('what a plugin says that scripts mention is reached, and what they create exists', async () => {
  const mentions = ({ stack }) => {
    const file = stack.packs[0].source.file('pack.mcmeta');
    return [
      { registry: 'function', id: 'demo:old/spare', role: 'uses', at: undefined, file },
      { registry: 'objective', id: 'coins', role: 'defines', at: undefined, file },
    ];
  };
  const plugins = [{ name: 'scripts', passes: [{ name: 'scripts', rules: [], mentions }] }];
  const found = await lintFiles(running('scoreboard players set @a coins 0'), { mc: '1.21.1', plugins });
  expect(found.map(({ rule }) => rule)).toEqual(['missing-reference']);
});
