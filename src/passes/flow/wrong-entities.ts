/** Commands that the game refuses for the type of entity that they are given. */
import { defineFact } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import { type Id, isVanilla } from '../../core/id.js';
import { HOLE, isCompound } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { ITEM_TAGS_ARE_SHARED, UNSUMMONABLE_FAILS_AT_LOAD } from '../../game/behaviour/flow.js';
import { typeHasKey } from '../../schemas/nbt/entities/index.js';
import { INHERITED, PLAYER, typeSelected } from '../../semantics/commands/executor.js';
import { argumentOf, type Clause, type Command } from '../../syntax/commands/command.js';
import { isUuid } from '../../syntax/uuid.js';
import type { Check } from './failure.js';

/** Where a function changes the data of whoever runs it. */
export const OWN_DATA_CHANGE = defineFact<Place>('own data change');
export const PLAYER_DATA_HELP = 'use item, attribute, effect or another command made for it';
export const NEEDS_LIVING_ENTITY = /^(?:effect give|enchant|attribute)/;

const UNSUMMONABLE = new Set([PLAYER, 'minecraft:fishing_bobber']);
const ONLY_PLAYERS_HAVE =
  /^(?:SelectedItem(?:Slot)?|EnderItems|abilities|food[A-Z]\w+|Xp(?:Level|P|Total)|playerGameType)$/;

/** The type of the entity that an argument names, where that is certain. */
function typeAt(index: number, clause: Clause, command: Command): Id | undefined {
  const entity = clause.args[index];
  if (entity?.type === 'selector') return typeSelected(entity.value, clause, command);
  return entity?.type === 'name' && !isUuid(entity.value) && !entity.value.includes(HOLE) ? PLAYER : undefined;
}

export const changesPlayerData: Check = (clause, command, context) => {
  const [at, data] = clause.args;
  const type = typeAt(0, clause, command);
  if (!at) return undefined;
  const isInItemTag = data?.type === 'path' && data.value.some((node) => node.type === 'key' && node.key === 'tag');
  if (isInItemTag && context.target.has(ITEM_TAGS_ARE_SHARED)) return undefined;
  if (type === PLAYER) return { at, message: "a player's data cannot be changed", help: PLAYER_DATA_HELP };
  if (type !== undefined && type !== INHERITED) return undefined;
  const [node] = data?.type === 'path' ? data.value : [];
  const merged = data?.type === 'data' ? data.value.value : undefined;
  const keys = isCompound(merged) ? Object.keys(merged) : node?.type === 'key' ? [node.key] : [];
  const key = keys.find((name) => ONLY_PLAYERS_HAVE.test(name));
  if (key && !context.target.environment.modded) {
    const message = `only players have ${quote(key)}, and a player's data cannot be changed`;
    return { at, message, help: PLAYER_DATA_HELP, mayPass: true };
  }
  // A selector with options, or a condition, may be there to leave players out.
  const isBare =
    at.end - at.start === '@s'.length && !command.clauses.some(({ words }) => /^execute (?:if|unless|as)/.test(words));
  if (type === INHERITED && isBare) context.emit(OWN_DATA_CHANGE, context.place(at));
  return undefined;
};

export const summonsNothing: Check = (clause, _command, { target }) => {
  const entity = argumentOf(clause, 'entity', 'id');
  if (!entity || !UNSUMMONABLE.has(entity.value.id) || target.environment.modded) return undefined;
  const isAtLoad = target.has(UNSUMMONABLE_FAILS_AT_LOAD);
  return {
    at: entity,
    message: `${entity.value.id} cannot be summoned`,
    help: 'summon another type of entity',
    isAtLoad,
  };
};

export const needsLivingEntity: Check = (clause, command, { target }) => {
  const [at] = clause.args;
  const type = typeAt(0, clause, command);
  if (!at || !type || type === INHERITED || !isVanilla(type) || typeHasKey(type, 'HurtTime', target) !== false)
    return undefined;
  return {
    at,
    message: `${quote(clause.words.split(' ')[0] ?? '')} works only on living entities, and ${type} is not one`,
    help: 'select a player, a mob or an armor stand',
  };
};

export const mountsNothing: Check = (clause, command, { target }) => {
  const at = clause.args[1];
  const type = typeAt(1, clause, command);
  if (!at || (type !== PLAYER && type !== 'minecraft:marker') || target.environment.modded) return undefined;
  return { at, message: `${type} cannot be ridden`, help: 'mount another type of entity, such as an item_display' };
};
