import { elementsOf, numberOf, valueAt } from '../../../core/value.js';
import { around, changes, lazy, type Schema } from '../../vocabulary/index.js';
import { invalidValue } from '../../vocabulary/rules.js';
import { items } from '../fields.js';

const EQUIPMENT_SLOTS: ReadonlyMap<number | undefined, string> = new Map([
  [100, 'feet'],
  [101, 'legs'],
  [102, 'chest'],
  [103, 'head'],
  [-106, 'offhand'],
]);

function withoutEquipment(): Schema {
  return around(items, (stacks, walk, checkInner) => {
    checkInner();
    elementsOf(stacks).forEach((stack, index) => {
      const slot = numberOf(valueAt(stack, 'Slot'));
      const key = EQUIPMENT_SLOTS.get(slot);
      if (!key) return;
      const help = `it became equipment.${key} in 1.21.5`;
      walk.fail({ rule: invalidValue, message: `"Inventory" has no slot ${slot}`, help, below: [index, 'Slot'] });
    });
  });
}

/** A player's once held armor and the off hand too. A mob's never did, but has to agree where the owner is not known. */
export const inventory: Schema = lazy(() => changes(items, ['1.21.5', withoutEquipment()]));
