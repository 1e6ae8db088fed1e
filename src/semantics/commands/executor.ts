import type { Id } from '../../core/id.js';
import { argumentOf, type Clause, type Command } from '../../syntax/commands/command.js';
import type { Selector } from '../../syntax/commands/values.js';

export const PLAYER = 'minecraft:player';
/** The executor is the one that the function was called with. */
export const INHERITED = 'inherited';

/** It is `@s`, with no test that may be there to leave a type out. */
function keepsType({ base, entityType, options }: Selector): boolean {
  return base === 's' && !entityType && !options.some(({ key }) => key === 'type');
}

/** The type of `@s` where the clause runs. Undefined if it may be any. */
export function executorAt(clause: Clause, { clauses }: Command): Id | undefined {
  for (let index = clauses.indexOf(clause) - 1; index >= 0; index--) {
    const earlier = clauses[index] as Clause;
    const { words } = earlier;
    if (words === 'execute summon') return argumentOf(earlier, 'entity', 'id')?.value.id;
    if (words.startsWith('execute on')) return undefined;
    if (words !== 'execute as') continue;
    const selector = argumentOf(earlier, 'targets', 'selector')?.value;
    if (!selector || !keepsType(selector)) return selector?.entityType;
  }
  return INHERITED;
}

export function typeSelected(selector: Selector, clause: Clause, command: Command): Id | undefined {
  return keepsType(selector) ? executorAt(clause, command) : selector.entityType;
}
