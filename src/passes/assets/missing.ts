import { getOrMake } from '../../core/collections.js';
import type { FileFinding, Place } from '../../core/finding.js';
import { type Id, isVanilla, namespaceOf, pathOf } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { counted, listed } from '../../core/words.js';
import { ITEM_MODEL_DEFINITIONS } from '../../game/behaviour/assets.js';
import { nounOf } from '../../game/nouns.js';
import type { Resource } from '../../load/stack.js';
import { buildGraph } from '../../semantics/graph/graph.js';
import type { StackContext } from '../../semantics/pass.js';
import { restyledMods } from './restyled-mods.js';
import { missingAsset } from './rules.js';

const MOST_RELATED = 5;
const SORTED_INTO_FOLDERS = ['assets/models', 'assets/textures'];
const NEEDLESS_FOLDER = /:(?:assets\/[^/]+\/)?(?:textures|models|sounds)\//;
const NEEDLESS_ENDING = /\.(?:png|json|ogg)$/;

/** Gives one finding for a cause that shows in many places of a pack, and lists a few of the others with it. */
export class Causes {
  private readonly groups = new Map<string, FileFinding[]>();

  constructor(
    private readonly context: StackContext,
    private readonly mostApart = 1,
  ) {}

  add(cause: string, { pack, file }: Resource, finding: Omit<FileFinding, 'file'>): void {
    if (!pack.linted) return;
    const group = getOrMake(
      this.groups,
      `${pack.source.path} ${finding.rule.id} ${finding.severity} ${cause}`,
      () => [],
    );
    if (group.at(-1)?.file !== file) group.push({ ...finding, file });
  }

  report(): void {
    const groups = [...this.groups.values()];
    for (const [first, ...others] of groups.flatMap((all) =>
      all.length > this.mostApart ? [all] : all.map((one) => [one]),
    )) {
      if (!first) continue;
      const related = others.slice(0, MOST_RELATED).map(({ file, at }) => ({ file, at, message: 'the same here' }));
      const effect = others.length
        ? `${first.effect}, here and for ${counted(others.length, 'other file')}`
        : first.effect;
      this.context.report({ ...first, effect, related });
    }
  }
}

export interface Wanted {
  readonly registry: string;
  readonly id: Id;
  readonly from: Resource;
  readonly at: Place;
  readonly effect: string;
  /** Nothing is known to use the file that wants it. */
  readonly isIdle?: boolean;
}

/** Neither the game nor mods keep models or textures at the top of their folder, as a rule. */
function withFolder({ ids }: StackContext, { registry, id, from }: Wanted): Id | undefined {
  if (!SORTED_INTO_FOLDERS.includes(registry) || pathOf(id).includes('/')) return undefined;
  const folders = pathOf(from.id).startsWith('item/') ? ['item', 'block'] : ['block', 'item'];
  return folders
    .map((folder) => `${namespaceOf(id)}:${folder}/${pathOf(id)}`)
    .find((other) => ids.status(registry, other) === 'present');
}

/** The usual slips, tried before any near miss: a namespace or folder left out, and a folder or an ending too many. */
function slipIn(context: StackContext, wanted: Wanted): string | undefined {
  const { ids, stack, target } = context;
  const { registry, id, from } = wanted;
  const own = `${namespaceOf(from.id)}:${pathOf(id)}`;
  if (isVanilla(id) && stack.winner(registry, own))
    return `an id without a namespace means minecraft; write the namespace ${namespaceOf(own)}`;
  const trimmed = id.replace(NEEDLESS_FOLDER, ':').replace(NEEDLESS_ENDING, '');
  if (trimmed !== id && ids.status(registry, trimmed) === 'present') return `write ${trimmed}; the game adds the rest`;
  const block = id.replace(/^minecraft:item\//, 'minecraft:block/');
  const isOfBlockItem = registry === 'assets/models' && block !== id && target.has(ITEM_MODEL_DEFINITIONS);
  if (isOfBlockItem && ids.status(registry, block) === 'present')
    return `since 1.21.4 the item of a block has no model of its own; write ${block}`;
  const meant = withFolder(context, wanted);
  return meant && `write ${meant}, with its folder`;
}

/** The pack's own files whose names go on from the one that is missing, as `crate_side` does from `crate`. */
function longerNames(context: StackContext, { registry, id }: Wanted): string | undefined {
  const names = context.derive(buildGraph).matching(registry, `${id}_${HOLE}`);
  return names.length ? `there is only ${listed(names, 'and', 3)}` : undefined;
}

/** Where the game's list is only partial, its block models and its block and item textures are still all in it. */
function isWellListed({ target }: StackContext, { registry, id }: Wanted): boolean {
  if (target.environment.modded || target.environment.beyondKnown) return false;
  return /^assets\/(?:models minecraft:block|textures minecraft:(?:block|item))\//.test(`${registry} ${id}`);
}

/** Whether the file is missing. One that something unseen may provide is not. */
export function checkExists(context: StackContext, causes: Causes, wanted: Wanted): boolean {
  const { registry, id, from, at, effect, isIdle } = wanted;
  const status = context.ids.status(registry, id);
  if (status === 'present') return false;
  const slip = slipIn(context, wanted);
  if (status === 'unknown' && !slip && !isWellListed(context, wanted)) return false;
  const help = slip ?? context.ids.advise(registry, id)?.help;
  if (!help && status !== 'doubtful' && context.derive(restyledMods).has(namespaceOf(id))) return false;
  causes.add(`${registry} ${id}`, from, {
    rule: missingAsset,
    message: `${status === 'absent' || isVanilla(id) ? 'there is no' : 'nothing here provides the'} ${nounOf(registry)} ${id}`,
    versioned: isVanilla(id) && !slip,
    at,
    effect: isIdle ? `nothing here uses this model; if anything does, ${effect}` : effect,
    help: help ?? longerNames(context, wanted),
    severity: isIdle ? 'info' : undefined,
    missing: { registry, id },
  });
  return true;
}
