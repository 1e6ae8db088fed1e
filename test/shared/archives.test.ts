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
