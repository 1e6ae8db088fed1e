import { numberOf, type Value, valueAt } from '../../core/value.js';
import {
  bool,
  dispatchOnName,
  either,
  float,
  int,
  lazy,
  list,
  oneOf,
  opt,
  readAs,
  refine,
  type Schema,
  since,
  string,
  struct,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { palette, tolerant } from './parts.js';

const AXES = [
  ['width', 'left', 'right'],
  ['height', 'top', 'bottom'],
] as const;

function needsCentre(scaling: Value, walk: Walk): void {
  const border = (side: string): number =>
    numberOf(valueAt(scaling, 'border')) ?? numberOf(valueAt(scaling, 'border', side)) ?? 0;
  for (const [extent, first, second] of AXES) {
    const size = numberOf(valueAt(scaling, extent)) ?? Infinity;
    if (border(first) + border(second) < size) continue;
    const message = `borders of ${border(first)} and ${border(second)} leave no centre in a ${extent} of ${size}`;
    walk.fail({
      rule: invalidValue,
      message,
      help: `${first} and ${second} must add up to less than the ${extent}`,
      below: ['border'],
    });
    return;
  }
}

function guiScaling(): Schema {
  const size = { width: int(1), height: int(1) };
  const border = either(int(1), struct({ left: int(0), top: int(0), right: int(0), bottom: int(0) }));
  return dispatchOnName('type', {
    stretch: tolerant({}),
    tile: struct(size),
    nine_slice: refine(struct({ ...size, border, stretch_inner: since('1.21.2', opt(bool)) }), needsCentre),
  });
}

export const textureMetadata: Schema = lazy(() => {
  const frame = either(int(0), tolerant({ index: int(0), time: opt(int(1)) }));
  return tolerant({
    animation: opt(
      tolerant({
        frametime: opt(int(1)),
        frames: opt(list(frame)),
        width: opt(int(1)),
        height: opt(int(1)),
        interpolate: opt(bool),
      }),
    ),
    gui: since('1.20.2', opt(readAs('strict-codec', struct({ scaling: opt(guiScaling()) })))),
    texture: opt(
      tolerant({
        blur: opt(bool),
        clamp: opt(bool),
        mipmap_strategy: since('1.21.11', opt(oneOf('auto', 'mean', 'cutout', 'strict_cutout', 'dark_cutout'))),
        alpha_cutoff_bias: since('1.21.11', opt(float())),
      }),
    ),
    villager: opt(tolerant({ hat: opt(string()) })),
    palette: since('26.3', opt(struct({ base_palette: palette }))),
  });
});
