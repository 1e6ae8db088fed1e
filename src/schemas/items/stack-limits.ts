import { type Id, qualify } from '../../core/id.js';
import { elementsOf, HOLE, isCompound, stringOf, type Value, type ValuePath, valueAt } from '../../core/value.js';
import {
  ALL_CONTENTS_ARE_VALIDATED,
  CONTAINERS_ARE_VALIDATED,
  STACKS_ARE_VALIDATED_AT_LOAD,
} from '../../game/behaviour/nbt.js';
import { asInt, refine, type Schema, type Scope } from '../vocabulary/index.js';
import { ignoredValue, invalidValue } from '../vocabulary/rules.js';

const DAMAGEABLE =
  /^minecraft:(?:\w+_(?:sword|spear|pickaxe|axe|shovel|hoe|helmet|chestplate|leggings|boots|on_a_stick)|bow|crossbow|trident|mace|shield|elytra|shears|brush|fishing_rod|flint_and_steel|wolf_armor)$/;
const LARGEST_STACK = 99;

interface StackFault {
  readonly message: string;
  readonly help: string;
  /** From the stack. It starts with `count`, or with `components` and the key of one. */
  readonly below: ValuePath;
}

/** The key under which a stack sets a component, or with `!` removes it. */
function keyOf(stack: Value, name: string, mark = ''): string | undefined {
  if (valueAt(stack, 'components') === undefined) return undefined;
  return [`${mark}${name}`, `${mark}minecraft:${name}`].find((key) => valueAt(stack, 'components', key) !== undefined);
}

function itemOf(stack: Value): Id | undefined {
  const name = stringOf(valueAt(stack, 'id'));
  return name === undefined ? undefined : qualify(name);
}

function mostOf(stack: Value, { ids }: Scope): number | undefined {
  const components = valueAt(stack, 'components');
  if (
    components !== undefined &&
    (!isCompound(components) || Object.keys(components).some((key) => key.includes(HOLE)))
  )
    return undefined;
  if (keyOf(stack, 'max_stack_size', '!')) return 1;
  const [key, item] = [keyOf(stack, 'max_stack_size'), itemOf(stack)];
  const most = key ? asInt(valueAt(components, key)) : item && ids.stackSize(item);
  return most && most >= 1 && most <= LARGEST_STACK ? most : undefined;
}

function oversize(stack: Value, scope: Scope, at: ValuePath): StackFault | undefined {
  const count = asInt(valueAt(stack, 'count')) ?? 1;
  const most = count > 1 ? mostOf(stack, scope) : undefined;
  if (!most || !(count > most && count <= LARGEST_STACK)) return undefined;
  const message = `a stack of ${stringOf(valueAt(stack, 'id'))} holds at most ${most}, not ${count}`;
  return { message, help: `lower "count" to ${most}`, below: [...at, 'count'] };
}

function damageableStack(stack: Value, scope: Scope): StackFault | undefined {
  const [item = '', most = 1, damage] = [itemOf(stack), mostOf(stack, scope), keyOf(stack, 'max_damage')];
  const cause = damage ?? (DAMAGEABLE.test(item) && !keyOf(stack, 'max_damage', '!') && keyOf(stack, 'max_stack_size'));
  if (!cause || most === 1) return undefined;
  return {
    message: `${item} cannot both take damage and stack to ${most}`,
    help: damage ? 'set max_stack_size to 1' : 'remove the component max_damage',
    below: ['components', cause],
  };
}

function oversizeContents(stack: Value, scope: Scope): StackFault | undefined {
  for (const name of ['container', 'bundle_contents', 'charged_projectiles']) {
    const key = keyOf(stack, name);
    if (!key || !scope.target.has(name === 'container' ? CONTAINERS_ARE_VALIDATED : ALL_CONTENTS_ARE_VALIDATED))
      continue;
    const inner = name === 'container' ? ['item'] : [];
    for (const [index, entry] of elementsOf(valueAt(stack, 'components', key)).entries()) {
      const fault = oversize(valueAt(entry, ...inner) ?? null, scope, ['components', key, index, ...inner]);
      if (fault) return fault;
    }
  }
  return undefined;
}

/** Why the game will not make the stack `{id, count, components}`, although each part of it is fine. */
export function stackFault(stack: Value, scope: Scope): StackFault | undefined {
  if (valueAt(stack, 'components') === undefined) return oversize(stack, scope, []);
  return damageableStack(stack, scope) ?? oversizeContents(stack, scope) ?? oversize(stack, scope, []);
}

/** A stack that the game validates: as it reads it, or from 26.1 each time it makes it, and then with `effect`. */
export function validated(stack: Schema, effect: string): Schema {
  return refine(stack, (value, walk) => {
    const fault = stackFault(value, walk.scope);
    if (!fault) return;
    if (walk.target.has(STACKS_ARE_VALIDATED_AT_LOAD)) walk.fail({ ...fault, rule: invalidValue });
    else walk.warn({ ...fault, rule: ignoredValue, effect, impact: 'run' });
  });
}
