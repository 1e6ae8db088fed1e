import { once } from '../core/collections.js';
import type { Clock, Era } from '../core/era.js';
import { ASSET_KINDS } from '../game/asset-kinds.js';
import { DATA_KINDS, TAG_KINDS } from '../game/data-kinds.js';
import { folderOf, type Kind } from '../game/kinds.js';
import type { Target } from '../game/target.js';
import type { Stack, StrayFile } from '../load/stack.js';

const DEEPEST_FOLDER = 3;

const kindsByFolder = once(
  () =>
    new Map<string, { readonly kind: Kind; readonly era: Era }>(
      [...DATA_KINDS, ...TAG_KINDS, ...ASSET_KINDS].flatMap((kind) =>
        kind.folders.map(({ name, era }) => [`${kind.side}/${name}`, { kind, era }] as const),
      ),
    ),
);

function isToCome({ since }: Era, clock: Clock): boolean {
  return clock.has({ since: 0, until: since });
}

/**
 * Which releases would read a file that this one passes over. Undefined if none would, or if the pack has the same
 * file in the folder that is read.
 */
export function readersOfStray(
  { innerPath, pack }: StrayFile,
  stack: Stack,
  target: Target,
): 'earlier' | 'later' | undefined {
  const [side, namespace, ...steps] = innerPath.split('/');
  for (let depth = Math.min(steps.length - 1, DEEPEST_FOLDER); depth > 0; depth--) {
    const found = kindsByFolder().get([side, ...steps.slice(0, depth)].join('/'));
    if (!found || !innerPath.endsWith(found.kind.extension) || target.has(found.era)) continue;
    const { kind, era } = found;
    // Mods had folders of their own under names that the game took up later.
    if (target.environment.modded && folderOf(kind, target) === undefined) return undefined;
    const id = `${namespace}:${steps.slice(depth).join('/').slice(0, -kind.extension.length)}`;
    if (
      stack
        .ofKind(kind.name)
        .get(id)
        ?.some((twin) => twin.pack === pack)
    )
      return undefined;
    return isToCome(era, target) ? 'later' : 'earlier';
  }
  return undefined;
}
