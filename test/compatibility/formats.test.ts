import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import * as api from '../../src/index.js';
import { packlint, project, reported } from '../support/cli.js';

/** Files as that release wrote or read them. They are never edited: a new format gets a new folder. */
const frozen = (name, release = '0.1.0') => fs.readFileSync(new URL(`${release}/${name}`, import.meta.url), 'utf8');

test('a config of 0.1.0 opens whole', async () => {
  const tree = { type: 'root', children: {} };
  const cwd = await project({
    'packlint.json': frozen('packlint.json'),
    'packs/main/pack.mcmeta': '',
    'library/pack.mcmeta': '',
    'commands.json': tree,
    'kiln.mjs': "export default { name: 'kiln' };",
  });
  const { $schema: _, packs: __, baseline, maxWarnings, ...settings } = JSON.parse(frozen('packlint.json'));
  const at = (name) => path.join(cwd, name);
  expect(await api.loadConfig('packlint.json', { cwd, runPlugins: true })).toMatchObject({
    baselineFile: at(baseline),
    maxWarnings,
    options: {
      ...settings,
      paths: [at('packs/main')],
      with: [at('library')],
      game: at('game.jar'),
      registryDump: at('dump'),
      commandTree: tree,
      plugins: [{ name: 'kiln' }],
    },
  });
});

test('a baseline of 0.1.0 opens whole, and still knows its findings', async () => {
  const cwd = await project({
    'packlint-baseline.json': frozen('packlint-baseline.json'),
    'data/demo/function/main.mcfunction': 'give @s diamnd\ngive @s diamnd\n  summon pig ~ ~ ~ {Marker:1b}',
    'data/demo/tags/item/a.json': '{',
  });
  const { findings } = JSON.parse(frozen('packlint-baseline.json'));
  expect(api.readBaseline('packlint-baseline.json', cwd).entries).toEqual(findings);
  expect(await reported(cwd, '--mc 1.21.1 --no-baseline')).toHaveLength(4);
  expect(await reported(cwd, '--mc 1.21.1')).toEqual([]);
});

/** The path of each field, as in `diagnostics.fix.edits.start`. */
function fieldsOf(value, prefix = '') {
  if (Array.isArray(value)) return value.flatMap((element) => fieldsOf(element, prefix));
  if (value === null || typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, inner]) => [prefix + key, ...fieldsOf(inner, `${prefix}${key}.`)]);
}

test.each(['0.1.0', '0.2.0'])('the exports, JSON fields and rule ids of %s are all still there', async (release) => {
  const printed = async (args) => JSON.parse((await packlint('.', `${args} --format json`)).stdout);
  const today = {
    exports: Object.entries(api).flatMap(([name, value]) => [
      name,
      ...Object.keys(value).map((key) => `${name}.${key}`),
    ]),
    check: fieldsOf(await printed('fixtures/world')),
    compat: fieldsOf(await printed('compat fixtures/world --mc 1.21.1')),
    dump: fieldsOf(await printed('dump fixtures/world')),
    upgrade: fieldsOf(await api.upgrade({ paths: ['fixtures/world'], to: '1.21.4', dryRun: true })),
    rules: fieldsOf(await printed('rules')),
    ruleIds: api.allRules().map(({ id }) => id),
  };
  for (const [subject, names] of Object.entries(JSON.parse(frozen('names.json', release))))
    expect(
      names.filter((name) => !today[subject].includes(name)),
      subject,
    ).toEqual([]);
});
