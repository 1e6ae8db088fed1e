import { each } from '../common/basics.js';
import { argbColor, rgbColor } from '../items/parts.js';
import { soundEvent } from '../registries/sounds.js';
import {
  bool,
  changes,
  either,
  float,
  int,
  lazy,
  matching,
  opt,
  type Schema,
  struct,
  until,
} from '../vocabulary/index.js';

export const rgbOrHex: Schema = lazy(() =>
  either(rgbColor, matching(/^#[0-9a-f]{6}$/i, 'a colour of the form "#rrggbb"')),
);

export const argbOrHex: Schema = lazy(() =>
  either(argbColor, matching(/^#[0-9a-f]{8}$/i, 'a colour of the form "#aarrggbb"')),
);

export const moodSound: Schema = lazy(() =>
  struct({ sound: soundEvent, ...each('tick_delay block_search_extent', int()), offset: float() }),
);

export const additionsSound: Schema = lazy(() => struct({ sound: soundEvent, tick_chance: float() }));

export const music: Schema = lazy(() =>
  struct({
    sound: soundEvent,
    ...each('min_delay max_delay', changes(int(), ['1.21.11', int(0)])),
    replace_current_music: changes(bool, ['1.21.11', opt(bool)]),
  }),
);

/** A field that 1.21.11 turned into an environment attribute. */
export function nowAttribute(name: string, schema: Schema): Schema {
  return until('1.21.11', schema, { help: `set minecraft:${name} under "attributes"` });
}
