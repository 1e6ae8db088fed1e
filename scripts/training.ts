// The packs that the build checks before it saves V8's code cache, which then holds every function that has run.
import fs from 'node:fs';
import path from 'node:path';
import { toVersion } from '../src/core/era.js';
import type { ExampleFiles, RuleExample } from '../src/core/rule.js';
import { allRules } from '../src/engine/catalogue.js';
import { resolveVersion } from '../src/game/version-spec.js';

function metadataFor(mc: string, files: ExampleFiles): ExampleFiles {
  const names = Object.keys(files);
  const side = (['data', 'assets'] as const).find((root) => names.some((name) => name.startsWith(`${root}/`)));
  const release = resolveVersion(mc.split('..')[0] ?? mc)?.release;
  if (!side || !release) return {};
  const { major } = release.formats[side];
  const formats =
    release.version < toVersion('1.21.9') ? { pack_format: major } : { min_format: major, max_format: major };
  return { 'pack.mcmeta': JSON.stringify({ pack: { ...formats, description: '' } }) };
}

function write(folder: string, { mc = '1.21.1', loader, common, bad }: RuleExample): string[] {
  const files = { ...common, ...bad };
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries({ ...metadataFor(mc, files), ...files })) {
    if (name.includes('!/') || (typeof content !== 'string' && 'linkTo' in content)) continue;
    // Some examples are of names that not every system can store.
    if (!/^[\w./-]+$/.test(name)) continue;
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return [folder, '--no-config', '--mc', mc, ...(loader ? ['--loader', loader] : [])];
}

/** Writes the bad example of each rule below `scratch`, and gives the arguments that check, fix and upgrade them. */
export function exampleRuns(scratch: string): string[][] {
  const checks = allRules().map(({ id, example }) => write(path.join(scratch, id), example));
  const config = path.join(scratch, 'packlint.json');
  fs.writeFileSync(config, '{"mc": "1.21.1", "rules": {"unknown-key": "off"}}');
  return [
    ...checks,
    ['fixtures', '--config', config, '--format', 'sarif'],
    ['fixtures', '--diff'],
    ['upgrade', 'fixtures/world/datapacks/scout', '--to', 'latest', '--diff'],
  ];
}

/** What nearly every pack has, and the demo lacks. */
const EVERYDAY: RuleExample = {
  good: {},
  bad: {
    'data/minecraft/tags/function/tick.json': '{"values": ["demo:tick"]}',
    'data/demo/function/tick.mcfunction': [
      'scoreboard objectives add kills dummy',
      'scoreboard players operation #total kills += @a[tag=hunter,scores={kills=1..}] kills',
      'execute as @e[type=wolf,distance=..8] at @s unless block ~ ~-1 ~ air run tag @s add hunter',
      'execute store result storage demo:state wave.size int 1 run data get entity @p Pos[1]',
      'data modify storage demo:state wave merge value {name: "first", rate: 0.5f, done: false, at: [1, 2]}',
      'execute if data storage demo:state wave{done: false} run function demo:spawn with storage demo:state wave',
      'tellraw @a [{"text": "Kills: ", "color": "red"}, {"score": {"name": "#total", "objective": "kills"}}]',
      'give @p arrow 8',
      'teleport @p ~ ~1 ~',
    ].join('\n'),
    'data/demo/function/spawn.mcfunction': '$say $(name)\nreturn 1',
  },
};

export function everydayRun(scratch: string): string[] {
  return write(path.join(scratch, 'everyday'), EVERYDAY);
}
