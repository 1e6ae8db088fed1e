import { era, type Fields, type Kind, type Plugin, type Schema, schema, vanilla } from '../../plugin-api.js';
import { mayHaveMods } from '../loaders/presence.js';

const { anything, bareTag, bool, changes, float, id, int, lazy, list, oneOf, openStruct, opt, string, struct } = schema;

interface Folder {
  readonly noun: string;
  /** Its name until 1.21, and from then on. */
  readonly names: readonly [string, string];
  readonly since?: string;
  readonly fields: () => Fields;
  /** From 1.21. Only these are checked there, and other keys pass. */
  readonly later?: () => Fields;
}

function optional(value: Schema, names: string): Fields {
  return Object.fromEntries(names.split(' ').map((name) => [name, opt(value)]));
}

function anyCase(names: string): Schema {
  const words = oneOf(...names.split(' '));
  return string('a name', (text, walk) => walk.check(words, text.toLowerCase()));
}

const { ingredient } = vanilla;
const ofItem = (): Fields => ({ ingredient });
const lootTable = id('loot_table', { fails: false, effect: 'nothing is found', track: true });
const damageTypes = (): Fields => optional(float(), 'piercing slashing crushing');
const size = (): Fields => ({
  ingredient,
  size: opt(anyCase('tiny very_small small normal large very_large huge')),
  weight: opt(anyCase('very_light light medium heavy very_heavy')),
});
const nutrition = (): Fields => ({
  hunger: opt(int()),
  ...optional(float(), 'saturation water decay_modifier grain fruit vegetables protein dairy'),
});
const fuel = (): Fields => ({ ingredient, duration: int(), temperature: float(), purity: opt(float()) });
const heat = (): Fields => ({
  ingredient,
  heat_capacity: float(),
  ...optional(float(), 'forging_temperature welding_temperature'),
});
const melting = (): Fields => ({ fluid: id('fluid'), melt_temperature: float(), specific_heat_capacity: float() });

const FOLDERS: readonly Folder[] = [
  {
    noun: 'metal',
    names: ['metals', 'fluid_heat'],
    fields: () => ({ ...melting(), tier: opt(int()), ...optional(ingredient, 'ingots double_ingots sheets') }),
    later: melting,
  },
  {
    noun: 'food',
    names: ['food_items', 'food'],
    fields: () => ({ ingredient, type: opt(string()), ...nutrition() }),
    later: ofItem,
  },
  { noun: 'item heat', names: ['item_heats', 'item_heat'], fields: heat, later: heat },
  { noun: 'item size', names: ['item_sizes', 'item_size'], fields: size, later: size },
  { noun: 'fuel', names: ['fuels', 'fuel'], fields: fuel, later: fuel },
  {
    noun: 'lamp fuel',
    names: ['lamp_fuels', 'lamp_fuel'],
    fields: () => ({ fluid: anything, valid_lamps: anything, burn_rate: int() }),
  },
  {
    noun: 'fertilizer',
    names: ['fertilizers', 'fertilizer'],
    fields: () => ({ ingredient, ...optional(float(), 'nitrogen phosphorus potassium') }),
    later: ofItem,
  },
  {
    noun: 'drinkable',
    names: ['drinkables', 'drinkable'],
    fields: () => ({
      ingredient: anything,
      ...optional(float(), 'consume_chance thirst intoxication'),
      may_drink_when_full: opt(bool),
      food: opt(struct(nutrition())),
      effects: opt(list(struct({ type: id('mob_effect'), ...optional(float(), 'duration amplifier chance') }))),
    }),
  },
  {
    noun: 'fauna',
    names: ['fauna', 'fauna'],
    fields: () => ({
      ...optional(int(), 'chance distance_below_sea_level max_brightness'),
      solid_ground: opt(bool),
      climate: opt(openStruct({})),
    }),
  },
  {
    noun: 'climate range',
    names: ['climate_ranges', 'climate_range'],
    fields: () => ({
      ...optional(int(), 'min_hydration max_hydration hydration_wiggle_range'),
      ...optional(float(), 'min_temperature max_temperature temperature_wiggle_range'),
    }),
  },
  {
    noun: 'support',
    names: ['supports', 'support'],
    fields: () => ({ ingredient: anything, ...optional(int(), 'support_up support_down support_horizontal') }),
  },
  {
    noun: 'panning deposit',
    names: ['panning', 'deposit'],
    fields: () => ({ ingredient: anything, model_stages: list(string()), loot_table: lootTable }),
    later: () => ({ loot_table: lootTable }),
  },
  { noun: 'sluicing deposit', names: ['sluicing', ''], fields: () => ({ ingredient, loot_table: lootTable }) },
  {
    noun: 'entity damage resistance',
    names: ['entity_damage_resistances', 'entity_damage_resistance'],
    fields: () => ({ entity: bareTag('entity_type'), ...damageTypes() }),
  },
  {
    noun: 'item damage resistance',
    names: ['item_damage_resistances', 'item_damage_resistance'],
    fields: () => ({ ingredient, ...damageTypes() }),
    later: ofItem,
  },
  {
    noun: 'knapping type',
    names: ['knapping_types', 'knapping_type'],
    since: '1.20',
    fields: () => ({
      input: openStruct({}),
      amount_to_consume: opt(int()),
      click_sound: id('sound_event'),
      consume_after_complete: bool,
      use_disabled_texture: bool,
      spawns_particles: bool,
      jei_icon_item: anything,
    }),
  },
];

function kindName({ names }: Folder): string {
  return `tfc:${names[0]}`;
}

function kindOf(folder: Folder): Kind {
  const [old, current] = folder.names;
  return {
    name: kindName(folder),
    noun: folder.noun,
    side: 'data',
    folders: [
      { name: `tfc/${old}`, era: era.between(folder.since ?? '1.18', '1.21') },
      ...(current ? [{ name: `tfc/${current}`, era: era.since('1.21') }] : []),
    ],
    extension: '.json',
    handRead: era.until('1.21'),
    failure: `TerraFirmaCraft logs this ${folder.noun} and skips it`,
  };
}

function shapeOf({ fields, later }: Folder): Schema {
  return lazy(() => changes(struct(fields()), ['1.21', openStruct(later?.() ?? {})]));
}

export const terraFirmaCraft: Plugin = {
  name: 'terrafirmacraft',
  enabled: ({ environment }) => mayHaveMods(environment),
  kinds: FOLDERS.map(kindOf),
  passes: [
    {
      name: 'terrafirmacraft',
      rules: [],
      schemas: Object.fromEntries(FOLDERS.map((folder) => [kindName(folder), shapeOf(folder)])),
    },
  ],
};
