import { ITEM_COMPONENTS } from '../../../syntax/eras.js';
import { treeInString } from '../../../syntax/tree/document.js';
import { hasVariable, type Node } from '../../../syntax/tree/node.js';
import { changedMeaning, migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { idOf, lacksShape, retype } from '../../vocabulary/reshaping.js';
import { COMPONENTS } from './components.js';
import { fitForJson } from './for-json.js';
import { ITEM_TAG } from './tag.js';
import { becomeComponents } from './tag-to-components.js';

/** Air and a count of 0 were ways to write no item, and are refused now. */
export function isNoItem(stack: Node): boolean {
  const count = stack.get('Count')?.number;
  return (stack.isMap && !stack.size) || idOf(stack.get('id')) === 'minecraft:air' || (count ?? 1) <= 0;
}

function noteUncounted(stack: Node, step: Step): void {
  const isWritten = stack.layout?.syntax === 'old-snbt' && step.use === 'whole' && !step.journey.uses;
  if (
    !isWritten ||
    !stack.has('id') ||
    isNoItem(stack) ||
    stack.keys.some((key) => /^count$/i.test(key) || hasVariable(key))
  )
    return;
  step.todo(stack, 'if there should still be no item, remove it');
}

function toComponents(stack: Node, step: Step): void {
  if (lacksShape(stack, step) || !stack.isMap) return;
  const isJson = stack.layout?.syntax === 'json';
  if (isNoItem(stack) && step.use === 'whole') {
    stack.removeIf((_value, key) => key !== 'Slot');
    return;
  }
  const count = stack.has('count') ? stack.take('Count') : stack.rename('Count', 'count');
  if (count?.number === 0 && step.useOf(count) !== 'test') {
    step.todo(count, 'a count of 0 no longer takes the item away: remove the item, or kill its entity');
  }
  retype(count, 'int');
  const tag = stack.get('tag');
  if (!tag) return;
  if (stack.has('components')) {
    stack.take('tag');
    return;
  }
  const isInString = tag.string !== undefined;
  tag.become(treeInString(tag, 'old-snbt') ?? tag);
  becomeComponents(tag, step, idOf(stack.get('id')) ?? step.owner);
  if (isJson || isInString) fitForJson(tag, step);
  if (tag.isMap && !tag.size && step.use === 'whole') stack.take('tag');
  else stack.rename('tag', 'components');
}

/** An item as it is saved: `id`, `Count` and `tag`, and later `id`, `count` and `components`. */
export const ITEM_STACK: Subject = subject(() => ({
  parts(stack, step) {
    const id = stack.string === undefined ? stack.get('id') : stack;
    step.rename('item', id);
    const setting = { owner: idOf(id) ?? step.owner };
    if (step.had(ITEM_COMPONENTS)) step.visit(COMPONENTS, stack.get('components'), setting);
    else step.visitSnbt(ITEM_TAG, stack.get('tag'), setting);
  },
  migrations: [
    changedMeaning('1.20.5', 'an item without a count is one, and no longer none', noteUncounted),
    migration('1.20.5', 'item NBT became components', toComponents),
  ],
}));

/** The items of a container, where an empty slot is now left out. */
export const ITEM_LIST: Subject = subject(() => ({
  parts: (list, step) => step.visitEach(ITEM_STACK, list),
  migrations: [
    migration('1.20.5', 'item NBT became components', (list, step) => {
      if (list.isList && list.subscript === undefined && step.use !== 'test') {
        list.removeIf((stack) => stack.isMap && stack.keys.every((key) => key === 'Slot'));
      }
    }),
  ],
}));
