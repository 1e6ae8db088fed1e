import { type Id, isVanilla, parseId, pathOf } from '../core/id.js';
import { stringOf } from '../core/value.js';
import { each } from './common/basics.js';
import { blockState } from './common/block-state.js';
import { argbColor, rgbColor } from './items/parts.js';
import { itemId, itemStack, singleItem } from './items/stack.js';
import { codecPos, savedId } from './nbt/values.js';
import {
  anything,
  changes,
  dependent,
  dispatch,
  either,
  float,
  id,
  int,
  lazy,
  list,
  opt,
  type Schema,
  since,
  struct,
} from './vocabulary/index.js';

function declareOptions(): ReadonlyMap<string, Schema> {
  const color = changes(list(float(), 3, 3), ['1.21.2', rgbColor]);
  const scale = changes(float(), ['1.20.5', float(0.01, 4)]);
  const power = since('1.21.9', opt(float()));
  const blockOptions = changes(blockState, ['1.20.5', struct({ block_state: either(id('block'), blockState) })]);
  const item = changes(either(itemId, singleItem), ['26.1', itemStack]);
  const destination = dispatch('type', 'position_source_type', { block: struct({ pos: codecPos }) });
  return new Map(
    Object.entries({
      ...each('block block_marker block_crumble dust_pillar falling_dust', blockOptions),
      dust: changes(struct(each('r g b scale', float())), ['1.17', struct({ color, scale })]),
      dust_color_transition: changes(struct({ fromColor: color, toColor: color, scale }), [
        '1.20.5',
        struct({ from_color: color, to_color: color, scale }),
      ]),
      item: changes(anything, ['1.20.5', struct({ item })]),
      entity_effect: struct({ color: since('1.20.5', argbColor) }),
      tinted_leaves: struct({ color: argbColor }),
      flash: struct({ color: since('1.21.9', argbColor) }),
      ...each('effect instant_effect', struct({ color: since('1.21.9', opt(rgbColor)), power })),
      dragon_breath: struct({ power }),
      sculk_charge: struct({ roll: float() }),
      shriek: struct({ delay: int() }),
      vibration: changes(anything, ['1.20.5', struct({ destination, arrival_in_ticks: int() })]),
      trail: struct({ target: list(float(), 3, 3), color: rgbColor, duration: since('1.21.4', int(1)) }),
      ...each('geyser geyser_plume', struct({ water_blocks: int(1) })),
      ...each('geyser_base geyser_poof', struct({ water_blocks: int(1), burst_impulse_base: float() })),
    }),
  );
}

let options: ReadonlyMap<string, Schema> | undefined;
const NO_OPTIONS = struct({});

/** The options of a particle, which stand beside its `type` or, in a command, after its id. */
export function particleOptions(type: Id): Schema {
  options ??= declareOptions();
  return isVanilla(type) ? (options.get(pathOf(type)) ?? NO_OPTIONS) : anything;
}

export const particle: Schema = lazy(() =>
  struct(
    { type: savedId('particle_type') },
    dependent((value, walk) => {
      const type = parseId(stringOf(value.type) ?? '?');
      if (!type || walk.ids.status('particle_type', type) === 'absent') return anything;
      // Before 1.20.5 the options of some particles could stand under `value`.
      return 'value' in value ? changes(anything, ['1.20.5', particleOptions(type)]) : particleOptions(type);
    }),
  ),
);
