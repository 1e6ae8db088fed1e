import type { Rule } from '../../core/rule.js';

function level(bounds: string): Record<string, string> {
  const location = `{"position": {"y": ${bounds}}}`;
  return { 'data/demo/predicate/deep.json': `{"condition": "location_check", "predicate": ${location}}` };
}

export const neverMatches: Rule = {
  id: 'never-matches',
  severity: 'warning',
  summary: 'A test asks for something that cannot be, such as a swapped range or a state that the block lacks.',
  game: 'The file loads, and the test always fails.',
  example: { mc: '1.21.1', bad: level('{"min": -10, "max": -60}'), good: level('{"min": -60, "max": -10}') },
};
