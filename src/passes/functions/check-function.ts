import { LIMITS, limitMatches } from '../../core/limits.js';
import { counted, quote } from '../../core/words.js';
import { isCommandName } from '../../game/commands/parse.js';
import { checkCommand } from '../../semantics/commands/check.js';
import { commandSyntax } from '../../semantics/commands/rules.js';
import { Visitors } from '../../semantics/commands/visitor.js';
import { MACRO_FUNCTION } from '../../semantics/functions/macros.js';
import type { FileContext } from '../../semantics/pass.js';
import type { Command } from '../../syntax/commands/command.js';
import { type Line, LineReader } from '../../syntax/commands/lines.js';
import { parseTemplate } from '../../syntax/commands/template.js';
import { explainNotText, offsetOfBadByte } from '../../syntax/encoding.js';
import { LINE_LIMIT, MACROS } from '../../syntax/eras.js';
import { badEncoding } from '../../syntax/file-rules.js';
import { Char } from '../../syntax/reader.js';
import { checkFunctionPermission } from './check-command.js';
import { findingOf, reportDoubt } from './faults.js';
import { LineRun } from './line-run.js';
import { toMacroFunction } from './macro-lines.js';
import { macroSyntax, swallowedLine } from './rules.js';

const LINE_END = /\r\n?|\n/g;
const LONGEST_LINE = 2_000_000;

/** Reports a file that is not plain UTF-8, and says whether it is text at all. */
function checkEncoding(file: FileContext, source: string): boolean {
  const isSuspect = source.charCodeAt(0) === 0xfffd || source.slice(0, 4).includes('\0');
  const notText = isSuspect && explainNotText(file.resource.file.bytes());
  if (notText) {
    file.reject({ rule: badEncoding, ...notText });
    return false;
  }
  if (source.charCodeAt(0) !== Char.byteOrderMark) return true;
  file.reject({
    rule: badEncoding,
    at: { start: 0, end: 1 },
    message: 'the file starts with a byte order mark, which the game takes for part of a command',
    help: 'save it as UTF-8 without BOM',
    fix: { replace: '' },
  });
  return true;
}

function startsWithCommand(text: string): boolean {
  return isCommandName(/^[#$\s]*(\S*)/.exec(text)?.[1] ?? '');
}

/** A command that is commented out takes its own continuation along on purpose. */
function checkJoinedComment({ text, pieces }: Line, run: LineRun): void {
  if (startsWithCommand(text)) return;
  const lost = pieces?.find(
    ({ offset }) => offset > 0 && text[offset] !== '#' && startsWithCommand(text.slice(offset)),
  );
  if (!lost) return;
  run.report({
    rule: swallowedLine,
    at: { start: lost.offset, end: text.length },
    message: `${quote(text.slice(lost.offset))} is part of the comment above it, which ends in a backslash`,
    effect: 'the command never runs',
    help: 'remove the backslash from the end of the comment',
  });
}

/** The faults that the game finds before it looks at what a line says. */
function isWellFormed({ text, isCutOff }: Line, run: LineRun): boolean {
  if (isCutOff) {
    const at = { start: text.length - 1, end: text.length };
    run.reject({
      rule: commandSyntax,
      at,
      message: 'the last line is continued, but no line follows',
      help: 'remove the backslash',
    });
  } else if (text.length > LONGEST_LINE && run.target.has(LINE_LIMIT)) {
    const message = `the line has ${counted(text.length, 'character')}, and the game allows 2,000,000`;
    run.reject({ rule: commandSyntax, at: { start: 0, end: 1 }, message });
  }
  return !run.isBroken;
}

function checkPlainLine(text: string, run: LineRun): Command {
  const command = checkCommand(text, run);
  checkFunctionPermission(command, run);
  return command;
}

function checkMacroLine(line: Line, run: LineRun): Command | undefined {
  const template = parseTemplate(line.text);
  if ('message' in template) {
    run.reject({ ...findingOf(template), rule: macroSyntax });
    return undefined;
  }
  run.begin(line, template);
  const command = checkPlainLine(template.text, run);
  if (command.doubt) reportDoubt(command.doubt, run);
  return command;
}

function checkGarbling(file: FileContext, source: string, line: Line): void {
  if (offsetOfBadByte(source, () => file.resource.file.bytes()) === undefined) return;
  const start = source.indexOf('\ufffd', line.start);
  file.report({
    rule: badEncoding,
    severity: 'warning',
    at: { start, end: start + 1 },
    message: 'the file is saved in a Windows code page or another encoding that is not UTF-8',
    effect: 'the game reads such characters garbled',
    help: 'save it as UTF-8',
  });
}

/** The one parse of a function, which every pass that cares about commands shares. */
export function checkFunction(file: FileContext): void {
  const source = file.text;
  if (!checkEncoding(file, source)) return;
  limitMatches(source, LINE_END, LIMITS.functionLines, 'lines');
  const lines = new LineReader(source, file.target);
  const run = new LineRun(file);
  const visitors = new Visitors();
  for (const makeVisitor of file.extensions.visitors) visitors.add(makeVisitor(file));
  let hasMacroLines = false;
  let hasBrokenMacro = false;
  let mayBeGarbled = source.includes('\ufffd');
  let continuesFault = false;
  for (let line = lines.next(); line && !run.isHopeless; line = lines.next()) {
    const { text } = line;
    if (continuesFault) {
      continuesFault = text.endsWith('\\');
      continue;
    }
    if (text.charCodeAt(0) === Char.hash && !line.pieces && text.length <= LONGEST_LINE) continue;
    run.begin(line);
    if (!isWellFormed(line, run)) continue;
    if (text.charCodeAt(0) === Char.hash) {
      checkJoinedComment(line, run);
      continue;
    }
    if (mayBeGarbled && text.includes('\ufffd')) {
      checkGarbling(file, source, line);
      mayBeGarbled = false;
    }
    const isMacro = text.charCodeAt(0) === Char.dollar && file.target.has(MACROS);
    const command = isMacro ? checkMacroLine(line, run) : text ? checkPlainLine(text, run) : undefined;
    if (!command) continue;
    hasMacroLines ||= isMacro;
    hasBrokenMacro ||= isMacro && run.isBroken;
    // Where lines cannot be continued yet, those that were meant to continue this one are no further fault.
    continuesFault = run.isBroken && text.endsWith('\\');
    visitors.command(command, run);
    // One command of which nothing is known tells the visitors as much as many.
    if (isMacro && !command.clauses.length && !command.fault) lines.skipBareVariables();
  }
  visitors.end();
  if (hasMacroLines) file.emit(MACRO_FUNCTION, toMacroFunction(file.resource.file, file.target, hasBrokenMacro));
  run.end();
}
