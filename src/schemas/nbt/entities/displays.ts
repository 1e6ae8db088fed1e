import { era } from '../../../core/era.js';
import { each } from '../../common/basics.js';
import { words } from '../../items/parts.js';
import { savedItem } from '../../items/stack.js';
import { customName } from '../../text/in-nbt.js';
import { either, float, int, oneOf, type Schema, since, struct } from '../../vocabulary/index.js';
import { savedBlockState } from '../fields.js';
import { type Records, record } from '../record.js';
import { loadOnly } from '../saved-data.js';
import { byte, codecUuid, flag, integer, listOf, long, savedAs, single } from '../values.js';
import { entity } from './bases.js';

export function transformation(): Schema {
  const floats = (length: number): Schema => listOf(single, length, length);
  const rotation = either(floats(4), struct({ axis: floats(3), angle: float() }));
  const parts = struct({ ...each('translation scale', floats(3)), ...each('left_rotation right_rotation', rotation) });
  return either(parts, floats(16));
}

/** Display entities, and the interaction entity that goes with them. */
export function displays(): Records {
  const display = record(
    {
      transformation: transformation(),
      billboard: words('fixed vertical horizontal center'),
      brightness: struct(each('block sky', savedAs('int', int(0, 15)))),
      ...each('view_range shadow_radius shadow_strength width height', single),
      ...each('interpolation_duration glow_color_override', integer),
      start_interpolation: loadOnly(integer),
      teleport_duration: since('1.20.2', integer),
    },
    entity,
  );
  const hands = ['thirdperson', 'firstperson'].flatMap((view) => [`${view}_lefthand`, `${view}_righthand`]);
  const context = oneOf('none', ...hands, 'head', 'gui', 'ground', 'fixed', ['on_shelf', era.since('1.21.9')]);
  const action = record({ player: codecUuid, timestamp: long });
  return {
    block_display: record({ block_state: savedBlockState }, display),
    item_display: record({ item: savedItem, item_display: context }, display),
    text_display: record(
      {
        text: customName,
        ...each('line_width background', integer),
        text_opacity: byte,
        ...each('shadow see_through default_background', flag),
        alignment: words('center left right'),
      },
      display,
    ),
    interaction: record(
      { ...each('width height', single), response: flag, ...each('attack interaction', action) },
      entity,
    ),
  };
}
