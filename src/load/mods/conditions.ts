import { parseId } from '../../core/id.js';
import type { Ids } from '../../core/ids.js';
import { type Compound, elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import type { Environment, Target } from '../../game/target.js';

/** Undefined where it cannot be decided without starting the game. */
export type Truth = boolean | undefined;

interface Game {
  readonly target: Target;
  /** Absent while packs are still being mounted. */
  readonly ids?: Ids;
}

export function all(truths: readonly Truth[]): Truth {
  if (truths.includes(false)) return false;
  return truths.includes(undefined) ? undefined : true;
}

export function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

function any(truths: readonly Truth[]): Truth {
  return not(all(truths.map(not)));
}

function exists(registry: string, name: Value | undefined, ids: Ids | undefined): Truth {
  const id = typeof name === 'string' ? parseId(name) : undefined;
  const status = id && ids?.status(registry, id);
  return status === 'present' ? true : status === 'absent' ? false : undefined;
}

/** A tag that mods share may exist and still be empty. */
function isPopulated(registry: string, name: Value | undefined, ids: Ids | undefined): Truth {
  const found = exists(`tags/${registry}`, name, ids);
  return found && !parseId(stringOf(name) ?? '')?.startsWith('minecraft:') ? undefined : found;
}

export function isInstalled(mod: string, { loader, mods, allModsKnown }: Environment): Truth {
  if (mod === 'minecraft' || mod === loader || mods.has(mod)) return true;
  return allModsKnown ? false : undefined;
}

function hasMod(name: Value | undefined, { environment }: Target): Truth {
  return typeof name === 'string' ? isInstalled(name, environment) : undefined;
}

function registryOf(condition: Compound): string {
  return (stringOf(condition.registry) ?? 'item').replace(/^minecraft:/, '');
}

/** What a condition of any loader comes to. `typeKey` is the key that names its type. */
export function evaluate(condition: Value | undefined, typeKey: string, game: Game): Truth {
  if (!isCompound(condition)) return undefined;
  const { target, ids } = game;
  const values = elementsOf(condition.values);
  const name = /^(?:forge|neoforge|fabric):(\w+)$/.exec(stringOf(condition[typeKey]) ?? '')?.[1];
  switch (name) {
    case 'true':
    case 'always':
      return true;
    case 'false':
    case 'never':
      return false;
    case 'not':
      return not(evaluate(condition.value, typeKey, game));
    case 'and':
      return all(values.map((part) => evaluate(part, typeKey, game)));
    case 'or':
      return any(values.map((part) => evaluate(part, typeKey, game)));
    case 'mod_loaded':
      return hasMod(condition.modid, target);
    case 'all_mods_loaded':
      return all(values.map((mod) => hasMod(mod, target)));
    case 'any_mod_loaded':
    case 'any_mods_loaded':
      return any(values.map((mod) => hasMod(mod, target)));
    case 'item_exists':
      return exists('item', condition.item, ids);
    case 'registered':
      return exists(registryOf(condition), condition.value, ids);
    case 'registry_contains':
      return all(values.map((id) => exists(registryOf(condition), id, ids)));
    case 'tag_empty':
      return not(isPopulated(registryOf(condition), condition.tag, ids));
    case 'tags_populated':
      return all(values.map((tag) => isPopulated(registryOf(condition), tag, ids)));
    case 'block_tags_populated':
    case 'fluid_tags_populated':
    case 'item_tags_populated':
      return all(values.map((tag) => isPopulated(name.slice(0, name.indexOf('_')), tag, ids)));
    default:
      return undefined;
  }
}

/** Whether a part of a file, such as a loot pool, is certainly read by NeoForge, and is not wrapped. */
export function ownConditionsHold(part: Value, game: Game): boolean {
  const conditions = elementsOf(valueAt(part, 'neoforge:conditions'));
  const holds = all(conditions.map((condition) => evaluate(condition, 'type', game)));
  return holds === true && valueAt(part, 'neoforge:value') === undefined;
}
