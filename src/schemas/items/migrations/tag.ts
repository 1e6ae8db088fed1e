import { treeInString } from '../../../syntax/tree/document.js';
import type { Node } from '../../../syntax/tree/node.js';
import { BLOCK_TEST_STRING } from '../../commands/in-text.js';
import { BLOCK_ENTITY } from '../../nbt/migrations/block-entity.js';
import { ENTITY } from '../../nbt/migrations/entity.js';
import { moveUuid, UUIDS_AS_ARRAYS } from '../../nbt/migrations/uuids.js';
import { ITEM_TEXT, looksLikeText } from '../../text/migrations/in-nbt.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { everyItem, many, members, named, nameOf, one, type Visit } from '../../vocabulary/reshaping.js';
import { EFFECT_LIST, EFFECTS_BY_NAME, renameStewEffect } from './effects.js';
import { MODIFIER } from './modifiers.js';
import { entityOfItem, isPotionItem } from './owners.js';
import { ITEM_LIST } from './stack.js';

/** Whether the item may be one of these. A key of the game's on any other item is the author's own. */
export function mayBe(step: Step, test: (name: string) => boolean): boolean {
  const name = nameOf(step.owner);
  return name === undefined || test(name);
}

function only(item: string, visit: Visit): Visit {
  return (node, step) => {
    if (mayBe(step, (name) => name === item)) visit(node, step);
  };
}

function quoteLore(tag: Node): void {
  for (const line of tag.at('display', 'Lore')?.items ?? []) {
    if (line.string !== undefined && !looksLikeText(treeInString(line, 'json'))) {
      line.become(JSON.stringify({ text: line.string }));
    }
  }
}

/** The `tag` of an item, up to 1.20.4. Its owner is the item. */
export const ITEM_TAG: Subject = subject(() => ({
  parts: members({
    display: members({ Name: one(ITEM_TEXT), Lore: many(ITEM_TEXT) }),
    'Enchantments StoredEnchantments': everyItem(members({ id: named('enchantment') })),
    AttributeModifiers: many(MODIFIER),
    'CanDestroy CanPlaceOn': many(BLOCK_TEST_STRING),
    EntityTag: (data, step) => step.visit(ENTITY, data, { owner: entityOfItem(step.owner), use: placing(data, step) }),
    BlockEntityTag: (data, step) => step.visit(BLOCK_ENTITY, data, { owner: step.owner, use: placing(data, step) }),
    'CustomPotionEffects custom_potion_effects': (effects, step) => {
      if (mayBe(step, isPotionItem)) step.visit(EFFECT_LIST, effects);
    },
    ChargedProjectiles: only('crossbow', one(ITEM_LIST)),
    Items: (items, step) => {
      if (nameOf(step.owner) === 'bundle') step.visit(ITEM_LIST, items);
    },
    pages: only('written_book', many(ITEM_TEXT)),
  }),
  migrations: [
    migration('1.14', 'the lines of lore became JSON text', quoteLore),
    migration('1.16', UUIDS_AS_ARRAYS, (tag, step) => moveUuid(tag.get('SkullOwner'), 'Id', 'Id', step)),
    migration('1.20.2', EFFECTS_BY_NAME, (tag, step) => {
      if (mayBe(step, isPotionItem)) tag.rename('CustomPotionEffects', 'custom_potion_effects');
      if (nameOf(step.owner) !== 'suspicious_stew') return;
      for (const effect of tag.rename('Effects', 'effects')?.items ?? []) renameStewEffect(effect, step);
    }),
  ],
}));

/** What an item places is made first, and its data is then merged into that. */
export function placing(data: Node, step: Step): 'test' | 'placed' {
  return step.useOf(data) === 'test' ? 'test' : 'placed';
}
