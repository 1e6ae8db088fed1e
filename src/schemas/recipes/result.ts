import { type Era, era } from '../../core/era.js';
import { qualify } from '../../core/id.js';
import { isCompound, type Value, valueAt } from '../../core/value.js';
import { AIR_RESULT_FAILS, UNKNOWN_COOKING_RESULT_IS_FATAL } from '../../game/behaviour/recipes.js';
import { FATAL } from '../../game/kinds.js';
import { componentPatch } from '../items/components.js';
import { validated } from '../items/stack-limits.js';
import { switchedOff } from '../vocabulary/experiments.js';
import {
  anything,
  around,
  changes,
  either,
  extensible,
  failsWhenUsed,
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
import { invalidValue } from '../vocabulary/rules.js';
import { type Reshaping, reshaped } from './reshape.js';

const MAKES_NOTHING = 'the recipe loads, but makes nothing';

const resultItem: Schema = lazy(() =>
  refine(id('item'), (value, walk) => {
    const off = switchedOff(walk.scope, 'item', qualify(String(value)));
    if (off) walk.warn({ ...off.finding, effect: 'without the experiment, the recipe makes nothing', impact: 'run' });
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

const stack: Schema = lazy(() => changes(stackOf(count), ['1.20.5', validated(stackOf(count), MAKES_NOTHING)]));

export const result: Schema = extensible(
  'recipe_result',
  lazy(() => stackOrBareIdSince('26.1', stack)),
);

const itemOrStrictStack: Schema = lazy(() => either(resultItem, validated(stackOf(opt(int(1, 99))), MAKES_NOTHING)));

export const smithingResult: Schema = lazy(() => changes(result, ['1.21.5', itemOrStrictStack], ['26.1', result]));

/** From 26.3 a transmutation may leave the id out, and then keeps that of its input. */
export const transmuteResult: Schema = lazy(() =>
  changes(resultItem, ['1.21.5', itemOrStrictStack], ['26.3', either(resultItem, stackOf(count, opt(resultItem)))]),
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
  const item = reshaped(id('item'), recogniseStack);
  const air = failsWhenUsed(item, 'the recipe makes nothing');
  return around(item, (value, walk, checkInner) => {
    if (!walk.target.has(isFatal)) return air.check(value, walk);
    const first = walk.issues.length;
    checkInner();
    const issue = walk.issues[first];
    if (issue?.fails && issue.missing) walk.issues[first] = { ...issue, ...FATAL };
  });
}

/** The count is not read, but one that says 1 is right all the same. */
function singleStack(): Schema {
  const counted = stackOf(count);
  const limits = validated(anything, MAKES_NOTHING);
  return around(stackOf(since('26.1', count)), (value, walk, checkUncounted) => {
    const first = walk.issues.length;
    if (valueAt(value, 'count') === 1) walk.check(counted, value);
    else checkUncounted();
    if (isCompound(value) && !walk.failedSince(first)) limits.check({ ...value, count: 1 }, walk);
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
