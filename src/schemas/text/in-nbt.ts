import { isCompound, type Value } from '../../core/value.js';
import { describeValue, quote } from '../../core/words.js';
import { TEXT_CODEC } from '../../game/behaviour/nbt.js';
import { SNBT_TEXT } from '../../syntax/eras.js';
import { readPlainJson } from '../../syntax/json/document.js';
import { isJsonFault, offsetOfTrailingText, parseJson } from '../../syntax/json/parse.js';
import { checkNested } from '../nbt/nested.js';
import { jsonInText } from '../nbt/rules.js';
import { isMatching } from '../nbt/saved-data.js';
import { orEmpty } from '../nbt/values.js';
import { around, changes, lazy, type Schema, string, type Walk } from '../vocabulary/index.js';
import { ignoredValue, invalidValue, wrongType } from '../vocabulary/rules.js';
import { textComponent } from './component.js';

const CONTENT_KEYS = ['text', 'translate', 'selector', 'score', 'keybind', 'nbt'];

/** The old reader stopped after one value. A stray bracket after it loses nothing, but a word does. */
function warnOfLostText(rest: string, walk: Walk): void {
  if (!/\p{L}/u.test(rest)) return;
  walk.warn({
    rule: ignoredValue,
    message: `${quote(rest.trim())} follows the end of the JSON text`,
    effect: 'the game does not show it',
    help: 'write one string or object, or put the parts in [ ]',
  });
}

function checkJsonString(text: string, walk: Walk): void {
  const lenient = walk.target.has(TEXT_CODEC);
  const parsed = parseJson(text, lenient ? 'lenient' : 'legacy');
  const message = `${walk.subject()} must hold JSON text`;
  const asPlainText = /^\s*["[{]/.test(text) ? undefined : `for plain text, write '${quote(text)}'`;
  if (isJsonFault(parsed)) {
    walk.fail({ rule: invalidValue, message: `${message}: ${parsed.message}`, help: asPlainText ?? parsed.help });
  } else if (lenient && offsetOfTrailingText(text, parsed.end) !== undefined) {
    const rest = quote(text.slice(parsed.end).trim());
    walk.fail({ rule: invalidValue, message: `${message}: ${rest} follows its end`, help: asPlainText });
  } else {
    checkNested(textComponent, parsed.value, 'json', walk);
    warnOfLostText(text.slice(parsed.end), walk);
  }
}

const jsonString = around(string('a string that holds JSON text', checkJsonString), (value, walk, checkInner) => {
  if (!isCompound(value) && !Array.isArray(value)) return checkInner();
  const message = `${walk.subject()} must be a string that holds JSON text, not ${describeValue(value)}`;
  walk.fail({ rule: wrongType, message, help: 'put the JSON in single quotes; text is written out only since 1.21.5' });
});

/** `["Boss"]` may be meant to show, but nobody writes a row of quoted parts for that. */
function isListOfStrings(parts: readonly Value[]): boolean {
  return parts.length > 1 && parts.every((part) => typeof part === 'string');
}

function looksLikeText(value: Value | undefined): boolean {
  if (Array.isArray(value)) return value.some(looksLikeText) || isListOfStrings(value);
  return isCompound(value) && CONTENT_KEYS.some((key) => key in value);
}

/** A quotation is a plausible line of lore, but not a plausible name. */
function inlineText(quotesAreStale: boolean): Schema {
  return around(textComponent, (value, walk, checkInner) => {
    if (typeof value !== 'string' || !/^["[{]/.test(value)) return checkInner();
    const json = readPlainJson(value);
    if (!looksLikeText(json) && json !== '' && !(quotesAreStale && typeof json === 'string')) return;
    walk.warn({
      rule: jsonInText,
      message: `${walk.subject()} is JSON inside a string`,
      effect: 'the game shows it as it is written',
      help: 'remove the outer quotes; text is written out since 1.21.5',
      fix: typeof json === 'string' || isMatching(walk) ? undefined : { replace: JSON.stringify(json) },
    });
  });
}

/** The game rewrites the text that it saves, so of a test only JSON in a string is known never to match. */
function savedText(quotesAreStale: boolean): Schema {
  const written = changes(jsonString, ['1.21.5', inlineText(quotesAreStale)]);
  return around(written, (value, walk, checkInner) => {
    const isJson = (): boolean =>
      typeof value === 'string' && /^[[{]/.test(value) && looksLikeText(readPlainJson(value));
    if (!isMatching(walk) || (isJson() && walk.target.has(SNBT_TEXT))) checkInner();
  });
}

/** Text in NBT or in a component: JSON in a string, and since 1.21.5 written out. */
export const nbtText: Schema = lazy(() => savedText(false));

export const nbtName: Schema = lazy(() => savedText(true));

/** The name of an entity or a block, which the empty string takes away. */
export const customName: Schema = lazy(() => orEmpty(nbtName));
