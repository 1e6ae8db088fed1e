import { defineFact } from '../../core/fact.js';
import { quote } from '../../core/words.js';
import { duplicateKey } from '../../syntax/file-rules.js';
import { around, type Issue, type Schema, type Walk } from '../vocabulary/index.js';
import { ignoredValue, missingReference, suspiciousId, unknownId, unknownKey } from '../vocabulary/rules.js';
import { unmatchableNbt } from './rules.js';

/** What happens to NBT: it is loaded as it is, merged into what is there, or compared with what the game saves. */
type Use = 'load' | 'merge' | 'match';

export const USE = defineFact<Use>('nbt use');

/** Keys that servers and loaders add to any entity or block entity. */
const PLATFORM_KEY = /bukkit|spigot|^paper\.|^purpur\.|forge|^cardinal_components$|^WorldUUID|^CanUpdate$/i;

export function isMatching(walk: Walk): boolean {
  return walk.provided(USE) === 'match';
}

/** Mods add keys of their own, so with mods only a key that has a likely meaning is worth a word. */
function mayBeForeign(issue: Issue, walk: Walk): boolean {
  if (issue.rule !== unknownKey) return false;
  return PLATFORM_KEY.test(String(issue.path.at(-1))) || (walk.target.environment.modded && !issue.help);
}

function soften(issue: Issue, use: Use, isOwnKey: boolean): Issue {
  if (issue.rule === suspiciousId || issue.rule === duplicateKey) return issue;
  const soft = { ...issue, fails: false, escape: undefined, severity: undefined };
  if (use === 'match') {
    const message = issue.stray ? `the key ${quote(String(issue.path.at(-1)))} is never saved here` : issue.message;
    return { ...soft, rule: unmatchableNbt, message, effect: 'the data never matches this' };
  }
  // A key that was never meant for another, and is off or empty, asks for nothing.
  if (issue.stray?.isBlank && !issue.stray.isRenamed && !issue.meant && isOwnKey) return { ...issue, severity: 'info' };
  if (!issue.fails) return issue;
  return { ...soft, rule: issue.rule === unknownId ? missingReference : ignoredValue, effect: 'the game ignores it' };
}

/** The data of an entity, a block entity or an old item. The game refuses none of it, so every fault is a warning. */
export function savedData(use: Use, schema: Schema): Schema {
  return around(schema, (_value, walk, checkInner) => {
    const { reading, partial } = walk;
    const first = walk.issues.length;
    walk.reading = 'strict-codec';
    walk.partial = partial || use !== 'load';
    // In a fragment, not even a list is known to be whole.
    walk.providing(USE, partial && use === 'merge' ? 'load' : use, checkInner);
    walk.reading = reading;
    walk.partial = partial;
    for (const issue of walk.issues.splice(first))
      if (!mayBeForeign(issue, walk)) walk.issues.push(soften(issue, use, issue.path.length === walk.path.length + 1));
  });
}

/** Data that the game saves as it was given, or rewrites beyond what can be foreseen. A test may ask anything of it. */
export function unlessMatching(schema: Schema): Schema {
  return around(schema, (_value, walk, checkInner) => {
    if (!isMatching(walk)) checkInner();
  });
}

/** A short form that the game reads, but saves in full. */
export function shorthand(schema: Schema, key: string): Schema {
  return around(schema, (_value, walk, checkInner) => {
    if (!isMatching(walk)) return checkInner();
    const message = `${walk.subject()} is saved in its long form`;
    walk.fail({ rule: unmatchableNbt, message, help: `put the value under the key ${key}` });
  });
}

/** A key that the game reads but never saves. */
export function loadOnly(schema: Schema, help?: string): Schema {
  return around(schema, (_value, walk, checkInner) => {
    if (!isMatching(walk)) checkInner();
    else walk.fail({ rule: unmatchableNbt, message: `${walk.subject()} is never saved`, help, key: true });
  });
}

/** A compound that is kept whole, where packs also store data of their own. Only a key with a likely meaning is a slip. */
export function withOwnKeys(schema: Schema): Schema {
  return around(schema, (_value, walk, checkInner) => {
    const first = walk.issues.length;
    checkInner();
    for (const issue of walk.issues.splice(first)) {
      const isOwn = issue.rule === unknownKey && !issue.help && issue.path.length === walk.path.length + 1;
      if (!isOwn) walk.issues.push(issue);
    }
  });
}
