import { isVanilla, pathOf } from '../../core/id.js';
import { HOLE, type Value } from '../../core/value.js';
import { STACKS_ARE_VALIDATED_AT_LOAD } from '../../game/behaviour/nbt.js';
import { componentPredicate, componentPredicateType } from '../../schemas/items/component-predicates.js';
import { COMPONENTS, isTransient, savedComponentType } from '../../schemas/items/components.js';
import { comparedWhole, testedCompound } from '../../schemas/items/custom-data.js';
import { writtenBookTag } from '../../schemas/items/legacy-books.js';
import { legacyItemTag } from '../../schemas/items/legacy-tag.js';
import { stackFault } from '../../schemas/items/stack-limits.js';
import { intBounds } from '../../schemas/predicates/bounds.js';
import { anything, around, type Schema } from '../../schemas/vocabulary/index.js';
import { invalidValue } from '../../schemas/vocabulary/rules.js';
import type { ItemComponent, ItemInput } from '../../syntax/commands/values.js';
import { judge, type Subject } from './judge.js';

function schemaOf({ id: { id }, operator }: ItemComponent): Schema {
  if (id === 'minecraft:count') return intBounds;
  return around(anything, (value, walk) => {
    (operator === '~' ? componentPredicate(id, walk) : COMPONENTS.value(id, walk)).check(value, walk);
  });
}

/** What the lists of ids cannot say: which predicates there are, and which components cannot be written down. */
function judgeName({ id: { id, start, end }, operator }: ItemComponent, subject: Subject): void {
  if (id === 'minecraft:count' || id.includes(HOLE)) return;
  const name = { syntax: 'nbt', value: id, start, end } as const;
  if (operator === '~') judge(name, componentPredicateType, subject);
  else if (isTransient(id)) judge(name, savedComponentType, subject);
}

function checkLimits({ id, components }: ItemInput, { context }: Subject): void {
  if (!id || !components.length) return;
  const byKey = new Map(
    components.map((component) => [`${component.negated ? '!' : ''}${component.id.id}`, component]),
  );
  const patch = Object.fromEntries(Array.from(byKey, ([key, { data }]): [string, Value] => [key, data?.value ?? {}]));
  const fault = stackFault({ id: id.id, components: patch }, context);
  if (!fault) return;
  const at = byKey.get(String(fault.below[1]))?.id ?? id;
  const finding = { rule: invalidValue, message: fault.message, help: fault.help, at };
  if (context.target.has(STACKS_ARE_VALIDATED_AT_LOAD)) context.reject(finding);
  else context.report({ ...finding, effect: 'the command fails every time', impact: 'run' });
}

/** An item to make, or with `isTest` one to look for. Its ids have been checked with the command. */
export function judgeItem(item: ItemInput, isTest: boolean, subject: Subject): void {
  if (item.nbt && !isTest && item.id && isVanilla(item.id.id)) {
    judge(item.nbt, legacyItemTag, subject);
    if (item.id.id === 'minecraft:written_book') judge(item.nbt, writtenBookTag, subject);
  }
  if (item.nbt && isTest) judge(item.nbt, testedCompound, subject);
  for (const component of item.components) {
    judgeName(component, subject);
    if (component.data)
      judge(
        component.data,
        isTest ? comparedWhole(schemaOf(component)) : schemaOf(component),
        subject,
        pathOf(component.id.id),
      );
  }
  if (!isTest) checkLimits(item, subject);
}
