import type { Rule } from '../../core/rule.js';
import { exampleTable } from '../../schemas/loot/rules.js';

export const lootRecursion: Rule = {
  id: 'loot-recursion',
  severity: 'warning',
  summary: 'A loot table, predicate, item modifier or number provider leads back to itself.',
  game: 'The game logs it and cuts the loop short each time that it gets there. From 26.3 the world will not open.',
  example: {
    mc: '1.21.1',
    common: exampleTable('chest', '{"type": "loot_table", "value": "demo:gems"}'),
    bad: exampleTable('chest', '{"type": "loot_table", "value": "demo:crate"}', 'gems'),
    good: exampleTable('chest', '{"type": "item", "name": "emerald"}', 'gems'),
  },
};
