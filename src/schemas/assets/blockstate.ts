import { overhearKeys } from '../../core/overhear.js';
import { type Compound, elementsOf, isCompound, stringOf, type Value } from '../../core/value.js';
import {
  bool,
  dependent,
  either,
  int,
  lazy,
  list,
  map,
  oneOrList,
  openStruct,
  opt,
  refine,
  type Schema,
  since,
  string,
  struct,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue, missingField } from '../vocabulary/rules.js';
import { isReadByMod, modelId, quarterTurns, tolerant, unlessReadByMod, withoutRepeats } from './parts.js';

/** `OR` or `AND`, if the condition combines others. Beside any other key they are taken as names of properties. */
export function combinerOf(condition: Compound): string | undefined {
  const [only, ...others] = Object.keys(condition);
  return !others.length && (only === 'OR' || only === 'AND') ? only : undefined;
}

const condition: Schema = lazy(() => {
  const combined = struct({ OR: opt(list(condition)), AND: opt(list(condition)) });
  const tests = refine(map(string(), either(string(), int(), bool)), (value, walk) => {
    if (Object.keys(value as Compound).length) return;
    walk.fail({
      rule: invalidValue,
      message: 'the condition is empty',
      help: 'leave "when" out to apply the part always',
    });
  });
  return dependent((value) => {
    overhearKeys(value, ['OR', 'AND']);
    return combinerOf(value) ? combined : tests;
  });
});

function needsSomeModel(value: Value, walk: Walk): void {
  const { variants, multipart } = value as Compound;
  if ((isCompound(variants) && Object.keys(variants).length) || elementsOf(multipart).length) return;
  walk.fail({ rule: missingField, message: 'the file has no "variants" and no "multipart" with anything in it' });
}

export const blockstate: Schema = lazy(() => {
  const plain = tolerant({
    model: modelId,
    x: opt(quarterTurns),
    y: opt(quarterTurns),
    z: since('1.21.11', opt(quarterTurns)),
    uvlock: opt(bool),
    weight: opt(int(1)),
  });
  const ofMod = openStruct({});
  const variant = dependent((value) => (isReadByMod(value) || stringOf(value.type)?.includes(':') ? ofMod : plain));
  const choice = oneOrList(variant, 1);
  const part = tolerant({ when: opt(condition), apply: choice });
  return unlessReadByMod(
    refine(
      tolerant({ variants: opt(withoutRepeats(map(string(), choice))), multipart: opt(withoutRepeats(list(part))) }),
      needsSomeModel,
    ),
  );
});
