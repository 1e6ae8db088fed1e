import { getOrMake } from '../core/collections.js';
import { type Id, isVanilla, namespaceOf, pathOf, qualify } from '../core/id.js';
import type { BlockStates, IdAdvice, IdStatus, Ids } from '../core/ids.js';
import { LIMITS } from '../core/limits.js';
import { NameIndex } from '../core/name-index.js';
import { nearest, slipsBetween } from '../core/near-miss.js';
import { elementsOf, valueAt } from '../core/value.js';
import { listed } from '../core/words.js';
import { ENABLED_FEATURES } from '../game/data/experiments.js';
import type { GameData } from '../game/data/game-data.js';
import { folderOf, type Kind } from '../game/kinds.js';
import { historyOf, isDroppedAfterNewest, isOfLaterRelease } from '../game/renames.js';
import type { Target } from '../game/target.js';
import type { Stack } from '../load/stack.js';
import type { Pack, Workspace } from '../load/workspace.js';
import type { IdSource } from '../semantics/plugin.js';
import { Namespaces } from './namespaces.js';
import type { Toolkit } from './toolkit.js';

/** Judges ids against the game's lists, the stack's files and the plugins. */
export class IdIndex implements Ids {
  /** The namespaces of ids that could not be judged, for the summary. */
  readonly unjudgedNamespaces = new Set<string>();
  private readonly data: GameData;
  private readonly fileKinds: ReadonlyMap<string, Kind>;
  private readonly sources: readonly IdSource[];
  private readonly namespaces: Namespaces;
  private readonly statuses = new Map<string, Map<Id, IdStatus>>();
  private readonly names = new Map<string, NameIndex>();
  private readonly advice = new Map<string, IdAdvice | undefined>();

  constructor(
    private readonly target: Target,
    private readonly stack: Stack,
    private readonly workspace: Workspace,
    toolkit: Toolkit,
  ) {
    this.data = target.data;
    const read = toolkit.kinds.filter((kind) => folderOf(kind, target) !== undefined);
    this.fileKinds = new Map(read.map((kind) => [kind.name, kind]));
    this.namespaces = new Namespaces(stack, target.environment);
    this.sources = toolkit.plugins.flatMap((plugin) => plugin.ids?.({ target, stack, workspace, ids: this }) ?? []);
  }

  status(registry: string, id: Id): IdStatus {
    let known = this.statuses.get(registry);
    if (!known) {
      known = new Map();
      this.statuses.set(registry, known);
    }
    return known.get(id) ?? this.judgeAnew(registry, id, known);
  }

  /** The answer is the same for every file, so what it asks of the target is no single file's concern. */
  private judgeAnew(registry: string, id: Id, known: Map<Id, IdStatus>): IdStatus {
    const status = this.target.untracked(() => this.judge(registry, id));
    known.set(id, status);
    return status;
  }

  private judge(registry: string, id: Id): IdStatus {
    if (registry === ENABLED_FEATURES) return this.judgeFeature(id);
    if (this.stack.ofKind(registry).has(id)) return 'present';
    if (this.target.environment.beyondKnown && isDroppedAfterNewest(registry, id, this.target)) return 'absent';
    if (this.isBuiltIn(registry, id)) return 'present';
    if (registry === 'structure' && this.workspace.worlds.some((world) => world.hasSavedStructure(id)))
      return 'present';
    const answer = this.askSources(registry, id);
    if (answer) return answer;
    const status = isVanilla(id) ? this.judgeVanilla(registry, id) : this.judgeOther(registry, id);
    const kind = status === 'unknown' ? undefined : this.fileKinds.get(registry);
    return kind && this.workspace.mayLieElsewhere?.(kind, id) ? 'unknown' : status;
  }

  /** The first source that answers is believed, unless any has the id. */
  private askSources(registry: string, id: Id): IdStatus | undefined {
    let answer: IdStatus | undefined;
    for (const source of this.sources) {
      const status = source.status(registry, id);
      if (status === 'present' || !answer) answer = status;
    }
    return answer;
  }

  private isBuiltIn(registry: string, id: Id): boolean {
    if (!isVanilla(id) || !this.data.list(registry)?.ids.has(id) || this.stack.hidesVanilla(registry, id)) return false;
    // An experimental block or item is registered, and only switched off.
    return !this.fileKinds.has(registry) || this.missingFeatures(registry, id) === undefined;
  }

  /** A world fixes its features. Without one, a pack that asks for a feature gets it, and a player may choose any. */
  private judgeFeature(flag: Id): IdStatus {
    const { features, complete, modded } = this.target.environment;
    const asks = ({ metadata }: Pack): boolean =>
      elementsOf(valueAt(metadata, 'features', 'enabled')).some((name) => qualify(String(name)) === flag);
    if (features?.has(flag) || this.stack.packs.some(asks)) return 'present';
    return complete && !modded ? 'absent' : 'doubtful';
  }

  /** The feature flags of which the id needs one, if none of them is on. */
  private missingFeatures(registry: string, id: Id): readonly Id[] | undefined {
    const needed = this.data.requiredFeatures(registry, id);
    return needed?.some((flag) => this.status(ENABLED_FEATURES, flag) === 'present') ? undefined : needed;
  }

  private judgeVanilla(registry: string, id: Id): IdStatus {
    const list = this.data.list(registry);
    const { beyondKnown, modded, unseenMods, liftedLimits } = this.target.environment;
    if (!list || beyondKnown) return 'unknown';
    const isBackported = liftedLimits?.includes('later-ids');
    if ((isBackported || unseenMods) && isOfLaterRelease(registry, id, this.target))
      return isBackported ? 'unknown' : 'doubtful';
    const flags = this.stack.hidesVanilla(registry, id) ? undefined : this.data.requiredFeatures(registry, id);
    if (flags) {
      // The files of an experiment's own data pack are in no list.
      const states = flags.map((flag) => this.status(ENABLED_FEATURES, flag));
      return states.includes('present') ? 'unknown' : (states[0] as IdStatus);
    }
    const kind = this.fileKinds.get(registry);
    const modsMayAddIt = kind && (modded || this.namespaces.isGenerated('minecraft', kind));
    if (list.trust !== 'partial' && !modsMayAddIt) return 'absent';
    return historyOf(registry, id, this.target) || this.hasTwin(registry, id) ? 'doubtful' : 'unknown';
  }

  private judgeOther(registry: string, id: Id): IdStatus {
    const namespace = namespaceOf(id);
    const kind = this.fileKinds.get(registry);
    if (!kind && this.target.environment.complete) return 'absent';
    const coverage = kind ? this.namespaces.coverage(namespace, kind) : 'part';
    if (coverage === 'whole') return 'absent';
    if (
      coverage === 'linted-mod' ||
      this.meantNamespace(registry, id) ||
      this.hasDataValue(registry, id) ||
      this.movedIntoFolder(registry, id)
    )
      return 'doubtful';
    if (kind?.side === 'data' && this.isSlipInPack(registry, id)) return 'doubtful';
    if (!kind || !this.namespaces.isGenerated(namespace, kind)) this.unjudgedNamespaces.add(namespace);
    return 'unknown';
  }

  /** `stone:1`, as 1.12 named granite, reads as an id in the namespace `stone`. */
  private hasDataValue(registry: string, id: Id): boolean {
    if ((registry !== 'item' && registry !== 'block') || !/^\d{1,2}$/.test(pathOf(id)) || isVanilla(id)) return false;
    return this.status(registry, `minecraft:${namespaceOf(id)}`) === 'present';
  }

  /** Mods may add to a pack's namespace, but hardly a file one letter from the pack's own. A modpack overrides theirs. */
  private isSlipInPack(registry: string, id: Id): boolean {
    const namespace = namespaceOf(id);
    if (this.workspace.gameFolders.length || !this.namespaces.isOwn(namespace)) return false;
    const twin = this.namesOf(registry).nearest(id);
    if (!twin || namespaceOf(twin) !== namespace || !this.stack.winner(registry, twin)?.pack.linted) return false;
    return slipsBetween(id, twin) <= 1 && id.replace(/\d/g, '') !== twin.replace(/\d/g, '');
  }

  private hasTwin(registry: string, id: Id): boolean {
    const twin = this.namesOf(registry).nearest(id);
    if (twin === undefined || slipsBetween(id, twin) > 1) return false;
    // Older releases had more takes of some sounds than the lists show.
    return registry !== 'assets/sounds' || id.replace(/\d+$/, '') !== twin.replace(/\d+$/, '');
  }

  /** The id that exists under a namespace one slip from this one, which nothing here knows. */
  private meantNamespace(registry: string, id: Id): Id | undefined {
    const namespace = namespaceOf(id);
    if (namespace.length < 5 || this.namespaces.isKnown(namespace)) return undefined;
    const known = ['minecraft', ...this.target.environment.mods, ...this.namespaces.ofSide('data')];
    const meant = nearest(namespace, known, 1);
    const twin = meant && `${meant}:${pathOf(id)}`;
    if (!twin) return undefined;
    const isUnlistable =
      meant !== 'minecraft' && !this.fileKinds.has(registry) && this.target.environment.mods.has(meant);
    return isUnlistable || this.status(registry, twin) === 'present' ? twin : undefined;
  }

  /** The file of a linted pack whose folder is the namespace of this id, which nothing here knows. */
  private movedIntoFolder(registry: string, id: Id): Id | undefined {
    if (this.target.environment.modded || this.namespaces.isKnown(namespaceOf(id))) return undefined;
    const moved = Array.from(this.namespaces.ofSide('data'), (own) => `${own}:${id.replace(':', '/')}`);
    return moved.find((twin) => this.stack.winner(registry, twin)?.pack.linted);
  }

  private namesOf(registry: string): NameIndex {
    return getOrMake(this.names, registry, () => new NameIndex(this.all(registry)));
  }

  advise(registry: string, id: Id): IdAdvice | undefined {
    const key = `${registry} ${id}`;
    if (this.advice.size >= LIMITS.guesses) return this.advice.get(key);
    return getOrMake(this.advice, key, () => historyOf(registry, id, this.target) ?? this.guess(registry, id));
  }

  private guess(registry: string, id: Id): IdAdvice | undefined {
    const flags = this.missingFeatures(registry, id);
    if (flags) return { help: `it is experimental, and needs the feature flag ${listed(flags, 'or')}` };
    if (isVanilla(id) && this.stack.hidesVanilla(registry, id)) return { help: "a pack's filter hides it" };
    if (this.hasDataValue(registry, id))
      return { help: 'data values were removed in 1.13; each variant has its own id' };
    const isTag = registry.startsWith('tags/');
    const other = isTag ? registry.slice('tags/'.length) : `tags/${registry}`;
    if (!registry.startsWith('assets/') && this.status(other, id) === 'present') {
      return { help: isTag ? `${id} is not a tag; name it without #` : `there is a tag of that name, #${id}` };
    }
    const names = this.namesOf(registry);
    const meant =
      this.meantNamespace(registry, id) ?? this.movedIntoFolder(registry, id) ?? names.nearest(id) ?? names.moved(id);
    return meant ? { help: `did you mean ${isTag ? '#' : ''}${meant}?`, nearest: meant } : undefined;
  }

  all(registry: string): Iterable<Id> {
    return new Set([
      ...(this.data.list(registry)?.ids ?? []),
      ...this.stack.ofKind(registry).keys(),
      ...this.sources.flatMap((source) => [...(source.known?.(registry) ?? [])]),
    ]);
  }

  blockStates(block: Id): BlockStates | undefined {
    return this.target.environment.beyondKnown ? undefined : this.data.blockStates(block);
  }

  stackSize(item: Id): number | undefined {
    return this.data.stackSize(item);
  }
}
