import { each, moddable, onceRequired } from '../common/basics.js';
import { textureId } from '../common/loose-ids.js';
import { floatProviderIn } from '../common/providers.js';
import { attributeModifier } from '../items/parts.js';
import { doubleBounds } from '../predicates/bounds.js';
import {
  anything,
  bool,
  changes,
  dispatch,
  type Fields,
  float,
  holderSet,
  id,
  int,
  lazy,
  list,
  oneOf,
  opt,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { soundEvent } from './sounds.js';

const texture = lazy(() => textureId());

const spawnConditions = lazy(() => {
  const condition = dispatch('type', 'spawn_condition_type', {
    biome: struct({ biomes: holderSet('worldgen/biome') }),
    moon_brightness: struct({ range: doubleBounds }),
    structure: struct({ structures: holderSet('worldgen/structure') }),
  });
  return list(struct({ priority: int(), condition: opt(condition) }));
});

function variant(more: Fields): Schema {
  return struct({ asset_id: texture, spawn_conditions: spawnConditions, ...more });
}

function withBaby(...models: readonly string[]): Schema {
  const model: Fields = models.length ? { model: opt(moddable(oneOf(...models))) } : {};
  return variant({ baby_asset_id: since('26.1', texture), ...model });
}

const wolfVariant = lazy(() => {
  const assets = struct(each('wild tame angry', texture));
  return struct({
    ...each('wild_texture tame_texture angry_texture', until('1.21.5', texture, { help: 'move it into "assets"' })),
    biomes: until('1.21.5', holderSet('worldgen/biome'), { renamedTo: 'spawn_conditions' }),
    assets: since('1.21.5', assets),
    baby_assets: since('26.1', assets),
    spawn_conditions: since('1.21.5', spawnConditions),
  });
});

function sounds(names: string): Schema {
  return struct(Object.fromEntries(names.split(' ').map((name) => [`${name}_sound`, onceRequired(soundEvent)])));
}

function soundsByAge(names: string): Schema {
  return struct(each('adult_sounds baby_sounds', sounds(names)));
}

const COMMON_SOUNDS = 'ambient hurt death';
const WOLF_SOUNDS = `${COMMON_SOUNDS} growl pant whine`;

/** The schemas of the kinds that give a mob its look and its voice. None of them may be left without an entry. */
export const MOB_VARIANTS: Fields = {
  cat_variant: lazy(() => withBaby()),
  chicken_variant: lazy(() => withBaby('normal', 'cold')),
  cow_variant: lazy(() => withBaby('normal', 'cold', 'warm')),
  frog_variant: lazy(() => variant({})),
  pig_variant: lazy(() => withBaby('normal', 'cold')),
  wolf_variant: wolfVariant,
  zombie_nautilus_variant: lazy(() => variant({ model: opt(moddable(oneOf('normal', 'warm'))) })),
  cat_sound_variant: lazy(() => soundsByAge(`${COMMON_SOUNDS} stray_ambient hiss eat beg_for_food purr purreow`)),
  chicken_sound_variant: lazy(() => soundsByAge(`${COMMON_SOUNDS} step`)),
  cow_sound_variant: lazy(() => sounds(`${COMMON_SOUNDS} step`)),
  pig_sound_variant: lazy(() => soundsByAge(`${COMMON_SOUNDS} step eat`)),
  wolf_sound_variant: lazy(() => changes(sounds(WOLF_SOUNDS), ['26.1', soundsByAge(`${WOLF_SOUNDS} step`)])),
};

export const sulfurCubeArchetype: Schema = lazy(() =>
  struct({
    items: holderSet('item'),
    buoyant: opt(bool),
    explosion: opt(struct({ fuse: int(1), power: int(0), causes_fire: bool })),
    contact_damage: opt(
      struct({ damage_type: id('damage_type'), amount: floatProviderIn(0), attribute_to_source: bool }),
    ),
    knockback_modifiers: struct(each('horizontal_power vertical_power', float())),
    attribute_modifiers: list(struct({ attribute: id('attribute') }, attributeModifier)),
    sound_settings: struct(each('push_sound_impulse_threshold push_sound_cooldown', float()), sounds('hit push')),
    location_based_effects: since('26.4', opt(anything)),
  }),
);
