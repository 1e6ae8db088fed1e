import type { Clock } from '../core/era.js';
import type { Related } from '../core/finding.js';
import { PACK_LINKS_ARE_VALIDATED, WORLD_LINKS_ARE_VALIDATED } from '../game/behaviour/packs.js';
import type { Entry } from './source.js';

/** How the game that loads a pack judges its symbolic links. */
export interface LinkPolicy {
  /** `unknown` is a pack that is not installed anywhere. Mods' own readers follow every link. */
  readonly place: 'world' | 'game-folder' | 'unknown' | 'mod';
  /** The target is matched as the link stores it. */
  allows(target: string): boolean;
  /** Whether the target exists as seen from the game's working folder. */
  isFoundFromGameFolder(target: string): boolean;
  /** What is wrong with allowed_symlinks.txt, which then allows nothing. */
  fault(): Related | undefined;
}

export function isForbidden(target: string, { place, allows }: LinkPolicy, clock: Clock): boolean {
  if (place === 'mod') return false;
  return clock.has(place === 'world' ? WORLD_LINKS_ARE_VALIDATED : PACK_LINKS_ARE_VALIDATED) && !allows(target);
}

/** The target of an entry that the game takes for a symbolic link. */
export function symbolicTarget(entry: Entry | undefined): string | undefined {
  return entry?.isJunction ? undefined : entry?.linkTo;
}
