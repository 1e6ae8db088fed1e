import { LOOT_CONDITION } from '../loot/migrations/conditions.js';
import { ITEM_MODIFIER_FILE } from '../loot/migrations/functions.js';
import { LOOT_TABLE } from '../loot/migrations/table.js';
import { DIALOG } from '../registries/migrations.js';
import type { Subject } from '../vocabulary/migration.js';

/** The subject of a definition that is written out in place of its id, by the parser of the argument. */
export function inlineSubject(parser: string): Subject | undefined {
  return { dialog: DIALOG, loot_modifier: ITEM_MODIFIER_FILE, loot_predicate: LOOT_CONDITION, loot_table: LOOT_TABLE }[
    parser
  ];
}
