/** Runs the migrations of `upgrade` on one command, for a lint that does not know which release it was written for. */
import { toVersion, type Version } from '../../../core/era.js';
import type { Span } from '../../../core/finding.js';
import { quote } from '../../../core/words.js';
import { parseCommand } from '../../../game/commands/parse.js';
import { familyStarts } from '../../../game/releases.js';
import { type Change, moveCommand, parseAt, withChanges } from '../../../schemas/commands/command.js';
import type { Scope } from '../../../schemas/vocabulary/index.js';
import { describeNote, type Journey, type Note } from '../../../schemas/vocabulary/migration.js';
import type { Clause, Command } from '../../../syntax/commands/command.js';
import { ITEM_COMPONENTS } from '../../../syntax/eras.js';
import { problemsOfValues } from '../check-values.js';
import type { Upgrade } from './rewrite.js';

/** From here on a migration knows its old form by sight. Before, lore was plain text, and looked like any other. */
const OLDEST_EVIDENT = toVersion('1.14');
/** The command is parsed once more for each earlier release. */
const LONGEST_MIGRATED = 100_000;
/** Their old forms fail at a word that is valid as such. */
const RESHAPED = /^(?:attribute|gamerule|locate|particle|setworldspawn|spawnpoint)$/;

interface Migrated {
  readonly changes: readonly Change[];
  readonly notes: readonly Note[];
}

function run(command: Command, at: Span, journey: Omit<Journey, 'notes'>): Migrated {
  const notes: Note[] = [];
  const only = ({ start, end }: Clause): boolean => start <= at.start && at.start <= end;
  const source = { text: command.text, spanOf: (span: Span): Span => span };
  return { changes: moveCommand(command, source, { ...journey, notes }, { only }), notes };
}

/**
 * Migrates the clause at `at`, which `parsed` reads. Its data may be older than its syntax, and the oldest form in it
 * shows which changes of meaning it has not seen either.
 */
function migrateClause(command: Command, at: Span, parsed: Version, to: Version): Migrated {
  const from = parsed < ITEM_COMPONENTS.since ? Math.min(parsed, OLDEST_EVIDENT) : parsed;
  const forms = run(command, at, { from, to, only: 'forms' });
  if (!forms.notes.length) return forms;
  const oldest = forms.notes.reduce((least, { release }) => Math.min(least, release), to);
  return run(command, at, { from: Math.max(from, familyStarts().findLast((stop) => stop < oldest) ?? from), to });
}

function parsesWell({ fault, doubt }: Command): boolean {
  return !fault && !doubt;
}

function asOne(text: string, changes: readonly Change[]): Change | undefined {
  const [first, last] = [changes[0], changes.at(-1)];
  if (!first || !last) return undefined;
  return { start: first.start, end: last.end, text: withChanges(text.slice(0, last.end), changes).slice(first.start) };
}

/** A command that only an earlier release parses. */
export const olderSyntax: Upgrade = ({ command, fault, scope, span, words: [name = ''] }) => {
  if (!(fault.era || RESHAPED.test(name)) || command.text.length > LONGEST_MIGRATED) return undefined;
  // What comes before the failing command may be in the syntax of today.
  const head =
    fault.kind !== 'unknown-command' && /^execute \w/.test(command.clauses.at(-1)?.words ?? '') ? 'execute ' : '';
  const text = head + command.text.slice(span.start);
  const { version } = scope.target.release;
  const parsed = familyStarts().findLast((stop) => stop < version && parsesWell(parseAt(text, stop)));
  if (parsed === undefined) return undefined;
  const { changes, notes } = migrateClause(
    parseAt(text, parsed),
    { start: head.length, end: text.length },
    parsed,
    version,
  );
  const cause = notes
    .filter(({ release }) => release > parsed)
    .sort((a, b) => a.release - b.release)
    .findLast((note, _, [first]) => note.release === first?.release);
  if (!cause) return undefined;
  const change = asOne(text, changes);
  const todos = [...new Set(notes.flatMap(({ todo }) => todo ?? []))];
  const shift = span.start - head.length;
  const word = /^[a-z][\w.]*(?= |$)/.exec(command.text.slice(fault.start))?.[0];
  const isOldName = word !== undefined && change !== undefined && text.slice(change.start, change.end) === word;
  return {
    start: change ? change.start + shift : fault.start,
    end: change ? change.end + shift : fault.end,
    text: change?.text,
    isCertain: !todos.length,
    message: isOldName ? `${describeNote(cause)}, and ${quote(word)} is an old name` : describeNote(cause),
    note: todos.join('; ') || undefined,
  };
};

/** Without the other functions, nothing says what else reads the storage. */
function copiesStorage({ words }: Clause): boolean {
  return words.includes(' from ') && words.includes('storage');
}

function newerClause(text: string, clause: Clause, scope: Scope): Change | undefined {
  const { version } = scope.target.release;
  const head = clause.words.startsWith('execute') ? 'execute ' : '';
  // A subcommand alone is no whole command.
  const alone = `${head}${text.slice(clause.start, clause.end)}${head && ' run seed'}`;
  const parsed = [ITEM_COMPONENTS.since - 1, ...familyStarts().filter((stop) => stop >= ITEM_COMPONENTS.since)].find(
    (stop) => stop < version && parsesWell(parseAt(alone, stop)),
  );
  if (parsed === undefined) return undefined;
  const { changes, notes } = migrateClause(
    parseAt(alone, parsed),
    { start: head.length, end: alone.length },
    parsed,
    version,
  );
  const change = notes.some(({ todo }) => todo) ? undefined : asOne(alone, changes);
  const after = change && parseCommand(withChanges(alone, [change]), scope.target);
  if (!change || !after || after.fault) return undefined;
  if (problemsOfValues(after, scope).some(({ fails, finding }) => fails || !finding.missing)) return undefined;
  const shift = clause.start - head.length;
  return { start: change.start + shift, end: change.end + shift, text: change.text };
}

/** For a fault in the data of a command that parses: its clause, and the new form of that if it has no other fault. */
export function newerData(text: string, at: Span, scope: Scope): { clause: Span; change?: Change | undefined } {
  const now = text.length > LONGEST_MIGRATED ? undefined : parseCommand(text, scope.target);
  const clause = now?.fault ? undefined : now?.clauses.find(({ start, end }) => start <= at.start && at.end <= end);
  if (!clause) return { clause: { start: 0, end: text.length } };
  return { clause, change: copiesStorage(clause) ? undefined : newerClause(text, clause, scope) };
}
