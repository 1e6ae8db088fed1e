import type { Rule } from '../../core/rule.js';

const APPLES = '{"pools": [{"rolls": 1, "entries": [{"type": "minecraft:item", "name": "minecraft:apple"}]}]}';

export const renamedOverride: Rule = {
  id: 'renamed-override',
  severity: 'warning',
  summary: "A file replaces one of the game's under a name that the game no longer uses.",
  game: "It loads as a file of the pack's own that nothing reads, and the game's file under the new name is back in force.",
  example: {
    mc: '1.21.1',
    bad: { 'data/minecraft/loot_table/blocks/grass.json': APPLES },
    good: { 'data/minecraft/loot_table/blocks/short_grass.json': APPLES },
  },
};

function dimensionType(more: string): string {
  return `{
  "has_skylight": true, "has_ceiling": false, "ambient_light": 0, "coordinate_scale": 1,
  "min_y": 0, "height": 256, "logical_height": 256, "infiniburn": "#minecraft:infiniburn_overworld",
  "monster_spawn_light_level": 0, "monster_spawn_block_light_limit": 0${more}
}`;
}

export const missingTimelines: Rule = {
  id: 'missing-timelines',
  severity: 'warning',
  summary: 'A dimension type has a sky and no fixed time, but names no timelines.',
  game: 'From 1.21.11 the sun, the light and the hours of mobs follow the timelines that the type lists. With none, it is always noon.',
  example: {
    mc: '1.21.11',
    bad: { 'data/demo/dimension_type/meadow.json': dimensionType('') },
    good: { 'data/demo/dimension_type/meadow.json': dimensionType(',\n  "timelines": "#minecraft:in_overworld"') },
  },
};
