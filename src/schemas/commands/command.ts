import { Clock, type Version } from '../../core/era.js';
import type { Span } from '../../core/finding.js';
import { type Id, parseId } from '../../core/id.js';
import { vanillaGrammar } from '../../game/commands/parse.js';
import { familyStarts } from '../../game/releases.js';
import type { Argument, Clause, Command } from '../../syntax/commands/command.js';
import { matchCommand } from '../../syntax/commands/match.js';
import { parseTemplate, spanInLine } from '../../syntax/commands/template.js';
import { Node } from '../../syntax/tree/node.js';
import { type Journey, migrate, placed, type Subject, subject } from '../vocabulary/migration.js';
import { moveArgument, noteStoredFunction } from './arguments.js';
import { wordsOfCommand } from './grammar-changes.js';
import { moveString } from './in-text.js';
import { typeOfSelector } from './selectors.js';
import { type Source, type Word, wordsOf } from './words.js';

const LASTING =
  /^(?:score_holder|entity|objective|operation|integer|int_range|string|vec3|rotation|entity_anchor|swizzle)$/;
const LASTING_WORDS = /^(?:execute|scoreboard players|tag|function|teleport|kill|return)\b/;

export interface Change extends Span {
  readonly text: string;
}

export function parseAt(text: string, release: Version): Command {
  return matchCommand(text, vanillaGrammar(), new Clock(release));
}

/** A command as the release that it was written for reads it. A pack may hold some for a later one than its own. */
export function readOld(text: string, journey: Journey): { command: Command; from: Version } | undefined {
  const command = parseAt(text, journey.from);
  if (!command.fault && !command.doubt) return { command, from: journey.from };
  for (const from of familyStarts().filter((stop) => stop > journey.from && stop <= journey.to)) {
    const later = parseAt(text, from);
    if (!later.fault && !later.doubt) return { command: later, from };
  }
  return command.fault ? undefined : { command, from: journey.from };
}

/** Runs the migrations of the command's own words. Those that come or go join or leave the word before them. */
function moveWords(name: string, words: Word[], journey: Journey): void {
  const kind = wordsOfCommand(name.split(' ', 1)[0] as string);
  if (!kind) return;
  const nodes = words.map(({ text, start }): Node => Object.assign(Node.of(text), { start }));
  const list = Object.assign(Node.of(nodes), { start: words[0]?.start });
  migrate(kind, list, journey);
  for (const word of words) word.text = '';
  let last = words[0] as Word;
  for (const node of list.items) {
    last = words[nodes.indexOf(node)] ?? last;
    last.text += (last.text && ' ') + node.string;
  }
}

function changesOf(words: readonly Word[]): Change[] {
  return words.flatMap(({ start, end, old, text }, index) => {
    if (text === old) return [];
    // A word that goes takes the space after it along, or as the last one the space before it.
    const next = words[index + 1];
    if (text) return [{ start, end, text }];
    return [next ? { start, end: next.start, text } : { start: words[index - 1]?.end ?? start, end, text }];
  });
}

/** The type of `@s` after a clause of `command`. */
export function executorAfter(
  { words: name, args }: Clause,
  command: string,
  executor: Id | undefined,
  journey: Journey,
): Id | undefined {
  const last = command.slice(args[0]?.start ?? 0, args[0]?.end ?? 0);
  if (name === 'execute summon') return parseId(last);
  if (name === 'execute as') return typeOfSelector(last, executor, journey);
  if (name === 'execute if entity' && last.startsWith('@s')) return typeOfSelector(last, executor, journey);
  return name.startsWith('execute on') ? undefined : executor;
}

/** Most clauses are about scores, tags and positions, and have been the same in every release. */
function mayChange({ words, args }: Clause): boolean {
  const isLasting = (argument: Argument): boolean =>
    argument.type === 'selector'
      ? !argument.value.options.some(({ key }) => key === 'type' || key === 'nbt' || key === 'advancements')
      : LASTING.test(argument.parser) || argument.parser === 'function';
  return !args.every(isLasting) || !LASTING_WORDS.test(words);
}

export interface CommandSetting {
  /** The type of `@s` where the command starts. */
  readonly executor?: Id | undefined;
  /** Moves only the clauses for which this holds. */
  readonly only?: ((clause: Clause) => boolean) | undefined;
}

/** The changes to `source`, in order, after which a command does the same in `journey.to`. Throws `LimitExceeded`. */
export function moveCommand(
  command: Command,
  source: Source,
  journey: Journey,
  setting: CommandSetting = {},
): Change[] {
  const changes: Change[] = [];
  const { clauses, text, isWhole } = command;
  let { executor } = setting;
  for (const clause of clauses) {
    const end = isWhole || clause !== clauses.at(-1) ? clause.end : text.length;
    if (mayChange(clause) && (!setting.only || setting.only(clause))) {
      const words = wordsOf(clause, end, text, source);
      const moving = { name: clause.words, words, executor, journey };
      for (const [index, { start, argument }] of words.entries()) {
        if (argument)
          placed(
            journey,
            () => start,
            () => moveArgument(moving, index),
          );
      }
      moveWords(clause.words, words, journey);
      changes.push(...changesOf(words));
    }
    executor = executorAfter(clause, text, executor, journey);
  }
  const start = (): number => source.spanOf({ start: 0, end: 1 }).start;
  placed(journey, start, () =>
    noteStoredFunction(
      clauses.map(({ words }) => words),
      journey,
    ),
  );
  return changes;
}

export function withChanges(text: string, changes: readonly Change[]): string {
  let result = '';
  let copied = 0;
  for (const change of changes) {
    result += text.slice(copied, change.start) + change.text;
    copied = change.end;
  }
  return result + text.slice(copied);
}

/** A command in a string: that of a command block or a click. It may start with a slash. */
export const COMMAND: Subject = subject(() => ({
  parts: (node, step) =>
    moveString(node, step, (written) => {
      const [, lead = '', line = ''] = /^(\s*\/?)(.*?)\s*$/s.exec(written) ?? [];
      const { text, spanOf } = templateSource(line);
      const read = readOld(text, step.journey);
      if (!read) return written;
      const changes = moveCommand(
        read.command,
        { text: line, spanOf },
        { ...step.journey, from: read.from, uses: undefined },
      );
      return changes.length ? lead + withChanges(line, changes) : written;
    }),
}));

/** The command may lie in a macro line, whose variables are then in it. */
function templateSource(line: string): Source {
  const template = line.includes('$(') ? parseTemplate(`$${line}`) : undefined;
  if (!template || 'message' in template) return { text: line, spanOf: (span) => span };
  const spanOf = (span: Span): Span => {
    const { start, end } = spanInLine(template, span);
    return { start: start - 1, end: end - 1 };
  };
  return { text: template.text, spanOf };
}
