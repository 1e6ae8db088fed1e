import { era } from '../../core/era.js';
import { rgbColor } from '../items/parts.js';
import { anyId, around, bool, lazy, list, map, oneOf, opt, type Schema, since, struct } from '../vocabulary/index.js';
import { palette, texture } from './parts.js';

const LAYER_TYPES_BY_FIRST_RELEASE: Readonly<Record<string, string>> = {
  '1.21.2': 'humanoid humanoid_leggings wings wolf_body horse_body llama_body',
  '1.21.5': `pig_saddle strider_saddle camel_saddle horse_saddle donkey_saddle mule_saddle zombie_horse_saddle
    skeleton_horse_saddle`,
  '1.21.6': 'happy_ghast_body',
  '1.21.11': 'nautilus_saddle nautilus_body camel_husk_saddle',
  '26.1': 'humanoid_baby',
};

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
  const trimOverride = struct({
    when: struct({ pattern: opt(anyId), material: opt(anyId) }),
    texture: opt(anyId),
    palette: opt(palette),
  });
  return struct({ layers: map(layerType, layersOf), trim_overrides: since('26.3', opt(list(trimOverride))) });
});
