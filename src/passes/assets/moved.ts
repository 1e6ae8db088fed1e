/** Textures and models that lie where only an older release looks for them. */
import { getOrMake } from '../../core/collections.js';
import { type Id, isVanilla, pathOf } from '../../core/id.js';
import { partsOf } from '../../game/asset-layout.js';
import { ITEM_MODEL_DEFINITIONS } from '../../game/behaviour/assets.js';
import { historyOf, isOfEarlierRelease, successorOf } from '../../game/renames.js';
import type { Resource } from '../../load/stack.js';
import type { StackContext } from '../../semantics/pass.js';
import type { Causes } from './missing.js';
import { MODELS } from './model-graph.js';
import { movedAsset } from './rules.js';
import { ownWinners, TEXTURES, usageOf } from './usage.js';

interface Move {
  readonly help: string;
  /** Something in the game takes its place, and the packs do not replace that. */
  readonly isLoss: boolean;
}

class Moves {
  private readonly hasParts = new Map<string, boolean>();

  constructor(private readonly context: StackContext) {}

  of({ kind, id }: Resource): Move | undefined {
    const { target, stack, ids } = this.context;
    const path = pathOf(id);
    const singular = id.replace(/^minecraft:(block|item)s\//, 'minecraft:$1/');
    if (kind.name === TEXTURES && singular !== id) {
      if (!target.data.list(TEXTURES)?.ids.has(singular)) return undefined;
      return { help: `since 1.13 it is ${singular}`, isLoss: !stack.winner(TEXTURES, singular) };
    }
    const item = `minecraft:${path.slice('item/'.length)}`;
    const isOfItem = kind.name === MODELS && path.startsWith('item/') && ids.status('item', item) === 'present';
    if (isOfItem && target.has(ITEM_MODEL_DEFINITIONS)) {
      const help = `since 1.21.4 the game has no such model; name it in assets/minecraft/items/${pathOf(item)}.json`;
      return { help, isLoss: !stack.winner('assets/items', item) };
    }
    const help = isOfEarlierRelease(kind.name, id, target) && historyOf(kind.name, id, target)?.help;
    if (!help) return undefined;
    const successor = successorOf(kind.name, id, target);
    if (successor) return { help, isLoss: !stack.winner(kind.name, successor) };
    const parts = kind.name === TEXTURES ? partsOf(path) : undefined;
    if (!parts) return { help, isLoss: false };
    return { help: `its parts are now files below textures/${parts.place}`, isLoss: !this.hasAny(parts.paths) };
  }

  private hasAny(paths: RegExp): boolean {
    const isPart = (id: Id): boolean => isVanilla(id) && paths.test(pathOf(id));
    return getOrMake(this.hasParts, paths.source, () => [...this.context.stack.ofKind(TEXTURES).keys()].some(isPart));
  }
}

export function checkMoved(context: StackContext, causes: Causes): void {
  const moves = new Moves(context);
  for (const kind of [TEXTURES, MODELS]) {
    for (const resource of ownWinners(context, kind)) {
      const { id, pack } = resource;
      if (!isVanilla(id) || context.targetOf(pack) !== context.target) continue;
      if (context.target.data.list(kind)?.ids.has(id) !== false) continue;
      const move = moves.of(resource);
      if (!move || context.derive(usageOf).isNamed(kind, id)) continue;
      causes.add(pathOf(id).split('/')[0] ?? '', resource, {
        rule: movedAsset,
        message: `the game no longer uses the ${resource.kind.noun} ${id}`,
        effect: 'this file changes nothing',
        help: move.help,
        severity: move.isLoss ? undefined : 'info',
      });
    }
  }
}
