import { Node } from '../../syntax/tree/node.js';
import { newRuleNames, ruleValue, snakeCase } from '../commands/game-rules.js';
import { LOOT_CONDITION, LOOT_WAS_RESHAPED } from '../loot/migrations/conditions.js';
import { LOOT_FUNCTIONS } from '../loot/migrations/functions.js';
import { fillMap } from '../loot/migrations/maps.js';
import { FLOAT_PROVIDER, INT_PROVIDER } from '../loot/migrations/numbers.js';
import { joinFunctions } from '../loot/migrations/table.js';
import { COMPONENTS, ITEM_STACK, SPAWN_DATA, TEXT } from '../migrations.js';
import { onlyId } from '../predicates/migrations/place.js';
import {
  fill,
  type Json,
  membersOf,
  renameAll,
  respell,
  silent,
  typed,
  vanillaName,
  variantMigrations,
} from '../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../vocabulary/migration.js';
import { visitSetting } from '../worldgen/migrations/settings.js';

const BABIES_CAME = 'babies got looks and sounds of their own';

function visitTexts(node: Node, step: Step): void {
  for (const key of ['description', 'title', 'author']) step.visit(TEXT, node.get(key));
}

/** A kind whose only history is that of its text. */
export const DESCRIBED: Subject = subject(() => ({ parts: visitTexts }));

const EFFECT: Subject = subject(() => ({
  parts(effect, step) {
    if (effect.isList) step.visitEach(EFFECT, effect);
    for (const { key, node } of effect.isMap ? effect.entries : []) {
      if (key === 'effect' || key === 'effects') step.visit(EFFECT, node);
      else if (key === 'requirements') step.visit(LOOT_CONDITION, node);
      else if (key === 'attribute') step.rename('attribute', node);
      else if (key === 'entity') step.rename('entity_type', node);
      else visitSetting(key, node, step);
    }
  },
  migrations: [
    variantMigrations('type')('1.21.2', 'damage_item', 'damage_item became change_item_damage', (effect) =>
      respell(effect.get('type'), 'change_item_damage'),
    ),
  ],
}));

export const ENCHANTMENT: Subject = subject(() => ({
  parts(enchantment, step) {
    visitTexts(enchantment, step);
    for (const key of ['supported_items', 'primary_items']) step.rename('item', enchantment.get(key));
    step.visitEach(EFFECT, enchantment.get('effects'));
  },
}));

export const TRIM_MATERIAL: Subject = subject(() => ({
  parts: visitTexts,
  migrations: [
    migration('1.21.4', 'trim materials were reshaped', (material) => {
      material.take('item_model_index');
      renameAll(material, { override_armor_materials: 'override_armor_assets' });
    }),
    migration('1.21.5', 'an item began to name its trim material', (material, step) => {
      const item = material.take('ingredient');
      if (item && !step.owner?.startsWith('minecraft:'))
        step.todo(item, `give ${item.string} the component provides_trim_material=${step.owner}`);
    }),
    migration('26.3', 'a trim material began to name a palette', (material, step) => {
      const [name, overrides] = [material.get('asset_name')?.string, material.take('override_armor_assets')];
      if (name) material.replace('asset_name', { palette_id: `minecraft:trim/${name}` });
      if (name && !step.owner?.startsWith('minecraft:'))
        step.todo(overrides, 'put its palette in textures/palettes/trim; armour no longer has overrides here');
    }),
  ],
}));

export const TRIM_PATTERN: Subject = subject(() => ({
  parts: visitTexts,
  migrations: [
    migration('1.21.5', 'a trim recipe began to name its pattern', (pattern) => pattern.take('template_item')),
  ],
}));

/** The game's own textures were renamed, and have a baby's beside them. */
function babyOf(texture: Node | undefined, step: Step): Json | undefined {
  const name = vanillaName(texture);
  if (name && step.owner?.startsWith('minecraft:')) return `minecraft:${name}_baby`;
  if (texture) step.todo(texture, "a baby has a model of its own, which the adult's texture does not fit; draw one");
  return texture?.copy();
}

export const WOLF_VARIANT: Subject = subject(() => ({
  migrations: [
    migration('1.21.5', 'wolf variants were reshaped', (variant) => {
      if (!variant.has('wild_texture')) return;
      const [tame, angry, biomes] = [
        variant.take('tame_texture'),
        variant.take('angry_texture'),
        variant.get('biomes'),
      ];
      variant.replace('wild_texture', { assets: { wild: variant.get('wild_texture'), tame, angry } });
      const isNowhere = !biomes || (biomes.isList && !biomes.size);
      variant.replace('biomes', {
        spawn_conditions: isNowhere ? [] : [{ priority: 1, condition: typed('biome', { biomes }) }],
      });
    }),
    migration('26.1', BABIES_CAME, (variant, step) => {
      const assets = variant.get('assets');
      if (assets && !variant.has('baby_assets'))
        variant.set('baby_assets', Object.fromEntries(assets.keys.map((key) => [key, babyOf(assets.get(key), step)])));
    }),
  ],
}));

function renameTexture(variant: Node): void {
  const texture = variant.get('asset_id');
  const name = vanillaName(texture) ?? '';
  const cats =
    /^entity\/cat\/(all_black|black|british_shorthair|calico|jellie|persian|ragdoll|red|siamese|tabby|white)$/;
  const now = name
    .replace(cats, 'entity/cat/cat_$1')
    .replace(/\/(cold|warm|temperate)_(chicken|cow|frog|pig)$/, '/$2_$1');
  if (now !== name) respell(texture, now);
}

export const FROG_VARIANT: Subject = subject(() => ({
  migrations: [migration('26.1', 'textures of mobs were renamed', renameTexture)],
}));

export const VARIANT_WITH_BABY: Subject = subject(() => ({
  parts: (variant, step) => step.visit(FROG_VARIANT, variant),
  migrations: [
    migration(
      '26.1',
      BABIES_CAME,
      (variant, step) =>
        variant.has('baby_asset_id') || variant.set('baby_asset_id', babyOf(variant.get('asset_id'), step)),
    ),
  ],
}));

export const WOLF_SOUND_VARIANT: Subject = subject(() => ({
  migrations: [
    migration('26.1', BABIES_CAME, (variant) => {
      if (!variant.has('ambient_sound')) return;
      const sounds = Node.of({ ...membersOf(variant), step_sound: 'minecraft:entity.wolf.step' });
      variant.become({ adult_sounds: sounds, baby_sounds: sounds.copy() });
    }),
  ],
}));

export const TIMELINE: Subject = subject(() => ({
  migrations: [
    migration('26.1', 'a timeline began to name its clock', (timeline) =>
      timeline.lead('clock', 'minecraft:overworld'),
    ),
    silent(
      migration(
        '26.1',
        'the times that commands and beds go by moved into the timeline of the day',
        (timeline, step) => {
          const shown = Object.entries({ day: 1000, noon: 6000, night: 13000, midnight: 18000 }).map(
            ([name, ticks]) => [`minecraft:${name}`, { ticks, show_in_commands: true }],
          );
          const markers = {
            ...Object.fromEntries(shown),
            'minecraft:wake_up_from_sleep': 0,
            'minecraft:roll_village_siege': 18000,
          };
          if (step.owner === 'minecraft:day') fill(timeline, { time_markers: markers });
        },
      ),
    ),
  ],
}));

export const VILLAGER_TRADE: Subject = subject(() => ({
  parts(trade, step) {
    for (const cost of [trade.get('wants'), trade.get('additional_wants')]) {
      step.visit(INT_PROVIDER, cost?.get('count'));
      step.visit(COMPONENTS, cost?.get('components'), { use: 'test' });
    }
    for (const key of ['max_uses', 'xp', 'amount']) step.visit(INT_PROVIDER, trade.get(key));
    step.visit(FLOAT_PROVIDER, trade.get('reputation_discount'));
    step.visit(ITEM_STACK, trade.get('gives'));
    step.visit(LOOT_CONDITION, trade.get('merchant_predicate'));
    step.visit(LOOT_FUNCTIONS, trade.get('given_item_modifiers'), { owner: onlyId(trade.at('gives', 'id')) });
  },
  migrations: [
    migration('26.3', LOOT_WAS_RESHAPED, (trade) => {
      fillMap(trade.at('gives', 'id'), trade.get('given_item_modifiers'));
      joinFunctions(trade, 'given_item_modifiers', 'given_item_modifier');
    }),
  ],
}));

export const TRIAL_SPAWNER: Subject = subject(() => ({
  parts(spawner, step) {
    for (const potential of spawner.get('spawn_potentials')?.items ?? []) {
      step.visit(SPAWN_DATA, potential.get('data'));
    }
  },
}));

export const TEST_ENVIRONMENT: Subject = subject(() => ({
  parts: (environment, step) => step.visitEach(TEST_ENVIRONMENT, environment.get('definitions')),
  migrations: [
    variantMigrations('type')('1.21.11', 'game_rules', 'game rules got ids', (environment) => {
      const old = ['bool_rules', 'int_rules'].flatMap((key) => environment.take(key)?.items ?? []);
      for (const entry of old) {
        const [name = '', value] = [entry.get('rule')?.string, String(entry.get('value')?.scalar)];
        environment
          .ensure('rules')
          .set(
            `minecraft:${newRuleNames().get(name) ?? snakeCase(name)}`,
            entry.get('value')?.number === undefined ? undefined : JSON.parse(ruleValue(name, value)),
          );
      }
      environment.ensure('rules');
    }),
    variantMigrations('type')('26.1', 'time_of_day', 'time_of_day became clock_time', (environment) => {
      respell(environment.get('type'), 'clock_time');
      fill(environment, { clock: 'minecraft:overworld' });
    }),
  ],
}));

export const TEST_INSTANCE: Subject = subject(() => ({
  parts: (instance, step) => step.visit(TEST_ENVIRONMENT, instance.get('environment')),
}));

/** Dialogs hold items at several depths. */
export const DIALOG: Subject = subject(() => ({
  parts(node, step) {
    for (const { key, node: inner } of node.entries) {
      if (key === 'item') step.visit(ITEM_STACK, inner);
      else if (inner.size) step.visit(DIALOG, inner);
    }
  },
}));
