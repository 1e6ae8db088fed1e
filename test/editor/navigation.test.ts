import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { callablesAt, incomingCalls, outgoingCalls } from '../../src/editor/call-hierarchy.js';
import { definitionsAt } from '../../src/editor/definition.js';
import { hoverAt } from '../../src/editor/hover.js';
import { referencesAt } from '../../src/editor/references.js';
import { renameAt } from '../../src/editor/rename.js';
import { workspaceSymbols } from '../../src/editor/workspace-symbols.js';
import { openProject } from '../support/editor.js';
import { packMetadata } from '../support/files.js';

const FILES = {
  'data/demo/function/setup.mcfunction':
    'scoreboard objectives add score dummy\ntag @s add hero\ndata modify storage demo:s a.b set value 1',
  'data/demo/function/greet.mcfunction':
    '#> Greets <b>one</b> player.\n#\n# Call it often.\n\n# Not this.\n$say $(who) $(age) $(who)',
  'data/demo/tags/function/hooks.json': '{"values": ["demo:greet", "#demo:inner"]}',
  'data/demo/tags/function/inner.json': '{"values": [{"id": "demo:setup", "required": false}]}',
  'data/demo/advancement/root.json': '{"criteria": {"a": {"trigger": "tick"}}, "rewards": {"function": "demo:greet"}}',
  'data/demo/predicate/rich.json': '{"condition": "entity_scores", "entity": "this", "scores": {"score": 1}}',
};

async function ask(feature, marked, files = FILES, ...more) {
  const project = await openProject(files);
  const { document, offset } = await project.at(marked);
  return { ...project, answer: await feature(document, offset, ...more, project.whole) };
}

test.each([
  ['function demo:gr‸eet', ['greet.mcfunction']],
  ['function ‸#demo:hooks', ['hooks.json']],
  ['kill @a[predicate=demo:rich‸]', ['rich.json']],
  ['kill @a[scores={‸score=1}]', ['setup.mcfunction:score']],
  ['kill @a[tag=!he‸ro]', ['setup.mcfunction:hero']],
  ['data get storage demo:s a.‸b', ['setup.mcfunction:b']],
  ['function demo:greet {a‸ge:1}', ['greet.mcfunction:age']],
  ['give @s sto‸ne', []],
  ['say demo:gr‸eet', []],
])('the definition of %s', async (marked, expected) => {
  const { answer, shown } = await ask(definitionsAt, marked);
  expect(answer.map(shown)).toEqual(expected);
});

test.each([
  [
    'function demo:gr‸eet\n# demo:greet\nfunction demo:greet/more',
    false,
    ['hooks.json:demo:greet', 'main.mcfunction:demo:greet', 'root.json:demo:greet'],
  ],
  ['function demo:set‸up', true, ['inner.json:demo:setup', 'main.mcfunction:demo:setup', 'setup.mcfunction']],
  ['trigger sco‸re', false, ['main.mcfunction:score', 'rich.json:score']],
  ['trigger sco‸re', true, ['main.mcfunction:score', 'rich.json:score', 'setup.mcfunction:score']],
])('the references of %j, with definitions: %s', async (marked, withDefinitions, expected) => {
  const { answer, shown } = await ask(referencesAt, marked, FILES, withDefinitions);
  expect(answer.map(shown).sort()).toEqual(expected);
});

test.each([
  [
    'function demo:gr‸eet',
    ['```text\nGreets <b>one</b> player.\n\nCall it often.\n```', 'Macro arguments: `who`, `age`'],
  ],
  [
    'function #demo:ho‸oks',
    ['2 entries with all packs merged.', expect.stringMatching(/`demo:greet`.*\n.*`demo:setup` through `#demo:inner`/)],
  ],
  ['trigger sco‸re', [expect.stringContaining('add score dummy')]],
  ['summon pig ~ ~ ~ {No‸AI:1b}', ['`NoAI`: true or false']],
])('the hover of %s', async (marked, blocks) => {
  expect((await ask(hoverAt, marked)).answer.blocks).toEqual(expect.arrayContaining(blocks));
});

test("the hover of a tag merges a pack's entries with the game's", async () => {
  const { at, whole } = await openProject({ 'data/minecraft/tags/items/coals.json': { values: ['flint'] } }, '1.20.1');
  const { document, offset } = await at('clear @s #co‸als');
  expect((await hoverAt(document, offset, whole)).blocks.at(-1)).toMatch(
    /`minecraft:charcoal`.*`minecraft:flint` from /s,
  );
});

test('workspace symbols are files and names, the closest first', async () => {
  const { whole } = await openProject(FILES);
  const found = async (query) => workspaceSymbols(query, await whole()).map(({ registry, id }) => `${registry} ${id}`);
  expect(await found('Her')).toEqual(['tag hero']);
  expect(await found('ro')).toEqual(['tag hero', 'advancement demo:root']);
  expect(await found('#hk')).toEqual(['tags/function demo:hooks']);
});

test('the call hierarchy goes through tags, advancements and built ids', async () => {
  const { at, whole } = await openProject(FILES);
  const { document } = await at(
    'function #demo:hooks\nschedule function demo:greet 1t\n$function demo:gr$(a)\n$function $(b)\nsay',
  );
  const project = await whole();
  const brief = (calls) => calls.map(({ other, spans }) => `${other.id} ${spans.length}`);
  const [greet] = callablesAt(document, document.text.indexOf('greet'), project);
  expect(brief(incomingCalls(greet, project)).sort()).toEqual(['demo:hooks 1', 'demo:main 2', 'demo:root 1']);
  const [main] = callablesAt(document, document.text.length, project);
  expect(brief(outgoingCalls(main, project))).toEqual(['demo:hooks 1', 'demo:greet 2']);
});

describe('rename', () => {
  /** `§` stands where the name must change, and `¤` where the same letters must stay. */
  async function renames(old, wish, lines, json = {}) {
    const fill = (text, name) => text.replaceAll('§', name).replaceAll('¤', old);
    const others = Object.entries(json).map(([name, text]) => [`data/demo/${name}`, fill(text, old)]);
    const project = await ask(renameAt, fill(lines.join('\n'), old), Object.fromEntries(others), wish);
    const expected = [['main.mcfunction', lines.join('\n').replace('‸', '')], ...Object.entries(json)]
      .filter(([, text]) => text.includes('§'))
      .map(([name, text]) => [path.basename(name), fill(text, wish)]);
    expect(project.applied(project.answer)).toEqual(Object.fromEntries(expected));
    return { ...project.answer, moves: project.answer.moves.map(({ to }) => path.relative(project.cwd, to)) };
  }

  test('an objective, and nothing else of that name', async () => {
    const lines = [
      'scoreboard objectives add ‸§ dummy "¤ board"',
      'scoreboard objectives remove §',
      'execute if ¤ ¤ § = @s § store result ¤ @s § run say ¤ @a[scores={§=1},tag=¤]',
      'tellraw @a [{"¤":{"name":"@p[scores={§=1}]","objective":"§"}},{"text":"a","clickEvent":{"action":"run_command","value":"/trigger §"}}]',
      `give @s stick[custom_name='{"¤":{"name":"*","objective":"§"}}']`,
      `data modify storage demo:s line set value '{"¤":{"name":"*","objective":"§"}}'`,
      '$scoreboard players set $(who) \\',
      '  § 1',
      'scoreboard players set @s ¤.more 1',
    ];
    const { caveats } = await renames('score', 'points', lines, {
      'predicate/a.json':
        '{"condition": "entity_scores", "entity": "this", "scores": {"§": {"min": {"type": "¤", "target": "this", "¤": "§"}}}}',
    });
    expect(caveats).toEqual([]);
  });

  test('an entity tag', async () => {
    const lines = [
      'tag @s add §‸',
      'summon pig ~ ~ ~ {Tags:[§,"§"],Passengers:[{id:"pig",Tags:["§"]}],Team:¤}',
      'execute as @e[tag=!§,nbt={Tags:["§"]}] run data modify entity @s Tags append value "§"',
      'data modify storage demo:s mob set value {Tags:["§"]}',
    ];
    await renames('hero', 'villain', lines, {
      'predicate/a.json':
        '{"condition": "entity_properties", "entity": "this", "predicate": {"nbt": "{Tags:[\\"§\\"]}", "team": "¤"}}',
    });
  });

  test('a function, with its file', async () => {
    const lines = [
      'function ‸§',
      'schedule clear §',
      'function #¤',
      'setblock ~ ~ ~ command_block{Command:"execute if function § run say"}',
    ];
    const { moves } = await renames('demo:a/b', 'other:c', lines, {
      'function/a/b.mcfunction': 'schedule function § 1t',
      'tags/function/a/b.json': '{"values": ["§", {"id": "§"}]}',
      'advancement/z.json': '{"criteria": {"a": {"trigger": "tick"}}, "rewards": {"function": "§", "loot": ["¤"]}}',
    });
    expect(moves).toEqual(['data/other/function/c.mcfunction']);
  });

  test('a loot table, and a tag', async () => {
    const table = '{"pools": [{"rolls": 1, "entries": [{"type": "loot_table", "value": "§"}]}]}';
    await renames('demo:a', 'demo:b', ['loot give @s loot ‸§', 'setblock ~ ~ ~ chest{LootTable:"§"}'], {
      'loot_table/a.json': '{}',
      'loot_table/c.json': table,
    });
    const recipe = '{"type": "smelting", "ingredient": {"tag": "§"}, "result": {"id": "stone"}}';
    const { moves } = await renames('demo:a', 'demo:b', ['clear @s #‸§'], {
      'tags/item/a.json': '{"values": []}',
      'tags/item/c.json': '{"values": ["#§"]}',
      'recipe/r.json': recipe,
    });
    expect(moves).toEqual(['data/demo/tags/item/b.json']);
  });

  test('says where a macro may build the name, and leaves that', async () => {
    const { caveats } = await renames('kills.red', 'wins', [
      'trigger ‸§',
      '$trigger kills.$(team)',
      'function demo:main {team:"¤"}',
      '$trigger deaths.$(team)',
    ]);
    expect(caveats).toEqual([
      expect.stringMatching(/^A macro may build .*main.mcfunction:2\.$/),
      expect.stringMatching(/plain text.*:3\.$/),
    ]);
  });

  test('reaches the overlays of other releases', async () => {
    const overlays = { entries: [{ formats: 57, directory: 'newer' }] };
    const files = {
      'pack.mcmeta': { pack: { ...JSON.parse(packMetadata()).pack, supported_formats: [48, 57] }, overlays },
      'data/demo/function/a.mcfunction': 'function demo:a',
      'newer/data/demo/function/a.mcfunction': 'function demo:a',
    };
    const { at, whole, cwd } = await openProject(files, '1.21.1..1.21.3');
    const { document, offset } = await at('function demo:‸a');
    const { edits, moves } = await renameAt(document, offset, 'b', whole);
    expect(edits).toHaveLength(3);
    expect(moves.map(({ to }) => path.relative(cwd, to)).sort()).toEqual([
      'data/demo/function/b.mcfunction',
      'newer/data/demo/function/b.mcfunction',
    ]);
  });

  test.each([
    ['give @s sto‸ne', 'a', 'the game knows it by this name'],
    ['function demo:no‸ne', 'a', 'no file here defines it'],
    ['function demo:gr‸eet', 'demo:setup', 'already exists'],
    ['function demo:gr‸eet', 'demo:../../x', 'cannot name a file'],
    ['kill @a[tag=a‸]', 'hero', 'already exists'],
    ['trigger sco‸re', 'two words', 'is not a valid name'],
    ['sa‸y hi', 'a', 'no id or name here'],
  ])('refuses %s as %s', async (marked, wish, reason) => {
    await expect(ask(renameAt, marked, FILES, wish)).rejects.toThrow(reason);
  });
});

test.each([
  ['1.17.1', 'scoreboard objectives add ‸a dummy', true],
  ['1.17.1', 'team add ‸a', true],
  ['1.17.1', 'tag @s add ‸a', false],
  ['1.18.2', 'scoreboard objectives add ‸a dummy', false],
])('in %s, whether a rename at %s is held to 16 characters', async (mc, line, isLimited) => {
  const { at, whole } = await openProject({}, mc);
  const { document, offset } = await at(line);
  const renamed = async (length) => (await renameAt(document, offset, 'n'.repeat(length), whole)).edits;
  expect(await renamed(16)).toMatchObject([{ text: 'n'.repeat(16) }]);
  if (isLimited) await expect(renamed(17)).rejects.toThrow('more than the 16 characters');
  else expect(await renamed(17)).toMatchObject([{ text: 'n'.repeat(17) }]);
});
