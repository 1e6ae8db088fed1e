import {
  type Fields,
  quote,
  rules,
  type Schema,
  schema,
  type Target,
  type Value,
  type Walk,
} from '../../plugin-api.js';
import { entries, flag, integer, optional, record, typed, variant, wasLeftOut } from './codecs.js';
import { component } from './components.js';
import { HAS_PARENTS, LENIENT, REWORKED } from './eras.js';
import { appearance, guiElement } from './looks.js';
import { type Component, MACHINE, type Machine, type Processor } from './model.js';
import { recipeModifier } from './modifiers.js';
import { droppedEntry, duplicateMachineSlot } from './rules.js';
import { Node } from './spelling.js';
import { text } from './values.js';

const { anyId, changes, dependent, lazy, refine, since } = schema;

const STACK = 64;

function summarize(node: Node, target: Target): Component {
  const type = node.field('type').type ?? '';
  const special = target.has(REWORKED) ? undefined : (node.field('variant').type ?? node.field('varient').type);
  return {
    type: type === 'item' && special && special !== 'default' ? `item_${special}` : type,
    id: node.field('id').text,
    mode: node.field('mode').word ?? 'both',
    capacity: node.field('capacity').number ?? STACK,
  };
}

function reportDuplicates(components: readonly Node[], walk: Walk): void {
  const seen = new Set<string>();
  for (const node of components) {
    const type = node.field('type').type ?? '';
    const id = node.field('id');
    if (id.text === undefined || !/^(?:item|fluid$)/.test(type)) continue;
    if (seen.has(`${type} ${id.text}`)) {
      walk.warn({
        rule: duplicateMachineSlot,
        message: `there already is a ${type === 'fluid' ? 'tank' : 'slot'} with the id ${quote(id.text)}`,
        effect: 'the mod throws when the machine is placed',
        help: 'give each its own id',
        below: id.path,
      });
    }
    seen.add(`${type} ${id.text}`);
  }
}

function processorOf(node: Node, walk: Walk): Processor | undefined {
  if (!node.exists || !walk.target.has(LENIENT)) return undefined;
  const isBad = wasLeftOut(node, walk, rules.ignoredValue);
  return { type: (!isBad && node.field('type').type) || 'unknown', cores: node.field('amount').number ?? 1 };
}

function shownIn(gui: Node): Machine['shown'] {
  return gui.entries.flatMap((element) => {
    const { type } = element.field('type');
    const { text: value, path } = element.field('id');
    if (value === undefined || (type !== 'slot' && type !== 'fluid')) return [];
    return { type: type === 'slot' ? 'item' : type, id: { value, at: { path } } };
  });
}

function inspect(value: Value, walk: Walk): void {
  const { target } = walk;
  const machine = new Node(value, [], target);
  const written = machine.field('components');
  // An entry of a filter lies deeper than the fields of a component, and does not cost the machine that component.
  const isUnread = [droppedEntry, rules.ignoredValue].some((rule) => wasLeftOut(written, walk, rule, 2));
  if (target.has(LENIENT)) reportDuplicates(written.entries, walk);
  const parent = machine.field('parent');
  const components = isUnread ? 'unknown' : written.entries.map((node) => summarize(node, target));
  walk.emit(MACHINE, {
    parent: parent.id && target.has(HAS_PARENTS) ? { value: parent.id, at: { path: parent.path } } : undefined,
    takesParentRecipes: String(machine.field('allow_parent_recipes').value).toLowerCase() !== 'false',
    hasModifiers: machine.field('modifiers').exists,
    components: written.exists ? components : undefined,
    processor: processorOf(machine.field('processor'), walk),
    shown: shownIn(machine.field('gui')),
  });
}

export const machine: Schema = lazy(() => {
  const processor = typed('processor type', {
    machine: variant({ amount: optional(integer(1)), cooldown: optional(integer(1)) }),
    craft: variant({}),
    dummy: variant({}),
  });
  const gui = optional(
    entries(guiElement, droppedEntry, () => 'the mod logs this element and leaves it out of the GUI'),
  );
  const common: Fields = {
    tooltips: optional(entries(text)),
    components: optional(
      entries(component, droppedEntry, () => 'the mod logs this component and loads the machine without it'),
    ),
    gui,
    jei: gui,
    catalysts: optional(entries(anyId)),
    processor: since('1.18', optional(processor)),
    parent: since('1.19', optional(anyId)),
  };
  const plain = record({ ...common, name: text, appearance: changes(appearance, ['1.19', optional(appearance)]) });
  const child = record({
    ...common,
    parent: anyId,
    name: optional(text),
    appearance: optional(appearance),
    modifiers: optional(entries(recipeModifier)),
    allow_parent_recipes: optional(flag),
  });
  return refine(
    dependent(({ parent }, walk) => (typeof parent === 'string' && walk.target.has(HAS_PARENTS) ? child : plain)),
    inspect,
  );
});
