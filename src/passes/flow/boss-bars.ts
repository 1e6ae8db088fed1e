import { groupBy } from '../../core/collections.js';
import { defineFact } from '../../core/fact.js';
import type { Related, Span } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { frequencyAt, INHERITED, mayReturn } from '../../semantics/commands/executor.js';
import type { CommandVisitor } from '../../semantics/commands/visitor.js';
import { CALLS, type Call } from '../../semantics/functions/calls.js';
import type { Fact, FileContext, StackContext } from '../../semantics/pass.js';
import { wrongExecutor } from './rules.js';

/** A boss bar that is given to `@s` alone, with no condition. */
const OWN_BOSS_BAR = defineFact<{ readonly id: Id; readonly isForEach: boolean; readonly at: Span }>('own boss bar');

export function bossBarVisitor(file: FileContext): CommandVisitor | undefined {
  if (!file.text.includes('bossbar set')) return undefined;
  let mayHaveReturned = false;
  return {
    command(command, line): void {
      if (mayHaveReturned) return;
      mayHaveReturned = mayReturn(command);
      const last = command.clauses.at(-1);
      const [bar, players] = last?.words === 'bossbar set players' ? last.args : [];
      if (!last || bar?.type !== 'id' || players?.type !== 'selector' || bar.value.id.includes(HOLE)) return;
      const frequency = frequencyAt(last, command);
      if (players.value.base !== 's' || players.value.options.length || frequency === 'depends') return;
      const at = line.place({ start: players.start, end: players.end });
      line.emit(OWN_BOSS_BAR, { id: bar.value.id, isForEach: frequency === 'each-player', at });
    },
  };
}

/** The functions that run for every player in turn, each with the call that starts it. */
function functionsForEachPlayer(context: StackContext): ReadonlyMap<Id, Related> {
  const calls = context.facts(CALLS).flatMap(({ resource, value }) => value.map((call) => ({ resource, value: call })));
  const plain = calls.filter(({ value }) => value.by === 'function' && !value.isTag);
  const isHandedOn = ({ value }: Fact<Call>): boolean => value.frequency === 'once' && value.executor === INHERITED;
  const heirs = groupBy(plain.filter(isHandedOn), ({ resource }) => resource.id);
  const starts = new Map<Id, Related>();
  for (const { resource, value } of plain) {
    if (value.frequency === 'each-player')
      starts.set(value.id, { file: resource.file, at: value.at, message: 'this runs for each player' });
  }
  for (const [id, start] of starts)
    for (const { value } of heirs.get(id) ?? []) if (!starts.has(value.id)) starts.set(value.id, start);
  return starts;
}

export function reportBossBarsForEach(context: StackContext): void {
  for (const { value, resource } of context.facts(OWN_BOSS_BAR)) {
    const start = value.isForEach ? undefined : context.derive(functionsForEachPlayer).get(resource.id);
    if (!start && !value.isForEach) continue;
    context.report({
      rule: wrongExecutor,
      message: `the boss bar ${value.id} is given to each player in turn`,
      effect: 'each replaces the one before, so only the last player sees it',
      impact: 'none',
      help: 'set it once, to a selector of all who should see it',
      file: resource.file,
      at: value.at,
      related: start && [start],
    });
  }
}
