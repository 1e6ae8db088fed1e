import {
  anyId,
  dispatch,
  float,
  lazy,
  list,
  map,
  opt,
  type Schema,
  since,
  string,
  struct,
} from '../vocabulary/index.js';
import { asset, palette } from './parts.js';

export const atlas: Schema = lazy(() => {
  const image = asset('textures', 'the game leaves the sprite out of the atlas');
  const region = struct({ sprite: anyId, x: float(), y: float(), width: float(), height: float() });
  const source = dispatch('type', 'sprite_source_type', {
    single: struct({ resource: image, sprite: opt(anyId) }),
    directory: struct({ source: string(), prefix: string() }),
    filter: struct({ pattern: struct({ namespace: opt(string()), path: opt(string()) }) }),
    unstitch: struct({ resource: image, regions: list(region, 1), divisor_x: opt(float()), divisor_y: opt(float()) }),
    paletted_permutations: since(
      '1.19.4',
      struct({
        textures: list(image),
        palette_key: palette,
        permutations: map(string(), palette),
        separator: since('1.21.5', opt(string())),
      }),
    ),
  });
  return struct({ sources: list(source) });
});
