import { qualify } from '../../core/id.js';
import { nearest } from '../../core/near-miss.js';
import { overhearKeys } from '../../core/overhear.js';
import { isCompound, type Value } from '../../core/value.js';
import { AIR_INGREDIENT_FAILS, INGREDIENT_TAG_MUST_EXIST } from '../../game/behaviour/recipes.js';
import {
  bareTag,
  changes,
  decodes,
  dependent,
  either,
  extensible,
  id,
  idOrTag,
  lazy,
  list,
  refine,
  type Schema,
  struct,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { type Reshaping, reshaped } from './reshape.js';

function refuseAir(value: Value, walk: Walk): void {
  if (typeof value !== 'string' || qualify(value) !== 'minecraft:air' || !walk.target.has(AIR_INGREDIENT_FAILS)) return;
  walk.fail({
    rule: invalidValue,
    message: 'air cannot be an ingredient',
    help: 'leave a space in the pattern for an empty slot; to remove a recipe, hide it with a filter in pack.mcmeta',
  });
}

const itemOrTagObject: Schema = lazy(() => {
  const item = refine(id('item'), refuseAir);
  const tag = bareTag('item', {
    fails: INGREDIENT_TAG_MUST_EXIST,
    effect: 'the tag is empty, so the recipe cannot be crafted',
  });
  const byItem = struct({ item });
  const byTag = struct({ tag });
  const byBoth = refine(struct({ item, tag }), (_value, walk) =>
    walk.fail({
      rule: invalidValue,
      message: 'an ingredient has either "item" or "tag", not both',
      help: 'write a list of two ingredients',
    }),
  );
  return dependent((value, walk) => {
    overhearKeys(value, ['item', 'tag']);
    if ('item' in value && 'tag' in value) {
      // A codec only minds both keys if both can be read.
      const readable = walk.reading === 'hand' ? [] : [byItem, byTag].filter((form) => decodes(form, value, walk));
      return readable.length === 1 ? readable[0] : byBoth;
    }
    if ('item' in value) return byItem;
    return 'tag' in value || nearest('tag', Object.keys(value)) ? byTag : byItem;
  });
});

/** `{"item": "a"}` as `a`, and `{"tag": "a"}` as `#a`. */
function objectAsText(value: Value): string | undefined {
  if (!isCompound(value) || Object.keys(value).length !== 1) return undefined;
  if (typeof value.item === 'string') return value.item;
  return typeof value.tag === 'string' ? `#${value.tag}` : undefined;
}

function recogniseObjects(value: Value, walk: Walk): Reshaping | undefined {
  const parts: Value[] = Array.isArray(value) ? value : [value];
  if (!parts.some((part) => isCompound(part) && ('item' in part || 'tag' in part))) return undefined;
  const message = 'from 1.21.2 an ingredient is an id, a #tag or a list of ids, and not an object';
  const texts = parts.flatMap((part) => objectAsText(part) ?? []);
  if (texts.length < parts.length) return { message, help: 'write "minecraft:stick" for {"item": "minecraft:stick"}' };
  if (texts.length === 1) {
    const replace = JSON.stringify(texts[0]);
    return { message, help: `write ${replace}`, fix: { replace } };
  }
  if (texts.some((text) => text.startsWith('#'))) {
    return { message, help: 'a list cannot hold tags any more; make one tag of these and name it with #' };
  }
  const edits = texts.map((text, index) => ({ at: walk.here(index), text: JSON.stringify(text) }));
  return { message, help: `write [${edits.map((edit) => edit.text).join(', ')}]`, fix: { edits } };
}

function recogniseText(value: Value): Reshaping | undefined {
  if (typeof value !== 'string') return undefined;
  const [key, named] = value.startsWith('#') ? ['tag', value.slice(1)] : ['item', value];
  const replace = `{"${key}": ${JSON.stringify(named)}}`;
  return {
    message: 'before 1.21.2 an ingredient is an object, and not a string',
    help: `write ${replace}`,
    fix: { replace },
  };
}

function ingredientOf(fewestAlternatives: number): Schema {
  const single = reshaped(itemOrTagObject, recogniseText);
  const objects = either(list(extensible('ingredient', single), fewestAlternatives), itemOrTagObject);
  const texts = either(refine(idOrTag('item'), refuseAir), list(refine(id('item'), refuseAir), 1));
  return extensible(
    'ingredient',
    changes(reshaped(objects, recogniseText), ['1.21.2', reshaped(texts, recogniseObjects)]),
  );
}

export const ingredient: Schema = lazy(() => ingredientOf(1));

/** Up to 1.21.1 an empty list stands for an empty slot of the smithing table. */
export const ingredientOrNothing: Schema = lazy(() => ingredientOf(0));
