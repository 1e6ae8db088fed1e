import type { Id } from '../../core/id.js';
import { argumentOf, type Clause, type Command } from '../../syntax/commands/command.js';
import type { Selector } from '../../syntax/commands/values.js';

export const PLAYER = 'minecraft:player';
/** The executor is the one that the function was called with. */
export const INHERITED = 'inherited';

/** The type of `@s` where the clause runs. Undefined if it may be any. */
export function executorAt(clause: Clause, { clauses }: Command): Id | undefined {
  for (let index = clauses.indexOf(clause) - 1; index >= 0; index--) {
    const earlier = clauses[index] as Clause;
    const { words } = earlier;
    if (words === 'execute summon') return argumentOf(earlier, 'entity', 'id')?.value.id;
    if (words.startsWith('execute on')) return undefined;
    if (words !== 'execute as') continue;
    const selector = argumentOf(earlier, 'targets', 'selector')?.value;
    if (selector?.entityType || selector?.base !== 's') return selector?.entityType;
  }
  return INHERITED;
}

export function typeSelected({ entityType, base }: Selector, clause: Clause, command: Command): Id | undefined {
  return entityType ?? (base === 's' ? executorAt(clause, command) : undefined);
}
