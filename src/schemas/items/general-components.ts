import { overhearKeys } from '../../core/overhear.js';
import { isCompound } from '../../core/value.js';
import { ofClient } from '../assets/client-uses.js';
import { each } from '../common/basics.js';
import { shorthand } from '../nbt/saved-data.js';
import { flag, integer, listOf, qualified, savedAs, savedId } from '../nbt/values.js';
import { blockPredicate } from '../predicates/block.js';
import { trimMaterial, trimPattern } from '../registries/decorations.js';
import { instrument, soundEvent } from '../registries/sounds.js';
import { textComponent } from '../text/component.js';
import { nbtName, nbtText } from '../text/in-nbt.js';
import {
  anyId,
  anything,
  around,
  between,
  changes,
  dispatchOnName,
  either,
  type Fields,
  float,
  hashedTag,
  holder,
  holderSet,
  id,
  int,
  lazy,
  list,
  map,
  opt,
  type Schema,
  since,
  string,
  struct,
  Type,
  until,
} from '../vocabulary/index.js';
import { wrongType } from '../vocabulary/rules.js';
import { componentType } from './components.js';
import { customDataComponent } from './custom-data.js';
import { attributeModifier, dyeColor, equipmentSlotGroup, rgbColor, words } from './parts.js';

const TOOLTIP_MOVED = { help: 'use the component tooltip_display' };

function showInTooltip(): Fields {
  return { show_in_tooltip: until('1.21.5', opt(flag), TOOLTIP_MOVED) };
}

/** Until 1.21.5 the value could stand under `key`, beside `show_in_tooltip`. */
function onceWrapped(key: string, old: Schema, current: Schema = old): Schema {
  const wrapper = struct({ [key]: old, ...showInTooltip() });
  const short = shorthand(old, key);
  const before = around(either(short, wrapper), (value, walk, checkInner) => {
    if (isCompound(value)) overhearKeys(value, [key, 'show_in_tooltip']);
    if (isCompound(value) && (key in value || 'show_in_tooltip' in value)) wrapper.check(value, walk);
    else if (isCompound(value) && Object.keys(value).length && old.types(walk) & Type.object) short.check(value, walk);
    else checkInner();
  });
  const after = around(current, (value, walk, checkInner) => {
    if (!isCompound(value) || !(key in value)) return checkInner();
    const message = `${walk.subject()} no longer has the key "${key}"`;
    walk.fail({ rule: wrongType, message, help: `since 1.21.5, write the value of ${key} in place of the object` });
  });
  return changes(before, ['1.21.5', after]);
}

export const adventurePredicate: Schema = lazy(() =>
  changes(either(struct({ predicates: list(blockPredicate, 1), ...showInTooltip() }), blockPredicate), [
    '1.21.5',
    either(blockPredicate, list(blockPredicate, 1)),
  ]),
);

function attributeModifiers(): Schema {
  const display = dispatchOnName('type', {
    default: struct({}),
    hidden: struct({}),
    override: struct({ value: textComponent }),
  });
  const entry = struct(
    { type: savedId('attribute'), slot: opt(equipmentSlotGroup), display: since('1.21.6', opt(display)) },
    attributeModifier,
  );
  return onceWrapped('modifiers', listOf(entry));
}

function customModelData(): Schema {
  const lists = struct({
    floats: opt(list(savedAs('float', float()))),
    flags: opt(list(flag)),
    strings: opt(list(string())),
    colors: opt(list(rgbColor)),
  });
  const explained = around(lists, (value, walk, checkInner) => {
    if (isCompound(value)) checkInner();
    else walk.mismatch(lists, value, 'since 1.21.4 a model number is written {floats:[n]}');
  });
  return changes(integer, ['1.21.4', explained]);
}

/** What an item is called, how it looks, and what it is worth. */
export function generalComponents(): Fields {
  const level = savedAs('int', changes(int(0, 255), ['1.21.2', int(1, 255)]));

  return {
    ...each('creative_slot_lock map_post_processing', anything),
    additional_trade_cost: since('26.1', anything),
    custom_data: customDataComponent,
    ...each('custom_name item_name', nbtName),
    lore: listOf(nbtText, 0, 256),
    rarity: words('common uncommon rare epic'),
    max_stack_size: savedAs('int', int(1, 99)),
    max_damage: savedAs('int', int(1)),
    ...each('damage repair_cost', savedAs('int', int(0))),
    unbreakable: struct(showInTooltip()),
    ...each('enchantments stored_enchantments', onceWrapped('levels', map(savedId('enchantment'), level))),
    enchantment_glint_override: flag,
    enchantable: since('1.21.2', struct({ value: int(1) })),
    repairable: since('1.21.2', struct({ items: holderSet('item') })),
    attribute_modifiers: attributeModifiers(),
    ...each('can_break can_place_on', adventurePredicate),
    custom_model_data: customModelData(),
    item_model: since('1.21.2', ofClient('assets/items', qualified(anyId))),
    tooltip_style: since('1.21.2', qualified(anyId)),
    ...each('hide_tooltip hide_additional_tooltip', until('1.21.5', struct({}), TOOLTIP_MOVED)),
    tooltip_display: since(
      '1.21.5',
      struct({
        hide_tooltip: opt(flag),
        hidden_components: opt(list(componentType)),
        split_lines: since('26.4', opt(anything)),
      }),
    ),
    dyed_color: onceWrapped('rgb', integer, rgbColor),
    base_color: dyeColor,
    dye: since('26.1', dyeColor),
    trim: struct({
      material: qualified(holder('trim_material', trimMaterial)),
      pattern: qualified(holder('trim_pattern', trimPattern)),
      ...showInTooltip(),
    }),
    provides_trim_material: since('1.21.5', holder('trim_material', trimMaterial)),
    provides_banner_patterns: changes(
      null,
      ['1.21.5', hashedTag('banner_pattern')],
      ['26.1', holderSet('banner_pattern')],
    ),
    provides_pottery_pattern: since('26.3', id('decorated_pot_pattern')),
    instrument: holder('instrument', instrument),
    jukebox_playable: changes(
      null,
      ['1.21', struct({ song: id('jukebox_song'), ...showInTooltip() })],
      ['1.21.5', id('jukebox_song')],
    ),
    note_block_sound: anyId,
    break_sound: since('1.21.5', soundEvent),
    intangible_projectile: struct({}),
    fire_resistant: between('1.20.5', '1.21.2', struct({}), { help: 'use damage_resistant={types:"#is_fire"}' }),
    waxed: since('26.3', struct({})),
  };
}
