import { expect, test } from 'vitest';
import { Project } from '../../src/engine/project.js';
import { bestFit, settle } from '../../src/engine/settle.js';
import { scratchFolder, withMetadata, writeFiles } from '../support/files.js';
import { lintFiles } from '../support/lint.js';

const OLD_MODIFIER = { function: 'looting_enchant', count: 1 };

test('only the first round that checks a file keeps what its fix needs', async () => {
  const cwd = await writeFiles(
    scratchFolder(),
    withMetadata({ 'data/demo/item_modifier/a.json': OLD_MODIFIER }, '1.21.1'),
  );
  const project = await Project.open({ cwd, mc: '1.21.3..1.21.5' });
  const { outcomes } = await settle(project, project.plan.stacks[0], bestFit);
  const fixes = outcomes.map(({ findings }) => findings.find(({ file }) => file.path.endsWith('a.json')).fix);
  expect(fixes).toEqual([{ later: expect.any(Function) }, undefined, undefined]);
});

test('a file that only a later release of the range reads still gets its fix', async () => {
  const files = {
    'pack.mcmeta': {
      pack: { description: '', pack_format: 48, supported_formats: [48, 57] },
      overlays: { entries: [{ directory: 'newer', formats: 57 }] },
    },
    'data/demo/function/a.mcfunction': 'say hi',
    'newer/data/demo/item_modifier/a.json': OLD_MODIFIER,
  };
  const found = await lintFiles(files, { mc: '1.21.1..1.21.3' });
  expect(found.filter(({ severity }) => severity === 'error').map(({ fix }) => fix.edits[0].text)).toEqual([
    expect.stringContaining('enchanted_count_increase'),
  ]);
});

test('of two releases with one format, the later keeps its fix, as it may be the one that is reported', async () => {
  const table = { pools: [{ rolls: 1, entries: [{ type: 'item', name: 'mud', weight: 'x' }] }] };
  const files = ['a', 'b'].flatMap((name) => [
    [`${name}/pack.mcmeta`, { pack: { description: '', pack_format: 10 } }],
    [`${name}/data/${name}/loot_tables/a.json`, table],
  ]);
  const project = await Project.open({ cwd: await writeFiles(scratchFolder(), Object.fromEntries(files)) });
  const [plan] = project.plan.stacks;
  const { outcomes } = await settle(project, plan, bestFit);
  expect(plan.steps.length).toBeGreaterThan(1);
  expect(outcomes.flatMap(({ findings }) => findings.map(({ fix }) => Object.keys(fix ?? {})))).toEqual([
    ['later'],
    ['later'],
  ]);
});
