import { era } from '../../core/era.js';
import type { Compound } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { refuse } from '../common/basics.js';
import { record } from '../nbt/record.js';
import { shorthand } from '../nbt/saved-data.js';
import { byte, codecPos, codecUuid, double, flag, integer, listOf, qualified, savedId } from '../nbt/values.js';
import { bannerPattern } from '../registries/decorations.js';
import {
  anyId,
  anything,
  between,
  changes,
  either,
  float,
  holder,
  int,
  lazy,
  lenient,
  list,
  map,
  matching,
  oneOf,
  opt,
  refine,
  renamed,
  type Schema,
  since,
  string,
  struct,
  until,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';

/** One of some words, which are separated by spaces. */
export function words(all: string): Schema {
  return oneOf(...all.split(' '));
}

export function shortString(most: number): Schema {
  return string('a string', (text, walk) => {
    if (text.length > most)
      walk.fail({ rule: invalidValue, message: `${quote(text)} is over ${most} characters long` });
  });
}

export const dyeColor: Schema = lazy(() =>
  words('white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black'),
);

export const rgbColor: Schema = lazy(() => either(int(), list(float(), 3, 3)));

export const argbColor: Schema = lazy(() => either(int(), list(float(), 4, 4)));

const SLOTS = ['mainhand', 'offhand', 'head', 'chest', 'legs', 'feet'];

export const equipmentSlot: Schema = lazy(() =>
  oneOf(...SLOTS, ['body', era.since('1.20.5')], ['saddle', era.since('1.21.5')]),
);

export const equipmentSlotGroup: Schema = lazy(() =>
  oneOf(...SLOTS, ...['any', 'hand', 'armor', 'body'].map((group) => [group, era.since('1.20.5')] as const), [
    'saddle',
    era.since('1.21.5'),
  ]),
);

export const attributeOperation: Schema = lazy(() => words('add_value add_multiplied_base add_multiplied_total'));

export const attributeModifier: Schema = lazy(() =>
  struct({
    id: since('1.21', qualified(anyId)),
    uuid: until('1.21', codecUuid, { help: 'a modifier is named by its id' }),
    name: until('1.21', string(), { renamedTo: 'id' }),
    amount: double,
    operation: attributeOperation,
  }),
);

/** A value with an optional second form for players who have chat filtering on. */
export function filterable(schema: Schema): Schema {
  return either(struct({ raw: schema, filtered: opt(schema) }), schema);
}

export const globalPos: Schema = lazy(() => struct({ dimension: qualified(anyId), pos: codecPos }));

function effectDetails(): Schema {
  const details: Schema = record(() => ({
    Amplifier: renamed('1.20.2', 'amplifier', byte),
    Duration: renamed('1.20.2', 'duration', integer),
    Ambient: renamed('1.20.2', 'ambient', flag),
    ShowParticles: renamed('1.20.2', 'show_particles', flag),
    ShowIcon: renamed('1.20.2', 'show_icon', flag),
    HiddenEffect: between('1.15', '1.20.2', effectInstance, { renamedTo: 'hidden_effect' }),
    FactorCalculationData: between('1.19', '1.20.2', anything),
    amplifier: since('1.20.2', byte),
    duration: since('1.20.2', integer),
    ambient: since('1.20.2', flag),
    show_particles: since('1.20.2', flag),
    show_icon: since('1.20.2', flag),
    hidden_effect: since('1.20.2', struct({ id: opt(anything) }, details)),
    factor_calculation_data: between('1.20.2', '1.20.5', anything),
  }));
  return details;
}

/** The number of an effect, as it was saved before 1.20.2. */
export const effectNumber: Schema = changes(byte, ['1.19', integer]);

export const effectInstance: Schema = lazy(() =>
  struct(
    { Id: until('1.20.2', opt(effectNumber), { renamedTo: 'id' }), id: since('1.20.2', savedId('mob_effect')) },
    effectDetails(),
  ),
);

export const potionContents: Schema = lazy(() =>
  either(
    struct({
      potion: opt(savedId('potion')),
      custom_color: opt(integer),
      custom_effects: opt(listOf(effectInstance)),
      custom_name: since('1.21.2', opt(string())),
    }),
    shorthand(savedId('potion'), 'potion'),
  ),
);

export const stewEffects: Schema = lazy(() =>
  listOf(struct({ id: savedId('mob_effect'), duration: lenient(integer) })),
);

export const fireworkShape: Schema = lazy(() => words('small_ball large_ball star creeper burst'));

export const fireworkExplosion: Schema = lazy(() =>
  struct({
    shape: fireworkShape,
    colors: opt(list(int())),
    fade_colors: opt(list(int())),
    has_trail: opt(flag),
    has_twinkle: opt(flag),
  }),
);

export const bannerLayers: Schema = lazy(() =>
  listOf(struct({ pattern: qualified(holder('banner_pattern', bannerPattern)), color: dyeColor })),
);

const MOST_PROPERTIES = 16;

export const profile: Schema = lazy(() => {
  const name = matching(/^[!-~]{0,16}$/, 'a player name of at most 16 characters, without spaces');
  const byName = map(string(), list(string()));
  const fewByName = refine(byName, (value, walk) => {
    const { length } = Object.keys(value as Compound);
    if (length > MOST_PROPERTIES)
      refuse(walk, [], `a profile may have at most ${MOST_PROPERTIES} properties, not ${length}`);
  });
  const unlimited = struct({ name: string(), value: string(), signature: lenient(string()) });
  const limited = struct({ name: shortString(64), value: shortString(32_767), signature: opt(shortString(1024)) });
  const properties = changes(either(list(unlimited), byName), [
    '1.21.11',
    either(list(limited, 0, MOST_PROPERTIES), fewByName),
  ]);
  const texture = since('1.21.9', opt(anyId));
  return either(
    name,
    struct({
      name: opt(name),
      id: opt(codecUuid),
      properties: opt(properties),
      texture,
      cape: texture,
      elytra: texture,
      model: since('1.21.9', opt(oneOf('wide', 'slim'))),
    }),
  );
});
