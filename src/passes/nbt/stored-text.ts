import { elementsOf, HOLE, isCompound, type Value } from '../../core/value.js';
import { savedData } from '../../schemas/nbt/saved-data.js';
import { nbtText } from '../../schemas/text/in-nbt.js';
import { anything, around, changes, lazy, type Schema, type Walk } from '../../schemas/vocabulary/index.js';

/** Whole JSON text, and not a piece that a macro joins to others. */
const JSON_TEXT = /^(?:\{"(?:text|translate)":.*\}|\[(?:"",)?\{"(?:text|translate)":.*\])$/s;
const MAY_HOLD_TEXT = /["'][[{][^ ]{0,8}"(?:text|translate)\\?":/;

export function mayStoreText(command: string): boolean {
  return MAY_HOLD_TEXT.test(command);
}

function checkStrings(value: Value, walk: Walk): void {
  if (typeof value === 'string') {
    if (JSON_TEXT.test(value) && !value.includes(HOLE)) nbtText.check(value, walk);
  } else if (isCompound(value)) for (const key in value) walk.child(key, strings, value[key] as Value);
  else for (const [index, element] of elementsOf(value).entries()) walk.child(index, strings, element);
}

const strings: Schema = around(anything, checkStrings);

/** A storage is free, but before 1.21.5 a string in it that is written like JSON text is meant to be shown as such. */
export const storedText: Schema = lazy(() => changes(savedData('load', strings), ['1.21.5', anything]));
