/**
 * Finds what may stand at an offset. A marker is put into the text there, the text is finished where it is half typed,
 * and the real checks run on it while we listen. The parser so also says where the word begins and ends.
 */
import { LimitExceeded } from '../../core/errors.js';
import type { Span } from '../../core/finding.js';
import { LIMITS } from '../../core/limits.js';
import { parseCommand } from '../../game/commands/parse.js';
import type { Command } from '../../syntax/commands/command.js';
import { dataIn } from '../../syntax/commands/command.js';
import { MACROS } from '../../syntax/eras.js';
import { type Document, isFunction, isJson } from '../document.js';
import { endOfRun, startOfRun, statementAt } from '../lines.js';
import { markedCommand, repairedCommands } from './commands.js';
import { unclosedIn } from './endings.js';
import type { Expectation, Setting } from './expected.js';
import { checkAsJson, markedJson, stringAt } from './json.js';
import { type Heard, listen } from './listen.js';

const VARIABLE_NAME = /[\p{L}\p{Nd}_]/u;

/** Letters that are legal in any word or id, and that the text does not hold. */
export function markerFor(text: string): string {
  let marker = 'qzjxv';
  for (let count = 0; text.includes(marker); count++) marker = `qzj${count}xv`;
  return marker;
}

/** Where the word that was heard lies in the file. Nowhere, if an escape or a macro variable has a part in it. */
function spanOf({ text: word, expected }: Heard, marker: string, text: string, offset: number): Span | undefined {
  const [head = '', tail = ''] = word.split(marker);
  const isId = expected.type === 'id';
  const written = isId && !text.endsWith(head, offset) ? head.replace(/^minecraft:/, '') : head;
  if (!text.endsWith(written, offset) || !text.startsWith(tail, offset)) return undefined;
  const start = offset - written.length;
  // A check may look up a part of a word, such as the item in a translation key.
  return isId && /[\w./-]/.test(text.charAt(start - 1)) ? undefined : { start, end: offset + tail.length };
}

function settingOf(command: Command | undefined, marker: string, typed: string): Setting {
  const at = command?.text.indexOf(marker) ?? -1;
  const all = command?.clauses.flatMap(({ args }) => args.flatMap(dataIn));
  const data = all?.find((found) => found && found.start <= at && at < found.end);
  if (!data) return { isInData: false };
  const { quote } = unclosedIn(typed.slice(data.start, typed.indexOf(marker)));
  return { isInData: true, bareIn: quote === undefined ? data.syntax : undefined };
}

interface Attempt {
  readonly heard: readonly Heard[];
  readonly setting: Setting;
}

function* attemptsInFunction(document: Document, offset: number, marker: string): Generator<Attempt> {
  const { target } = document.scope;
  const typed = markedCommand(document.text, offset, marker, target);
  if (!typed?.includes(marker)) return;
  for (const text of new Set(repairedCommands(typed, marker))) {
    let command: Command | undefined;
    const heard = listen(document, marker, () => {
      command = parseCommand(text, target);
    });
    yield { heard, setting: settingOf(command, marker, typed) };
  }
}

function* attemptsInJson(document: Document, offset: number, marker: string): Generator<Attempt> {
  if (document.text.length > LIMITS.probedJson) return;
  const setting: Setting = { isInData: true, bareIn: stringAt(document.text, offset) ? undefined : 'json' };
  for (const text of markedJson(document.text, offset, marker))
    yield { heard: listen(document, marker, (scope) => checkAsJson(text, document.resource, scope)), setting };
}

function macroVariableAt({ text, scope }: Document, offset: number): Expectation | undefined {
  const start = startOfRun(text, offset, VARIABLE_NAME);
  if (!text.endsWith('$(', start) || !scope.target.has(MACROS)) return undefined;
  const before = text.slice(statementAt(text, offset).start, start - '$('.length);
  if (!before.trimStart().startsWith('$')) return undefined;
  return { type: 'macro-variable', start, end: endOfRun(text, offset, VARIABLE_NAME), isInData: false };
}

function probe(document: Document, offset: number): Expectation[] {
  const { text, resource } = document;
  const variable = isFunction(resource) && macroVariableAt(document, offset);
  if (variable) return [variable];
  const attempts = isFunction(resource) ? attemptsInFunction : isJson(resource) ? attemptsInJson : undefined;
  const marker = markerFor(text);
  for (const { heard, setting } of attempts?.(document, offset, marker) ?? []) {
    const found = heard.flatMap((one) => {
      const span = spanOf(one, marker, text, offset);
      return span ? [{ ...one.expected, ...span, ...setting }] : [];
    });
    if (found.length) return found;
  }
  return [];
}

/** Nothing is expected in text that is past a limit. */
export function expectationsAt(document: Document, offset: number): Expectation[] {
  try {
    return probe(document, offset);
  } catch (error) {
    // The tolerant JSON parser has no limit on nesting but the stack.
    if (error instanceof LimitExceeded || error instanceof RangeError) return [];
    throw error;
  }
}
