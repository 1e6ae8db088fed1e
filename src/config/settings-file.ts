import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { LimitExceeded, UsageError } from '../core/errors.js';
import type { JsonPlace } from '../core/finding.js';
import { LIMITS } from '../core/limits.js';
import { shownPath } from '../core/paths.js';
import type { Value } from '../core/value.js';
import { quote } from '../core/words.js';
import { wideEncodingOf } from '../syntax/encoding.js';
import { readJsonDocument } from '../syntax/json/document.js';
import { spanIn } from '../syntax/json/locate.js';
import { isJsonFault, parseJson } from '../syntax/json/parse.js';
import { causeOf } from './write-file.js';

/** A JSON file that is packlint's to read, not the game's. */
export interface SettingsFile {
  /** As messages show it. */
  readonly name: string;
  readonly value: Value;
  /** An error that starts with the file, line and column of `place`. */
  errorAt(place: JsonPlace, sentence: string): UsageError;
}

/** A fault whose place an editor can show. The path is absolute. */
export class SettingsError extends UsageError {
  constructor(
    message: string,
    readonly file: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(message);
  }
}

const STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\/[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
const STRING_OR_LAST_COMMA = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|,(?=\s*[\]}])/g;

function readBytes(file: string, name: string): Buffer {
  let cause: string;
  try {
    const stats = fs.statSync(file);
    if (stats.isFile() && stats.size <= LIMITS.fileSize) return fs.readFileSync(file);
    cause = stats.isFile() ? 'it is too large' : 'it is not a file';
  } catch (error) {
    cause = causeOf(error);
  }
  throw new UsageError(`${name} cannot be read: ${cause}.`);
}

/** PowerShell's `>` writes UTF-16 and Notepad a byte order mark, so both are read. */
function decode(bytes: Buffer, name: string): string {
  const wide = wideEncodingOf(bytes);
  if (wide === 'UTF-16' && bytes.length % 2 === 0) {
    const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
    return (isBigEndian ? bytes.swap16() : bytes).toString('utf16le');
  }
  if (wide) throw new UsageError(`${name} is saved as ${wide}; save it as UTF-8.`);
  if (!isUtf8(bytes)) throw new UsageError(`${name} is saved in a code page such as Windows-1252; save it as UTF-8.`);
  return bytes.toString();
}

/** Blanks out comments and trailing commas, so that every position stays where it was. */
function toPlainJson(text: string): string {
  const blank = (match: string): string => (match.startsWith('"') ? match : match.replace(/[^\r\n]/g, ' '));
  return text
    .replace(/^\ufeff/, '')
    .replace(STRING_OR_COMMENT, blank)
    .replace(STRING_OR_LAST_COMMA, blank);
}

/** Throws `UsageError`. */
export function readSettingsFile(file: string, cwd: string): SettingsFile {
  const name = shownPath(path.resolve(cwd), file);
  const text = toPlainJson(decode(readBytes(path.resolve(cwd, file), name), name));
  const errorAtOffset = (offset: number, sentence: string): UsageError => {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    const [line, column] = [lines.length, (lines.at(-1)?.length ?? 0) + 1];
    const message = `${name}:${line}:${column}: ${sentence.replace(/(?<![.?])$/, '.')}`;
    return new SettingsError(message, path.resolve(cwd, file), line, column);
  };
  try {
    const document = readJsonDocument(text, 'strict');
    if ('message' in document)
      throw errorAtOffset(document.start, [document.message, document.help].filter(Boolean).join('; '));
    const [duplicate] = document.duplicates;
    if (duplicate) throw errorAtOffset(duplicate.second.start, `${quote(duplicate.key)} is given twice`);
    const errorAt = (place: JsonPlace, sentence: string): UsageError => {
      const parsed = parseJson(text, 'strict');
      return errorAtOffset(isJsonFault(parsed) ? 0 : spanIn(parsed.spans, place).start, sentence);
    };
    return { name, value: document.value, errorAt };
  } catch (error) {
    throw error instanceof LimitExceeded ? new UsageError(`${name} cannot be read: ${error.message}.`) : error;
  }
}
