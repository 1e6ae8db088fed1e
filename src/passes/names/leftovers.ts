/** Evidence that a name is used although nothing creates it, and that the author knows. */
import { groupBy } from '../../core/collections.js';
import { defineFact } from '../../core/fact.js';
import type { LineContext } from '../../semantics/commands/visitor.js';
import type { NameKind } from '../../semantics/names/uses.js';
import type { Fact, StackContext } from '../../semantics/pass.js';
import type { Clause, Command } from '../../syntax/commands/command.js';
import type { Orphan, UsedTwin } from './ledger.js';
import { Did } from './score-uses.js';
import { buildScoreboard } from './scoreboard.js';
import { differsByOneWord, likenessOf } from './twins.js';

/** A name that a function removes, after its kind and a space. */
export const REMOVED_NAME = defineFact<string>('removed name');
/** Left by each `team=!name`. */
export const EXCLUDED_TEAM = defineFact<string>('excluded team');
/** A holder's score is copied from one objective to another. */
const COPIED_SCORE = defineFact<{ readonly from: string; readonly to: string }>('copied score');

export function noteCopy({ words, args }: Clause, { text }: Command, line: LineContext): void {
  if (words !== 'scoreboard players operation' || args[2]?.value !== '=' || args[1]?.value === args[4]?.value) return;
  const [target, to = '', , source, from] = args.map(({ start, end }) => text.slice(start, end));
  if (target === source && from) line.emit(COPIED_SCORE, { from, to });
}

interface Evidence {
  readonly removed: ReadonlySet<string>;
  readonly excluded: ReadonlyMap<string, readonly Fact<string>[]>;
  readonly copies: ReadonlyMap<string, readonly Fact<{ readonly to: string }>[]>;
}

function gather(context: StackContext): Evidence {
  return {
    removed: new Set(context.facts(REMOVED_NAME).map(({ value }) => value)),
    excluded: groupBy(context.facts(EXCLUDED_TEAM), ({ value }) => value),
    copies: groupBy(context.facts(COPIED_SCORE), ({ value }) => value.from),
  };
}

function isOnlyReset({ name, use }: Orphan, context: StackContext): boolean {
  const scores = [...(context.derive(buildScoreboard).objectives.get(name)?.values() ?? [])];
  return scores.reduce((sum, { did, count }) => sum + (did === Did.reset ? count : 0), 0) === use.count;
}

/** The pack removes the name, moves its scores to a like one, only resets it, or only excludes it. */
export function isLeftover(kind: NameKind, orphan: Orphan, twin: UsedTwin | undefined, context: StackContext): boolean {
  const { name, use } = orphan;
  if (twin?.likeness === 'misspelt') return false;
  const { removed, excluded, copies } = context.derive(gather);
  if (removed.has(`${kind} ${name}`)) return true;
  if (kind !== 'objective') return kind === 'team' && !twin && excluded.get(name)?.length === use.count;
  const isRenamed = copies.get(name)?.some(({ value: { to } }) => likenessOf(name, to) || differsByOneWord(name, to));
  return (isRenamed === true && !use.others.length) || (!twin && isOnlyReset(orphan, context));
}
