import { once } from '../../../core/collections.js';
import { type Id, pathOf } from '../../../core/id.js';
import type { IdAdvice } from '../../../core/ids.js';
import { quote } from '../../../core/words.js';
import { snakeCase } from '../../../schemas/commands/game-rules.js';
import { pairs } from '../../../schemas/vocabulary/reshaping.js';
import type { Upgrade } from './rewrite.js';

/** Names in the order of their numbers, as 1.13 calls them. `N:` goes on from that number. */
const NUMBERED: Readonly<Record<string, string>> = {
  mob_effect: `1: speed slowness haste mining_fatigue strength instant_health instant_damage jump_boost nausea
    regeneration resistance fire_resistance water_breathing invisibility blindness night_vision hunger weakness poison
    wither health_boost absorption saturation glowing levitation luck unluck`,
  enchantment: `0: protection fire_protection feather_falling blast_protection projectile_protection respiration
    aqua_affinity thorns depth_strider frost_walker binding_curse 16: sharpness smite bane_of_arthropods knockback
    fire_aspect looting sweeping 32: efficiency silk_touch unbreaking fortune 48: power punch flame infinity
    61: luck_of_the_sea lure 70: mending vanishing_curse`,
  block: `0: air stone grass_block dirt cobblestone oak_planks oak_sapling bedrock water water lava lava sand gravel
    gold_ore iron_ore coal_ore oak_log oak_leaves sponge glass lapis_ore lapis_block dispenser sandstone note_block
    35: white_wool 41: gold_block iron_block 45: bricks tnt bookshelf mossy_cobblestone obsidian torch fire spawner
    oak_stairs chest redstone_wire diamond_ore diamond_block crafting_table 79: ice snow_block cactus clay
    87: netherrack soul_sand glowstone 98: stone_bricks 133: emerald_block 137: command_block beacon
    152: redstone_block 155: quartz_block 165: slime_block barrier`,
  item: `256: iron_shovel iron_pickaxe iron_axe flint_and_steel apple bow arrow coal diamond iron_ingot gold_ingot
    iron_sword wooden_sword wooden_shovel wooden_pickaxe wooden_axe stone_sword stone_shovel stone_pickaxe stone_axe
    diamond_sword diamond_shovel diamond_pickaxe diamond_axe stick bowl mushroom_stew golden_sword golden_shovel
    golden_pickaxe golden_axe string feather gunpowder wooden_hoe stone_hoe iron_hoe diamond_hoe golden_hoe wheat_seeds
    wheat bread leather_helmet leather_chestplate leather_leggings leather_boots chainmail_helmet chainmail_chestplate
    chainmail_leggings chainmail_boots iron_helmet iron_chestplate iron_leggings iron_boots diamond_helmet
    diamond_chestplate diamond_leggings diamond_boots golden_helmet golden_chestplate golden_leggings golden_boots flint
    porkchop cooked_porkchop painting golden_apple 325: bucket water_bucket lava_bucket minecart saddle iron_door
    redstone snowball 339: paper book slime_ball 344: egg compass fishing_rod clock 364: cooked_beef 368: ender_pearl
    blaze_rod 388: emerald 399: nether_star`,
};

const numbered = once(() => {
  const names = new Map<string, string>();
  for (const [registry, text] of Object.entries(NUMBERED)) {
    let number = 0;
    for (const word of text.split(/\s+/)) {
      if (word.endsWith(':')) number = Number.parseInt(word, 10);
      else names.set(`${registry} ${number++}`, word);
    }
  }
  return names;
});

/** Explains what looks like an id but was something else once: a number, or a literal of `time query`. */
export function formerMeaning(registry: string, id: Id): IdAdvice | undefined {
  if (registry === 'timeline' && id === 'minecraft:daytime') {
    return {
      help: '"time query daytime" was removed in 26.1; query the timeline minecraft:day',
      renamedTo: 'minecraft:day',
    };
  }
  if (!/^minecraft:\d+$/.test(id) || !Object.hasOwn(NUMBERED, registry)) return undefined;
  const name =
    numbered().get(`${registry} ${pathOf(id)}`) ??
    (registry === 'item' ? numbered().get(`block ${pathOf(id)}`) : undefined);
  const help = `the last numeric ids were removed in 1.13; write ${name ? `minecraft:${name}` : 'the name'}`;
  return name ? { help, renamedTo: `minecraft:${name}` } : { help };
}

const DYES = 'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black';
const WOODS = 'oak spruce birch jungle acacia dark_oak';

function each(prefixes: string, suffix: string): string {
  return prefixes.replace(/\w+/g, `$&_${suffix}`);
}

/** The ids that an id's data values became, from 0 up. */
const variants = once(
  (): ReadonlyMap<string, string> =>
    new Map([
      ...['wool', 'carpet', 'concrete', 'concrete_powder', 'stained_glass', 'stained_glass_pane'].map(
        (name): [string, string] => [name, each(DYES, name)],
      ),
      ['stained_hardened_clay', each(DYES, 'terracotta')],
      ['planks', each(WOODS, 'planks')],
      ['sapling', each(WOODS, 'sapling')],
      ['wooden_slab', each(WOODS, 'slab')],
      ['log', each('oak spruce birch jungle', 'log')],
      ['log2', each('acacia dark_oak', 'log')],
      ['leaves', each('oak spruce birch jungle', 'leaves')],
      ['leaves2', each('acacia dark_oak', 'leaves')],
      ['stone', 'stone granite polished_granite diorite polished_diorite andesite polished_andesite'],
      ['dirt', 'dirt coarse_dirt podzol'],
      ['grass', 'grass_block'],
      ['sand', 'sand red_sand'],
      ['sandstone', 'sandstone chiseled_sandstone cut_sandstone'],
      ['stonebrick', 'stone_bricks mossy_stone_bricks cracked_stone_bricks chiseled_stone_bricks'],
      ['prismarine', 'prismarine prismarine_bricks dark_prismarine'],
      ['sponge', 'sponge wet_sponge'],
      ['coal', 'coal charcoal'],
      ['golden_apple', 'golden_apple enchanted_golden_apple'],
      ['fish', 'cod salmon tropical_fish pufferfish'],
      ['cooked_fish', 'cooked_cod cooked_salmon'],
      ['skull', 'skeleton_skull wither_skeleton_skull zombie_head player_head creeper_head dragon_head'],
    ]),
);

export const DATA_VALUE = /^(?:-?\d+|\*)$/;

/** The id that a block or item with a data value became. Undefined where the value became a state or a component. */
export function flattened(id: string, data = '0'): string | undefined {
  const namespace = id.startsWith('minecraft:') ? 'minecraft:' : '';
  const names = variants().get(id.slice(namespace.length));
  if (!names) return ['0', '-1', '*'].includes(data) ? id : undefined;
  const name = names.split(' ')[Number(data)];
  return name && namespace + name;
}

/** `minecraft:wool:14`. */
export const idWithDataValue: Upgrade = ({ command, fault: { kind, start, end } }) => {
  const [written, id = '', data] = /^(minecraft:\w+):(\d+)$/.exec(command.text.slice(start, end)) ?? [];
  if (kind !== 'id' || !written) return undefined;
  const message = `${quote(written)} ends in a data value, and those were removed in 1.13`;
  return { start, end, text: flattened(id, data), isCertain: false, message };
};

/** Those that 1.11 changed by more than letter case. */
const entityNames = once(() =>
  pairs(`PrimedTnt>tnt FallingSand>falling_block XPOrb>experience_orb PigZombie>zombie_pigman LavaSlime>magma_cube
    WitherBoss>wither MushroomCow>mooshroom SnowMan>snow_golem Ozelot>ocelot VillagerGolem>iron_golem EntityHorse>horse
    ThrownEgg>egg ThrownEnderpearl>ender_pearl ThrownPotion>potion ThrownExpBottle>experience_bottle
    FireworksRocketEntity>firework_rocket MinecartRideable>minecart MinecartChest>chest_minecart
    MinecartFurnace>furnace_minecart MinecartHopper>hopper_minecart MinecartTNT>tnt_minecart
    MinecartSpawner>spawner_minecart MinecartCommandBlock>command_block_minecart`),
);

const CAPITALS_WENT: Readonly<Record<string, string>> = {
  entity_type: 'entity names with capitals were replaced by ids in 1.11',
  particle_type: 'particle names with capitals were replaced by ids in 1.13',
  attribute: 'attribute names with capitals were replaced by ids in 1.16',
};

/** `Zombie`, `happyVillager`, `generic.maxHealth`. */
export const capitalisedId: Upgrade = ({ command, fault, words, scope }) => {
  const { start, end } = fault;
  const name = command.text.slice(start, end);
  if (fault.kind !== 'id' || !/^[\w.]+$/.test(name)) return undefined;
  const isType = words[0] === 'summon' || /type\s*=\s*!?$/.test(command.text.slice(Math.max(0, start - 12), start));
  const registry = isType ? 'entity_type' : words[0] === 'particle' ? 'particle_type' : (words[0] ?? '');
  const text = (isType ? entityNames().get(name) : undefined) ?? snakeCase(name);
  if (!Object.hasOwn(CAPITALS_WENT, registry)) return undefined;
  const id = `minecraft:${text}`;
  const isKnown = scope.ids.status(registry, id) === 'present' || scope.ids.advise(registry, id)?.renamedTo;
  const message = `${quote(name)} is not an id: ${CAPITALS_WENT[registry]}`;
  return isKnown ? { start, end, text, isCertain: true, message } : undefined;
};

const statisticTypes = once(() =>
  pairs(`mineBlock>mined craftItem>crafted useItem>used breakItem>broken pickup>picked_up drop>dropped
    killEntity>killed entityKilledBy>killed_by`),
);

/** `stat.jump`, `stat.mineBlock.minecraft.stone`. */
export const oldStatistic: Upgrade = ({ command, fault: { start, end }, words }) => {
  const [criterion, kind = '', subject] =
    /^stat\.(\w+)(?:\.(?:minecraft\.)?(\w+))?$/.exec(command.text.slice(start, end)) ?? [];
  if (!criterion || words[0] !== 'scoreboard') return undefined;
  const type = subject ? statisticTypes().get(kind) : 'custom';
  const name = subject && entityNames().get(subject);
  const text = type && `minecraft.${type}:minecraft.${name ?? snakeCase(subject ?? kind)}`;
  return { start, end, text, isCertain: true, message: `the criterion ${quote(criterion)} was renamed in 1.13` };
};
