import { expect, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { contentsOf, packlint, project } from '../support/cli.js';

const recipe = (note) => `{"type": "smelting", "ingredient": {"item": "stick"}, "result": "coal", "_": ${note}}`;
const DEEP = `${'['.repeat(LIMITS.nestingDepth + 9)}${']'.repeat(LIMITS.nestingDepth + 9)}`;

test.each([
  ['500,000 commas', `[${'1,'.repeat(LIMITS.jsonMarks)}1]`],
  ['512 levels', DEEP],
])('a file of more than %s keeps its text, and the rest is upgraded', async (limit, note) => {
  const files = { 'data/demo/recipes/vast.json': recipe(note), 'data/demo/recipes/small.json': recipe(1) };
  const cwd = await project(files, '1.20.1');
  const { status, stdout } = await packlint(cwd, 'upgrade --to 1.21.4');
  const after = contentsOf(cwd);
  expect(after['data/demo/recipe/vast.json'] === recipe(note)).toBe(true);
  expect(JSON.parse(after['data/demo/recipe/small.json']).ingredient).toBe('stick');
  expect([status, stdout]).toEqual([1, expect.stringContaining(limit)]);
});

test('a pack.mcmeta past a limit stops the upgrade with a sentence', async () => {
  const metadata = `{"pack": {"pack_format": 15, "description": ""}, "_": ${DEEP}}`;
  const cwd = await project({ 'pack.mcmeta': metadata, 'data/demo/recipes/a.json': recipe(1) });
  const before = contentsOf(cwd);
  const { status, stderr } = await packlint(cwd, 'upgrade --from 1.20.1 --to 1.21.4');
  expect([status, stderr]).toEqual([2, expect.stringContaining('Nothing was upgraded, as pack.mcmeta')]);
  expect(contentsOf(cwd)).toEqual(before);
});
