import { defineFact } from '../../core/fact.js';
import { parseId, whyIllegal } from '../../core/id.js';
import { overhear } from '../../core/overhear.js';
import type { Compound } from '../../core/value.js';
import { quote } from '../../core/words.js';
import {
  bool,
  changes,
  either,
  extensible,
  lazy,
  list,
  opt,
  type Schema,
  string,
  struct,
  withLeftovers,
} from '../vocabulary/index.js';
import { invalidId } from '../vocabulary/rules.js';

/** For editors: the text is an entry of the tag file that is being checked. */
export const EXPECTED_TAG_ENTRY = defineFact<null>('expected tag entry');

/** Whether the id exists depends on how the tag merges, so the tags pass looks it up. */
const reference: Schema = string('an id or a #tag', (text, walk) => {
  overhear?.(EXPECTED_TAG_ENTRY, text, null);
  const bare = text.startsWith('#') ? text.slice(1) : text;
  if (parseId(bare) === undefined) {
    walk.fail({ rule: invalidId, message: `${quote(text)} is not a valid id: ${whyIllegal(bare)}` });
  }
});

const referenceWithoutOptions: Schema = {
  check(value, walk) {
    if (typeof value !== 'object') reference.check(value, walk);
    else walk.mismatch(reference, value, 'entries with "id" and "required" were added in 1.16.2');
  },
  types: (walk) => reference.types(walk),
  describe: (clock) => reference.describe(clock),
};

const tagEntry: Schema = lazy(() =>
  changes(referenceWithoutOptions, ['1.16.2', either(reference, struct({ id: reference, required: opt(bool) }))]),
);

/** No field of a tag takes text, so text under another key is a note. And `false` asks for nothing. */
function isLeftover(tag: Compound, key: string): boolean {
  return typeof tag[key] === 'string' || tag[key] === false;
}

export const tagFile: Schema = extensible(
  'tag',
  lazy(() => withLeftovers(struct({ values: list(tagEntry), replace: opt(bool) }), isLeftover)),
);
