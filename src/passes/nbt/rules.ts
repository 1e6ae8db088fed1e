import type { Rule } from '../../core/rule.js';

const MAIN = 'data/demo/function/main.mcfunction';

export const unwrittenData: Rule = {
  id: 'unwritten-data',
  severity: 'warning',
  summary: "A test of an item's custom data cannot match the data that the packs write.",
  game: 'A byte never equals an int, and `components` or `=` asks for the whole of the data, where `predicates` or `~` asks for a part. The test fails with no message.',
  example: {
    mc: '1.21.1',
    common: { 'data/demo/function/give.mcfunction': 'give @s stick[custom_data={charges:1}]' },
    bad: { [MAIN]: 'clear @s stick[custom_data~{charges:1b}]' },
    good: { [MAIN]: 'clear @s stick[custom_data~{charges:1}]' },
  },
};
