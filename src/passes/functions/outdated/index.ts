import type { Span } from '../../../core/finding.js';
import { showPattern } from '../../../core/holes.js';
import { parseCommand } from '../../../game/commands/parse.js';
import type { Scope } from '../../../schemas/vocabulary/index.js';
import { problemsOfCommand } from '../../../semantics/commands/check.js';
import type { CommandFinding } from '../../../semantics/commands/visitor.js';
import type { Command } from '../../../syntax/commands/command.js';
import { splitOutside } from '../../../syntax/commands/split.js';
import { type Fault, hasHole } from '../../../syntax/reader.js';
import { problemsOfValues } from '../check-values.js';
import { wrongVersionSyntax } from '../rules.js';
import { olderSyntax } from './migrated.js';
import { gameRule, itemReplace, oldOperation } from './newer-commands.js';
import { oldCommand } from './old-commands.js';
import { capitalisedId, idWithDataValue, oldStatistic } from './old-ids.js';
import { oldSelector } from './old-selectors.js';
import type { Rewrite, Upgrade } from './rewrite.js';

const UPGRADES: readonly Upgrade[] = [
  oldSelector,
  capitalisedId,
  idWithDataValue,
  oldStatistic,
  oldCommand,
  olderSyntax,
  itemReplace,
  gameRule,
  oldOperation,
];
const NESTED_EXECUTE = ' run execute ';
const MOST_STEPS = 12;
const LONGEST_SHOWN = 240;

function findRewrite(command: Command, fault: Fault, scope: Scope): Rewrite | undefined {
  const { text, clauses } = command;
  const clause = fault.kind === 'unknown-command' ? undefined : clauses.at(-1);
  let start = clause?.start ?? fault.start;
  // A clause starts after the `execute` or the alias that leads to it.
  if (clause && (clause.words === 'execute' || clause.words === 'experience'))
    start = text.lastIndexOf(' ', start - 2) + 1;
  if (text.endsWith(NESTED_EXECUTE, fault.start)) start = fault.start - 'execute '.length;
  const failure = {
    command,
    fault,
    scope,
    span: { start, end: text.length },
    words: splitOutside(text.slice(start), ' '),
  };
  for (const upgrade of UPGRADES) {
    const rewrite = upgrade(failure);
    if (rewrite) return rewrite;
  }
  return undefined;
}

/** What a command that has been rewritten still needs: a further rewrite or a renamed id. Null if nothing. */
function nextStep(text: string, from: number, scope: Scope): Omit<Rewrite, 'message'> | null | undefined {
  const command = parseCommand(text, scope.target);
  const { fault } = command;
  if (fault) {
    const renamed = fault.era && fault.replacement ? { ...fault, text: fault.replacement, isCertain: true } : undefined;
    return findRewrite(command, fault, scope) ?? renamed;
  }
  // A warning about an earlier part of the line is no reason to leave the line broken.
  const problems = problemsOfValues(command, scope).filter(
    ({ fails, finding }) => fails || (!finding.missing && finding.at.end >= from),
  );
  const { at, fix } = problems.find(({ finding }) => finding.fix)?.finding ?? {};
  if (at && fix) return { start: at.start, end: at.end, text: fix.replace, isCertain: true };
  return problems.length ? undefined : null;
}

/** Rewrites for as many releases as lie between the command and the target. */
function modernise(old: string, first: Rewrite, scope: Scope): { text: string; isCertain: boolean; notes: string[] } {
  const result = { text: old, isCertain: true, notes: [] as string[] };
  let step: ReturnType<typeof nextStep> = first;
  for (let count = 0; step && count < MOST_STEPS; count++) {
    if (step.note) result.notes.push(step.note);
    if (step.text === undefined) break;
    result.text = result.text.slice(0, step.start) + step.text + result.text.slice(step.end);
    result.isCertain &&= step.isCertain;
    step = nextStep(result.text, first.start, scope);
  }
  return { ...result, isCertain: result.isCertain && step === null };
}

/** Help that shows a line must not lead to the next error. */
function isAccepted(text: string, scope: Scope): boolean {
  // The checks would come back here for a line that does not parse.
  if (parseCommand(text, scope.target).fault) return false;
  return !problemsOfCommand(text, scope).problems.some(({ fails }) => fails);
}

/** The least span around `within` outside which two texts are the same. */
function changedSpan(old: string, modern: string, within: Span): Span {
  let start = 0;
  while (start < within.start && old[start] === modern[start]) start++;
  let kept = 0;
  const mostKept = Math.min(old.length - within.end, modern.length - start);
  while (kept < mostKept && old.at(-1 - kept) === modern.at(-1 - kept)) kept++;
  return { start, end: old.length - kept };
}

/** For a command that fails because it is written for an older release, the finding to give in place of the fault. */
export function explainOutdated(command: Command, fault: Fault, scope: Scope): CommandFinding | undefined {
  const first = findRewrite(command, fault, scope);
  if (!first) return undefined;
  const old = command.text;
  const { text, isCertain, notes } = modernise(old, first, scope);
  const changed = changedSpan(old, text, first);
  const replace = text.slice(changed.start, text.length - (old.length - changed.end));
  const shown = showPattern(text.length > LONGEST_SHOWN ? replace : text);
  const isShown = text !== old && shown.length <= LONGEST_SHOWN * 4 && isAccepted(text, scope);
  const advice = isShown ? [`write \`${shown}\``, ...notes] : notes;
  const isTemplate = hasHole(old);
  return {
    rule: wrongVersionSyntax,
    at: isTemplate ? { start: fault.start, end: fault.end } : changed,
    message: first.message,
    help: advice.join('; ') || undefined,
    fix: isCertain && !isTemplate ? { replace } : undefined,
  };
}
