import { isCompound } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { record } from '../nbt/record.js';
import { savedData } from '../nbt/saved-data.js';
import { flag, integer, listOf, plainString } from '../nbt/values.js';
import { nbtText } from '../text/in-nbt.js';
import { around, lazy, openStruct, type Schema } from '../vocabulary/index.js';
import { ignoredValue } from '../vocabulary/rules.js';

/** A page that is not JSON is shown as it is written, which is only meant where it does not look like JSON. */
function page(): Schema {
  return around(nbtText, (value, _walk, checkInner) => {
    if (typeof value !== 'string' || /^\s*(?:\{\s*"|\[\s*[{["])/.test(value)) checkInner();
  });
}

/** What the `tag` of a written book holds before 1.20.5. On any other item, these keys are the author's own. */
export const writtenBookTag: Schema = lazy(() => {
  const keys = record({
    title: plainString,
    author: plainString,
    generation: integer,
    resolved: flag,
    pages: listOf(page()),
  });
  const book = around(openStruct({}, keys), (value, walk, checkInner) => {
    checkInner();
    const lacking = isCompound(value) && 'pages' in value && ['title', 'author'].find((key) => !(key in value));
    if (!lacking) return;
    walk.warn({
      rule: ignoredValue,
      message: `the book has pages, but no ${quote(lacking)}`,
      effect: 'it opens as "Invalid book tag"',
      help: `add ${lacking}:""`,
    });
  });
  return savedData('load', book);
});
