import { atlas } from '../../schemas/assets/atlas.js';
import { blockstate } from '../../schemas/assets/blockstate.js';
import { equipment } from '../../schemas/assets/equipment.js';
import { font } from '../../schemas/assets/font.js';
import { itemDefinition } from '../../schemas/assets/item-definition.js';
import { model } from '../../schemas/assets/model.js';
import { postEffect } from '../../schemas/assets/post-effect.js';
import { language, particleDescription, waypointStyle } from '../../schemas/assets/small-files.js';
import { soundEvents } from '../../schemas/assets/sounds.js';
import { textureMetadata } from '../../schemas/assets/texture-metadata.js';
import { lazy } from '../../schemas/vocabulary/index.js';
import type { Pass, StackContext } from '../../semantics/pass.js';
import { checkAnimations, noteAnimation } from './animations.js';
import { checkAtlasFilters } from './atlas-filters.js';
import { checkBlockVariants } from './block-variants.js';
import { checkDataUses } from './data-uses.js';
import { checkFaces } from './faces.js';
import { checkImages, checkSounds } from './images.js';
import { Causes } from './missing.js';
import { checkModBlocks } from './mod-blocks.js';
import { checkModelData, noteLootModelData, noteReadLists } from './model-data.js';
import { checkModels } from './models.js';
import { checkMoved } from './moved.js';
import { MODEL_OUTLINE, outlineOf } from './outline.js';
import { checkReferences } from './references.js';
import * as rules from './rules.js';
import { checkTrims } from './trims.js';
import { checkUnreadAssets } from './unread.js';

/** Each of so many files has its own finding. More with the same fault become one. */
const MOST_ALIKE = 5;

function checkStack(context: StackContext): void {
  if (!context.stack.kinds.some(({ side }) => side === 'assets')) return;
  const causes = new Causes(context);
  checkReferences(context, causes);
  checkModels(context, causes);
  checkDataUses(context, causes);
  checkModelData(context, causes);
  causes.report();
  const alike = new Causes(context, MOST_ALIKE);
  checkImages(context, alike);
  checkSounds(context, alike);
  checkMoved(context, alike);
  checkAnimations(context, alike);
  alike.report();
  checkTrims(context);
  checkUnreadAssets(context);
  checkModBlocks(context);
}

export const assetsPass: Pass = {
  name: 'assets',
  rules: Object.values(rules),
  schemas: {
    'assets/atlases': lazy(() => atlas),
    'assets/blockstates': lazy(() => blockstate),
    'assets/equipment': lazy(() => equipment),
    'assets/font': lazy(() => font),
    'assets/items': lazy(() => itemDefinition),
    'assets/lang': lazy(() => language),
    'assets/models': lazy(() => model),
    'assets/particles': lazy(() => particleDescription),
    'assets/post_effect': lazy(() => postEffect),
    'assets/sound_events': lazy(() => soundEvents),
    'assets/texture_metadata': lazy(() => textureMetadata),
    'assets/waypoint_style': lazy(() => waypointStyle),
  },
  files: {
    'assets/atlases': (file) => checkAtlasFilters(file),
    'assets/blockstates': (file) => checkBlockVariants(file),
    'assets/items': (file) => noteReadLists(file),
    'assets/models'(file) {
      file.emit(MODEL_OUTLINE, outlineOf(file.json, file.target));
      checkFaces(file);
    },
    'assets/texture_metadata': (file) => noteAnimation(file),
    loot_table(file) {
      if (file.text.includes('custom_model_data')) noteLootModelData(file);
    },
  },
  stack: checkStack,
};
