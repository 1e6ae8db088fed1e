import { type Era, era } from '../../core/era.js';
import { qualify } from '../../core/id.js';
import { isCompound, numberOf, stringOf, type Value, valueAt } from '../../core/value.js';
import {
  AIR_RESULT_FAILS,
  INVALID_RESULT_FAILS,
  UNKNOWN_COOKING_RESULT_IS_FATAL,
} from '../../game/behaviour/recipes.js';
import { FATAL } from '../../game/kinds.js';
import { componentPatch } from '../items/components.js';
import {
  anything,
  around,
  changes,
  either,
  extensible,
  id,
  int,
  lazy,
  lenient,
  opt,
  refine,
  renamed,
  type Schema,
  since,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { ignoredValue, invalidValue } from '../vocabulary/rules.js';
import type { Remark } from '../vocabulary/walk.js';
import { type Reshaping, reshaped } from './reshape.js';

const resultItem: Schema = lazy(() =>
  refine(id('item'), (value, walk) => {
    if (qualify(String(value)) !== 'minecraft:air' || !walk.target.has(AIR_RESULT_FAILS)) return;
    walk.fail({
      rule: invalidValue,
      message: 'air cannot be a result',
      help: 'to remove a recipe, hide it with a filter in pack.mcmeta (from 1.19)',
    });
  }),
);

const metadata: Schema = refine(anything, (_value, walk) =>
  walk.fail({
    rule: invalidValue,
    message: 'a result cannot have "data"',
    help: 'data values ended in 1.13; name the item by its own id',
    key: true,
  }),
);

function component(stack: Value, name: string): Value | undefined {
  return valueAt(stack, 'components', name) ?? valueAt(stack, 'components', `minecraft:${name}`);
}

function checkStackSize(stack: Value, walk: Walk): void {
  const item = stringOf(valueAt(stack, 'id'));
  const isUnset = component(stack, '!max_stack_size') ?? valueAt(stack, 'components', '!minecraft:max_stack_size');
  const most = isUnset
    ? 1
    : (numberOf(component(stack, 'max_stack_size')) ?? (item && walk.ids.stackSize(qualify(item))));
  if (!most) return;
  const refuse = (remark: Omit<Remark, 'rule'>): void => {
    if (walk.target.has(INVALID_RESULT_FAILS)) walk.fail({ ...remark, rule: invalidValue });
    else walk.warn({ ...remark, rule: ignoredValue, effect: 'the recipe loads, but makes nothing' });
  };
  const count = Math.trunc(numberOf(valueAt(stack, 'count')) ?? 1);
  if (count > most && count <= 99) {
    refuse({
      message: `a stack of ${item} holds at most ${most}, not ${count}`,
      help: `lower "count" to ${most}`,
      below: ['count'],
    });
  } else if (most > 1 && component(stack, 'max_damage') !== undefined) {
    refuse({
      message: `${item} stacks, so it cannot have max_damage`,
      help: 'add "max_stack_size": 1',
      below: ['components'],
    });
  }
}

function stackOf(count: Schema, item = resultItem): Schema {
  const tooNew = 'from 1.20.5 use "components"';
  return struct({
    item: renamed('1.20.5', 'id', resultItem),
    id: since('1.20.5', item),
    count,
    components: since('1.20.5', opt(componentPatch)),
    data: until('1.20.2', opt(metadata), { help: tooNew }),
  });
}

const count: Schema = changes(
  opt(int()),
  ['1.17', opt(int(1))],
  ['1.20.5', lenient(int(1, 99))],
  ['26.1', opt(int(1, 99))],
);

function recogniseBareId(value: Value, walk: Walk): Reshaping | undefined {
  if (typeof value !== 'string') return undefined;
  const key = walk.target.has(era.since('1.20.5')) ? 'id' : 'item';
  const replace = `{"${key}": ${JSON.stringify(value)}}`;
  return {
    message: 'the result must be an object here, and not a bare id',
    help: `write ${replace}`,
    fix: { replace },
  };
}

function stackOrBareIdSince(first: string, stack: Schema): Schema {
  return changes(reshaped(stack, recogniseBareId), [first, either(resultItem, stack)]);
}

const stack: Schema = lazy(() => changes(stackOf(count), ['1.20.5', refine(stackOf(count), checkStackSize)]));

export const result: Schema = extensible(
  'recipe_result',
  lazy(() => stackOrBareIdSince('26.1', stack)),
);

/** From 26.3 a transmutation may leave the id out, and then keeps that of its input. */
export const transmuteResult: Schema = lazy(() =>
  changes(
    resultItem,
    ['1.21.5', either(resultItem, stack)],
    ['26.3', either(resultItem, stackOf(count, opt(resultItem)))],
  ),
);

function recogniseStack(value: Value): Reshaping | undefined {
  const item = isCompound(value) ? (value.id ?? value.item) : undefined;
  if (typeof item !== 'string') return undefined;
  const replace = JSON.stringify(item);
  const fix = Object.keys(value as object).length === 1 ? { replace } : undefined;
  return { message: 'before 1.20.5 this result is a bare id, and not an object', help: `write ${replace}`, fix };
}

/** The game takes an unknown id for air here, except where `isFatal`. */
function bareResult(isFatal: Era): Schema {
  return around(reshaped(id('item'), recogniseStack), (_value, walk, checkInner) => {
    const first = walk.issues.length;
    checkInner();
    const issue = walk.issues[first];
    if (!issue?.fails || !issue.missing) return;
    walk.issues[first] = {
      ...issue,
      ...(walk.target.has(isFatal) ? FATAL : { effect: 'the recipe makes nothing' }),
    };
  });
}

/** The count is not read, but one that says 1 is right all the same. */
function singleStack(): Schema {
  const counted = stackOf(count);
  return around(stackOf(since('26.1', count)), (value, walk, checkUncounted) => {
    if (valueAt(value, 'count') === 1) walk.check(counted, value);
    else checkUncounted();
  });
}

export const cookingResult: Schema = extensible(
  'cooking_result',
  lazy(() =>
    changes(
      bareResult(UNKNOWN_COOKING_RESULT_IS_FATAL),
      ['1.20.5', stackOrBareIdSince('26.1', singleStack())],
      ['26.1', result],
    ),
  ),
);

export const stonecuttingResult: Schema = lazy(() => changes(bareResult(era.never), ['1.20.5', result]));
