import { itemPredicate } from '../predicates/item.js';
import { slotRange } from '../predicates/slots.js';
import { changes, dispatch, either, int, lazy, list, opt, type Schema, struct } from '../vocabulary/index.js';
import { containerComponent } from './functions.js';
import { linkSet } from './links.js';
import { slotOwner } from './sources.js';

const typedSlotSource: Schema = lazy(() =>
  dispatch('type', 'slot_source_type', {
    empty: struct({}),
    group: struct({ terms: changes(list(slotSource), ['26.3', slotSource]) }),
    slot_range: struct({ source: changes(slotOwner, ['26.3', opt(slotOwner)]), slots: slotRange }),
    contents: struct({ slot_source: slotSource, component: containerComponent }),
    filtered: struct({ slot_source: slotSource, item_filter: itemPredicate }),
    limit_slots: struct({ slot_source: slotSource, limit: int(1) }),
  }),
);

export const slotSource: Schema = lazy(() =>
  changes(either(typedSlotSource, list(slotSource)), ['26.3', linkSet('slot_source', typedSlotSource)]),
);
