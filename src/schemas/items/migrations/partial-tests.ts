/** A test of part of a component, which NBT could make, as the predicate that makes it now. */
import { type Draft, Node } from '../../../syntax/tree/node.js';
import { uuidText } from '../../nbt/migrations/uuids.js';
import type { Step } from '../../vocabulary/migration.js';
import { isProbe } from '../../vocabulary/reshaping.js';

/** Undefined where no predicate can say it. */
type Loosening = (value: Node, step: Step) => Draft | undefined;

function contains(tests: readonly (Draft | undefined)[]): Draft | undefined {
  return tests.includes(undefined) ? undefined : { contains: tests };
}

const enchantments: Loosening = (value) => {
  const levels = value.get('levels');
  if (!levels?.size) return levels && [{}];
  return levels.entries.map(({ key, node }) => ({ enchantment: key, levels: isProbe(node) ? undefined : node }));
};

function explosion(value: Node): Node | undefined {
  return value.has('colors') || value.has('fade_colors') ? undefined : value;
}

function item(stack: Node | undefined, step: Step): Draft {
  const components = stack?.get('components') ?? Node.of({});
  const predicates = takePredicates(components, step);
  return {
    items: stack?.get('id'),
    count: stack?.get('count'),
    components: components.size ? components : undefined,
    predicates: predicates.size ? predicates : undefined,
  };
}

function modifier(test: Node): Node {
  const words = test.get('uuid')?.items.map(({ number }) => number ?? 0);
  test.rename('type', 'attribute');
  return test.replace('uuid', { id: words && uuidText(words) });
}

const LOOSENINGS: Readonly<Record<string, Loosening>> = {
  custom_data: (data) => data,
  trim: (trim) => trim,
  enchantments,
  stored_enchantments: enchantments,
  potion_contents: (contents) => (contents.size === 1 ? contents.get('potion') : undefined),
  written_book_content: (book) => (book.has('pages') ? undefined : book.set('title', book.at('title', 'raw'))),
  writable_book_content: (book) => ({ pages: contains(book.get('pages')?.items.map((page) => page.get('raw')) ?? []) }),
  firework_explosion: explosion,
  fireworks(fireworks) {
    const tests = contains(fireworks.get('explosions')?.items.map(explosion) ?? []);
    return tests && fireworks.set('explosions', fireworks.has('explosions') ? tests : undefined);
  },
  attribute_modifiers: (all) => ({ modifiers: contains(all.get('modifiers')?.items.map(modifier) ?? []) }),
  bundle_contents: (stacks, step) => ({ items: contains(stacks.items.map((stack) => item(stack, step))) }),
  container(slots, step) {
    if (slots.items.some((slot) => slot.has('slot'))) step.todo(slots, 'a predicate finds the items in any slot');
    return { items: contains(slots.items.map((slot) => item(slot.get('item'), step))) };
  },
};

/** Takes the components that a predicate can test in part out of `components`, and gives those predicates. */
export function takePredicates(components: Node, step: Step): Node {
  const predicates = Node.of({});
  for (const { key, node } of [...components.entries]) {
    const name = key.replace('minecraft:', '');
    const test = node.isUnknown ? undefined : LOOSENINGS[name]?.(node, step);
    if (test) components.take(key);
    predicates.set(key, test);
    if (test || node.kind === 'scalar' || name === 'unbreakable' || name === 'dyed_color') continue;
    // Half a target would not load.
    if (name === 'lodestone_tracker' && node.get('target')?.size === 1) node.take('target');
    step.todo(node, `${key} must now match as a whole: check that the test gives all of it`);
  }
  return predicates;
}
