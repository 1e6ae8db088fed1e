import { era } from '../../core/era.js';
import { isCompound, valueAt } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import { refuse } from '../common/basics.js';
import { rgbColor } from '../items/parts.js';
import {
  anyId,
  around,
  bool,
  type Fields,
  lazy,
  list,
  map,
  oneOf,
  opt,
  refine,
  type Schema,
  since,
  struct,
} from '../vocabulary/index.js';
import { palette, texture } from './parts.js';

const LAYER_TYPES_BY_FIRST_RELEASE: Readonly<Record<string, string>> = {
  '1.21.2': 'humanoid humanoid_leggings wings wolf_body horse_body llama_body',
  '1.21.5': `pig_saddle strider_saddle camel_saddle horse_saddle donkey_saddle mule_saddle zombie_horse_saddle
    skeleton_horse_saddle`,
  '1.21.6': 'happy_ghast_body',
  '1.21.11': 'nautilus_saddle nautilus_body camel_husk_saddle',
  '26.1': 'humanoid_baby',
};

/** An object that needs at least one of these optional fields. */
function someOf(fields: Fields, ...bases: readonly Schema[]): Schema {
  const keys = Object.keys(fields);
  return refine(struct(fields, ...bases), (value, walk) => {
    if (keys.some((key) => valueAt(value, key) !== undefined)) return;
    refuse(walk, [], `${walk.subject()} needs ${listed(keys.map(quote), 'or')}`);
  });
}

export const equipment: Schema = lazy(() => {
  const vanillaTypes = oneOf(
    ...Object.entries(LAYER_TYPES_BY_FIRST_RELEASE).flatMap(([first, names]) =>
      names.split(/\s+/).map((name) => [name, era.since(first)] as const),
    ),
  );
  // Mods add layer types, and name them `mod/type`.
  const layerType = around(vanillaTypes, (name, _walk, checkInner) => {
    if (!/[/:]/.test(String(name))) checkInner();
  });
  const dyeable = opt(struct({ color_when_undyed: opt(rgbColor) }));
  const layersOf = (type: string): Schema =>
    list(
      struct({ texture: texture({ folder: `entity/equipment/${type}/` }), dyeable, use_player_texture: opt(bool) }),
      1,
    );
  const trimOverride = someOf(
    { texture: opt(anyId), palette: opt(palette) },
    struct({ when: someOf({ pattern: opt(anyId), material: opt(anyId) }) }),
  );
  const layers = refine(map(layerType, layersOf), (value, walk) => {
    if (isCompound(value) && !Object.keys(value).length) refuse(walk, [], '"layers" is empty');
  });
  return struct({ layers, trim_overrides: since('26.3', opt(list(trimOverride))) });
});
