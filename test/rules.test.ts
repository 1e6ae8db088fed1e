import { describe, expect, test } from 'vitest';
import { allRules } from '../src/index.js';
import { lintFiles } from './support/lint.js';

const rules = allRules();

test('rule ids are unique and in kebab case', () => {
  const ids = rules.map((rule) => rule.id);
  expect(ids).toEqual([...new Set(ids)]);
  expect(ids.filter((id) => !/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(id))).toEqual([]);
});

describe.each(rules.map((rule) => [rule.id, rule.example]))('%s', (id, { mc, loader, bad, good, common }) => {
  const run = (files) => lintFiles({ ...common, ...files }, { mc, loader, info: true });

  test('fires on its bad example', async () => {
    expect((await run(bad)).map((diagnostic) => diagnostic.rule)).toContain(id);
  });

  test('has a clean good example', async () => {
    const found = await run(good);
    expect(found.filter((diagnostic) => diagnostic.rule === id || diagnostic.severity !== 'info')).toEqual([]);
  });
});
