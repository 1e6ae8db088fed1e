import { Clock, includes, type Version } from '../core/era.js';
import { LimitExceeded } from '../core/errors.js';
import type { Span } from '../core/finding.js';
import type { Id } from '../core/id.js';
import { LIMITS, limitMatches } from '../core/limits.js';
import { type Change, moveCommand, parseAt, readOld, withChanges } from '../schemas/commands/command.js';
import { crosses, type Journey, type Note } from '../schemas/vocabulary/migration.js';
import type { Command } from '../syntax/commands/command.js';
import { type Line, LineReader, spanInFile } from '../syntax/commands/lines.js';
import { parseTemplate, spanInLine, type Template } from '../syntax/commands/template.js';
import { ITEM_COMPONENTS, LINE_CONTINUATION, MACROS, SNBT_TEXT } from '../syntax/eras.js';
import { type DeadLineCheck, deadLineCheck } from './dead-lines.js';
import { copiesOwnText, doubtAbout, type Ends, FunctionSurvey } from './function-survey.js';
import type { Job, Sheet } from './job.js';

const ABOUT_SCORES = /^(?:execute .* run )?scoreboard players /;
const BEYOND_SCORES =
  /[[{]| (?:biome|block|data|function|items|predicate|storage|summon|bossbar|tellraw) | store \w+ entity /;
const ONE_VARIABLE = /^\$\$\(\w+\)$/;
/** Only these lines have to wait until all have been read. The others are moved at once, and not kept. */
const NEEDS_SURVEY = /storage|nbt|\bdata |store \w+ entity | with entity /;

interface OldLine {
  readonly line: Line;
  readonly template: Template | undefined;
  readonly command: Command;
  readonly from: Version;
}

/** A line that waits for the survey. Parsing it again costs less than keeping its command. */
interface WaitingLine extends Omit<OldLine, 'command'> {
  readonly ends: Ends | undefined;
}

interface OldFunction {
  readonly sheet: Sheet;
  readonly journey: Journey;
  readonly lines: WaitingLine[];
  readonly changes: Change[];
}

/** Nothing in such a line has ever changed, or tells anything about other lines. */
function isLasting(text: string): boolean {
  return text[0] === '#' || (ABOUT_SCORES.test(text) && !BEYOND_SCORES.test(text)) || ONE_VARIABLE.test(text);
}

/** False for a file past a limit. It stays as it is, and the closing lint says why. */
function withinLimits(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    return false;
  }
}

function readLines(old: OldFunction, survey: FunctionSurvey, findDead: DeadLineCheck | undefined): void {
  const { sheet, journey } = old;
  limitMatches(sheet.original, /\r\n?|\n/g, LIMITS.functionLines, 'lines');
  const reader = new LineReader(sheet.original, new Clock(journey.from));
  for (let line = reader.next(); line; line = reader.next()) {
    const { text } = line;
    if (text.endsWith('\\') && crosses(journey, LINE_CONTINUATION)) old.changes.push(...unjoin(line, journey));
    if (isLasting(text)) continue;
    const template = text[0] === '$' && includes(MACROS, journey.to) ? parseTemplate(text) : undefined;
    if (template && 'message' in template) continue;
    const read = readOld(template?.text ?? text, journey);
    if (!read) continue;
    const dead = template ? undefined : findDead?.(read.command, line, journey);
    if (dead) old.changes.push(dead);
    const { command, from } = read;
    const ends = survey.read(sheet.id, command);
    if (NEEDS_SURVEY.test(text)) old.lines.push({ line, template, from, ends });
    else moveLine({ line, template, command, from }, old, undefined);
  }
}

function notesOnCopy({ ends, line }: WaitingLine, journey: Journey): Note[] {
  if (!ends) return [];
  const shapes = crosses(journey, ITEM_COMPONENTS) || crosses(journey, SNBT_TEXT) ? doubtAbout(ends) : undefined;
  if (shapes) {
    const release = crosses(journey, ITEM_COMPONENTS) ? ITEM_COMPONENTS.since : SNBT_TEXT.since;
    const todo = `the storage path also holds other things (${shapes.slice(0, 4).join(', ')}), so what uses it was not changed`;
    return [{ release, change: 'the data that this copies got another shape', at: line.start, todo }];
  }
  if (!crosses(journey, SNBT_TEXT) || !copiesOwnText(ends)) return [];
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

function moveLine(
  { line, template, command, from }: OldLine,
  { sheet, journey, changes }: OldFunction,
  executor: Id | undefined,
): void {
  const spanOf = (span: Span): Span => spanInFile(line, template ? spanInLine(template, span) : span);
  const first = journey.notes.length;
  const way = from === journey.from ? journey : { ...journey, from };
  const made = moveCommand(command, { text: sheet.original, spanOf }, way, { executor });
  if (made.length && journey.notes.length === first) {
    journey.notes.push({
      release: SNBT_TEXT.since,
      change: 'the syntax of SNBT and of text in commands changed',
      at: line.start,
    });
  }
  for (const change of made) changes.push(change);
}

function finish(old: OldFunction, survey: FunctionSurvey): void {
  const { sheet, journey, lines, changes } = old;
  const executor = lines.length ? survey.executorOf(sheet.id) : undefined;
  for (const waiting of lines) {
    const { line, template, from } = waiting;
    moveLine({ line, template, from, command: parseAt(template?.text ?? line.text, from) }, old, executor);
    journey.notes.push(...notesOnCopy(waiting, journey));
  }
  changes.sort((a, b) => a.start - b.start);
  if (changes.length) sheet.text = withChanges(sheet.original, changes);
  sheet.record(journey.notes);
}

/** Rewrites the commands of every function. It runs before the JSON files are moved. With `seesAll`, no pack is left out. */
export function upgradeFunctions(job: Job, seesAll = false): void {
  const findDead = seesAll ? deadLineCheck(job) : undefined;
  const survey = new FunctionSurvey();
  const functions = job.ofKind('function').map((sheet): OldFunction => {
    const journey = { from: sheet.from.version, to: job.to.version, notes: [], survey, defines: job.defines };
    return { sheet, journey, lines: [], changes: [] };
  });
  const moving = functions.filter(
    (old) => old.journey.from < old.journey.to && withinLimits(() => readLines(old, survey, findDead)),
  );
  for (const sheet of ['function', 'loot_table', 'item_modifier'].flatMap((kind) => job.ofKind(kind)))
    survey.readText(sheet.original);
  survey.settle();
  for (const old of moving) withinLimits(() => finish(old, survey));
}
