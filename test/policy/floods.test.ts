import { expect, test } from 'vitest';
import { packlint, project, reported } from '../support/cli.js';
import { writeFiles } from '../support/files.js';
import { lintCommands } from '../support/lint.js';

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');
const leftover = (): string => 'summon pig ~ ~ ~ {Marker:1b}';
const OTHER = { 'data/extra/function/main.mcfunction': 'say hello' };

test.each([
  ['a few repeats', lines(10, leftover), 10],
  ['many repeats', lines(11, leftover), 1],
  ['many ids that another namespace lacks', lines(21, (index) => `function extra:hook/number_${index}`), 1],
  ['many functions that the own namespace lacks', lines(21, (index) => `function demo:step/number_${index}`), 21],
  ['a few commands of operators', lines(10, (index) => (index % 2 ? 'op Alex' : 'deop Alex')), 10],
  ['many commands of operators', lines(11, (index) => (index % 2 ? 'op Alex' : 'deop Alex')), 1],
  ['many errors', lines(11, () => 'sya hello'), 11],
])('%s', async (_name, text, count) => {
  expect(await lintCommands('1.21.1', text, OTHER)).toHaveLength(count);
});

test('the one warning owns up to the others, which stay as info', async () => {
  const found = await lintCommands('1.21.1', lines(12, leftover), {}, { info: true });
  const keys = found.filter(({ rule }) => rule === 'unknown-key');
  expect(keys).toHaveLength(12);
  expect(keys[0].effect).toContain('11 more places');
});

test('a severity from the config holds for every line', async () => {
  const rules = { 'unknown-key': 'warning' };
  expect(await lintCommands('1.21.1', lines(12, leftover), {}, { rules })).toHaveLength(12);
});

const OLD = 'data/demo/function/a_old.mcfunction';
const NEW = 'data/demo/function/b_new.mcfunction';

test('one more in a changed file is a warning', async () => {
  const cwd = await project({ [OLD]: lines(12, leftover), [NEW]: leftover() });
  expect(await reported(cwd, `--changed ${NEW}`)).toEqual(['b_new.mcfunction:1 warning unknown-key']);
});

test('a baseline knows each one, so one more is new and fixing some makes none new', async () => {
  const cwd = await project({ [OLD]: lines(12, leftover) });
  await packlint(cwd, '--update-baseline');
  await writeFiles(cwd, { [NEW]: leftover() });
  expect(await reported(cwd)).toEqual(['b_new.mcfunction:1 warning unknown-key']);
  await writeFiles(cwd, { [OLD]: lines(5, leftover), [NEW]: '' });
  expect(await reported(cwd)).toEqual([]);
});

test('silencing the one warning leaves another in its place', async () => {
  const cwd = await project({ [OLD]: `# packlint-disable-next-line unknown-key\n${lines(13, leftover)}` });
  expect(await reported(cwd)).toEqual(['a_old.mcfunction:3 warning unknown-key']);
});

test('compat counts each one', async () => {
  const cwd = await project({ [OLD]: lines(12, leftover) });
  expect((await packlint(cwd, 'compat --mc 1.21.1')).stdout).toContain('12 warnings');
});

test.each([
  [
    'an old key whose value is the default',
    (value) => `summon item ~ ~ ~ {Item:{id:"stick",Count:${value}}}`,
    '1b',
    '32b',
  ],
  ['a stray key that says nothing', (value) => `summon pig ~ ~ ~ {Marker:${value}}`, '0b', '1b'],
])('many of %s do not hide the one that loses something', async (_name, line, harmless, harmful) => {
  const found = await lintCommands('1.21.1', `${lines(12, () => line(harmless))}\n${line(harmful)}`);
  expect(found.at(-1)).toMatchObject({ line: 13, severity: 'warning' });
});
