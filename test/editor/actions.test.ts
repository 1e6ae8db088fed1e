import path from 'node:path';
import { expect, test } from 'vitest';
import { actionsFor } from '../../src/editor/actions/index.js';
import { afterEdit, carriedFrom, withCarried } from '../../src/editor/carried.js';
import { reported } from '../support/cli.js';
import { openProject } from '../support/editor.js';
import { writeFiles } from '../support/files.js';

const FILES = {
  'data/demo/function/pick.mcfunction': '$function demo:mode/$(mode)',
  'data/demo/function/mode/hard.mcfunction': 'say hard',
  'data/demo/function/setup.mcfunction':
    'scoreboard objectives add kills dummy\ntag @a add guardian\nexecute as @a run function demo:main',
  'data/minecraft/tags/function/load.json': { values: ['demo:setup'] },
};

/** The actions for the first error or warning in the text, as title to the text that each leaves. */
async function offered(text, name, config) {
  const project = await openProject(FILES);
  const { cwd, whole, analysis } = project;
  const { file, document } = await project.at(text, name);
  const { diagnostics } = await analysis.result();
  const diagnostic = diagnostics.find((each) => path.join(cwd, each.file) === file && each.severity !== 'info');
  const offsetOf = (line, column) =>
    text.split('\n', line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
  const span = {
    start: offsetOf(diagnostic.line, diagnostic.column),
    end: offsetOf(diagnostic.endLine, diagnostic.endColumn),
  };
  const subject = {
    path: file,
    text,
    cwd,
    document,
    whole,
    config: () => ({ path: path.join(cwd, 'packlint.json'), text: config }),
  };
  const actions = await actionsFor({ diagnostic, ...span }, subject);
  return {
    cwd,
    actions,
    results: Object.fromEntries(actions.map((action) => [action.title, Object.values(project.applied(action))[0]])),
  };
}

test.each([
  ['setblock ~ ~ ~ minecraft:grass', 'setblock ~ ~ ~ minecraft:short_grass'],
  ['give @s diamnod', 'give @s minecraft:diamond'],
  ['giev @s stone', 'give @s stone'],
  ['kill @e[tpye=pig]', 'kill @e[type=pig]'],
  ['clear @s #minecraft:lgos', 'clear @s #minecraft:logs'],
  ['setblock ~ ~ ~ oak_stairs[facing=nroth]', 'setblock ~ ~ ~ oak_stairs[facing=north]'],
  ['summon pig ~ ~ ~ {NoAi:1b}', 'summon pig ~ ~ ~ {NoAI:1b}'],
  ['summon item ~ ~ ~ {Item:{id:appel}}', 'summon item ~ ~ ~ {Item:{id:"minecraft:apple"}}'],
  ['function demo:setpu', 'function demo:setup'],
  ['scoreboard players set @s kilsl 1', 'scoreboard players set @s kills 1'],
  ['kill @e[tag=guardain]', 'kill @e[tag=guardian]'],
  ['function demo:pick {mode:"hrad"}', 'function demo:pick {mode:"hard"}'],
  ['function demo:pick {mdoe:"hard"}', 'function demo:pick {mode:"hard"}'],
  ['$function demo:modes/$(a)', '$function demo:mode/$(a)'],
  ['# packlint-disable-next-line unknwn-id\nsay a', '# packlint-disable-next-line unknown-id\nsay a'],
])('the first action for %j gives %j', async (text, after) => {
  expect(Object.values((await offered(text)).results)[0]).toBe(after);
});

test.each([
  ['loot_table', '{"pools": [{"rols": 1, "entries": []}]}', '{"pools": [{"rolls": 1, "entries": []}]}'],
  ['predicate', '{"condition": "minecraft:random_chanse"}', '{"condition": "minecraft:random_chance"}'],
  ['tags/item', '{"values": ["minecraft:stik"]}', '{"values": ["minecraft:stick"]}'],
])('and in %s: %s', async (kind, text, after) => {
  expect(Object.values((await offered(text, `data/demo/${kind}/a.json`)).results)[0]).toBe(after);
});

test('a guess is offered whatever the fix does, and never twice', async () => {
  const { results } = await offered('tellraw @a {"text":"a","color":"yelow"}');
  expect(results['Change to yellow']).toBe('tellraw @a {"text":"a","color":"yellow"}');
  const { actions } = await offered('setblock ~ ~ ~ minecraft:grass');
  expect(actions.filter(({ title }) => title.startsWith('Change'))).toHaveLength(1);
});

test('a comment goes above the whole command, as the file is laid out, and silences it', async () => {
  const { results, cwd } = await offered('say a\r\n  execute as @a \\\r\n  run function demo:nothing\r\n');
  const after = results['Silence missing-reference on this line'];
  expect(after).toBe(
    'say a\r\n  # packlint-disable-next-line missing-reference\r\n  execute as @a \\\r\n  run function demo:nothing\r\n',
  );
  expect(await reported(await writeFiles(cwd, { 'data/demo/function/main.mcfunction': after }))).toEqual([]);
});

test.each([undefined, '{\n  // Mine.\n  "overrides": []\n}\n'])('JSON is silenced in the config %j', async (config) => {
  const [name, text] = ['data/demo/loot_table/a.json', '{"zebra": 1}'];
  const { actions, cwd } = await offered(text, name, config);
  const { edits, creates } = actions.at(-1);
  expect(creates).toHaveLength(config ? 0 : 1);
  expect(edits[0].text.includes('// Mine.')).toBe(Boolean(config));
  expect(await reported(await writeFiles(cwd, { [name]: text }))).toHaveLength(1);
  expect(await reported(await writeFiles(cwd, { 'packlint.json': edits[0].text }))).toEqual([]);
});

test('a finding about a whole file is silenced for the file', async () => {
  const { results } = await offered('say a', 'data/demo/function/Capital.mcfunction');
  expect(Object.keys(results).filter((title) => title.startsWith('Silence'))).toEqual([
    'Silence illegal-path in this file',
  ]);
});

test('no function is created outside its folder', async () => {
  expect(Object.keys((await offered('function demo:a/b')).results)).toContain('Create the function demo:a/b');
  expect(Object.keys((await offered('function demo:../../b')).results).join()).not.toContain('Create');
});

test('while typing, the findings of the whole check move with their lines', () => {
  const at = (line, rule, severity = 'warning') => ({
    line,
    endLine: line,
    column: 1,
    rule,
    severity,
    message: rule,
    fix: null,
  });
  const carried = carriedFrom([at(1, 'above'), at(2, 'edited'), at(3, 'below'), at(4, 'own', 'info')], [at(4, 'own')]);
  expect(withCarried([at(5, 'own')], afterEdit(carried, 'a\nb\nc\nd', 'a\nB\nnew\nc\nd'))).toEqual([
    at(5, 'own', 'info'),
    at(1, 'above'),
    at(4, 'below'),
  ]);
});
