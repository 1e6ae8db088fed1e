import { describe, expect, test } from 'vitest';
import { completionsAt } from '../../src/editor/completion.js';
import { signaturesAt } from '../../src/editor/signature-help.js';
import { symbolAt } from '../../src/editor/symbol.js';
import { parseCommand } from '../../src/game/commands/parse.js';
import { generateCommand, mutate, seeded } from '../functions/generated.js';
import { openProject } from '../support/editor.js';
import { folderIn } from '../support/lint.js';

const ROUNDS = Number(process.env.PACKLINT_FUZZ_ROUNDS ?? 1);
const LISTED_PARSERS = `bool color entity_anchor gamemode heightmap item_slot item_slots operation scoreboard_slot
  swing_animation team_color template_mirror template_rotation`.split(/\s+/);

/** The positions at which the word of a span is not offered. Every position of the text is tried. */
async function misses(document, spans, whole) {
  const missed = [];
  for (let offset = 0; offset <= document.text.length; offset++) {
    const { items } = await completionsAt(document, offset, whole);
    signaturesAt(document, offset);
    if (
      items.some(({ start, end }) => !(start >= 0 && start <= offset && offset <= end && end <= document.text.length))
    )
      missed.push(`a stray span at ${offset}`);
    for (const { start, end } of spans.filter((span) => span.start <= offset && offset <= span.end)) {
      const word = document.text.slice(start, end);
      const isIt = (item) =>
        item.start === start && item.end === end && [item.label, item.label.replace('minecraft:', '')].includes(word);
      if (!items.some(isIt)) missed.push(`${word} at ${document.text.slice(0, offset)}‸`);
    }
  }
  return missed;
}

/** The literals, which are the words in no argument, and the arguments that come from a list. */
function listedWordsOf({ text, clauses }) {
  const args = clauses.flatMap((clause) => clause.args);
  const words = Array.from(text.matchAll(/\S+/g), ({ 0: word, index }) => ({ start: index, end: index + word.length }));
  const literals = words.filter((word) => !args.some(({ start, end }) => start <= word.start && word.start < end));
  return [...literals, ...args.filter(({ parser }) => LISTED_PARSERS.includes(parser))];
}

describe.each(['1.13.2', '1.16.5', '1.20.4', '1.21.1', '1.21.11', '26.2'])(
  'in %s',
  { timeout: 120_000 * ROUNDS },
  (mc) => {
    test('each position of a generated command offers the listed word that is there', async () => {
      const { at, whole } = await openProject({}, mc);
      const { target } = (await at('')).document.scope;
      const random = seeded(target.release.version);
      let words = 0;
      for (let count = 0; count < 20 * ROUNDS; count++) {
        const text = generateCommand(target, random);
        const spans = listedWordsOf(parseCommand(text, target));
        words += spans.length;
        expect(await misses((await at(text)).document, spans, whole)).toEqual([]);
      }
      expect(words).toBeGreaterThan(25);
    });

    test('no position of damaged text throws', async () => {
      const { at, whole } = await openProject({}, mc);
      const { target } = (await at('')).document.scope;
      const random = seeded(target.release.version + 1);
      const table = `data/demo/${folderIn(mc, 'loot_table')}/a.json`;
      for (let count = 0; count < 10 * ROUNDS; count++) {
        const isJson = count % 5 === 0;
        const sound = isJson
          ? plain(random.pick(FILES)[1])
          : random.pick([generateCommand(target, random), plain(random.pick(LINES)[1])]);
        const { document } = await at(mutate(sound, random), isJson ? table : undefined);
        expect(await misses(document, [], whole)).toEqual([]);
        expect(() => symbolAt(document, random.below(document.text.length + 1))).not.toThrow();
      }
    });
  },
);

const plain = (marked) => marked.replace(/[«»]/g, '');

/** Words in «» come from a list: the game's, a schema's or the pack's. */
const LINES = [
  [
    '1.21.1',
    'execute as «@e»[«type»=«#minecraft:skeletons»,«tag»=!«hero»,«scores»={«kills»=1..},«sort»=«nearest»] run function «demo:greet» {«who»:"a"}',
  ],
  ['1.21.1', 'fill ~ ~ ~ ~1 ~1 ~1 «oak_stairs»[«facing»=«north»,«half»=«top»] replace «#logs»[axis=x]'],
  [
    '1.21.1',
    'give «@p» «minecraft:bow»[«enchantments»={«levels»:{"«minecraft:power»":1}},!«food»,«minecraft:rarity»="«epic»"] 2',
  ],
  [
    '1.21.1',
    `tellraw @a {"«text»":"a","«bold»":«true»,"«clickEvent»":{"«action»":"«run_command»","«value»":"/«trigger» «kills»"}}`,
  ],
  ['1.21.1', 'data modify block ~ ~ ~ «Items»[{«Slot»:1b}].«id» set from storage «demo:main» «config».«speed»'],
  ['1.21.1', '$effect give @a[«team»=«reds»] «speed» $(«time») $(«time») «true»'],
  [
    '1.21.1',
    'summon «zombie» ~ ~ ~ {«IsBaby»:«1b»,«Tags»:[«hero»],«Passengers»:[{«id»:"«minecraft:pig»",«Saddle»:«true»}]}',
  ],
  ['1.21.11', 'title @a title {«text»:"a",«color»:«gold»,«hover_event»:{«action»:«show_item»,«id»:"«minecraft:map»"}}'],
  [
    '1.21.11',
    'execute if items entity @s «armor.*» *[«damage»~{«durability»:1}] run particle «dust»{«color»:1,«scale»:1}',
  ],
  ['1.20.4', `give @s «bow»{«display»:{«Name»:'{"«text»":"a","«italic»":«false»}'},«Unbreakable»:«1b»}`],
  ['1.20.4', 'particle «block» «minecraft:snow»[«layers»=«2»] ~ ~ ~'],
];

const FILES = [
  [
    'loot_table',
    '{"«pools»":[{"«rolls»":1,"«entries»":[{"«type»":"«minecraft:item»","«name»":"«apple»","«functions»":[{"«function»":"«set_count»","«count»":2,"«add»":«true»}]}]}]}',
  ],
  [
    'recipe',
    '{\n  "«type»": "«minecraft:smoking»",\n  "«ingredient»": {"«item»": "«minecraft:cod»"},\n  "«result»": {"«id»": "«bone»"}\n}',
  ],
  ['advancement', '{"«criteria»":{"a":{"«trigger»":"«minecraft:tick»"}},"«rewards»":{"«function»":"«demo:greet»"}}'],
  ['predicate', '{"«condition»":"«block_state_property»","«block»":"«lever»","«properties»":{"«face»":"«wall»"}}'],
  ['tags/item', '{"«replace»":«false»,"«values»":["«stick»",{"«id»":"«#minecraft:logs»","«required»":«true»}]}'],
  ['damage_type', '{"«message_id»":"a","«exhaustion»":0,"«scaling»":"«never»"}'],
];

test.each([
  ...LINES.map(([mc, line]) => [mc, line]),
  ...FILES.map(([kind, text]) => ['1.21.1', text, `data/demo/${kind}/a.json`]),
])(
  'in %s, each position of %s offers the listed word that is there',
  { timeout: 60_000 },
  async (mc, marked, name = undefined) => {
    const setup =
      'scoreboard objectives add kills trigger\nteam add reds\ntag @s add hero\ndata merge storage demo:main {config:{speed:1}}';
    const folder = `data/demo/${folderIn(mc, 'function')}`;
    const { at, whole, analysis } = await openProject(
      { [`${folder}/setup.mcfunction`]: setup, [`${folder}/greet.mcfunction`]: '$say $(who)' },
      mc,
    );
    const { document, file } = await at(plain(marked), typeof name === 'string' ? name : undefined);
    expect((await analysis.diagnosticsOf(file)).filter(({ severity }) => severity === 'error')).toEqual([]);
    const spans = Array.from(marked.matchAll(/«([^»]*)»/g), ({ 1: word, index }, count) => ({
      start: index - 2 * count,
      end: index - 2 * count + word.length,
    }));
    expect(await misses(document, spans, whole)).toEqual([]);
  },
);
