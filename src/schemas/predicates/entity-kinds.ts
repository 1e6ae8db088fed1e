import { era } from '../../core/era.js';
import { defaultedId } from '../common/basics.js';
import { dyeColor, words } from '../items/parts.js';
import {
  between,
  bool,
  changes,
  dispatch,
  dispatchOnName,
  type Fields,
  holderSet,
  id,
  lazy,
  oneOf,
  opt,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { intBounds } from './bounds.js';
import { entityPredicate } from './entity.js';
import { flags, nullable } from './parts.js';
import { playerPredicate } from './player.js';

export const fishingHookPredicate: Schema = lazy(() => nullable(struct(flags('in_open_water'))));

export const lightningPredicate: Schema = lazy(() =>
  nullable(struct({ blocks_set_on_fire: opt(intBounds), entity_struck: opt(entityPredicate) })),
);

export const cubePredicate: Schema = lazy(() => struct({ size: opt(intBounds) }));

export const raiderPredicate: Schema = lazy(() => struct(flags('has_raid is_captain')));

export const sheepPredicate: Schema = lazy(() =>
  struct({
    sheared: opt(bool),
    color: until('1.21.5', opt(dyeColor), { help: 'test minecraft:sheep/color under "components"' }),
  }),
);

function registered(registry: string): Schema {
  return changes(id(registry), ['1.20.5', holderSet(registry)]);
}

/** Variants became components, which are tested as those of an item are. */
function variant(first: string, values: Schema): Schema {
  return between(first, '1.21.5', struct({ variant: values }), { help: 'test the variant under "components"' });
}

function kinds(): Fields {
  const woods = 'oak spruce birch jungle acacia dark_oak mangrove bamboo'.split(' ');
  return {
    any: until('1.20.5', struct({})),
    player: playerPredicate,
    fishing_hook: fishingHookPredicate,
    lightning: lightningPredicate,
    slime: cubePredicate,
    raider: since('1.20.5', raiderPredicate),
    sheep: since('1.21.2', sheepPredicate),
    boat: between('1.19.3', '1.21.2', struct({ variant: oneOf(...woods, ['cherry', era.since('1.19.4')]) }), {
      help: 'each wood has an entity type of its own',
    }),
    cat: variant('1.19', registered('cat_variant')),
    frog: variant('1.19', registered('frog_variant')),
    axolotl: variant('1.19.3', words('lucy wild gold cyan blue')),
    fox: variant('1.19.3', words('red snow')),
    horse: variant('1.19.3', words('white creamy chestnut brown black gray dark_brown')),
    llama: variant('1.19.3', words('creamy white brown gray')),
    mooshroom: variant('1.19.3', words('red brown')),
    painting: variant('1.19.3', registered('painting_variant')),
    parrot: variant('1.19.3', words('red_blue blue green yellow_blue gray')),
    rabbit: variant('1.19.3', words('brown white black white_splotched gold salt evil')),
    tropical_fish: variant(
      '1.19.3',
      words('kob sunstreak snooper dasher brinely spotty flopper stripey glitter blockfish betty clayfish'),
    ),
    villager: variant('1.19.3', defaultedId('villager_type', 'plains')),
    wolf: variant('1.20.5', holderSet('wolf_variant')),
    salmon: variant('1.21.2', opt(words('small medium large'))),
  };
}

/** `type_specific`, whose `type` was a plain word before it became an id. */
export const kindPredicate: Schema = lazy(() => {
  const variants = kinds();
  return nullable(
    changes(
      dispatchOnName('type', variants, { default: 'any' }),
      ['1.20.2', dispatchOnName('type', variants)],
      ['1.20.5', dispatch('type', 'entity_sub_predicate_type', variants)],
    ),
  );
});
