import { expect, test } from 'vitest';
import { lintFiles } from '../support/lint.js';

const tag = (...entries: string[]): string => ['{', '  "values": [', ...entries, '  ]', '}'].join('\n');

test.each([
  ['before a sibling', tag('    {"id": "stone", "required": false,', '    {"id": "dirt"}', '    ,"sand"'), 3],
  ['before the end of its list', tag('    "dirt",', '    {"id": "stone"'), 4],
  ['but not where the next line goes on inside it', tag('    {"id": "stone",', '     "required": false'), 5],
])('a bracket that is left open is blamed %s', async (_name, text, line) => {
  const found = await lintFiles({ 'data/demo/tags/block/soft.json': text }, { mc: '1.21.1' });
  expect(found.filter(({ rule }) => rule === 'json-syntax')).toMatchObject([{ line }]);
});
