import type { Finding, SourceFile } from '../../core/finding.js';
import type { Value } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { explainNotText, offsetOfBadByte } from '../encoding.js';
import { badEncoding, duplicateKey, jsonSyntax, trailingText } from '../file-rules.js';
import { type JsonDocument, type JsonReader, readJsonDocument } from './document.js';
import type { JsonFault } from './faults.js';
import { blameUnclosedLine } from './unclosed.js';

/** A file's value with what is odd about its text, or the fault for which the game refuses it. */
type JsonFile =
  | { readonly value: Value; readonly remarks: readonly Finding[]; readonly fault?: undefined }
  | { readonly fault: Finding };

const NO_REMARKS: readonly Finding[] = [];
const NOT_UTF8 = 'the file is saved in a Windows code page or another encoding that is not UTF-8';

function describeFault(file: SourceFile, { start, end, message, help, replacement }: JsonFault): Finding {
  const notText = explainNotText(file.bytes());
  if (notText) return { rule: badEncoding, ...notText };
  // In Shift JIS and GBK, the second byte of a character may be that of a backslash.
  const text = file.text();
  if (
    text.slice(Math.max(0, start - 1), end).includes('\ufffd') &&
    offsetOfBadByte(text, () => file.bytes()) !== undefined
  )
    return { rule: badEncoding, message: NOT_UTF8, help: 'save it as UTF-8', at: { start, end } };
  const fix = replacement === undefined ? undefined : { replace: replacement };
  return { rule: jsonSyntax, message, help, fix, at: { start, end } };
}

function remarksOn(file: SourceFile, text: string, { duplicates, trailing }: JsonDocument): readonly Finding[] {
  const badByte = offsetOfBadByte(text, () => file.bytes());
  if (badByte === undefined && !duplicates.length && trailing === undefined) return NO_REMARKS;
  const remarks: Finding[] = duplicates.map(({ key, first, second, harmless }) => ({
    rule: duplicateKey,
    severity: harmless ? 'info' : undefined,
    message: `the key ${quote(key)} appears twice in this object`,
    effect: 'the game keeps only the last value',
    at: second,
    related: [{ file, at: first, message: 'this one is dropped' }],
  }));
  if (trailing !== undefined) {
    remarks.push({
      rule: trailingText,
      severity: /^[\s\]},;]*$/.test(text.slice(trailing)) ? 'info' : undefined,
      message: 'there is more text after the end of the JSON',
      effect: 'the game does not read it',
      help: 'remove it, or look for a bracket that closes too early',
      at: { start: trailing, end: trailing + 1 },
    });
  }
  if (badByte !== undefined) {
    remarks.push({
      rule: badEncoding,
      severity: 'warning',
      message: NOT_UTF8,
      effect: 'the game loads it with such characters garbled',
      help: 'save it as UTF-8',
      at: { start: badByte, end: badByte + 1 },
    });
  }
  return remarks;
}

/** Reads a JSON file as one of the game's readers does. Throws `UnreadableFile`. */
export function readJsonFile(file: SourceFile, reader: JsonReader, text = file.text()): JsonFile {
  const document = readJsonDocument(text, reader);
  if ('message' in document) return { fault: describeFault(file, blameUnclosedLine(text, document)) };
  return { value: document.value, remarks: remarksOn(file, text, document) };
}
