import type { Rule } from '../../core/rule.js';

function shaped(pattern: string): Record<string, string> {
  return {
    'data/demo/recipe/saddle.json': `{
  "type": "crafting_shaped",
  "pattern": ${pattern},
  "key": {"L": "leather"},
  "result": {"id": "saddle"}
}`,
  };
}

export const invalidPattern: Rule = {
  id: 'invalid-pattern',
  severity: 'error',
  summary: "A shaped recipe's pattern is uneven, too large or blank, or does not match its key.",
  game: 'The game drops the recipe. Rows must be equally wide, every symbol must be in the key, and every key must be used.',
  example: { mc: '1.21.4', bad: shaped('["LLL", "L"]'), good: shaped('["LLL", "L  "]') },
};
