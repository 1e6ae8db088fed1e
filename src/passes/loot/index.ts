import { predicateFile } from '../../schemas/loot/conditions.js';
import { itemModifierFile } from '../../schemas/loot/functions.js';
import { floatProviderFile, intProviderFile } from '../../schemas/loot/numbers.js';
import { missingContext, unreachableEntry } from '../../schemas/loot/rules.js';
import { slotSource } from '../../schemas/loot/slot-sources.js';
import { lootTable } from '../../schemas/loot/table.js';
import { neverMatches } from '../../schemas/predicates/rules.js';
import type { Pass } from '../../semantics/pass.js';
import { buildLootGraph } from './graph.js';
import { checkNeeds } from './needs.js';
import { checkRecursion } from './recursion.js';
import { lootRecursion } from './rules.js';

export const lootPass: Pass = {
  name: 'loot',
  rules: [missingContext, lootRecursion, unreachableEntry, neverMatches],
  schemas: {
    loot_table: lootTable,
    predicate: predicateFile,
    item_modifier: itemModifierFile,
    slot_source: slotSource,
    context_int_provider: intProviderFile,
    context_float_provider: floatProviderFile,
  },
  // Not tables: mods ship thousands, so the graph opens only those that it reaches.
  readsLibraries: ['predicate', 'item_modifier'],
  stack(context) {
    const graph = buildLootGraph(context);
    checkRecursion(graph, context);
    checkNeeds(graph, context);
  },
};
