import { each } from '../common/basics.js';
import { savedId } from '../nbt/values.js';
import { paintingVariant } from '../registries/decorations.js';
import { changes, type Fields, holder, since } from '../vocabulary/index.js';
import { dyeColor, words } from './parts.js';

/** The looks of the entity that an item spawns, which entities have as components too. */
export function variantComponents(): Fields {
  const first: Fields = {
    'axolotl/variant': words('lucy wild gold cyan blue'),
    'fox/variant': words('red snow'),
    'horse/variant': words('white creamy chestnut brown black gray dark_brown'),
    'llama/variant': words('creamy white brown gray'),
    'mooshroom/variant': words('red brown'),
    'parrot/variant': words('red_blue blue green yellow_blue gray'),
    'rabbit/variant': words('brown white black white_splotched gold salt evil'),
    'salmon/size': words('small medium large'),
    'tropical_fish/pattern': words(
      'kob sunstreak snooper dasher brinely spotty flopper stripey glitter blockfish betty clayfish',
    ),
    ...each('tropical_fish/base_color tropical_fish/pattern_color', dyeColor),
    ...each('cat/collar wolf/collar sheep/color shulker/color', dyeColor),
    'cat/variant': savedId('cat_variant'),
    'chicken/variant': savedId('chicken_variant'),
    'cow/variant': savedId('cow_variant'),
    'frog/variant': savedId('frog_variant'),
    'pig/variant': savedId('pig_variant'),
    'wolf/variant': savedId('wolf_variant'),
    'wolf/sound_variant': savedId('wolf_sound_variant'),
    'villager/variant': savedId('villager_type'),
    'painting/variant': changes(holder('painting_variant', paintingVariant), ['1.21.6', savedId('painting_variant')]),
  };
  return {
    ...Object.fromEntries(Object.entries(first).map(([name, schema]) => [name, since('1.21.5', schema)])),
    'zombie_nautilus/variant': since('1.21.11', savedId('zombie_nautilus_variant')),
    'cat/sound_variant': since('26.1', savedId('cat_sound_variant')),
    'chicken/sound_variant': since('26.1', savedId('chicken_sound_variant')),
    'cow/sound_variant': since('26.1', savedId('cow_sound_variant')),
    'pig/sound_variant': since('26.1', savedId('pig_sound_variant')),
    'cushion/color': since('26.3', dyeColor),
  };
}
