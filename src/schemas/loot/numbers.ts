import { isCompound, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { each, onceLenient, weightedList } from '../common/basics.js';
import { levelBasedValue } from '../enchantments/level-values.js';
import { naming } from '../names.js';
import { nbtPathString } from '../nbt/embedded.js';
import { checkOrder } from '../predicates/bounds.js';
import { nullable, optionals } from '../predicates/parts.js';
import { checkUniform } from '../unlikely.js';
import {
  anyIdOf,
  anything,
  around,
  changes,
  dispatch,
  either,
  type Fields,
  float,
  int,
  lazy,
  list,
  opt,
  orElse,
  refine,
  type Schema,
  since,
  string,
  struct,
  swallowed,
  until,
} from '../vocabulary/index.js';
import { ignoredValue, missingField } from '../vocabulary/rules.js';
import { numericAttribute } from '../worldgen/attributes.js';
import { lootCondition } from './conditions.js';
import { needingUnseen } from './context.js';
import { link, linkSet } from './links.js';
import { entitySource } from './sources.js';

const UNIFORM = /^(?:minecraft:)?uniform$/;

const ONLY_THE_ENDS = 'the game reads only "min" and "max"';

/** The `type` of an object that is read as a uniform range whatever it says. */
const overruledType = lazy(() =>
  string('"minecraft:uniform"', (type, walk) => {
    if (UNIFORM.test(type)) return;
    const message = `a range with "min" and "max" cannot be of the type ${quote(type)}`;
    walk.warn({ rule: ignoredValue, message, effect: ONLY_THE_ENDS });
  }),
);

/** Before number providers, most numbers were this. */
export const plainRange: Schema = lazy(() =>
  either(float(), refine(struct({ min: float(), max: float(), type: opt(overruledType) }), checkUniform)),
);

const legacyGenerator = lazy(() => {
  const variants = {
    constant: since('1.17', anything),
    uniform: refine(struct({ min: float(), max: float() }), checkUniform),
    binomial: struct({ n: int(), p: float() }),
  };
  const typed = dispatch('type', 'loot_number_provider_type', variants, { default: 'uniform' });
  return changes(plainRange, ['1.14', either(int(), typed)]);
});

const scoreHolder = lazy(() =>
  either(
    entitySource,
    dispatch('type', 'loot_score_provider_type', {
      context: struct({ target: entitySource }),
      fixed: struct({ name: string() }),
    }),
  ),
);

const fromEnvironment = lazy(() => struct({ attribute: numericAttribute }));
const fromStorage = lazy(() => struct({ storage: anyIdOf('storage'), path: nbtPathString }));
const fromScore = lazy(() => struct({ target: scoreHolder, score: naming('objective', string()) }));
const fromLevel = lazy(() => needingUnseen('enchantmentLevel', struct({ amount: levelBasedValue })));

/** One kind of provider served whole numbers and fractions alike from 1.17 to 26.2. */
const anyProvider: Schema = lazy(() => {
  const uniform = refine(struct({ min: anyProvider, max: anyProvider }), checkUniform);
  const variants = {
    constant: struct({ value: float() }),
    uniform,
    binomial: struct({ n: anyProvider, p: anyProvider }),
    score: struct({ scale: onceLenient(float()) }, fromScore),
    storage: since('1.20.5', fromStorage),
    enchantment_level: since('1.21', fromLevel),
    environment_attribute: since('26.1', fromEnvironment),
    sum: since('26.1', struct({ summands: list(anyProvider) })),
  };
  const typed = dispatch('type', 'loot_number_provider_type', variants, { default: 'uniform' });
  const typedOrUniform = orElse(typed, struct({ type: swallowed(overruledType, ONLY_THE_ENDS) }, uniform));
  return either(
    float(),
    around(typed, (value, walk, checkTyped) => {
      if (walk.reading === 'hand' && isCompound(value) && value.type === '')
        return typed.check({ ...value, type: 'uniform' }, walk);
      const mayFallBack =
        walk.reading !== 'hand' && isCompound(value) && 'type' in value && 'min' in value && 'max' in value;
      if (mayFallBack && !(typeof value.type === 'string' && UNIFORM.test(value.type)))
        typedOrUniform.check(value, walk);
      else checkTyped();
    }),
  );
});

function arithmetic(registry: string, number: Schema, written: Schema, operand: Schema): Fields {
  return {
    ...each('abs negate', struct({ input: operand })),
    ...each('sub div mod', struct({ left: operand, right: operand })),
    ...each('add mul avg min max', struct({ inputs: linkSet(registry, written) })),
    pow: struct({ base: operand, exponent: operand }),
    constant: struct({ value: number }),
    uniform: refine(struct({ min: operand, max: operand }), checkUniform),
    conditional: struct({ condition: lootCondition, on_true: operand, on_false: opt(operand) }),
    number_dispatcher: struct({
      cases: list(struct({ condition: lootCondition, value: operand })),
      default: opt(operand),
    }),
    weighted_list: struct({ distribution: weightedList(operand, 1) }),
    storage: struct({ fallback: opt(operand) }, fromStorage),
    environment_attribute: fromEnvironment,
    sum: until('26.3', anything, { renamedTo: 'add', help: 'its "summands" are now "inputs"' }),
  };
}

function typedProvider(registry: string, number: Schema, variants: Fields): Schema {
  return around(either(number, dispatch('type', `${registry}_type`, variants)), (value, walk, checkInner) => {
    if (valueAt(value, 'type') === undefined && valueAt(value, 'min') !== undefined) {
      const help = 'add "type": "minecraft:uniform", which is no longer implied';
      walk.fail({ rule: missingField, message: 'the key "type" is missing', help });
    } else checkInner();
  });
}

export const intProviderFile: Schema = lazy(() =>
  typedProvider('context_int_provider', int(), {
    ...arithmetic('context_int_provider', int(), intProviderFile, wholeNumberProvider),
    ...each('floor_div floor_mod', struct({ left: wholeNumberProvider, right: wholeNumberProvider })),
    binomial: struct({ n: wholeNumberProvider, p: numberProvider }),
    from_float: struct({ input: numberProvider }),
    score: struct({ fallback: opt(wholeNumberProvider) }, fromScore),
  }),
);

export const floatProviderFile: Schema = lazy(() =>
  typedProvider('context_float_provider', float(), {
    ...arithmetic('context_float_provider', float(), floatProviderFile, numberProvider),
    ...each('ceil floor round truncate sin cos sqrt', struct({ input: numberProvider })),
    length: struct({ inputs: linkSet('context_float_provider', floatProviderFile) }),
    from_int: struct({ input: wholeNumberProvider }),
    enchantment_level: fromLevel,
  }),
);

/** A number that may have a fraction. */
export const numberProvider: Schema = lazy(() =>
  changes(plainRange, ['1.17', anyProvider], ['26.3', either(link('context_float_provider'), floatProviderFile)]),
);

export const wholeNumberProvider: Schema = lazy(() =>
  changes(legacyGenerator, ['1.17', anyProvider], ['26.3', either(link('context_int_provider'), intProviderFile)]),
);

/** Generators write the `type` of a uniform range here too, which does no harm until a provider may stand here. */
function endsOf(bound: Schema): Schema {
  return struct({
    ...optionals('min max', changes(bound, ['1.17', nullable(bound)])),
    type: until('26.3', opt(swallowed(overruledType, ONLY_THE_ENDS))),
  });
}

function rangeOf(bound: Schema): Schema {
  return refine(endsOf(bound), checkOrder);
}

/** The hand-written reader of a range took a whole number in quotes too. */
function orDigits(range: Schema): Schema {
  return around(range, (value, walk, checkRange) => {
    if (walk.reading !== 'hand' || typeof value !== 'string' || !/^[-+]?\d{1,9}$/.test(value)) checkRange();
  });
}

/** The whole numbers that a test accepts. */
export const wholeRange: Schema = lazy(() =>
  changes(
    refine(plainRange, checkOrder),
    ['1.17', orDigits(either(int(), rangeOf(wholeNumberProvider)))],
    ['26.3', pointOrRange(wholeNumberProvider)],
  ),
);

export function pointOrRange(provider: Schema): Schema {
  return either(provider, rangeOf(provider));
}

export const countLimit: Schema = lazy(() => {
  const ends = endsOf(wholeNumberProvider);
  return changes(endsOf(int()), ['1.17', orDigits(either(int(), ends))], ['26.3', ends]);
});
