import { getOrMake, once } from '../../core/collections.js';
import { era } from '../../core/era.js';
import { isVanilla, qualify } from '../../core/id.js';
import { nearest } from '../../core/near-miss.js';
import { isCompound } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { chance, each, refuse } from '../common/basics.js';
import { need } from '../loot/context.js';
import { particle } from '../particles.js';
import { soundEvent } from '../registries/sounds.js';
import { textComponent } from '../text/component.js';
import {
  anything,
  around,
  bool,
  dependent,
  dispatchOnName,
  either,
  type Fields,
  float,
  id,
  lazy,
  list,
  map,
  oneOf,
  oneOrList,
  opt,
  orElse,
  refine,
  renamed,
  type Schema,
  since,
  struct,
} from '../vocabulary/index.js';
import { unknownId } from '../vocabulary/rules.js';
import { additionsSound, argbOrHex, moodSound, music, rgbOrHex } from './ambience.js';
import { spawnCosts, spawnsByCategory } from './spawns.js';

/** An attribute's value, and the argument of each modifier that it takes besides `override`. */
interface AttributeType {
  readonly value: Schema;
  readonly modifiers: Fields;
  /** The first release that has the attribute, if it is younger than attributes are. */
  readonly first?: string;
}

/** These hold for a whole dimension, so a biome cannot set them. */
const DIMENSION_WIDE = new Set(['minecraft:gameplay/fast_lava', 'minecraft:gameplay/sky_light_level']);

function numeric(value: Schema): AttributeType {
  const alphaBlend = either(float(), struct({ value: float(), alpha: opt(chance) }));
  return { value, modifiers: { ...each('add subtract multiply minimum maximum', float()), alpha_blend: alphaBlend } };
}

function colour(value: Schema, factor: Schema): AttributeType {
  const toGray = struct(each('brightness factor', chance));
  return {
    value,
    modifiers: { ...each('add subtract', rgbOrHex), multiply: factor, alpha_blend: argbOrHex, blend_to_gray: toGray },
  };
}

function plain(value: Schema): AttributeType {
  return { value, modifiers: {} };
}

const bedRule = lazy(() =>
  struct({
    ...each('can_sleep can_set_spawn', oneOf('always', 'when_dark', 'never')),
    explodes: renamed('26.3', 'destroy_on_use', opt(bool)),
    ...each('destroy_on_use destroy_on_leave', since('26.3', opt(bool))),
    error_message: opt(textComponent),
  }),
);

function typesByNames(): Readonly<Record<string, AttributeType>> {
  const particles = list(struct({ particle, probability: chance }));
  const spawns = struct({ spawns_by_category: spawnsByCategory, spawn_costs: spawnCosts });
  const logical = { value: bool, modifiers: each('and nand or nor xor xnor', bool) };
  const phases =
    'full_moon waning_gibbous third_quarter waning_crescent new_moon waxing_crescent first_quarter waxing_gibbous';
  return {
    [`audio/firefly_bush_sounds gameplay/bees_stay_in_hive gameplay/can_pillager_patrol_spawn gameplay/can_start_raid
    gameplay/creaking_active gameplay/fast_lava gameplay/increased_fire_burnout gameplay/monsters_burn
    gameplay/nether_portal_spawns_piglin gameplay/piglins_zombify gameplay/respawn_anchor_works
    gameplay/snow_golem_melts gameplay/water_evaporates`]: logical,
    'visual/has_sky_occluder': { ...logical, first: '26.4' },
    [`visual/cloud_height visual/fog_start_distance visual/moon_angle visual/star_angle visual/sun_angle
    visual/water_fog_start_distance`]: numeric(float()),
    [`visual/cloud_fog_end_distance visual/fog_end_distance visual/sky_fog_end_distance
    visual/water_fog_end_distance`]: numeric(float(0)),
    [`audio/music_volume gameplay/cat_waking_up_gift_chance gameplay/surface_slime_spawn_chance
    gameplay/turtle_egg_hatch_chance visual/sky_light_factor visual/star_brightness`]: numeric(chance),
    'gameplay/sky_light_level': numeric(float(0, 15)),
    'gameplay/creature_world_gen_spawn_probability': { ...numeric(float(0, 0.9999999)), first: '26.3' },
    'visual/fog_color visual/sky_color visual/sky_light_color visual/water_fog_color': colour(rgbOrHex, rgbOrHex),
    'visual/ambient_light_color visual/block_light_tint visual/night_vision_color': {
      ...colour(rgbOrHex, rgbOrHex),
      first: '26.1',
    },
    'visual/cloud_color visual/sunrise_sunset_color': colour(argbOrHex, either(argbOrHex, rgbOrHex)),
    'visual/ambient_particles': { value: particles, modifiers: { append: particles } },
    'visual/default_dripstone_particle': plain(particle),
    'visual/moon_phase': plain(oneOf(...phases.split(' '))),
    'audio/ambient_sounds': plain(
      struct({ loop: opt(soundEvent), mood: opt(moodSound), additions: opt(oneOrList(additionsSound)) }),
    ),
    'audio/background_music': plain(struct(each('default creative underwater', opt(music)))),
    'gameplay/baby_villager_activity gameplay/villager_activity': plain(id('activity')),
    'gameplay/bed_rule': plain(bedRule),
    'gameplay/straw_bed_rule': { ...plain(bedRule), first: '26.3' },
    'gameplay/eyeblossom_open': plain(either(bool, oneOf('true', 'false', 'default'))),
    'gameplay/natural_mob_spawns': { value: spawns, modifiers: { overlay: spawns }, first: '26.3' },
  };
}

const attributeTypes = once(
  () =>
    new Map(
      Object.entries(typesByNames()).flatMap(([names, type]) =>
        names.split(/\s+/).map((name) => [qualify(name), type] as const),
      ),
    ),
);

const attributeId = lazy(() =>
  refine(id('environment_attribute'), (name, walk) => {
    const attribute = qualify(String(name));
    if (!isVanilla(attribute) || walk.target.environment.beyondKnown) return;
    const type = attributeTypes().get(attribute);
    if (type && (!type.first || walk.target.has(era.since(type.first)))) return;
    const guess = nearest(attribute, [...attributeTypes().keys()]);
    const help = type ? `it was added in ${type.first}` : guess && `did you mean ${guess}?`;
    walk.fail({ rule: unknownId, message: `there is no environment attribute ${attribute}`, versioned: true, help });
  }),
);

/** An object with an entry for each attribute, whose shape follows from the attribute's type. */
function byAttribute(keys: Schema, entryOf: (type: AttributeType) => Schema): Schema {
  const entries = new Map<AttributeType, Schema>();
  return map(keys, (name) => {
    const type = attributeTypes().get(qualify(name));
    return type ? getOrMake(entries, type, entryOf) : anything;
  });
}

/** Dispatches on `modifier`. `fieldsFor` gives the rest of the object, from the schema of the modifier's argument. */
function byModifier(
  type: AttributeType,
  fieldsFor: (argument: Schema) => Schema,
  options: { default?: string } = {},
): Schema {
  const variants = Object.entries({ override: type.value, ...type.modifiers }).map(([name, argument]) => [
    name,
    name === 'append' ? since('26.3', fieldsFor(argument)) : fieldsFor(argument),
  ]);
  return dispatchOnName('modifier', Object.fromEntries(variants), options);
}

function valueOrModifier(type: AttributeType): Schema {
  const modified = byModifier(type, (argument) => struct({ argument }));
  // A value whose keys are all optional takes any object, so it never gets to have a modifier.
  const plainFirst = orElse(type.value, modified, 'second');
  return around(either(type.value, modified), (value, walk, checkEither) => {
    const isModified = isCompound(value) && (value.modifier ?? value.argument) !== undefined;
    if (isModified) walk.check(plainFirst, value);
    else if (isCompound(value)) checkEither();
    else walk.check(type.value, value);
  });
}

/** The attribute that a loot condition or a number provider reads. Most have a value only at a position. */
const attributeInLoot = lazy(() =>
  refine(attributeId, (name, walk) => {
    const attribute = qualify(String(name));
    if (isVanilla(attribute) && !DIMENSION_WIDE.has(attribute)) need('origin', String(name), walk);
  }),
);

/** An attribute whose value a number provider can read. A colour is none, although it is written as a number. */
export const numericAttribute: Schema = lazy(() =>
  refine(attributeInLoot, (name, walk) => {
    const type = attributeTypes().get(qualify(String(name)));
    if (type && !type.modifiers.minimum) refuse(walk, [], `${quote(String(name))} is not a number`);
  }),
);

/** An `attribute`, and the `value` that it is compared with. */
export const attributeWithValue: Schema = lazy(() =>
  struct(
    { attribute: attributeInLoot },
    dependent(({ attribute }) =>
      struct({ value: attributeTypes().get(qualify(String(attribute)))?.value ?? anything }),
    ),
  ),
);

export const dimensionAttributes: Schema = lazy(() => byAttribute(attributeId, valueOrModifier));

export const biomeAttributes: Schema = lazy(() => {
  const local = refine(attributeId, (name, walk) => {
    if (!DIMENSION_WIDE.has(qualify(String(name)))) return;
    refuse(walk, [], `a biome cannot set ${quote(String(name))}`, 'set it in the dimension type');
  });
  return byAttribute(local, valueOrModifier);
});

/** The tracks of a timeline. `trackOf` gives the fields of one, from the schema of its keyframes' values. */
export function attributeTracks(trackOf: (value: Schema) => Schema): Schema {
  return byAttribute(attributeId, (type) => byModifier(type, trackOf, { default: 'override' }));
}
