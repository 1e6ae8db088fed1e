import { type Clock, type Era, era } from '../core/era.js';
import type { Outcome } from '../core/finding.js';
import type { Id } from '../core/id.js';
import type { Ids } from '../core/ids.js';
import type { Impact } from '../core/rule.js';
import type { JsonReader } from '../syntax/json/document.js';
import { STRICT_JSON } from './behaviour/json.js';
import type { Side } from './releases.js';

/** A kind of file that the game or a mod reads from `<side>/<namespace>/<folder>/`. */
export interface Kind {
  /** The registry that its files define ids in, as `Ids` names it. */
  readonly name: string;
  readonly noun: string;
  readonly side: Side;
  /** Where it is read from in each era. An empty name is the namespace's folder itself. */
  readonly folders: readonly { readonly name: string; readonly era: Era }[];
  readonly extension: string;
  /** The files of all packs are read, not just the highest. */
  readonly merges?: boolean;
  /** For a kind whose files the game looks up by name: whether it never asks for this one. */
  readonly isPassedOver?: (id: Id, ids: Ids) => boolean;
  /** When Gson's lenient reader reads it. Otherwise it is the legacy one, and from `strict` on the strict one. */
  readonly lenient?: Era;
  readonly strict?: Era;
  /** Even when read strictly, text after the first value goes unread. */
  readonly readsOnlyStart?: boolean;
  /** When hand-written Gson code, and not a codec, reads its fields. */
  readonly handRead?: Era;
  /** When a codec reads it whose optional fields are declared strict, even before all became so. */
  readonly strictFields?: boolean;
  /** When a bad file keeps the world from opening. Otherwise it is dropped. */
  readonly fatal?: Era;
  /** It is read once the other registries are complete, so naming a file that they lack makes no entry there. */
  readonly isReadLast?: boolean;
  /** What happens to a bad file, where it is neither of those. */
  readonly failure?: string;
  /** When its loader catches every exception. Otherwise one that no codec expects ends the whole reload. */
  readonly catchesAll?: Era;
  /** What a bad file costs, if it is not fatal. The default is `file`. */
  readonly impact?: Impact;
}

export const WORLD_WILL_NOT_OPEN = 'the world will not open';
export const FATAL: Outcome = { effect: WORLD_WILL_NOT_OPEN, impact: 'start' };

export function folderOf(kind: Kind, clock: Clock): string | undefined {
  return kind.folders.find((folder) => clock.has(folder.era))?.name;
}

export function jsonModeOf(kind: Kind, clock: Clock): JsonReader {
  if (clock.has(kind.strict ?? STRICT_JSON)) return kind.readsOnlyStart ? 'strict-start' : 'strict';
  return kind.lenient && clock.has(kind.lenient) ? 'lenient' : 'legacy';
}

/** What the game does with a file of this kind that it cannot read. */
export function failureOf(kind: Kind, clock: Clock): string {
  if (clock.has(kind.fatal ?? era.never)) return WORLD_WILL_NOT_OPEN;
  return kind.failure ?? `the game drops this ${kind.noun}`;
}

export function impactOfFailure(kind: Kind, clock: Clock): Impact {
  return clock.has(kind.fatal ?? era.never) ? 'start' : (kind.impact ?? 'file');
}

export function isTagKind(kind: Kind): boolean {
  return kind.name.startsWith('tags/');
}
