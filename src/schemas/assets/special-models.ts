import { direction, noFields } from '../common/basics.js';
import { dyeColor } from '../items/parts.js';
import {
  anyId,
  dispatch,
  float,
  lazy,
  oneOf,
  opt,
  type Schema,
  since,
  string,
  struct,
  until,
} from '../vocabulary/index.js';
import { texture } from './parts.js';

/** The items that code draws, such as chests and heads. */
export const specialModel: Schema = lazy(() => {
  const sign = (folder: string): Schema =>
    struct({ wood_type: string(), texture: opt(texture({ folder, atlas: 'signs' })) });
  const attachment = (...others: string[]): Schema => since('26.1', opt(oneOf('wall', ...others)));
  return dispatch('type', 'special_model_type', {
    banner: struct({ color: dyeColor, attachment: attachment('ground') }),
    bed: until(
      '26.2',
      struct({
        texture: texture({ folder: 'entity/bed/', atlas: 'beds' }),
        part: since('26.1', oneOf('head', 'foot')),
      }),
    ),
    bell: since('26.1', noFields),
    book: since('26.1', struct({ open_angle: float(), page1: float(), page2: float() })),
    chest: struct({
      texture: texture({ folder: 'entity/chest/', atlas: 'chests' }),
      openness: opt(float()),
      chest_type: since('26.1', opt(oneOf('single', 'left', 'right'))),
    }),
    conduit: noFields,
    copper_golem_statue: since(
      '1.21.9',
      struct({ pose: oneOf('standing', 'sitting', 'running', 'star'), texture: anyId }),
    ),
    decorated_pot: noFields,
    end_cube: since('26.1', struct({ effect: oneOf('portal', 'gateway') })),
    hanging_sign: until(
      '26.2',
      struct({ attachment: attachment('ceiling', 'ceiling_middle') }, sign('entity/signs/hanging/')),
    ),
    head: struct({ kind: string(), texture: opt(texture({ folder: 'entity/' })), animation: opt(float()) }),
    player_head: since('1.21.6', noFields),
    shield: noFields,
    shulker_box: struct({
      texture: texture({ folder: 'entity/shulker/', atlas: 'shulker_boxes' }),
      openness: opt(float()),
      orientation: until('26.1', opt(direction)),
    }),
    // The game spells this key with an extra e.
    standing_sign: until('26.2', struct({ attachement: attachment('ground') }, sign('entity/signs/'))),
    trident: noFields,
  });
});
