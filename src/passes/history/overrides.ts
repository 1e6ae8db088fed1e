import { isVanilla, pathOf } from '../../core/id.js';
import { renameOf } from '../../game/renames.js';
import { buildGraph } from '../../semantics/graph/graph.js';
import type { StackContext } from '../../semantics/pass.js';
import { renamedOverride } from './rules.js';

/** The kinds of which the game has renamed files. */
const RENAMED = ['advancement', 'loot_table', 'recipe', 'tags/block', 'tags/item', 'worldgen/biome'];

export function findRenamedOverrides(context: StackContext): void {
  const { stack } = context;
  for (const kind of RENAMED) {
    for (const [id, resources] of stack.ofKind(kind)) {
      for (const {
        pack,
        file,
        kind: { noun, extension },
      } of isVanilla(id) ? resources : []) {
        const { help, renamedTo } = (pack.linted && renameOf(kind, id, context.targetOf(pack))) || {};
        if (
          !renamedTo ||
          stack
            .ofKind(kind)
            .get(renamedTo)
            ?.some((other) => other.pack === pack)
        )
          continue;
        if (context.derive(buildGraph).mentionsOf(kind, id).length) continue;
        const from = file.diskPath;
        const to = from && from.slice(0, -pathOf(id).length - extension.length) + pathOf(renamedTo) + extension;
        context.report({
          rule: renamedOverride,
          file,
          message: `the game no longer reads the ${noun} ${id}`,
          effect: `this file changes nothing, and the game's own ${noun} is back`,
          help,
          fix: from && to ? { move: { from, to } } : undefined,
        });
      }
    }
  }
}
