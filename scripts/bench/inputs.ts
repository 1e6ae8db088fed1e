import fs from 'node:fs';
import path from 'node:path';
import JSZip from 'jszip';

export type Files = Iterable<readonly [path: string, text: string]>;

/** The release that the generated packs are for. */
export const RELEASE = '1.21.1';

const METADATA = ['pack.mcmeta', '{"pack": {"pack_format": 48, "description": "Generated"}}'] as const;
const ITEMS = 'apple bone book bowl brick clock coal diamond egg feather flint leather paper stick sugar wheat'.split(
  ' ',
);

export function json(value: unknown): string {
  return JSON.stringify(value, null, 2);
}

export function item(index: number): string {
  return `minecraft:${ITEMS[index % ITEMS.length]}`;
}

function command(index: number): string {
  const forms = [
    `scoreboard players add @a[tag=group_${index % 50},scores={points=..${index}}] points 1`,
    `execute as @e[type=zombie,distance=..${index % 90}] at @s if block ~ ~-1 ~ stone run tp @s ~ ~${index % 7} ~`,
    `data modify storage bench:main rows append value {index:${index},name:"row ${index}"}`,
    `give @p ${item(index)} ${1 + (index % 16)}`,
    `tellraw @a {"text":"Line ${index}","color":"gold"}`,
  ];
  return forms[index % forms.length] as string;
}

export function functionText(first: number, count: number): string {
  return Array.from({ length: count }, (_, line) => command(first + line)).join('\n');
}

/** Its digits in base 16 pick the ingredients, so that recipes share items without being the same. */
export function recipe(index: number, result: string): string {
  const key = Object.fromEntries([...'abcde'].map((symbol, place) => [symbol, { item: item(index >> (4 * place)) }]));
  return json({ type: 'minecraft:crafting_shaped', pattern: ['abc', 'de '], key, result: { id: result } });
}

export function lootTable(name: string): string {
  const pool = {
    rolls: 1,
    entries: [{ type: 'minecraft:item', name }],
    conditions: [{ condition: 'minecraft:survives_explosion' }],
  };
  return json({ type: 'minecraft:block', pools: [pool] });
}

export function* pack(count: number, file: (index: number) => readonly [string, string]): Files {
  yield METADATA;
  yield ['data/bench/function/load.mcfunction', 'scoreboard objectives add points dummy'];
  for (let index = 0; index < count; index++) yield file(index);
}

export function oneFunction(): Files {
  return [
    METADATA,
    ['data/bench/function/main.mcfunction', `scoreboard objectives add points dummy\n${functionText(0, 5)}`],
  ];
}

/** A mod's jar. Half of its files are assets, as in real ones. */
export function* mod(number: number, files: number): Files {
  const id = `mod${number}`;
  yield ['fabric.mod.json', json({ schemaVersion: 1, id, version: '1.0.0', depends: { minecraft: RELEASE } })];
  for (let index = 0; index < files / 6; index++) {
    const name = `${id}:block${index}`;
    yield [
      `assets/${id}/blockstates/block${index}.json`,
      json({ variants: { '': { model: `${id}:block/block${index}` } } }),
    ];
    yield [
      `assets/${id}/models/block/block${index}.json`,
      json({ parent: 'block/cube_all', textures: { all: 'block/stone' } }),
    ];
    yield [`assets/${id}/models/item/block${index}.json`, json({ parent: `${id}:block/block${index}` })];
    yield [`data/${id}/loot_table/blocks/block${index}.json`, lootTable(name)];
    yield [`data/${id}/recipe/block${index}.json`, recipe(number * files + index, name)];
    yield [`data/${id}/tags/item/group${index}.json`, json({ values: [name, item(index)] })];
  }
}

/** What a modpack's maker writes on top of the mods. */
export function* modpackFiles(mods: number): Files {
  const components = [
    { uid: 'net.minecraft', version: RELEASE },
    { uid: 'net.fabricmc.fabric-loader', version: '0.16.5' },
  ];
  yield ['mmc-pack.json', json({ formatVersion: 1, components })];
  for (let index = 0; index < mods; index++) {
    yield [`.minecraft/kubejs/data/bench/recipe/r${index}.json`, recipe(2 ** 19 + index, `mod${index}:block1`)];
  }
}

export function writeFolder(folder: string, files: Files): string {
  for (const [name, text] of files) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
  return folder;
}

export async function writeZip(file: string, files: Iterable<readonly [string, string | Buffer]>): Promise<string> {
  const zip = new JSZip();
  for (const [name, content] of files) zip.file(name, content);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, await zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' }));
  return file;
}
