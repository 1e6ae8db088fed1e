import { expect, test } from 'vitest';
import { brief, lintFiles } from '../support/lint.js';

const FORGE = { mc: '1.20.1', loader: 'forge' };
const QUESTS = 'config/ftbquests/quests';
const chapter = (...quests) => `{\nid: "A1"\nquests: [\n${quests.map((quest) => `{ ${quest} }\n`).join('')}]\n}`;
const book = (...quests) => ({ [`${QUESTS}/chapters/a.snbt`]: chapter(...quests) });
const verdicts = async (files, options) => brief(await lintFiles(files, { ...FORGE, ...options }));

test.each([
  ['{ a = 1b,, b: [1.5d 2.0] c: [I; 1, 2]\n  # note\n  // more\n "d e": \'f\' } trailing', []],
  ['{\na: [1, "b"] }', ['2 error quest-syntax']],
  ['{\na: 1 # note\n}', ['2 error quest-syntax']],
  ['{\nquests: [{ id: "B1" }\n', ['2 error quest-syntax']],
  ['\ufeff{}', ['1 error quest-syntax']],
  [Buffer.from('{\ntitle: "é" }', 'latin1'), ['2 error bad-encoding']],
  [`{ a: ${'['.repeat(600)}`, ['1 error unreadable-file']],
  ['{\n# packlint-disable-next-line bad-quest-text\ntitle: "a & b" }', []],
])('the file %j', async (text, expected) => {
  expect(await verdicts({ [`${QUESTS}/chapters/a.snbt`]: text })).toEqual(expected);
});

test.each([
  [['id: "B1"', 'id: "00b1"'], ['5 warning bad-quest-id']],
  [['id: "8000000000000000"', 'id: "7FFFFFFFFFFFFFFF"'], ['4 warning bad-quest-id']],
  [['id: "B1", tasks: [{ id: "C1" }]', 'id: "B2", dependencies: ["C1", "A1", "#tagged"]'], []],
  [['id: "B1", dependencies: ["B2"]', 'id: "B2", dependencies: ["B1"]'], ['4 warning quest-dependency-loop']],
  [
    ['id: "B1", dependencies: ["B2", "A1"], dependency_requirement: "one_completed"', 'id: "B2", dependencies: ["B1"]'],
    [],
  ],
  [
    ['rewards: [{ type: "random", table_id: 161L }, { type: "loot", table_id: 162L }]'],
    ['4 warning unknown-quest-link'],
  ],
  [
    ['tasks: [{ type: "kill", entity: "minecraft:zombi" }]', 'icon: { id: "minecraft:flnt" }'],
    ['4 warning quest-unknown-id', '5 warning quest-unknown-id'],
  ],
  [['tasks: [{ type: "chekmark" }, { type: "ore_scan" }, { item: "kiln:slag" }]'], ['4 warning quest-unknown-id']],
])('the quests %j', async (quests, expected) => {
  expect(await verdicts(book(...quests))).toEqual(expected);
});

test.each([
  ['&aGreen&r, &#00FF00more, a \\\\& b {@pagebreak}', 0],
  ['[\\"a & b\\"]', 0],
  ['R&D', 1],
  ['ends with &', 1],
  ['{a {b}}', 1],
  ['&zrainbow', 1],
])('the text %s', async (text, count) => {
  expect(await verdicts(book(`description: ["${text}"]`))).toHaveLength(count);
});

test('a text from a language file is checked only if a quest takes it', async () => {
  const lang = { 'kubejs/assets/demo/lang/en_us.json': { 'demo.other': 'a & b', 'demo.title': 'c & d' } };
  expect(await verdicts({ ...book('title: "{demo.title}"'), ...lang })).toEqual(['3 warning bad-quest-text']);
});

test('a dependency may lie in a chapter that does not parse, or in one for another difficulty', async () => {
  const needy = book('id: "B1", dependencies: ["B2"]');
  expect(await verdicts({ ...needy, [`${QUESTS}/chapters/b.snbt`]: '{ quests: [{ id: "B2"' })).toEqual([
    '1 error quest-syntax',
  ]);
  expect(
    await verdicts({ ...needy, 'config-overrides/hard/ftbquests/quests/chapters/a.snbt': chapter('id: "B2"') }),
  ).toEqual([]);
});

test.each([
  ["{ id: 'A1', // note\nquests: [{ id: 'B1', x: -.5, dependencies: ['B9'], },] }", ['2 warning unknown-quest-link']],
  ["{ id: 'A1'\nquests: [] }", ['2 error quest-syntax']],
  ['{\nid: A1 }', ['2 error quest-syntax']],
])('JSON5: %j', async (text, expected) => {
  expect(await verdicts({ [`${QUESTS}/chapters/a.json5`]: text }, { mc: '26.1', loader: 'neoforge' })).toEqual(
    expected,
  );
});
