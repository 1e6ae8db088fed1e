import { type Era, era } from '../../core/era.js';
import { defineFact } from '../../core/fact.js';
import { isCompound, stringOf, type Value, type ValuePath } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { LOOT_IS_A_REGISTRY } from '../../game/behaviour/loot.js';
import { LOOT_PARAMETERS, type LootContext, type LootParameter, supplies } from '../../game/loot-contexts.js';
import { anything, around, refine, type Schema, type Walk } from '../vocabulary/index.js';
import type { Remark } from '../vocabulary/walk.js';
import { missingContext } from './rules.js';

/** Where conditions and functions run. */
export interface LootScope {
  readonly context: LootContext;
  /** Completes "which ... does not supply". */
  readonly supplier: string;
  /** When it is validated as it is read, before any loot file: then a fault is refused, and so is any reference. */
  readonly sealed?: Era;
  readonly help?: string;
}

export const LOOT_SCOPE = defineFact<LootScope>('loot-scope');

export const COMMAND_SCOPE: LootScope = {
  context: 'command',
  supplier: 'a command',
  help: 'a command supplies only a position and "this"; test a held item with entity_properties and "equipment"',
};

export interface LootNeed {
  readonly parameter: LootParameter;
  /** The condition, function or entity target that needs it. */
  readonly user: string;
}

/** What a file needs of whatever refers to it. A need that its own context refuses is reported instead. */
export const LOOT_NEED = defineFact<LootNeed>('loot-need');

export const NOTHING_TO_WORK_ON = 'the file loads, but the condition or function has nothing to work on';

export function isSealed(scope: LootScope | undefined, walk: Walk): boolean {
  return scope?.sealed !== undefined && walk.target.has(scope.sealed);
}

export function inScope(scope: LootScope, schema: Schema): Schema {
  return around(schema, (_value, walk, checkInner) => walk.providing(LOOT_SCOPE, scope, checkInner));
}

/** A part that the game leaves out when it validates, so that what it lacks shows only when it runs. */
export function unvalidated(schema: Schema): Schema {
  return around(schema, (_value, walk, checkInner) => {
    const scope = walk.provided(LOOT_SCOPE);
    if (scope?.sealed) walk.providing(LOOT_SCOPE, { ...scope, sealed: era.never }, checkInner);
    else checkInner();
  });
}

/** Reports what the game only logs for a loot file, if it lies where that is fatal. Says whether it did. */
export function refuseIfSealed(remark: Remark, walk: Walk): boolean {
  const sealed = isSealed(walk.provided(LOOT_SCOPE), walk);
  if (sealed) walk.fail({ ...remark, severity: 'error', escape: 'validation' });
  return sealed;
}

export function need(parameter: LootParameter, user: string, walk: Walk, below?: ValuePath): void {
  const scope = walk.provided(LOOT_SCOPE);
  if (!scope || supplies(scope.context, parameter, walk.target)) {
    walk.emit(LOOT_NEED, { parameter, user });
    return;
  }
  const message = `${quote(user)} needs ${LOOT_PARAMETERS[parameter]}, which ${scope.supplier} does not supply`;
  const remark = { rule: missingContext, message, help: scope.help, below };
  if (!refuseIfSealed(remark, walk)) walk.warn({ ...remark, effect: NOTHING_TO_WORK_ON });
}

/** Reports a need at the key that names the kind of a condition, function or provider. */
export function needOf(value: Value, parameter: LootParameter, walk: Walk): void {
  if (!isCompound(value)) return;
  const keys = walk.target.has(LOOT_IS_A_REGISTRY) ? [] : ['function', 'condition'];
  const key = keys.find((name) => typeof value[name] === 'string') ?? 'type';
  need(parameter, stringOf(value[key]) ?? key, walk, [key]);
}

/** A variant of a condition, function or provider that reads `parameter`. */
export function needing(parameter: LootParameter, variant: Schema): Schema {
  return refine(variant, (value, walk) => needOf(value, parameter, walk));
}

/** The same for one that does not declare what it reads, so that validation passes it. */
export function needingUnseen(parameter: LootParameter, variant: Schema): Schema {
  const undeclared = unvalidated(needing(parameter, anything));
  return refine(variant, (value, walk) => undeclared.check(value, walk));
}
