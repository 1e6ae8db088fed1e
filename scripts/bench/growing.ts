import { type Files, functionText, item, json, lootTable, pack, RELEASE, recipe } from './inputs.js';

/** An input that grows in one respect. */
export interface Growing {
  /** The size at which it is first measured. */
  readonly size: number;
  make(size: number): Files;
}

const LINES_PER_FUNCTION = 100;
const QUESTS_PER_CHAPTER = 50;

const fn = (name: string): string => `data/bench/function/${name}.mcfunction`;
const questId = (index: number): string => (2 ** 48 + index).toString(16).toUpperCase().padStart(16, '0');

function* modpack(count: number, file: (index: number) => readonly [string, string]): Files {
  const minecraft = { version: RELEASE, modLoaders: [{ id: 'neoforge-21.1.100', primary: true }] };
  yield ['manifest.json', json({ manifestType: 'minecraftModpack', minecraft, files: [], overrides: 'overrides' })];
  for (let index = 0; index < count; index++) {
    const [name, text] = file(index);
    yield [`overrides/${name}`, text];
  }
}

/** Each function calls two others and the next, so that the graph is both wide and deep. */
function* callTree(size: number, body: (index: number) => readonly string[]): Files {
  yield ['data/minecraft/tags/function/tick.json', json({ values: ['bench:load', 'bench:f0'] })];
  yield* pack(size, (index) => {
    const callees = [index + 1, 2 * index + 1, 2 * index + 2].filter((callee) => callee < size);
    return [
      fn(`f${index}`),
      [...body(index), ...callees.map((callee) => `execute as @a run function bench:f${callee}`)].join('\n'),
    ];
  });
}

function script(index: number): string {
  return `const inputs${index} = ['${item(index)}', '${item(index + 1)}'];
ServerEvents.recipes((event) => {
  inputs${index}.forEach((input, at) => event.smelting('${item(index + 2)}', input).id(\`bench:smelt_${index}_\${at}\`));
  event.remove({ output: '${item(index + 3)}' });
});
ServerEvents.tags('item', (event) => event.add('bench:group_${index}', inputs${index}));`;
}

function chapter(number: number): string {
  const quests = Array.from({ length: QUESTS_PER_CHAPTER }, (_, at) => {
    const index = number * QUESTS_PER_CHAPTER + at + 1;
    const task = `{ id: "${questId(3 * index + 1)}", item: { count: 1, id: "${item(index)}" }, type: "item" }`;
    const before = index > 1 ? `dependencies: ["${questId(3 * index - 3)}"], ` : '';
    return `{ ${before}id: "${questId(3 * index)}", tasks: [${task}], x: ${at}.0d, y: 0.0d }`;
  });
  return `{\nfilename: "c${number}"\nid: "${questId(3 * number + 2)}"\nquests: [\n${quests.join('\n')}\n]\n}`;
}

/** As many files as a large real modpack has: 260 scripts of 3 kB, and 60 chapters. */
export function scriptedModpack(): Files {
  const [scripts, chapters, handlers] = [260, 60, 10];
  return modpack(scripts + chapters, (index) =>
    index < scripts
      ? [
          `kubejs/server_scripts/s${index}.js`,
          Array.from({ length: handlers }, (_, at) => script(index * handlers + at)).join('\n'),
        ]
      : [`config/ftbquests/quests/chapters/c${index}.snbt`, chapter(index - scripts)],
  );
}

export const GROWING: Readonly<Record<string, Growing>> = {
  files: {
    size: 4000,
    make: (size) =>
      pack(size, (index) =>
        index % 2
          ? [`data/bench/loot_table/t${index}.json`, lootTable(item(index))]
          : [fn(`f${index}`), functionText(index, 5)],
      ),
  },
  lines: {
    size: 50_000,
    make: (size) =>
      pack(size / LINES_PER_FUNCTION, (index) => [
        fn(`f${index}`),
        functionText(index * LINES_PER_FUNCTION, LINES_PER_FUNCTION),
      ]),
  },
  tags: {
    size: 4000,
    make: (size) =>
      pack(size, (index) => [
        `data/bench/tags/item/t${index}.json`,
        json({ values: [item(index), ...(index ? [`#bench:t${index >> 1}`] : [])] }),
      ]),
  },
  recipes: {
    size: 4000,
    make: (size) =>
      pack(size, (index) => [
        `data/bench/recipe/r${index}.json`,
        recipe(index - Number(index % 50 === 1), item(index)),
      ]),
  },
  'near misses': {
    size: 2000,
    make: (size) => pack(size, (index) => [fn(`room_${index}/enter`), `function bench:room_${index}/entre`]),
  },
  calls: { size: 3000, make: (size) => callTree(size, () => ['say hello']) },
  names: {
    size: 2000,
    make: (size) =>
      callTree(size, (index) => [
        `scoreboard objectives add stat_${index} dummy`,
        `scoreboard players operation #total_${index} stat_${index} += #total_${index >> 1} stat_${index >> 1}`,
        `tag @s[tag=step_${index >> 1}] add step_${index}`,
        `data modify storage bench:state key_${index} set from storage bench:state key_${index >> 1}`,
      ]),
  },
  scripts: {
    size: 300,
    make: (size) => modpack(size, (index) => [`kubejs/server_scripts/s${index}.js`, script(index)]),
  },
  quests: {
    size: 2000,
    make: (size) =>
      modpack(size / QUESTS_PER_CHAPTER, (number) => [
        `config/ftbquests/quests/chapters/c${number}.snbt`,
        chapter(number),
      ]),
  },
};

/** A pack for 1.20.1. For 1.21.1 every file has to move, and every `nth` pair of a recipe and a function to be rewritten. */
export function* oldPack(size: number, nth: number): Files {
  yield ['pack.mcmeta', json({ pack: { pack_format: 15, description: 'Generated' } })];
  yield ['data/bench/functions/load.mcfunction', 'scoreboard objectives add points dummy'];
  for (let index = 0; index < size; index++) {
    const isOutdated = (index >> 1) % nth === 0;
    const outdated = isOutdated ? `\ngive @s stick{Damage:${index % 9}}\nsetblock ~ ~ ~ grass` : '\nsay a\nsay b';
    if (index % 2 === 0) yield [`data/bench/functions/f${index}.mcfunction`, functionText(index, 4) + outdated];
    else if (isOutdated)
      yield [`data/bench/recipes/r${index}.json`, recipe(index, item(index)).replace('"id"', '"item"')];
    else yield [`data/bench/loot_tables/t${index}.json`, lootTable(item(index))];
  }
}
