import { type Id, pathOf } from '../../core/id.js';
import { nearest } from '../../core/near-miss.js';
import { isForNoBlock } from '../../game/asset-kinds.js';
import { historyOf } from '../../game/renames.js';
import type { Resource } from '../../load/stack.js';
import type { StackContext } from '../../semantics/pass.js';
import { unreadAsset } from './rules.js';

const NEVER_READ = 'the game never reads this file';

function lintedFiles({ stack }: StackContext, kind: string): Resource[] {
  return [...stack.ofKind(kind).values()].flat().filter(({ pack }) => pack.linted);
}

/** Packs keep files for the blocks of other releases on purpose, unless the block's new name has none. */
function checkBlockstateNames(context: StackContext): void {
  const { ids, stack, target } = context;
  for (const { id, file } of lintedFiles(context, 'assets/blockstates')) {
    if (!isForNoBlock(id, ids)) continue;
    const history = historyOf('block', id, target);
    const help = ids.advise('block', id)?.help;
    const isSlip = history ? history.renamedTo && !stack.winner('assets/blockstates', history.renamedTo) : help;
    const message = `there is no block ${id}`;
    context.report({
      rule: unreadAsset,
      file,
      message,
      versioned: true,
      effect: NEVER_READ,
      help,
      severity: isSlip ? undefined : 'info',
    });
  }
}

function checkAtlasNames(context: StackContext): void {
  const vanilla = context.target.data.list('assets/atlases')?.ids ?? new Set<Id>();
  for (const { id, file, pack } of lintedFiles(context, 'assets/atlases')) {
    // Mods make atlases of their own.
    if (vanilla.has(id) || pack.type === 'mod') continue;
    const shared = `minecraft:${pathOf(id)}`;
    const meant = vanilla.has(shared) ? shared : nearest(shared, vanilla, 1);
    if (!meant) continue;
    context.report({
      rule: unreadAsset,
      file,
      message: `there is no atlas ${id}`,
      effect: NEVER_READ,
      help: `move it to assets/minecraft/atlases/${pathOf(meant)}.json, which all packs add to`,
      severity: context.stack.winner('assets/atlases', meant)?.pack === pack ? 'info' : undefined,
    });
  }
}

function checkMetadataNames(context: StackContext): void {
  for (const { id, file } of lintedFiles(context, 'assets/texture_metadata')) {
    if (context.ids.status('assets/textures', id) !== 'absent') continue;
    const help = context.ids.advise('assets/textures', id)?.help;
    context.report({
      rule: unreadAsset,
      file,
      message: `there is no texture ${id}`,
      effect: NEVER_READ,
      help,
      severity: 'info',
    });
  }
}

/** Finds the files that the game looks up by a name that nothing has. */
export function checkUnreadAssets(context: StackContext): void {
  checkBlockstateNames(context);
  checkAtlasNames(context);
  checkMetadataNames(context);
}
