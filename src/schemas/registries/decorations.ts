import { each, moddable, onceLenient } from '../common/basics.js';
import { textureId } from '../common/loose-ids.js';
import { textComponent } from '../text/component.js';
import {
  anyId,
  between,
  bool,
  changes,
  float,
  id,
  int,
  lazy,
  map,
  matching,
  oneOf,
  opt,
  renamed,
  type Schema,
  since,
  string,
  struct,
  until,
} from '../vocabulary/index.js';

export const bannerPattern: Schema = lazy(() =>
  struct({ asset_id: textureId('entity/banner/'), translation_key: string() }),
);

export const decoratedPotPattern: Schema = lazy(() => struct({ asset_id: textureId('entity/decorated_pot/') }));

export const trimMaterial: Schema = lazy(() => {
  const assetName = changes(string(), ['1.20.3', matching(/^[a-z0-9_./-]*$/, 'a name of a-z, 0-9 and _./-')]);
  const armorNames = oneOf('leather', 'chainmail', 'iron', 'gold', 'diamond', 'turtle', 'netherite');
  const armor = changes(moddable(armorNames), ['1.20.5', id('armor_material')], ['1.21.2', anyId]);
  return struct({
    description: textComponent,
    asset_name: until('26.3', assetName, { renamedTo: 'palette_id' }),
    palette_id: since('26.3', anyId),
    ingredient: until('1.21.5', id('item'), { help: 'give the item the component provides_trim_material' }),
    item_model_index: until('1.21.4', float(), { harmless: true }),
    override_armor_materials: renamed('1.21.4', 'override_armor_assets', opt(map(armor, string()))),
    override_armor_assets: between('1.21.4', '26.3', opt(map(anyId, assetName))),
  });
});

export const trimPattern: Schema = lazy(() =>
  struct({
    asset_id: anyId,
    description: textComponent,
    template_item: until('1.21.5', id('item'), { harmless: true, help: 'the smithing_trim recipe names the pattern' }),
    decal: since('1.20.2', onceLenient(bool)),
  }),
);

export const paintingVariant: Schema = lazy(() =>
  struct({
    asset_id: textureId('painting/'),
    ...each('width height', int(1, 16)),
    ...each('title author', since('1.21.2', opt(textComponent))),
  }),
);
