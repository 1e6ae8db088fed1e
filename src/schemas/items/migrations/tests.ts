/** Tests of items and blocks, as components and commands hold them. */
import { Node } from '../../../syntax/tree/node.js';
import { printTree } from '../../../syntax/tree/print.js';
import { ITEM_PREDICATE } from '../../predicates/migrations/item.js';
import { TEXT } from '../../text/migrations/component.js';
import { migration, type Step, type Subject, snbtOf, subject } from '../../vocabulary/migration.js';
import { everyItem, lacksValue, members, named, one, type Visit } from '../../vocabulary/reshaping.js';
import { component } from './component-keys.js';
import { COMPONENTS } from './components.js';
import { fitForJson } from './for-json.js';
import { MODIFIER_IDS, modifierId } from './modifiers.js';
import { takePredicates } from './partial-tests.js';
import { becomeComponents } from './tag-to-components.js';

export const NAMED_LOCKS = 'a lock is a test of the key, and no longer its name';

/** The old lock took any key whose name read the same, in whatever style. */
export function lockFor(holder: Node, key: string, step: Step): void {
  const lock = holder.get(key);
  if (lock?.string === '' && step.use === 'whole') holder.take(key);
  else if (lock?.string === '') step.todo(lock, 'to unlock it, remove the key lock');
  else if (lock?.string !== undefined) {
    lock.become({ components: { 'minecraft:custom_name': JSON.stringify(lock.string) } });
    step.todo(lock, 'if the name of the key has a colour or a style, give the lock that too');
  } else lacksValue(lock, step);
}

function collection(element: Visit): Visit {
  return members({ contains: everyItem(element), count: everyItem(members({ test: element })) });
}

const ENCHANTMENT_TEST: Subject = subject(() => ({
  parts: members({ 'enchantment enchantments': named('enchantment') }),
  migrations: [
    migration('1.21', 'a test of an enchantment takes several', (test) => test.rename('enchantment', 'enchantments')),
  ],
}));

const MODIFIER_TEST: Subject = subject(() => ({
  parts: members({ attribute: named('attribute') }),
  migrations: [
    migration('1.21', MODIFIER_IDS, (test, step) => {
      const uuid = test.rename('uuid', 'id') ?? test.get('id');
      uuid?.become(modifierId(uuid.string ?? '') ?? uuid);
      const name = test.take('name');
      if (name && !uuid) step.todo(name, 'test for the id of the modifier');
    }),
  ],
}));

/** The `predicates` of an item predicate, which in a command follow `~`. */
export const COMPONENT_TESTS: Subject = subject(() => ({
  parts: members({
    'enchantments stored_enchantments': everyItem(one(ENCHANTMENT_TEST)),
    'container bundle_contents': members({ items: collection(one(ITEM_PREDICATE)) }),
    attribute_modifiers: members({ modifiers: collection(one(MODIFIER_TEST)) }),
    written_book_content: members({ pages: collection(one(TEXT)) }),
    custom_data: (data, step) => step.visit(COMPONENTS, Node.of({ custom_data: data })),
  }),
  migrations: [
    migration('26.3', 'a test of a potion can also ask for its effects', (tests) => {
      const potions = component(tests, 'potion_contents');
      if (potions && !potions.isMap) potions.become({ potions });
    }),
  ],
}));

/** The components that an old tag stands for, fit for JSON but for `custom_data`. Call it in the step to 1.20.5. */
export function componentsOfTag(tag: Node, step: Step, owner = step.owner): Node {
  becomeComponents(tag, step, owner);
  fitForJson(tag, step, true);
  return tag;
}

export interface ItemTests {
  /** What the item must have exactly. */
  readonly components: Node;
  readonly predicates: Node;
}

/** An old tag matched any item that had at least that, which of the components only predicates do. */
export function splitTests(tag: Node, step: Step, owner = step.owner): ItemTests {
  becomeComponents(tag, step.using('test'), owner, true);
  return { components: tag, predicates: takePredicates(tag, step) };
}

/** The same, fit for JSON. */
export function testsOfTag(tag: Node, step: Step, owner = step.owner): ItemTests {
  const tests = splitTests(tag, step, owner);
  const data = component(tests.predicates, 'custom_data');
  if (data?.isMap) data.become(printTree(data, snbtOf(step.release)));
  fitForJson(tests.components, step);
  fitForJson(tests.predicates, step);
  return tests;
}
