import { parse } from 'jsonc-parser';
import { FileRun } from '../../engine/file-run.js';
import type { Toolkit } from '../../engine/toolkit.js';
import type { Resource } from '../../load/stack.js';
import { checkValue, type Scope } from '../../schemas/vocabulary/index.js';
import { readPlainJson } from '../../syntax/json/document.js';
import { withText } from '../document.js';
import { endOfRun, lineAt, startOfRun } from '../lines.js';
import { METADATA, packMetadata } from '../pack-metadata.js';
import { endingsOf } from './endings.js';

const BARE_WORD = /[\w.+#/-]/;

/** The next quote from `from` that is not escaped, or else `end`. */
function nextQuote(text: string, from: number, end: number): number {
  let at = from;
  while (at < end && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return Math.min(at, end);
}

/** The quotes around an offset. A string ends with its line, so what lies above does not matter. */
export function stringAt(text: string, offset: number): { open: number; close: number | undefined } | undefined {
  const { start, end } = lineAt(text, offset);
  for (let open = nextQuote(text, start, end); open < offset; ) {
    const close = nextQuote(text, open + 1, end);
    if (close >= offset) return { open, close: close < end ? close : undefined };
    open = nextQuote(text, close + 1, end);
  }
  return undefined;
}

/** The text with the marker in a string at the offset: as a value, as a key, and with the string's content finished. */
export function* markedJson(text: string, offset: number, marker: string): Generator<string> {
  const quotes = stringAt(text, offset);
  const start = quotes ? quotes.open + 1 : startOfRun(text, offset, BARE_WORD);
  const end = quotes?.close ?? endOfRun(text, offset, BARE_WORD);
  const before = text.slice(0, quotes?.open ?? start);
  const after = text.slice(quotes?.close === undefined ? end : end + 1);
  const head = `"${text.slice(start, offset)}${marker}`;
  const whole = `${head}${text.slice(offset, end)}"`;
  yield before + whole + after;
  if (!after.trimStart().startsWith(':')) yield `${before}${whole}:0${after}`;
  if (/[[{]/.test(head)) for (const ending of endingsOf(head)) yield before + head + ending + after;
}

/** Runs the checks of a resource on other text, of which they get whatever can be read. */
export function checkAsJson(text: string, resource: Resource, scope: Scope): void {
  const sound = readPlainJson(text) === undefined ? JSON.stringify(parse(text) ?? null) : text;
  const file = withText(resource.file, () => sound);
  if (resource.kind === METADATA) checkValue(packMetadata, JSON.parse(sound), scope, { syntax: 'json' });
  else new FileRun({ ...resource, file }, scope.target, scope.ids, scope.extensions as Toolkit).run();
}
