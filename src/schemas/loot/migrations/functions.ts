import type { Id } from '../../../core/id.js';
import type { Node } from '../../../syntax/tree/node.js';
import {
  ATTRIBUTE_NAME,
  BLOCK_ENTITY,
  COMPONENTS,
  ENTITY,
  ITEM_STACK,
  ITEM_TAG,
  movePath,
  TEXT,
} from '../../migrations.js';
import { ITEM_PREDICATE } from '../../predicates/migrations/item.js';
import { CODECS_READ_PREDICATES } from '../../predicates/migrations/place.js';
import {
  addHash,
  fill,
  renameAll,
  respell,
  reword,
  silent,
  splice,
  typed,
  unquoteBooleans,
  vanillaName,
  variantMigrations,
  variantParts,
} from '../../vocabulary/json-moves.js';
import { type Migration, migration, Step, type Subject, subject } from '../../vocabulary/migration.js';
import { everyItem, many, members, named, one, type Visit } from '../../vocabulary/reshaping.js';
import { joinConditions, LOOT_CONDITION, LOOT_WAS_RESHAPED } from './conditions.js';
import { nameModifiers, renameOperations, splitCopyNbt, splitSetNbt } from './item-data.js';
import { destinationToTag, nameMaps } from './maps.js';
import { ENTITY_SOURCE, FLOAT_PROVIDER, INT_PROVIDER, INT_RANGE } from './numbers.js';
import { LOOT_ENTRY } from './table.js';

const COMPONENTS_CAME = 'item NBT became components';
const ENCHANTMENTS_BECAME_DATA = 'enchanting functions began to take "options"';
const ON_RANDOM_LOOT = '#minecraft:on_random_loot';

/** The paths by which a function reads an entity or a block entity follow the data that they read. */
function moveSources(node: Node, step: Step): void {
  const source = node.get('source');
  const word = (source?.get('target') ?? source)?.string;
  const anyOwner = new Step(step.journey, step.release, 'test', undefined, node.start);
  step.visit(ENTITY_SOURCE, source);
  for (const op of word === undefined ? [] : (node.get('ops')?.items ?? [])) {
    const path = op.get('source');
    const moved = path?.string && movePath(word === 'block_entity' ? BLOCK_ENTITY : ENTITY, path.string, anyOwner);
    if (moved) path?.become(moved);
  }
}

function functionParts(): Visit {
  const onSameItem =
    (kind: Subject): Visit =>
    (node, step) =>
      step.visit(kind, node, { owner: step.owner });
  const [entity, enchantment] = [one(ENTITY_SOURCE), named('enchantment')];
  const page: Visit = (node, step) => (node.has('raw') ? step.visitEach(TEXT, node) : step.visit(TEXT, node));
  const ofVariant = variantParts('function', {
    'set_count set_ominous_bottle_amplifier set_random_dyes': members({
      'count amplifier number_of_dyes': one(INT_PROVIDER),
    }),
    'looting_enchant enchanted_count_increase set_damage apply_bonus': members({
      'count damage': one(FLOAT_PROVIDER),
      enchantment,
    }),
    limit_count: members({ limit: one(INT_RANGE) }),
    set_item: members({ item: named('item') }),
    copy_state: members({ block: named('block') }),
    set_loot_table: members({ name: named('loot_table') }),
    set_nbt: (node, step) => step.visitSnbt(ITEM_TAG, node.get('tag'), { owner: step.owner }),
    set_components: (node, step) => step.visit(COMPONENTS, node.get('components'), { owner: step.owner, use: 'whole' }),
    'copy_nbt copy_custom_data': moveSources,
    'set_name set_lore fill_player_head': members({ entity, name: one(TEXT), lore: many(TEXT) }),
    set_written_book_pages: members({ pages: everyItem(page) }),
    'enchant_randomly enchant_with_levels': members({ 'enchantments options': enchantment, levels: one(INT_PROVIDER) }),
    set_enchantments: (node, step) => {
      step.renameKeys('enchantment', node.get('enchantments'));
      step.visitEach(INT_PROVIDER, node.get('enchantments'));
    },
    set_stew_effect: members({ effects: everyItem(members({ duration: one(INT_PROVIDER) })) }),
    set_attributes: members({
      modifiers: everyItem(members({ attribute: one(ATTRIBUTE_NAME), amount: one(FLOAT_PROVIDER) })),
    }),
    set_custom_model_data: members({
      floats: members({ values: many(FLOAT_PROVIDER) }),
      colors: members({ values: many(INT_PROVIDER) }),
    }),
    set_contents: members({ entries: many(LOOT_ENTRY) }),
    sequence: members({ functions: onSameItem(LOOT_FUNCTIONS) }),
    modify_contents: members({ modifier: one(LOOT_FUNCTION) }),
    filtered: members({ item_filter: one(ITEM_PREDICATE), 'modifier on_pass on_fail': onSameItem(LOOT_FUNCTION) }),
  });
  return (node, step) => {
    if (node.isList) step.visit(LOOT_FUNCTIONS, node, { owner: step.owner });
    step.visitEach(LOOT_CONDITION, node.get('conditions'));
    ofVariant(node, step);
  };
}

function blockEntityOf(item: Id | undefined): string {
  const name = /(shulker_box|barrel|trapped_chest|hopper|dispenser|dropper|blast_furnace|furnace|smoker)$/.exec(
    item ?? '',
  );
  return `minecraft:${name?.[1] ?? 'chest'}`;
}

function isReadByGame(target: string, step: Step): boolean {
  const quiet = new Step({ ...step.journey, notes: [] }, step.release);
  return !movePath(ITEM_STACK, `tag.${target}`, quiet).includes('custom_data');
}

function optionsOfRandom(node: Node, step: Step): void {
  if (!node.get('enchantments')?.size) node.take('enchantments');
  // A list was taken as it stood, whatever the item.
  else
    node.replace('enchantments', {
      options: node.get('enchantments'),
      only_compatible: step.owner === 'minecraft:book' ? undefined : false,
    });
}

function optionsOfLevels(node: Node): void {
  const treasure = node.get('treasure');
  if (treasure) node.replace('treasure', { options: treasure.boolean ? ON_RANDOM_LOOT : '#minecraft:non_treasure' });
}

function toTyped(node: Node): void {
  const type = vanillaName(node.get('function'));
  if (node.get('function')?.string === undefined) return;
  joinConditions(node);
  if (type === 'reference' && !node.has('condition')) node.become(node.get('name') ?? node);
  else if (type === 'reference') {
    respell(node.get('function'), 'sequence');
    renameAll(node, { name: 'functions' });
  } else if (type === 'set_loot_table') renameAll(node, { name: 'loot_table_id' });
  else if (type === 'exploration_map') addHash(node.ensure('destination', 'minecraft:on_treasure_maps'));
  else if (type === 'limit_count') {
    const limit = node.get('limit');
    if (limit?.number !== undefined) limit.become({ min: limit.number, max: limit.number });
  }
  if (type !== undefined) node.take('type');
  renameAll(node, { function: 'type' });
}

function untilComponents(of: ReturnType<typeof variantMigrations>): Migration[] {
  return [
    of('1.18', 'set_contents set_loot_table', 'container functions began to name the block entity', (node, step) => {
      if (!node.has('component')) fill(node, { type: blockEntityOf(step.owner) });
    }),
    silent(of('1.18.2', 'exploration_map', 'a map began to lead to a tag of structures', destinationToTag)),
    migration('1.20.2', CODECS_READ_PREDICATES, (node) => {
      const type = vanillaName(node.get('function'));
      if (type) unquoteBooleans(node, ['add', 'append', 'replace', 'treasure', 'skip_existing_chunks']);
      const decoration = type === 'exploration_map' ? node.get('decoration') : undefined;
      if (decoration?.string) decoration.become(decoration.string.toLowerCase());
    }),
    of('1.20.5', 'set_contents', COMPONENTS_CAME, (node, { owner }) => {
      const component = owner === 'minecraft:bundle' ? 'minecraft:bundle_contents' : 'minecraft:container';
      if (!node.has('component')) node.replace('type', { component });
    }),
    of('1.20.5', 'set_lore', 'set_lore began to take a "mode"', (node) => {
      if (!node.has('mode')) node.replace('replace', { mode: node.get('replace')?.boolean ? 'replace_all' : 'append' });
    }),
    of('1.20.5', 'set_attributes', 'the operations of attribute modifiers were renamed', renameOperations),
    of('1.20.5', 'copy_nbt', COMPONENTS_CAME, (node, step) =>
      splitCopyNbt(node, step, (target) => isReadByGame(target, step)),
    ),
    of('1.20.5', 'set_nbt', COMPONENTS_CAME, splitSetNbt),
  ];
}

function sinceComponents(of: ReturnType<typeof variantMigrations>): Migration[] {
  const renameCopied =
    (names: Record<string, string>) =>
    (node: Node): void => {
      for (const component of [node.get('include'), node.get('exclude')].flatMap((list) => list?.items ?? [])) {
        const name = names[vanillaName(component) ?? ''];
        if (typeof name === 'string') respell(component, name);
      }
    };
  return [
    of('1.21', 'set_attributes', 'attribute modifiers got ids', nameModifiers),
    of('1.21', 'looting_enchant', 'Looting became an enchantment like any other', (node) => {
      respell(node.get('function'), 'enchanted_count_increase');
      fill(node, { enchantment: 'minecraft:looting' });
    }),
    of('1.21', 'enchant_randomly', ENCHANTMENTS_BECAME_DATA, optionsOfRandom),
    of('1.21', 'enchant_with_levels', ENCHANTMENTS_BECAME_DATA, optionsOfLevels),
    // Without options, they now choose from every enchantment, even those that loot never had.
    silent(of('1.21', 'enchant_randomly', ENCHANTMENTS_BECAME_DATA, (node) => fill(node, { options: ON_RANDOM_LOOT }))),
    silent(
      of('1.21', 'enchant_with_levels', ENCHANTMENTS_BECAME_DATA, (node) =>
        fill(node, { options: '#minecraft:non_treasure' }),
      ),
    ),
    of('1.21', 'copy_name', 'the killer became the attacker', (node) =>
      reword(node.get('source'), { killer: 'attacking_entity', killer_player: 'last_damage_player' }),
    ),
    of('1.21.2', 'copy_components', 'components were renamed', renameCopied({ fire_resistant: 'damage_resistant' })),
    of('1.21.4', 'set_custom_model_data', 'custom model data became lists', (node) => {
      const value = node.get('value');
      if (value) node.replace('value', { floats: { values: [value], mode: 'replace_all' } });
    }),
    of(
      '1.21.5',
      'copy_components',
      'components were renamed',
      renameCopied({ hide_additional_tooltip: 'tooltip_display', hide_tooltip: 'tooltip_display' }),
    ),
    of('1.21.9', 'copy_name', 'copy_name took the names that other functions have for entities', (node) =>
      reword(node.get('source'), { attacking_entity: 'attacker', last_damage_player: 'attacking_player' }),
    ),
    of('1.21.11', 'filtered', 'the "modifier" of filtered became "on_pass"', (node) =>
      renameAll(node, { modifier: 'on_pass' }),
    ),
    migration('26.3', LOOT_WAS_RESHAPED, toTyped),
  ];
}

/** One function, or a list of them. Its owner is the item that it is applied to, where that is known. */
export const LOOT_FUNCTION: Subject = subject(() => {
  const of = variantMigrations('function');
  return { parts: functionParts(), migrations: [...untilComponents(of), ...sinceComponents(of)] };
});

function flatten(functions: Node): void {
  for (
    let inner = functions.items.find(({ isList }) => isList);
    inner;
    inner = functions.items.find(({ isList }) => isList)
  )
    splice(functions, inner, inner.items);
}

/** The second of two added to the first, and would now replace it. */
function keepEarlierModifiers(functions: Node): void {
  const later = functions.items.filter((node) => vanillaName(node.get('function')) === 'set_attributes').slice(1);
  for (const node of later) fill(node, { replace: false });
}

export const LOOT_FUNCTIONS: Subject = subject(() => ({
  parts(node, step) {
    for (const each of node.items) step.visit(LOOT_FUNCTION, each, { owner: step.owner });
  },
  migrations: [
    silent(migration('1.18.2', 'exploration_map stopped naming its map', nameMaps)),
    migration('1.20.5', 'lists of loot functions stopped nesting', flatten),
    silent(migration('1.20.5', 'set_attributes began to replace', keepEarlierModifiers)),
    migration('26.3', LOOT_WAS_RESHAPED, flatten),
  ],
}));

export const ITEM_MODIFIER_FILE: Subject = subject(() => ({
  parts: (node, step) => step.visit(LOOT_FUNCTION, node, { use: 'merge' }),
  migrations: [
    migration(
      '26.3',
      LOOT_WAS_RESHAPED,
      (node) => node.string && node.become(typed('sequence', { functions: [node] })),
    ),
  ],
}));
