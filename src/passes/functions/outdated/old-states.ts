import type { Era } from '../../../core/era.js';
import type { Id } from '../../../core/id.js';
import {
  CAULDRON_KINDS,
  CREAKING_HEART_STATES,
  JIGSAW_ORIENTATION,
  WALL_HEIGHTS,
} from '../../../game/behaviour/commands.js';
import type { Target } from '../../../game/target.js';

/** Each pattern is for `block key=value`. */
const CHANGES: readonly (readonly [old: RegExp, since: Era, advice: string])[] = [
  [/_wall (?:north|east|south|west)=(?:true|false)$/, WALL_HEIGHTS, 'in 1.16 true became low or tall, and false none'],
  [/:jigsaw facing=/, JIGSAW_ORIENTATION, 'facing became orientation in 1.16, with values such as north_up'],
  [
    /:cauldron level=/,
    CAULDRON_KINDS,
    'a cauldron with water became water_cauldron in 1.17, and an empty one has no level',
  ],
  [
    /:creaking_heart active=/,
    CREAKING_HEART_STATES,
    'active became creaking_heart_state in 1.21.5: uprooted, dormant or awake',
  ],
];

/** What became of a block state that older releases had. */
export function formerState(block: Id, key: string, value: string, target: Target): string | undefined {
  return CHANGES.find(([old, since]) => old.test(`${block} ${key}=${value}`) && target.has(since))?.[2];
}
