import { defineFact } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import { type Id, parseId } from '../../core/id.js';
import { quote } from '../../core/words.js';
import { LOOT_IS_A_REGISTRY } from '../../game/behaviour/loot.js';
import { nounOf } from '../../game/nouns.js';
import { around, either, hashedTag, id, list, type Schema, string, type Walk } from '../vocabulary/index.js';
import { isSealed, LOOT_SCOPE, type LootScope, refuseIfSealed } from './context.js';
import { forbiddenReference } from './rules.js';

export interface LootLink {
  /** `tags/predicate` for a tag of predicates. */
  readonly registry: string;
  readonly id: Id;
  readonly at: Place;
  readonly scope: LootScope | undefined;
}

/** A reference to a loot file that runs in the context of the one that names it. */
export const LOOT_LINK = defineFact<LootLink>('loot-link');

const WITHOUT_IT: Readonly<Record<string, string>> = {
  loot_table: 'the game logs this, and the entry gives nothing',
  predicate: 'the game logs this, and the condition always fails',
  item_modifier: 'the game logs this, and leaves the item as it is',
};

/** The id of a loot file that is run later, in a context of its own. */
export function lootFileId(registry: string, effect = WITHOUT_IT[registry]): Schema {
  return id(registry, { fails: LOOT_IS_A_REGISTRY, track: true, effect });
}

function refuseReference(registry: string, text: string, walk: Walk): boolean {
  const scope = walk.provided(LOOT_SCOPE);
  if (!isSealed(scope, walk)) return false;
  const message = `${scope?.supplier} cannot refer to the ${nounOf(registry)} ${quote(text)}`;
  return refuseIfSealed({ rule: forbiddenReference, message, help: 'write it out in place' }, walk);
}

/** The table that a function gives to a container. */
export function containerTable(): Schema {
  const table = lootFileId('loot_table', 'the game logs this, and the container stays empty');
  return around(table, (value, walk, lookUp) => {
    if (typeof value !== 'string' || !refuseReference('loot_table', value, walk)) lookUp();
  });
}

function follow(registry: string, lookUp: Schema, text: string, walk: Walk): void {
  if (refuseReference(registry, text, walk)) return;
  const scope = walk.provided(LOOT_SCOPE);
  walk.check(lookUp, text);
  const target = parseId(text.replace(/^#/, ''));
  if (target !== undefined) walk.emit(LOOT_LINK, { registry, id: target, at: walk.here(), scope });
}

export function link(registry: string): Schema {
  const lookUp = lootFileId(registry);
  return string(
    (clock) => lookUp.describe(clock),
    (text, walk) => follow(registry, lookUp, text, walk),
  );
}

/** A link, a `#tag`, the thing written out, or a list of links and things. */
export function linkSet(registry: string, inline: Schema, least = 0): Schema {
  const one = link(registry);
  const tag = hashedTag(registry, { fails: true, track: true });
  const linkOrTag = string(
    (clock) => one.describe(clock),
    (text, walk) => (text.startsWith('#') ? follow(`tags/${registry}`, tag, text, walk) : walk.check(one, text)),
  );
  return either(linkOrTag, inline, list(either(one, inline), least));
}
