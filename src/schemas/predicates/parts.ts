import { isVanilla, parseId, pathOf } from '../../core/id.js';
import { TAGS_ARE_LOOKED_UP_BY_HAND } from '../../game/behaviour/loot.js';
import { each } from '../common/basics.js';
import { anyId, around, bareTag, bool, type Fields, id, oneOf, opt, type Schema, string } from '../vocabulary/index.js';
import type { Word } from '../vocabulary/primitives.js';
import { invalidValue } from '../vocabulary/rules.js';

/** The hand-written readers took `null` for a predicate that matches anything. */
export function nullable(schema: Schema): Schema {
  return around(schema, (value, walk, checkInner) => {
    if (value !== null || walk.reading !== 'hand') checkInner();
  });
}

/** The same optional field under each of several keys. */
export function optionals(keys: string, schema: Schema): Fields {
  return each(keys, opt(schema));
}

export function flags(keys: string): Fields {
  return optionals(keys, bool);
}

/** An id that is only compared with what the game finds, so that a missing one loads. */
export function comparedId(registry: string): Schema {
  return id(registry, { fails: false, effect: 'the file loads, but this never matches' });
}

export function testedTag(registry: string): Schema {
  return bareTag(registry, { fails: TAGS_ARE_LOOKED_UP_BY_HAND });
}

/** One of a few ids that the game keeps in no registry. Mods may add others. */
export function oneOfIds(...words: readonly Word[]): Schema {
  const paths = oneOf(...words);
  return string(
    (clock) => paths.describe(clock),
    (text, walk) => {
      const parsed = parseId(text);
      if (parsed === undefined) walk.check(anyId, text);
      else if (isVanilla(parsed)) walk.check(paths, pathOf(parsed));
    },
  );
}

/** The readers that came after 1.12 refuse its `data` value outright. */
export const numericItemData: Schema = around(bool, (_value, walk) =>
  walk.fail({ rule: invalidValue, message: '"data" is not allowed', key: true, help: 'name the item by its own id' }),
);
