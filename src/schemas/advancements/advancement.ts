import { legacyItemTag } from '../items/legacy-tag.js';
import { itemStackWith } from '../items/stack.js';
import { validated } from '../items/stack-limits.js';
import { lootFileId } from '../loot/links.js';
import { lootTable } from '../loot/table.js';
import { snbtString } from '../nbt/embedded.js';
import { flags, numericItemData } from '../predicates/parts.js';
import { textComponent } from '../text/component.js';
import {
  anyId,
  anyIdOf,
  anything,
  bool,
  changes,
  holderSet,
  id,
  int,
  lazy,
  list,
  map,
  oneOf,
  opt,
  renamed,
  type Schema,
  since,
  string,
  struct,
  until,
} from '../vocabulary/index.js';
import { criterion } from './triggers.js';

function display(): Schema {
  const oldItemKey = renamed('1.20.5', 'id', id('item'));
  const legacyIcon = struct({
    item: oldItemKey,
    nbt: opt(snbtString(legacyItemTag)),
    data: until('1.20.3', opt(numericItemData)),
    id: since('1.20.5', anything),
  });
  return struct({
    icon: changes(legacyIcon, [
      '1.20.5',
      validated(itemStackWith({ item: oldItemKey }), 'the advancement has no icon'),
    ]),
    title: textComponent,
    description: textComponent,
    background: opt(anyId),
    frame: opt(oneOf('task', 'goal', 'challenge')),
    ...flags('show_toast announce_to_chat hidden'),
  });
}

function rewards(): Schema {
  const effect = 'the advancement loads, and the game skips this reward';
  return struct({
    experience: opt(int()),
    function: opt(id('function', { fails: false, effect })),
    recipes: opt(list(id('recipe', { fails: false, effect }))),
    loot: opt(
      changes(list(lootFileId('loot_table', effect)), ['26.3', holderSet('loot_table', lootTable, { track: true })]),
    ),
  });
}

/** The parent and the requirements are judged by the pass, which can say more of them. */
export const advancement: Schema = lazy(() =>
  struct({
    parent: opt(anyIdOf('advancement')),
    display: opt(display()),
    criteria: map(string(), criterion),
    requirements: opt(list(list(string()))),
    rewards: opt(rewards()),
    sends_telemetry_event: opt(changes(anything, ['1.20', bool])),
  }),
);
