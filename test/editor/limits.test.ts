import { expect, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { completionsAt } from '../../src/editor/completion.js';
import { openProject } from '../support/editor.js';
import { brief } from '../support/lint.js';

const TAG = 'data/demo/tags/item/a.json';

async function complete({ at, whole }, marked, name) {
  const { document, offset } = await at(marked, name);
  return completionsAt(document, offset, whole);
}

test.each([
  ['a command', LIMITS.probedLine, undefined, (filler) => `execute if data storage a:b x${filler} run clear @s flin‸`],
  ['a JSON file', LIMITS.probedJson, TAG, (filler) => `{"_": "${filler}", "values": ["flin‸"]}`],
])('%s is completed up to its limit', async (_name, limit, name, textWith) => {
  const project = await openProject({ [TAG]: { values: [] } });
  const labels = async (length) =>
    (await complete(project, textWith('a'.repeat(length)), name)).items.map(({ label }) => label);
  expect(await labels(limit - 100)).toContain('minecraft:flint');
  expect(await labels(limit)).toEqual([]);
});

test('too many completions are cut, and typing on narrows them', async () => {
  const teams = Array.from({ length: LIMITS.completions + 1 }, (_, at) => `team add t${at}`);
  const project = await openProject({ 'data/demo/function/teams.mcfunction': teams.join('\n') });
  const { items, isCut } = await complete(project, 'team empty ‸');
  expect([items.length, isCut]).toEqual([LIMITS.completions, true]);
  expect(await complete(project, 'team empty t4999‸')).toMatchObject({ items: [{ label: 't4999' }], isCut: false });
});

test('unsaved text is held to the limit of a file', async () => {
  const { analysis, cwd } = await openProject({ [TAG]: { values: [] } });
  analysis.update([{ path: `${cwd}/${TAG}`, text: ' '.repeat(LIMITS.fileSize + 1) }]);
  const { diagnostics } = await analysis.result();
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  expect(brief(errors)).toEqual(['1 error unreadable-file']);
  expect(errors[0].message).toContain('32 MiB');
});
