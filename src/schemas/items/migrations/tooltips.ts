import type { Node } from '../../../syntax/tree/node.js';
import type { Step } from '../../vocabulary/migration.js';
import { isProbe, lacksShape, lacksValue, nameOf } from '../../vocabulary/reshaping.js';
import { component, keyOf } from './component-keys.js';

/** The components that had `show_in_tooltip`, with the key that their value stood under. */
const WRAPPERS: Readonly<Record<string, string | undefined>> = {
  enchantments: 'levels',
  stored_enchantments: 'levels',
  attribute_modifiers: 'modifiers',
  can_break: 'predicates',
  can_place_on: 'predicates',
  dyed_color: 'rgb',
  jukebox_playable: 'song',
  trim: undefined,
  unbreakable: undefined,
};

/** What `hide_additional_tooltip` hid. */
const ADDITIONAL = `banner_patterns bees block_entity_data block_state bundle_contents charged_projectiles container
  container_loot firework_explosion fireworks instrument map_id painting/variant pot_decorations potion_contents
  tropical_fish/pattern written_book_content`;

/** Those of them that show something even where the item has only its default. */
function shownByDefault(item: string, name: string): boolean {
  if (name === 'potion_contents') return /potion$|^tipped_arrow$/.test(item);
  return (
    (name === 'fireworks' && item === 'firework_rocket') || (name === 'bundle_contents' && item.endsWith('bundle'))
  );
}

export function gatherTooltips(components: Node, step: Step): void {
  if (lacksShape(components, step)) return;
  const hidden: string[] = [];
  for (const [name, wrapper] of Object.entries(WRAPPERS)) {
    const value = component(components, name);
    const flag = value?.take('show_in_tooltip');
    if (!lacksValue(flag, step) && flag?.boolean === false) hidden.push(name);
    const inner = wrapper === undefined ? undefined : value?.get(wrapper);
    if (inner) value?.become(inner);
  }
  const additional = components.take(keyOf(components, 'hide_additional_tooltip'));
  const all = components.take(keyOf(components, 'hide_tooltip'));
  for (const name of ['!hide_additional_tooltip', '!hide_tooltip']) components.take(keyOf(components, name));
  if (additional && step.useOf(additional) === 'test') step.todo(additional, 'test the component tooltip_display');
  else if (additional) {
    const item = nameOf(step.owner) ?? '';
    hidden.push(...ADDITIONAL.split(/\s+/).filter((name) => component(components, name) || shownByDefault(item, name)));
  }
  if (!all && !hidden.length) return;
  const display = components.ensure(keyOf(components, 'tooltip_display'));
  if (all) display.set('hide_tooltip', isProbe(all) ? all : all.become(true));
  for (const name of hidden) display.ensure('hidden_components', []).insert(`minecraft:${name}`);
}
