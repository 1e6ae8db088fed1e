import {
  loadConditions,
  type Plugin,
  type Schema,
  schema,
  type Target,
  vanilla,
  type Workspace,
} from '../../plugin-api.js';
import { FAMILY_NAMES, familyOf, mayBeForgeLike } from './presence.js';
import { wrongLoaderKey } from './rules.js';
import { unchecked, whenKeyed, withFields } from './typed.js';

const { ownConditionsHold } = loadConditions;
const { anyId, anything, around, bool, either, id, int, lazy, list, openStruct, opt, string, struct, until } = schema;

/** An entry that names nothing removes nothing, and never fails the tag. */
const removal = lazy(() => {
  const entry = string('an id or a #tag', (text, walk) => walk.check(anyId, text.replace(/^#/, '')));
  return list(either(entry, struct({ id: entry, required: opt(bool) })));
});

const remove = around(removal, (value, walk, checkEntries) => {
  if (mayBeForgeLike(walk.target)) checkEntries();
  else if (!Array.isArray(value) || value.length) {
    walk.warn({
      rule: wrongLoaderKey,
      message: `${FAMILY_NAMES.fabric} does not read "remove" in a tag`,
      effect: 'nothing is removed',
      help: 'only Forge and NeoForge read it; list what should stay, with "replace": true',
      key: true,
    });
  }
});

/** NeoForge reads a pool only if its own load conditions hold. */
function unlessSwitchedOff(pool: Schema): Schema {
  return around(pool, (value, walk, checkPool) => {
    const isRead = (familyOf(walk.target) ?? 'neoforge') === 'neoforge';
    if (!isRead || ownConditionsHold(value, walk)) checkPool();
  });
}

/** Keys that do no harm where they are not read, so any pack may carry them. */
export const HARMLESS_KEYS: NonNullable<Plugin['extend']> = {
  tag: withFields({ remove: opt(remove), optional: until('1.17', unchecked) }),
  loot_table: withFields({ name: unchecked }),
  loot_pool: (base) => unlessSwitchedOff(withFields({ name: unchecked })(base)),
};

/** Forge reads a stack with NBT wherever the game reads a recipe's result. */
const stackWithNbt = lazy(() => struct({ item: id('item'), count: opt(int()), nbt: unchecked }));

/** The game cooks one item at a time. Forge gave up whole stacks in 1.20.5, and NeoForge kept them. */
function withCookedStacks(base: Schema): Schema {
  const counted = around(vanilla.itemStack, (value, walk, checkStack) => {
    if (familyOf(walk.target) === 'forge') walk.check(base, value);
    else checkStack();
  });
  return schema.changes(either(base, stackWithNbt), ['1.20.5', whenKeyed('count', counted, base)], ['26.1', base]);
}

function withTypedPredicates(base: Schema): Schema {
  return whenKeyed('type', openStruct({ type: anything }), base);
}

/** The loader registers these in the game's namespace if any mod asks for them. */
const MILK = new Set(['minecraft:milk', 'minecraft:flowing_milk']);

/** Keys that are common slips in a vanilla pack, and so pass only if something shows that the pack is for Forge. */
export const forgeKeys: Plugin = {
  name: 'forge',
  enabled: (target: Target, workspace: Workspace) =>
    mayBeForgeLike(target) &&
    (familyOf(target) !== undefined ||
      target.environment.modded ||
      workspace.packs.some(({ source }) => source.entries('data').some(({ name }) => /^(?:neo)?forge$/.test(name)))),
  extend: {
    recipe_result: withFields({ nbt: until('1.20.5', unchecked) }),
    cooking_result: withCookedStacks,
    item_predicate: withTypedPredicates,
  },
  ids: () => ({ status: (registry, name) => (registry === 'fluid' && MILK.has(name) ? 'unknown' : undefined) }),
};
