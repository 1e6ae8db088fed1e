import {
  didYouMean,
  type Ids,
  isCompound,
  listed,
  parseId,
  quote,
  rules,
  type Schema,
  schema,
  vanilla,
  type Walk,
} from '../../plugin-api.js';
import { entries, flag, integer, optional, record, unchecked, word } from './codecs.js';
import { LENIENT } from './eras.js';
import { MACHINE_IN_BLOCK } from './model.js';
import { RANGE_HELP, rangeFault } from './ranges.js';

const { anyId, around, bareTag, changes, either, float, hashedTag, id, lazy, list, openStruct, since, string } = schema;

/** Not a text component of the game. */
export const text: Schema = lazy(() => {
  const style = optional(flag);
  return either(
    string(),
    record({
      text: string(),
      bold: style,
      italic: style,
      underlined: style,
      strikethrough: style,
      obfuscated: style,
      color: unchecked,
      font: optional(anyId),
      childrens: since('1.18', optional(entries(text))),
    }),
  );
});

export const range = string('a range in a string, such as "[1,5)"', (written, walk) => {
  const fault = rangeFault(written);
  if (fault)
    walk.fail({ rule: rules.invalidValue, message: `${quote(written)} is not a range: ${fault}`, help: RANGE_HELP });
});

export const mode = word('input', 'output');

const COMPARATORS = ['>>', '>=', '==', '<=', '<<'];
export const comparator = word(...COMPARATORS, 'greater', 'greater_or_equals', 'equals', 'lesser_or_equals', 'lesser');

export const box = around(list(float()), (value, walk, checkNumbers) => {
  checkNumbers();
  if (Array.isArray(value) && value.length !== 3 && value.length !== 6) {
    walk.fail({ rule: rules.invalidValue, message: `${walk.subject()} must have 3 or 6 numbers, not ${value.length}` });
  }
});

/** Whether the mod takes a name for a tag, as it does with an unknown fluid or block even without `#`. */
export function isBareTag(registry: string, name: string, ids: Ids): boolean {
  const named = parseId(name);
  return (
    named !== undefined &&
    ids.status(registry, named) !== 'present' &&
    ids.status(`tags/${registry}`, named) === 'present'
  );
}

function checkNameOrTag(registry: string, name: string, walk: Walk): void {
  const isLenient = walk.target.has(LENIENT);
  if (name.startsWith('#')) walk.check(hashedTag(registry), name);
  else if (registry === 'item' && isLenient) {
    walk.check(id(registry, { fails: false, effect: 'the mod takes it for air, without a message' }), name);
  } else if (!isBareTag(registry, name, walk.ids)) {
    walk.check(
      id(registry, { fails: !isLenient, effect: 'the mod takes it for an empty tag, which nothing matches' }),
      name,
    );
  }
}

/** An id, a `#tag`, `{item}` or `{tag}`, as the mod wrote ingredients before 1.21. */
function ownIngredient(registry: 'item' | 'fluid'): Schema {
  const byId = openStruct({ [registry]: id(registry) });
  const byTag = openStruct({
    tag: string('a tag', (name, walk) => walk.check(bareTag(registry), name.replace(/^#/, ''))),
  });
  return either(
    string(`an id or a #tag`, (name, walk) => checkNameOrTag(registry, name, walk)),
    schema.dependent((value) => ('tag' in value && !(registry in value) ? byTag : byId)),
  );
}

export const ownItem = lazy(() => ownIngredient('item'));
export const ownFluid = lazy(() => ownIngredient('fluid'));
export const itemIngredient = changes(ownItem, ['1.21', vanilla.ingredient]);

const MACHINE_ID_IN_NBT = /\bmachineID["']?\s*:\s*["']([^"']+)["']/;

function checkProperties(name: string, properties: string, walk: Walk): void {
  const blockId = parseId(name);
  const states = blockId && walk.ids.blockStates(blockId);
  if (!states) return;
  for (const pair of properties.split(',')) {
    const [key = '', value = ''] = pair.split('=').map((part) => part.trim().replace(/^["']|["']$/g, ''));
    const values = states.get(key);
    if (!key || values?.includes(value)) continue;
    const message = values
      ? `${quote(value)} is no value of ${key} on ${blockId}`
      : `${blockId} has no property ${quote(key)}`;
    const help = values ? `use ${listed(values, 'or')}` : didYouMean(key, states.keys());
    walk.fail({ rule: rules.invalidValue, message, help });
  }
}

/** A block as in `/setblock`, or a tag. */
export const block = string('a block or a #tag', (written, walk) => {
  const [, name = '', properties] = /^([^[{]*)(?:\[([^\]]*)\])?/.exec(written) ?? [];
  checkNameOrTag('block', name, walk);
  if (properties) checkProperties(name, properties, walk);
  const machine = parseId(MACHINE_ID_IN_NBT.exec(written)?.[1] ?? '?');
  if (machine) walk.emit(MACHINE_IN_BLOCK, { value: machine, at: walk.here() });
});

export const itemOrStack = lazy(() => either(id('item'), vanilla.itemStack));

/** Releases for 1.21 differ: some take the game's ingredient with a count, and some stacks under `item`. */
export const sizedItem = lazy(() => {
  const count = optional(integer(1));
  const stacks = record({ item: entries(itemOrStack), count });
  const ofGame = openStruct({ count, tag: optional(bareTag('item')) });
  return schema.dependent((value) => (('tag' in value || 'type' in value) && !('item' in value) ? ofGame : stacks));
});

export const sizedFluid = lazy(() => {
  const amount = optional(schema.int(1));
  const byId = schema.struct({ fluid: id('fluid'), amount });
  const byTag = schema.struct({ tag: bareTag('fluid'), amount });
  return schema.dependent((value) => ('type' in value ? openStruct({ amount }) : 'tag' in value ? byTag : byId));
});

export const nbt = optional(
  around(vanilla.compoundOrSnbt, (value, _walk, checkSnbt) => {
    if (!isCompound(value)) checkSnbt();
  }),
);
