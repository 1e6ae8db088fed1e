import { type Id, isVanilla } from '../../core/id.js';
import { valueAt } from '../../core/value.js';
import { MISSING_MODEL } from '../../schemas/assets/parts.js';
import { jsonOf } from '../../semantics/json-of.js';
import type { StackContext } from '../../semantics/pass.js';
import type { StrayUv } from './faces.js';
import { hasSeeThroughPixel } from './media.js';
import type { Causes } from './missing.js';
import { type Lineage, resolve } from './model-graph.js';
import { uvOutsideTexture } from './rules.js';
import { TEXTURES } from './usage.js';

/** Of the game's own textures only the name is known. */
const SEE_THROUGH_IN_GAME =
  /^minecraft:(?:item\/|block\/(?:(?:\w+_)?(?:glass|leaves|sapling|bars|chain|torch|rail)|ice|cobweb|ladder|vine|slime_block|honey_block)$)/;

function isSampledOutside({ stack, ids }: StackContext, id: Id, { isOnlyBeyond }: StrayUv): boolean {
  const texture = stack.winner(TEXTURES, id);
  if (!texture) return isVanilla(id) && SEE_THROUGH_IN_GAME.test(id) && ids.status(TEXTURES, id) === 'present';
  const metadata = isOnlyBeyond ? stack.winner('assets/texture_metadata', id) : undefined;
  // The frames that are shown may leave the last ones of the image out.
  if (metadata && valueAt(jsonOf(metadata), 'animation', 'frames')) return false;
  return hasSeeThroughPixel(texture.file);
}

/** For a model that is drawn. The finding lies with the elements, which an ancestor may have. */
export function checkUvs(context: StackContext, causes: Causes, lineage: Lineage): void {
  const shape = lineage.drawn && lineage.models.find(({ drawn }) => drawn);
  if (!shape?.resource) return;
  for (const stray of shape.strayUvs ?? []) {
    const { variable, setBy } = resolve(lineage, stray.variable);
    const id = setBy?.textures.get(variable);
    if (!id || setBy?.forcedTranslucent?.includes(variable) || !isSampledOutside(context, id, stray)) continue;
    causes.add(shape.id, shape.resource, {
      rule: uvOutsideTexture,
      at: { path: stray.at },
      message: `${stray.isWritten ? 'this uv leaves' : 'this face has no uv, and its element leaves'} 0 to 16, and ${id} has see-through pixels`,
      effect: MISSING_MODEL,
      help: 'give the face a uv within 0 to 16, or the texture "force_translucent": true',
    });
    return;
  }
}
