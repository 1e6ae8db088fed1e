import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { libraries } from '../../src/core/libraries.js';
import { packlint, project, reported } from '../support/cli.js';
import { packMetadata, writeFiles } from '../support/files.js';
import { repository } from '../support/git.js';

const HELPER = 'lib/data/lib/function/helper.mcfunction';
const TICK = 'game/data/game/function/tick.mcfunction';
const FILES = {
  'README.md': 'Ours.',
  'lib/pack.mcmeta': packMetadata(),
  [HELPER]: 'say help\n',
  'lib/data/lib/function/other.mcfunction': 'say other\n',
  'game/pack.mcmeta': packMetadata(),
  [TICK]: 'function lib:helper\n',
  'game/data/minecraft/tags/function/tick.json': '{"values": ["game:tick"]}',
  'game/data/game/tags/item/old_fault.json': '{',
};

const filesOf = async (cwd, args) => (await reported(cwd, args)).map((finding) => finding.split(':')[0]);
const readYaml = (file) => libraries.yaml().parse(fs.readFileSync(file, 'utf8'));
const HOOK = readYaml('.pre-commit-hooks.yaml')[0].entry.replace('packlint ', '');

describe('named files', () => {
  test('are reported on with what they break, and the rest is only counted', async () => {
    const cwd = await project({ ...FILES, [TICK]: 'sya hi' });
    expect(await filesOf(cwd, `${TICK} README.md`)).toEqual(['tick.mcfunction', 'tick.json']);
    expect((await packlint(cwd, TICK)).stdout).toContain('Left out: 1 error in other files');
  });

  test('do not hide the faults of a folder that is named with them', async () => {
    expect(await filesOf(await project(FILES), `${HELPER} game`)).toEqual(['old_fault.json']);
  });
});

describe('the hook', () => {
  test('passes over files of no pack, and over old faults elsewhere', async () => {
    const { cwd } = await repository(FILES);
    expect((await packlint(cwd, `${HOOK} README.md ${TICK}`)).status).toBe(0);
  });

  test.each([`rm ${HELPER}`, `mv ${HELPER} ${HELPER.replace('helper', 'aide')}`])(
    'fails after git %s',
    async (command) => {
      const { cwd, git } = await repository(FILES);
      git(command);
      expect(await filesOf(cwd, HOOK)).toEqual(['tick.mcfunction']);
      expect((await packlint(cwd, HOOK)).status).toBe(1);
    },
  );

  test('fails even if the function was the last of its namespace, and names the file', async () => {
    const { cwd, git } = await repository(FILES);
    git('rm -r lib/data');
    expect(await packlint(cwd, HOOK)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`${HELPER} was deleted`),
    });
  });

  test.each(['game/pack.mcmeta', 'packlint.json'])('reports on the whole pack if %s changes', async (file) => {
    expect(await filesOf(await project(FILES), `--changed ${file}`)).toEqual(['old_fault.json']);
  });
});

test('--since sees commits, edits and new files, from any folder', async () => {
  const { cwd, git } = await repository(FILES);
  git(`rm ${HELPER}`);
  git('commit -m second');
  await writeFiles(cwd, { 'game/data/game/tags/item/new.json': '{' });
  expect(await filesOf(path.join(cwd, 'game'), '--since first ..')).toEqual(['tick.mcfunction', 'new.json']);
  expect((await packlint(cwd, '--since nowhere')).status).toBe(2);
});

test.skipIf(process.platform === 'win32')(
  "the action's script passes its inputs on, and runs none of them",
  async () => {
    const cwd = await project({
      'a $(b)/pack.mcmeta': packMetadata(),
      'a $(b)/data/a/tags/item/a.json': '{"values": ["flint"], "values": []}',
    });
    const inputs = { PACKLINT_PATHS: 'a $(b)\n', PACKLINT_MC: '1.21.1', PACKLINT_ARGS: '--max-warnings 1' };
    const env = { PATH: process.env.PATH, GITHUB_ACTION_PATH: process.cwd(), ...inputs };
    const output = execFileSync('bash', ['-eo', 'pipefail', '-c', readYaml('action.yml').runs.steps.at(-1).run], {
      cwd,
      env,
      encoding: 'utf8',
    });
    expect(output).toMatch(/^::warning file=a \$\(b\)\/data\/a\/tags\/item\/a.json,line=1,.*1\.21\.1 \(from --mc\)/s);
  },
);
