import type { Node } from '../../../syntax/tree/node.js';
import { BLOCK_ENTITY } from '../../nbt/migrations/block-entity.js';
import { ENTITY } from '../../nbt/migrations/entity.js';
import { ITEM_PREDICATE } from '../../predicates/migrations/item.js';
import { BLOCK_PREDICATE } from '../../predicates/migrations/place.js';
import { ITEM_TEXT } from '../../text/migrations/in-nbt.js';
import { changedMeaning, migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import {
  everyItem,
  floatOf,
  idOf,
  isProbe,
  lacksShape,
  many,
  members,
  named,
  one,
  retype,
  type Visit,
} from '../../vocabulary/reshaping.js';
import { component, keyOf } from './component-keys.js';
import { EFFECT } from './effects.js';
import { MODIFIER } from './modifiers.js';
import { isGivenName } from './parts.js';
import { ITEM_STACK } from './stack.js';
import { placing } from './tag.js';
import { lockFor, NAMED_LOCKS } from './tests.js';
import { gatherTooltips } from './tooltips.js';
import { splitVariants } from './variants.js';

/** A value that may stand under `key`, beside others. */
function maybeUnder(key: string, visit: Visit): Visit {
  return (node, step) => visit(node.get(key) ?? node, step);
}

const page: Visit = (node, step) => {
  step.visit(ITEM_TEXT, node.get('raw') ?? node);
  step.visit(ITEM_TEXT, node.get('filtered'));
};

function declareParts(): Visit {
  const effects = many(EFFECT);
  const blocks = named('block');
  return members({
    'custom_name item_name': one(ITEM_TEXT),
    lore: many(ITEM_TEXT),
    written_book_content: members({ pages: everyItem(page) }),
    'enchantments stored_enchantments': maybeUnder('levels', (levels, step) => step.renameKeys('enchantment', levels)),
    attribute_modifiers: maybeUnder('modifiers', many(MODIFIER)),
    'can_break can_place_on': maybeUnder('predicates', (tests, step) =>
      tests.isList ? step.visitEach(BLOCK_PREDICATE, tests) : step.visit(BLOCK_PREDICATE, tests),
    ),
    'bundle_contents charged_projectiles': many(ITEM_STACK),
    'use_remainder sulfur_cube_content': one(ITEM_STACK),
    container: everyItem(members({ item: one(ITEM_STACK) })),
    food: members({ using_converts_to: one(ITEM_STACK), effects: everyItem(members({ effect: one(EFFECT) })) }),
    potion_contents: members({ custom_effects: effects }),
    entity_data: (data, step) => step.visitSnbt(ENTITY, data, { use: placing(data, step) }),
    block_entity_data: (data, step) => step.visitSnbt(BLOCK_ENTITY, data, { use: placing(data, step) }),
    custom_data: (data, step) => step.visitSnbt(FREE_DATA, data),
    bees: many(BEE),
    lock: one(ITEM_PREDICATE),
    pot_decorations: one(POT_DECORATIONS),
    repairable: members({ items: named('item') }),
    tool: members({ rules: everyItem(members({ blocks })) }),
    equippable: members({ allowed_entities: named('entity_type') }),
    debug_stick_state: (states, step) => step.renameKeys('block', states),
    recipes: named('recipe'),
  });
}

/** Data of the author's own, of which only the syntax changes. */
const FREE_DATA: Subject = subject(() => ({}));

export const BEE: Subject = subject(() => ({
  parts: (bee, step) => step.visit(ENTITY, bee.get('EntityData') ?? bee.get('entity_data'), { owner: 'minecraft:bee' }),
  migrations: [
    migration('1.21.9', 'the data of a bee in a hive needs its id', (bee, step) => {
      if (step.use !== 'test') bee.ensure('entity_data').lead('id', 'minecraft:bee');
    }),
  ],
}));

export const POT_DECORATIONS: Subject = subject(() => ({
  parts: named('item'),
  migrations: [
    migration('26.3', 'the sherds of a pot are named by their side', (sherds, step) => {
      if (lacksShape(sherds, step) || !sherds.isList) return;
      const sides = ['back', 'left', 'right', 'front'].slice(Number(sherds.subscript ?? 0));
      sherds.become(Object.fromEntries(sherds.items.map((id, index) => [sides[index], { id }])));
    }),
  ],
}));

function splitFood(components: Node, step: Step): void {
  const food = component(components, 'food');
  if (!food?.isMap || component(components, 'consumable')) return;
  const effects = food.take('effects');
  for (const entry of effects?.items ?? []) {
    const effect = entry.get('effect');
    if (effect) entry.replace('effect', { effects: [effect] }).lead('type', 'minecraft:apply_effects');
  }
  const [seconds, remainder] = [food.take('eat_seconds'), food.take('using_converts_to')];
  const isNeeded = step.useOf(food) !== 'test' || seconds || effects;
  components.replace(keyOf(components, 'food'), {
    [keyOf(components, 'food')]: food,
    'minecraft:consumable': isNeeded ? { consume_seconds: seconds, on_consume_effects: effects } : undefined,
    'minecraft:use_remainder': remainder,
  });
}

/** Placing the item now sets the text from these components, over that in its data. */
function splitSignText(components: Node, step: Step): void {
  const data = step.use === 'test' ? undefined : component(components, 'block_entity_data');
  if (!data || !idOf(data.get('id'))?.endsWith('sign')) return;
  components.set('minecraft:sign_text_front', data.take('front_text'));
  components.set('minecraft:sign_text_back', data.take('back_text'));
  if (data.take('is_waxed')?.boolean) components.set('minecraft:waxed', {});
  if (data.size === 1) components.take(keyOf(components, 'block_entity_data'));
}

/** Puts `name` with a value of its own in the place of the component `old`, or of its removal. */
function replaceComponent(components: Node, old: string, name: string, reshape: (value: Node) => void): void {
  components.rename(keyOf(components, `!${old}`), `!minecraft:${name}`);
  const value = components.rename(keyOf(components, old), `minecraft:${name}`);
  if (value && !isProbe(value)) reshape(value);
}

/** The components of an item or a block entity, by their ids. The owner is the item. */
export const COMPONENTS: Subject = subject(() => ({
  parts: declareParts(),
  migrations: [
    migration('1.21.2', 'what eating does moved from food to consumable', (components, step) => {
      const food = component(components, 'food');
      if (['effects', 'eat_seconds', 'using_converts_to'].some((key) => food?.has(key))) splitFood(components, step);
    }),
    changedMeaning('1.21.2', 'food can only be eaten with the component consumable', (components, step) => {
      splitFood(components, step);
      if (components.has(keyOf(components, '!food'))) components.ensure(keyOf(components, '!consumable'));
    }),
    migration('1.21.2', 'fire_resistant became damage_resistant', (components) =>
      replaceComponent(components, 'fire_resistant', 'damage_resistant', (value) =>
        value.become({ types: '#minecraft:is_fire' }),
      ),
    ),
    migration('1.21.2', NAMED_LOCKS, (components, step) => lockFor(components, keyOf(components, 'lock'), step)),
    migration('1.21.2', 'an enchantment of level 0 is refused', (components, step) => {
      for (const name of ['enchantments', 'stored_enchantments']) {
        const all = step.use === 'test' ? undefined : component(components, name);
        (all?.get('levels') ?? all)?.removeIf((level, key) => level.number === 0 && key !== 'show_in_tooltip');
      }
    }),
    changedMeaning('1.21.2', 'an ominous banner gets its colour from its rarity', (components, step) => {
      const name = component(components, 'item_name');
      if (step.use === 'test' || !name?.string?.includes('ominous_banner') || !isGivenName(name)) return;
      name.become('{"translate":"block.minecraft.ominous_banner"}');
      components.set(keyOf(components, 'rarity'), 'uncommon');
    }),
    migration('1.21.4', 'custom_model_data became lists', (components) => {
      const model = component(components, 'custom_model_data');
      if (!model || model.isMap) return;
      const isBareVariable = model.isUnknown && model.spelling?.text.endsWith(')');
      if (isBareVariable && model.spelling) model.spelling = { ...model.spelling, text: `${model.spelling.text}f` };
      model.become({ floats: [typeof model.scalar === 'number' ? floatOf(model.scalar) : retype(model, 'float')] });
    }),
    migration('1.21.4', 'the model of equippable became asset_id', (components) => {
      component(components, 'equippable')?.rename('model', 'asset_id');
    }),
    migration('1.21.5', 'the variant of what an item places became a component', splitVariants),
    migration('1.21.5', 'what a tooltip hides moved to tooltip_display', gatherTooltips),
    changedMeaning('1.21.11', 'the animation spear became trident', (components) => {
      const animation = component(components, 'consumable')?.get('animation');
      if (animation?.string === 'spear') animation.become('trident');
    }),
    migration('26.3', 'swing_animation became attack_animation and interact_animation', (components, step) =>
      replaceComponent(components, 'swing_animation', 'attack_animation', (value) => {
        if (step.use !== 'test') components.set('minecraft:interact_animation', value.copy());
      }),
    ),
    changedMeaning('26.3', 'the text of a sign item became components of its own', splitSignText),
    migration('26.3', 'map_color was removed', (components, step) => {
      const color = components.take(keyOf(components, 'map_color'));
      if (color) step.todo(color, 'give the map an item_model with the colour that it should have');
    }),
  ],
}));
