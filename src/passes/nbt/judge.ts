import type { Span } from '../../core/finding.js';
import { COMMAND_JUDGE } from '../../schemas/nbt/command-strings.js';
import { around, checkValue, type Issue, type Schema, type Scope } from '../../schemas/vocabulary/index.js';
import { missingReference } from '../../schemas/vocabulary/rules.js';
import { problemsOfCommand } from '../../semantics/commands/check.js';
import type { CommandContext, CommandFinding } from '../../semantics/commands/visitor.js';
import { type Data, locatorOf } from '../../syntax/data.js';

/** One command, as its data is judged. */
export interface Subject {
  readonly text: string;
  readonly context: CommandContext;
}

export function reportIssue(
  { path: _path, key: _key, escape: _escape, fails, fix, ...rest }: Issue,
  at: Span,
  subject: Subject,
): void {
  const finding = { ...rest, at, fix: fix && 'replace' in fix ? fix : undefined };
  if (fails) subject.context.reject(finding);
  else subject.context.report(finding);
}

function refusalOf(text: string, scope: Scope): CommandFinding | undefined {
  const { problems } = problemsOfCommand(text, scope);
  const refusal = problems.find(({ fails }) => fails);
  return (
    refusal ??
    problems.find(({ finding }) => finding.rule === missingReference && finding.missing?.registry === 'function')
  )?.finding;
}

/** Has the commands in click events and command blocks checked as fully as the one that holds them. */
export function judgingCommands(schema: Schema): Schema {
  return around(schema, (_value, walk, checkInner) => walk.providing(COMMAND_JUDGE, refusalOf, checkInner));
}

/** Checks an argument's value. `name` is what messages call the value as a whole. */
export function judge(data: Data, schema: Schema, subject: Subject, name?: string): void {
  const { context, text } = subject;
  const path = name === undefined ? [] : [name];
  const issues = checkValue(judgingCommands(schema), data.value, context, {
    syntax: data.syntax,
    span: context.place(data),
    path,
  });
  if (!issues.length) return;
  const locate = data.start < data.end ? locatorOf(data, text, context.target) : undefined;
  for (const issue of issues) {
    reportIssue(issue, locate?.({ path: issue.path.slice(path.length), key: issue.key }) ?? data, subject);
  }
}
