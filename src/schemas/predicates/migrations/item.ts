import { treeInString } from '../../../syntax/tree/document.js';
import type { Draft, Node } from '../../../syntax/tree/node.js';
import { COMPONENT_TESTS, COMPONENTS, ITEM_TAG, testsOfTag } from '../../migrations.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { joinTag, listOfOne, onlyId } from './place.js';

function addTest(node: Node, group: string, key: string, name: string, test: Draft): void {
  if (node.has(group)) node.take(key);
  else node.replace(key, { [group]: {} });
  const earlier = node.get(group)?.get(name);
  if (earlier?.isList && Array.isArray(test)) for (const each of test) earlier.insert(each);
  else node.get(group)?.set(name, test);
}

function testComponents(node: Node, step: Step): void {
  const durability = node.get('durability');
  if (durability) addTest(node, 'predicates', 'durability', 'minecraft:damage', { durability });
  const potion = node.get('potion');
  if (potion) addTest(node, 'predicates', 'potion', 'minecraft:potion_contents', potion);
  for (const key of ['enchantments', 'stored_enchantments']) {
    const tests = node.get(key);
    if (tests?.size) addTest(node, 'predicates', key, `minecraft:${key}`, tests);
    else node.take(key);
  }
  const nbt = node.get('nbt');
  const tag = nbt && (treeInString(nbt, 'old-snbt') ?? nbt);
  if (!tag?.isMap) return;
  for (const [group, tests] of Object.entries(testsOfTag(tag, step))) {
    for (const { key, node: test } of tests?.entries ?? [])
      addTest(node, group, 'nbt', key, test.isList ? test.items : test);
  }
  node.take('nbt');
}

export const ITEM_PREDICATE: Subject = subject(() => ({
  parts(node, step) {
    const items = node.get('items') ?? node.get('item');
    step.rename('item', items);
    step.rename('tags/item', node.get('tag'));
    const setting = { use: 'test', owner: onlyId(items) } as const;
    for (const key of ['enchantments', 'stored_enchantments'])
      for (const test of node.get(key)?.items ?? []) step.rename('enchantment', test.get('enchantment'));
    step.visitSnbt(ITEM_TAG, node.get('nbt'), setting);
    step.visit(COMPONENTS, node.get('components'), setting);
    step.visit(COMPONENT_TESTS, node.get('predicates'), setting);
  },
  migrations: [
    migration('1.17', 'predicates began to take lists of ids', (node) => listOfOne(node, 'item', 'items')),
    migration('1.20.5', 'tags joined the ids in predicates', (node, step) => joinTag(node, 'items', step)),
    migration('1.20.5', 'item predicates began to test components', testComponents),
  ],
}));
