import { expect, test } from 'vitest';
import { mutate, seeded } from '../functions/generated.js';
import { lintFiles } from '../support/lint.js';
import { rawZip } from '../support/raw-zip.js';

const SAMPLES = {
  'kubejs/server_scripts/#.js': `// priority: 1
const woods# = ['oak', 'birch'], mc# = (n) => \`minecraft:\${n}\`
ServerEvents.recipes((e) => {
  for (let [i, w] of Object.entries({ a: woods#[0] })) if (i != 'b') e.shaped(mc#(w + '_log'), ['A'], { A: w.split('_')[0] }).id('d:' + i)
  woods#.filter((w) => !Item.exists(w)).forEach((w) => { switch (w) { case 'oak': return; default: e.remove({ id: w.replace(/a/g, 'b') }) } })
})`,
  'config/ftbquests/quests/chapters/#.snbt':
    '{ id: "A#" quests: [{ id: "B#" x: 1.5d title: "&a{k}\\\\&" dependencies: ["B1"] rewards: [{ table_id: 12L item: { id: "flint" u: [I; 1] } }] }] }',
  'config/ftbquests/quests/chapters/#.json5':
    "{ id: 'A#', quests: [{ id: 'B#', x: -1.5, tasks: [{ item: { id: 'flint' } }] }] }",
};

test.each(Object.entries(SAMPLES))('damaged copies of %s never make packlint fail', async (path, text) => {
  const random = seeded(17);
  const manifest = { manifestType: 'minecraftModpack', minecraft: { version: '1.20.1', modLoaders: [] }, files: [] };
  const entries = Array.from({ length: 600 }, (_, n) => ({
    name: `overrides/${path.replace('#', String(n))}`,
    content: mutate(text.replaceAll('#', String(n)), random),
    method: 0,
  }));
  const found = await lintFiles({
    'pack.zip': rawZip([{ name: 'manifest.json', content: JSON.stringify(manifest), method: 0 }, ...entries]),
  });
  expect(found.filter(({ rule }) => rule === 'internal-error')).toEqual([]);
  const refused = found.filter(({ rule }) => rule.endsWith('-syntax')).map(({ file }) => file);
  expect(refused.length).toBeGreaterThan(100);
  expect(refused.length).toBeLessThan(600);
  expect(new Set(refused).size).toBe(refused.length);
});
