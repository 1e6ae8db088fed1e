import { type Id, pathOf } from '../../core/id.js';
import { valueAt } from '../../core/value.js';
import { VARIANTS_ARE_REQUIRED } from '../../game/behaviour/worldgen.js';
import { WORLD_WILL_NOT_OPEN } from '../../game/kinds.js';
import { nounOf } from '../../game/nouns.js';
import { filterOf } from '../../load/metadata/filter.js';
import type { Pack } from '../../load/workspace.js';
import { MOB_VARIANTS } from '../../schemas/registries/mobs.js';
import type { StackContext } from '../../semantics/pass.js';
import { emptyRegistry } from './rules.js';

export function findEmptyRegistries(context: StackContext): void {
  const filtering = context.stack.packs.filter((pack) => pack.linted && valueAt(pack.metadata, 'filter'));
  if (!filtering.length || !context.target.has(VARIANTS_ARE_REQUIRED) || context.target.environment.modded) return;
  for (const kind of ['painting_variant', ...Object.keys(MOB_VARIANTS)]) {
    const vanilla = [...(context.target.data.list(kind)?.ids ?? [])];
    if (!vanilla.length || context.stack.ofKind(kind).size) continue;
    if (!vanilla.every((variant) => context.stack.hidesVanilla(kind, variant))) continue;
    const hides = ({ metadata }: Pack): boolean =>
      filterOf(metadata)?.hides('minecraft', `${kind}/${pathOf(vanilla[0] as Id)}.json`) === true;
    const file = filtering.findLast(hides)?.metadataFile;
    if (!file) continue;
    context.report({
      rule: emptyRegistry,
      file,
      at: { path: ['filter'], key: true },
      message: `the filter hides every ${nounOf(kind)}, and no pack adds one`,
      effect: WORLD_WILL_NOT_OPEN,
      help: `leave one of them, or add a ${nounOf(kind)} of your own`,
    });
  }
}
