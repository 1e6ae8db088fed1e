import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Project } from '../../src/engine/project.js';
import { StackRun } from '../../src/engine/stack-run.js';
import { lint } from '../../src/index.js';

const cwd = path.resolve('../shared/game');
const archives = fs.readdirSync(cwd).filter((name) => name.endsWith('.zip'));
const releases = archives.filter((name) => !name.includes('snapshot'));

async function faultsOf(archive, options = {}) {
  const { diagnostics } = await lint({ cwd, paths: [archive], mc: archive.replace('.zip', ''), ...options });
  return diagnostics.filter(({ severity }) => severity !== 'info').map(({ file, message }) => `${file}: ${message}`);
}

test('all 25 release archives are there', () => {
  expect(releases).toHaveLength(25);
});

describe.each(releases)('%s', (archive) => {
  test('has no error and no warning', async () => {
    expect(await faultsOf(archive)).toEqual([]);
  });

  test('has no kind of file that goes unchecked', async () => {
    const project = await Project.open({ cwd, paths: [archive], mc: archive.replace('.zip', '') });
    const run = new StackRun(project, project.plan.steps[0][0]);
    const toolkit = project.toolkitFor(run.target);
    const unread = run.stack.strays.filter(({ innerPath }) => !innerPath.startsWith('data/minecraft/datapacks/'));
    expect(unread.map(({ innerPath }) => innerPath)).toEqual([]);
    expect(run.stack.kinds.filter((kind) => !toolkit.checksOf(kind).schemas.length).map(({ name }) => name)).toEqual(
      [],
    );
  });
});

/** What 26.3 changed after the snapshot, each as the release's source has it. */
const CHANGED_AFTER_THE_SNAPSHOT = {
  'cooking recipes need their time': /\/recipe\/.*: the key "cookingtime" is missing$/,
  'state providers have shorter names': /: there is no block state provider type minecraft:\w+_provider in 26\.3$/,
  'sum is add': /: there is no context int provider type minecraft:sum in 26\.3$/,
  'the caches are one': /: there is no density function type minecraft:(?:cache_2d|cache_once|flat_cache) in 26\.3$/,
  'noise takes shifts': /: there is no density function type minecraft:shifted_noise in 26\.3$/,
  'interpolation has its own cell size': /: the key "cell_size_(?:xz|y)" is missing$/,
  'the router has chunk_surface_level': /\/noise_settings\/.*: the key "chunk_surface_level" is missing, and /,
  'ore veins are material rules': /\/noise_settings\/.*: the key "ore_veins" is not read here$/,
};

test('the last snapshot of 26.3 has findings for what the release changed, and for nothing else', async () => {
  const faults = await faultsOf('26.3-snapshot-9.zip', { mc: '26.3' });
  const changes = Object.entries(CHANGED_AFTER_THE_SNAPSHOT);
  expect(faults.filter((fault) => !changes.some(([, pattern]) => pattern.test(fault)))).toEqual([]);
  expect(changes.filter(([, pattern]) => !faults.some((fault) => pattern.test(fault)))).toEqual([]);
});
