/** What commands grant and revoke. */
import { groupBy } from '../../core/collections.js';
import { defineFact } from '../../core/fact.js';
import type { Span } from '../../core/finding.js';
import { fitsPattern } from '../../core/holes.js';
import type { Id } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import type { CommandVisitor } from '../../semantics/commands/visitor.js';
import { ADVANCEMENT_PARENT } from '../../semantics/facts.js';
import type { StackContext } from '../../semantics/pass.js';

export interface Change {
  readonly action: string;
  /** `only`, `from`, `through` or `until`. */
  readonly extent: string;
  readonly id: Id;
  /** It is all that its line does, and does it to `@s`. */
  readonly isPlain: boolean;
  readonly at: Span;
}

/** Not left for `everything`, which is for tests and uninstalling. */
export const ADVANCEMENT_CHANGE = defineFact<Change>('advancement change');

export const changesVisitor: CommandVisitor = {
  command({ clauses }, line): void {
    const last = clauses.at(-1);
    if (!last?.words.startsWith('advancement')) return;
    const [, action = HOLE, extent = 'only'] = last.words.split(' ');
    const [players, named] = last.args;
    if (extent === 'everything') return;
    const isPlain = clauses.length === 1 && players?.type === 'selector' && players.value.base === 's';
    const { start, end } = named ?? last;
    const id = named?.type === 'id' ? named.value.id : HOLE;
    line.emit(ADVANCEMENT_CHANGE, { action, extent, id, isPlain, at: line.place({ start, end }) });
  },
};

/** Tells which advancements a command may grant, or which it may revoke. */
export function changeTest(wanted: 'grant' | 'revoke', context: StackContext): (id: Id) => boolean {
  const parents = new Map(context.facts(ADVANCEMENT_PARENT).map(({ resource, value }) => [resource.id, value]));
  const [named, tops, ancestors] = [new Set<Id>(), new Set<Id>(), new Set<Id>()];
  const patterns = new Set<string>();
  for (const {
    value: { action, extent, id },
  } of context.facts(ADVANCEMENT_CHANGE)) {
    if (action !== wanted && action !== HOLE) continue;
    (id.includes(HOLE) ? patterns : named).add(id);
    if (extent === 'from' || extent === 'through') tops.add(id);
    if (extent === 'until' || extent === 'through') ancestors.add(id);
  }
  for (const id of ancestors) ancestors.add(parents.get(id) ?? id);
  const children = groupBy(parents.keys(), (id) => parents.get(id));
  for (const id of tops) for (const child of children.get(id) ?? []) tops.add(child);
  return (id) =>
    named.has(id) || tops.has(id) || ancestors.has(id) || [...patterns].some((pattern) => fitsPattern(pattern, id));
}
