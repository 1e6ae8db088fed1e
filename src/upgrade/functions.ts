import { Clock, includes, type Version } from '../core/era.js';
import { LimitExceeded } from '../core/errors.js';
import type { Span } from '../core/finding.js';
import { LIMITS, limitMatches } from '../core/limits.js';
import { type Change, moveCommand, readOld, withChanges } from '../schemas/commands/command.js';
import { crosses, type Journey, type Note } from '../schemas/vocabulary/migration.js';
import type { Command } from '../syntax/commands/command.js';
import { type Line, LineReader, spanInFile } from '../syntax/commands/lines.js';
import { parseTemplate, spanInLine, type Template } from '../syntax/commands/template.js';
import { ITEM_COMPONENTS, LINE_CONTINUATION, MACROS, SNBT_TEXT } from '../syntax/eras.js';
import { FunctionSurvey } from './function-survey.js';
import type { Job, Sheet } from './job.js';

/** Nothing in these lines has ever changed, or tells anything about other lines. */
const LASTING =
  /^(?:(?:execute (?:(?:if|unless|store \w+) score [^[{]*? )+run )?scoreboard players \w+ [^[{]*|\$\$\(\w+\))$/;

interface OldLine {
  readonly line: Line;
  readonly template: Template | undefined;
  readonly command: Command;
  readonly from: Version;
}

interface OldFunction {
  readonly sheet: Sheet;
  readonly journey: Journey;
  readonly lines: OldLine[];
  /** Lines that end in a backslash, which joined nothing before 1.20.2. */
  readonly unjoined: Line[];
}

/** A file past a limit stays as it is, and the closing lint says why. */
function withinLimits(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
  }
}

function readLines(old: OldFunction, survey: FunctionSurvey): void {
  const { sheet, journey } = old;
  limitMatches(sheet.original, /\r\n?|\n/g, LIMITS.functionLines, 'lines');
  const reader = new LineReader(sheet.original, new Clock(journey.from));
  for (let line = reader.next(); line; line = reader.next()) {
    const { text } = line;
    if (text.endsWith('\\') && crosses(journey, LINE_CONTINUATION)) old.unjoined.push(line);
    if (text[0] === '#' || LASTING.test(text)) continue;
    const template = text[0] === '$' && includes(MACROS, journey.to) ? parseTemplate(text) : undefined;
    if (template && 'message' in template) continue;
    const read = readOld(template?.text ?? text, journey);
    if (!read) continue;
    old.lines.push({ line, template, ...read });
    survey.read(sheet.id, read.command);
  }
}

function notesOnCopy({ command, line }: OldLine, survey: FunctionSurvey, journey: Journey): Note[] {
  const shapes =
    crosses(journey, ITEM_COMPONENTS) || crosses(journey, SNBT_TEXT) ? survey.doubtAbout(command) : undefined;
  if (shapes) {
    const release = crosses(journey, ITEM_COMPONENTS) ? ITEM_COMPONENTS.since : SNBT_TEXT.since;
    const todo = `the storage path also holds other things (${shapes.slice(0, 4).join(', ')}), so what uses it was not changed`;
    return [{ release, change: 'the data that this copies got another shape', at: line.start, todo }];
  }
  if (!crosses(journey, SNBT_TEXT) || !survey.copiesOwnText(command)) return [];
  const todo = "where the item's own data gets this text, write it without the quotes around its JSON";
  return [
    {
      release: SNBT_TEXT.since,
      change: 'text in NBT is written out, and no longer JSON in a string',
      at: line.start,
      todo,
    },
  ];
}

/** A comment would swallow the next line, so it gets a last character that is no backslash. */
function unjoin({ text, start, end }: Line, { notes }: Journey): Change[] {
  const note = {
    release: LINE_CONTINUATION.since,
    change: 'a backslash at the end of a line joins it to the next',
    at: start,
  };
  notes.push(text[0] === '#' ? note : { ...note, todo: 'end the command in another way' });
  return text[0] === '#' ? [{ start: end, end, text: ' #' }] : [];
}

function moveLines({ sheet, journey, lines, unjoined }: OldFunction, survey: FunctionSurvey): void {
  const changes = unjoined.flatMap((line) => unjoin(line, journey));
  const executor = survey.executorOf(sheet.id);
  for (const old of lines) {
    const { line, template, command, from } = old;
    const spanOf = (span: Span): Span => spanInFile(line, template ? spanInLine(template, span) : span);
    const way = from === journey.from ? journey : { ...journey, from };
    const first = journey.notes.length;
    const made = moveCommand(command, { text: sheet.original, spanOf }, way, { executor });
    if (made.length && journey.notes.length === first) {
      journey.notes.push({
        release: SNBT_TEXT.since,
        change: 'the syntax of SNBT and of text in commands changed',
        at: line.start,
      });
    }
    changes.push(...made);
    journey.notes.push(...notesOnCopy(old, survey, way));
  }
  if (changes.length)
    sheet.text = withChanges(
      sheet.original,
      changes.sort((a, b) => a.start - b.start),
    );
  sheet.record(journey.notes);
}

/** Rewrites the commands of every function. It runs before the JSON files are moved. */
export function upgradeFunctions(job: Job): void {
  const survey = new FunctionSurvey();
  const functions = job.ofKind('function').map((sheet): OldFunction => {
    const journey = { from: sheet.from.version, to: job.to.version, notes: [], survey, defines: job.defines };
    return { sheet, journey, lines: [], unjoined: [] };
  });
  const moving = functions.filter(({ journey }) => journey.from < journey.to);
  for (const old of moving) withinLimits(() => readLines(old, survey));
  for (const sheet of ['function', 'loot_table', 'item_modifier'].flatMap((kind) => job.ofKind(kind)))
    survey.readText(sheet.original);
  survey.settle();
  for (const old of moving) withinLimits(() => moveLines(old, survey));
}
