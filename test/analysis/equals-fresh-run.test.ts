import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { lint, openAnalysis } from '../../src/index.js';
import { seeded } from '../functions/generated.js';
import { packMetadata, scratchFolder, writeFiles } from '../support/files.js';

const LINES = [
  'say hello',
  'give @s diamnod',
  'give @s minecraft:mace',
  'function demo:a',
  'function demo:sub/b',
  'function demo:sub/c {n: 1}',
  'function demo:sub/c {m: "x"}',
  'function #demo:hooks',
  'function other:a',
  '$tp @s ~ ~$(n) ~',
  'loot give @s loot demo:chest',
  'execute if predicate demo:lucky run return 1',
  'scoreboard objectives add points dummy',
  'scoreboard players add @s points 1',
  'execute if score @s pionts matches 1 run kill @s',
  'tag @s add marked',
  'kill @e[tag=markde]',
  'data modify storage demo:state count set value 1',
  'data merge entity @s {Health: 1f}',
  'execute as @a run function demo:a',
  'advancement revoke @s only demo:root',
  '# packlint-disable-next-line unknown-id',
];
const TAGS = ['{"values": ["demo:a"]}', '{"values": ["#demo:hooks", "demo:sub/b"]}', '{"values": [', '{"values": []}'];
const RANGE = '{"pack": {"pack_format": 48, "supported_formats": [48, 71], "description": ""}}';
const recipe = (item) =>
  `{"type": "crafting_shapeless", "ingredients": [{"item": "stick"}], "result": {"id": "${item}"}}`;
const table = (entry) => `{"pools": [{"rolls": 1, "entries": [${entry}]}]}`;
const CONTENTS = {
  'pack.mcmeta': [
    packMetadata('1.21.1'),
    packMetadata('1.21.1'),
    packMetadata('1.21.5'),
    packMetadata('1.20.4'),
    RANGE,
    '{',
  ],
  'data/demo/function/a.mcfunction': LINES,
  'data/demo/function/sub/b.mcfunction': LINES,
  'data/demo/function/sub/c.mcfunction': LINES,
  'data/demo/functions/old.mcfunction': LINES,
  'data/other/function/a.mcfunction': LINES,
  'data/minecraft/tags/function/tick.json': TAGS,
  'data/demo/tags/function/hooks.json': TAGS,
  'data/demo/predicate/lucky.json': ['{"condition": "random_chance", "chance": 0.5}', '{"condition": "nothing"}'],
  'data/demo/loot_table/chest.json': [
    '{"type": "item", "name": "stik"}',
    '{"type": "loot_table", "value": "demo:chest"}',
  ].map(table),
  'data/demo/recipe/one.json': [recipe('stone'), recipe('demo:gem')],
  'data/demo/recipe/two.json': [recipe('dirt'), '[]'],
  'data/demo/advancement/root.json': ['demo:a', 'demo:gone'].map(
    (reward) => `{"criteria": {"t": {"trigger": "tick"}}, "rewards": {"function": "${reward}"}}`,
  ),
  'assets/demo/models/item/gem.json': ['{"parent": "demo:item/base"}', '{"parent": "item/generated"}'],
  'assets/demo/models/item/base.json': ['{"parent": "demo:item/gem"}', '{"textures": {"layer0": "demo:item/gem"}}'],
};

/** `saved` is what the analysis sees on disk. `meant` also has the unsaved text, and is what a fresh run reads. */
class Editing {
  unsaved = new Map();

  constructor(seed) {
    this.random = seeded(seed);
    const root = scratchFolder();
    this.saved = path.join(root, 'saved/project');
    this.meant = path.join(root, 'meant/project');
  }

  contentFor(name) {
    const choices = CONTENTS[name.slice(name.indexOf('/') + 1)];
    return Array.from({ length: choices === LINES ? 1 + this.random.below(4) : 1 }, () =>
      this.random.pick(choices),
    ).join('\n');
  }

  async save(name) {
    await writeFiles(this.saved, { [name]: this.contentFor(name) });
    this.unsaved.delete(name);
    return { path: name };
  }

  async step() {
    const name = `${this.random.pick(['one', 'one', 'two'])}/${this.random.pick(Object.keys(CONTENTS))}`;
    const choice = this.random.below(10);
    if (choice < 4) return this.save(name);
    if (choice < 7) {
      this.unsaved.set(name, this.contentFor(name));
      return { path: name, text: this.unsaved.get(name) };
    }
    const gone = choice === 9 && name.includes('/data/') ? path.dirname(name) : name;
    if (choice > 7) fs.rmSync(path.join(this.saved, gone), { recursive: true, force: true });
    this.unsaved.delete(gone);
    return { path: gone };
  }

  async freshRun() {
    fs.rmSync(this.meant, { recursive: true, force: true });
    fs.cpSync(this.saved, this.meant, { recursive: true });
    await writeFiles(this.meant, Object.fromEntries(this.unsaved));
    return lint({ cwd: this.meant }).catch((error) => error.message);
  }
}

test.each([1, 2, 3, 4, 5, 6])('after any edits the open analysis equals a fresh run, seed %i', async (seed) => {
  const editing = new Editing(seed);
  for (const name of Object.keys(CONTENTS)) await editing.save(`one/${name}`);
  const analysis = openAnalysis({ cwd: editing.saved });
  const rules = new Set();
  for (let round = 0; round < 40; round++) {
    for (let steps = 1 + editing.random.below(2); steps > 0; steps--) {
      const update = await editing.step();
      analysis.update([update]);
      if (editing.random.below(2)) await analysis.diagnosticsOf(update.path).catch(() => []);
    }
    const fresh = await editing.freshRun();
    expect(await analysis.result().catch((error) => error.message), `round ${round}`).toEqual(fresh);
    for (const { rule } of fresh.diagnostics ?? []) rules.add(rule);
  }
  expect(rules.size).toBeGreaterThan(5);
});
