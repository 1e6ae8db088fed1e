import { quote } from '../../core/words.js';
import { qualified } from '../nbt/values.js';
import { around, lazy, map, openStruct, type Schema } from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { behaviourComponents } from './behaviour-components.js';
import { contentComponents } from './content-components.js';
import { generalComponents } from './general-components.js';
import { KeyedSchemas } from './keyed.js';
import { variantComponents } from './variant-components.js';

const TRANSIENT = /^(?:minecraft:)?(?:creative_slot_lock|map_post_processing|additional_trade_cost)$/;

export function isTransient(component: string): boolean {
  return TRANSIENT.test(component);
}

export const COMPONENTS: KeyedSchemas = new KeyedSchemas('data_component_type', () => ({
  ...generalComponents(),
  ...behaviourComponents(),
  ...contentComponents(),
  ...variantComponents(),
}));

/** The id of any component. */
export const componentType: Schema = COMPONENTS.key;

/** The id of a component that can be written down. */
export const savedComponentType: Schema = lazy(() =>
  around(qualified(componentType), (value, walk, checkInner) => {
    if (typeof value !== 'string' || !isTransient(value)) checkInner();
    else walk.fail({ rule: invalidValue, message: `the component ${quote(value)} is only for the game's own use` });
  }),
);

export const componentValues: Schema = lazy(() => map(savedComponentType, (key, walk) => COMPONENTS.value(key, walk)));

/** Values to set, and under `!id` components to remove. */
export const componentPatch: Schema = lazy(() => {
  const removal = openStruct({});
  const key = around(componentType, (value, walk) => {
    if (typeof value === 'string' && value.startsWith('!')) savedComponentType.check(value.slice(1), walk);
    else savedComponentType.check(value, walk);
  });
  return map(key, (name, walk) => (name.startsWith('!') ? removal : COMPONENTS.value(name, walk)));
});
