import { addTo } from '../../core/collections.js';
import { defineFact } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import { REFERENCE } from '../../core/reference.js';
import { HOLE } from '../../core/value.js';
import { INHERITED, PLAYER } from '../../semantics/commands/executor.js';
import { failingCommand } from '../../semantics/commands/rules.js';
import { findCallees } from '../../semantics/functions/callees.js';
import { CALLS } from '../../semantics/functions/calls.js';
import type { StackContext } from '../../semantics/pass.js';
import { TAG_PART } from '../../semantics/tags/parts.js';

/** Where a function changes the data of whoever runs it. */
export const OWN_DATA_CHANGE = defineFact<Place>('own data change');
export const PLAYER_DATA_HELP = 'use item, attribute, effect or another command made for it';

/** The functions that something runs as a player, and that nothing may run as anything else. */
function playerFunctions(context: StackContext): (id: Id) => boolean {
  const callees = context.derive(findCallees);
  const [byPlayers, byOthers] = [new Set<Id>(), new Set<Id>()];
  const heirs = new Map<Id, Id[]>();
  const inherited = new Set<Id>();
  for (const { value, resource } of context.facts(REFERENCE))
    if (value.registry === 'function') (resource.kind.name === 'advancement' ? byPlayers : byOthers).add(value.id);
  for (const { value, resource } of context.facts(TAG_PART))
    if (resource.kind.name === 'tags/function') for (const { id } of value.entries) byOthers.add(id);
  for (const { value: calls, resource } of context.facts(CALLS)) {
    for (const { id, isTag, by, executor } of calls) {
      if (isTag) continue;
      if (id.includes(HOLE)) for (const match of callees.matching({ id, isTag })) byOthers.add(match);
      else if (by !== 'schedule' && executor === INHERITED) {
        addTo(heirs, resource.id, id);
        inherited.add(id);
      } else (by !== 'schedule' && executor === PLAYER ? byPlayers : byOthers).add(id);
    }
  }
  for (const id of heirs.keys()) if (!inherited.has(id) && !byPlayers.has(id)) byOthers.add(id);
  for (const run of [byPlayers, byOthers]) for (const id of run) for (const heir of heirs.get(id) ?? []) run.add(heir);
  return (id) => byPlayers.has(id) && !byOthers.has(id);
}

export function reportPlayerDataChanges(context: StackContext): void {
  for (const { value: at, resource } of context.facts(OWN_DATA_CHANGE)) {
    if (!context.derive(playerFunctions)(resource.id)) continue;
    context.report({
      rule: failingCommand,
      severity: 'warning',
      message: `only players run ${resource.id}, and a player's data cannot be changed`,
      effect: 'the command fails whenever a player runs it',
      help: PLAYER_DATA_HELP,
      file: resource.file,
      at,
    });
  }
}
