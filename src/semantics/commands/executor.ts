import type { Id } from '../../core/id.js';
import { argumentOf, type Clause, type Command } from '../../syntax/commands/command.js';
import type { Selector } from '../../syntax/commands/values.js';

export const PLAYER = 'minecraft:player';
/** The executor is the one that the function was called with. */
export const INHERITED = 'inherited';

/** It is `@s`, with no test that may be there to leave a type out. */
export function keepsType({ base, entityType, options }: Selector): boolean {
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

/** Options that do not single one player out. */
const BROAD_OPTIONS = ['distance', 'gamemode', 'sort', 'team', 'type'];

function takesEveryPlayer({ entityType, limit, options }: Selector): boolean {
  return entityType === PLAYER && limit > 1 && options.every(({ key }) => BROAD_OPTIONS.includes(key));
}

/** How often a clause runs for one run of its line: once, once for every player in turn, or as conditions have it. */
export type Frequency = 'once' | 'each-player' | 'depends';

export function frequencyAt(clause: Clause, { clauses }: Command): Frequency {
  let frequency: Frequency = 'once';
  for (const earlier of clauses) {
    if (earlier === clause) break;
    const entity = earlier.args[0];
    if (/^execute (?:if|unless|on)/.test(earlier.words)) return 'depends';
    if (entity?.type !== 'selector' || earlier.words.startsWith('execute store')) continue;
    if (earlier.words === 'execute as' && takesEveryPlayer(entity.value)) frequency = 'each-player';
    else if (entity.value.base !== 's' || entity.value.options.length) return 'depends';
  }
  return frequency;
}

export function mayReturn({ clauses, isWhole }: Command): boolean {
  for (let index = 0; index < clauses.length; index++) if (clauses[index]?.words.startsWith('return')) return true;
  return !isWhole;
}
