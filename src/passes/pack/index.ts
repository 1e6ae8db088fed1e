import { groupBy } from '../../core/collections.js';
import type { Pass, StackContext } from '../../semantics/pass.js';
import { checkArchive } from './archives.js';
import { checkLinks } from './links.js';
import { checkMetadata } from './metadata.js';
import { PACK_RULES } from './rules.js';
import { checkStrays } from './strays.js';
import { checkTopFolders } from './top-folders.js';

function checkPacks(context: StackContext): void {
  const strays = groupBy(context.stack.strays, (stray) => stray.pack);
  for (const pack of context.stack.packs) {
    if (!pack.linted || context.targetOf(pack) !== context.target) continue;
    checkArchive(pack, context);
    checkMetadata(pack, context);
    checkTopFolders(pack, context);
    checkStrays(pack, strays.get(pack) ?? [], context);
  }
  checkLinks(context);
}

/** pack.mcmeta, and everything that makes the game pass over a pack's files without reading them. */
export const packPass: Pass = { name: 'pack', rules: PACK_RULES, stack: checkPacks };
