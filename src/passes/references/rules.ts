import type { Rule } from '../../core/rule.js';

const LUCKY = 'data/demo/predicate/lucky.json';

export const droppedFile: Rule = {
  id: 'dropped-file',
  severity: 'info',
  impact: 'file',
  summary: 'A file is sound, but needs another file or a tag that fails to load.',
  game: 'To the game a dropped file is a missing one. From 1.20.5 a function falls with a loot table, predicate or item modifier that it names, and from 1.21.2 most files fall with a tag. The error is at the cause; it is here only if the cause lies in a library.',
  example: {
    mc: '1.21.1',
    common: { 'data/demo/function/main.mcfunction': 'execute if predicate demo:lucky run say lucky' },
    bad: { [LUCKY]: '{"condition": "random_chance"}' },
    good: { [LUCKY]: '{"condition": "random_chance", "chance": 0.5}' },
  },
};
