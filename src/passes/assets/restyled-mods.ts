import { isVanilla, namespaceOf, pathOf } from '../../core/id.js';
import { ASSET_USE } from '../../schemas/assets/parts.js';
import type { StackContext } from '../../semantics/pass.js';
import { MODEL_OUTLINE } from './outline.js';

/** The namespaces that the game itself is led to: from its own files, or from an item model definition. */
function reachedWithoutMods(context: StackContext): Set<string> {
  const fromAssets = context
    .facts(ASSET_USE)
    .filter(({ resource }) => isVanilla(resource.id) || resource.kind.name === 'assets/items')
    .map(({ value }) => value.written);
  const fromModels = context
    .facts(MODEL_OUTLINE)
    .filter(({ resource }) => isVanilla(resource.id))
    .flatMap(({ value }) => [value?.parent, ...(value?.overrides ?? []), ...(value?.textures.values() ?? [])]);
  return new Set([...fromAssets, ...fromModels].flatMap((id) => (id ? namespaceOf(id) : [])));
}

/**
 * The namespaces that look like those of mods which are not here, and whose files a pack only partly replaces:
 * they have blockstate files, or item models that only a mod's items could use.
 */
export function restyledMods(context: StackContext): ReadonlySet<string> {
  const { stack } = context;
  const reached = reachedWithoutMods(context);
  const withItemModels = [...stack.ofKind('assets/models').keys()].filter((id) => pathOf(id).startsWith('item/'));
  const namespaces = new Set([
    ...Array.from(stack.ofKind('assets/blockstates').keys(), namespaceOf),
    ...withItemModels.map(namespaceOf).filter((namespace) => !reached.has(namespace)),
  ]);
  for (const present of ['minecraft', ...stack.packs.flatMap((pack) => pack.modIds)]) namespaces.delete(present);
  return namespaces;
}
