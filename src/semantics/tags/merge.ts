import { getOrMake, groupBy } from '../../core/collections.js';
import type { Id } from '../../core/id.js';
import { UNKNOWN_ELEMENT_DROPS_FILE } from '../../game/behaviour/tags.js';
import type { Resource } from '../../load/stack.js';
import { isJudged } from '../judged.js';
import type { Fact, StackContext } from '../pass.js';
import { hasVanillaFile } from '../vanilla-files.js';
import { EMPTY_PART, entriesOf, TAG_PART, type TagEntry, type TagPart } from './parts.js';

/** One pack's share of a tag. Vanilla's has no resource. */
export interface Layer extends TagPart {
  readonly resource: Resource | undefined;
}

interface MergedTag {
  /** What the game builds the tag from, lowest pack first. */
  readonly layers: readonly Layer[];
  /** What a higher `replace` threw away, or the game refused. */
  readonly discarded: readonly Layer[];
  /** False if it starts from a vanilla tag whose entries are not known. */
  readonly isKnown: boolean;
}

/** The tags of one registry with all packs' files appended, before any reference is followed. */
export class MergedTags {
  readonly kind: string;
  private readonly parts: ReadonlyMap<Id, readonly Fact<TagPart>[]>;
  private readonly merged = new Map<Id, MergedTag | undefined>();

  constructor(
    readonly registry: string,
    parts: readonly Fact<TagPart>[],
    private readonly context: StackContext,
  ) {
    this.kind = `tags/${registry}`;
    this.parts = groupBy(parts, ({ resource }) => resource.id);
  }

  /** The tags to which a pack adds. */
  written(): Iterable<Id> {
    return this.parts.keys();
  }

  isVanillaTag(id: Id): boolean {
    return hasVanillaFile(this.kind, id, this.context);
  }

  /** Undefined for a tag that neither vanilla nor any readable file defines. */
  get(id: Id): MergedTag | undefined {
    return getOrMake(this.merged, id, () => this.merge(id));
  }

  /** Whether an element is absent, or a function that does not parse. */
  lacks(element: Id): boolean {
    const { ids, stack } = this.context;
    if (ids.status(this.registry, element) === 'absent') return true;
    const file = this.registry === 'function' ? stack.winner('function', element) : undefined;
    return file !== undefined && this.isJudged(file) && this.context.rejection(file) !== undefined;
  }

  isJudged(resource: Resource | undefined): resource is Resource {
    return resource !== undefined && isJudged(resource, this.context);
  }

  private merge(id: Id): MergedTag | undefined {
    const parts = this.parts.get(id) ?? [];
    const isVanilla = this.isVanillaTag(id);
    if (!parts.length && !isVanilla) return undefined;
    const vanilla = isVanilla ? this.context.target.data.tagEntries(this.registry, id) : [];
    let isKnown = vanilla !== undefined;
    const layers: Layer[] = vanilla?.length
      ? [{ ...EMPTY_PART, entries: entriesOf(vanilla), resource: undefined }]
      : [];
    const discarded: Layer[] = [];
    for (const { value, resource } of parts) {
      const layer = { ...value, resource };
      if (this.isRefused(layer)) discarded.push(layer);
      else {
        if (layer.replace) {
          for (const lower of layers.splice(0)) discarded.push(lower);
          isKnown = true;
        }
        layers.push(layer);
      }
    }
    return { layers, discarded, isKnown };
  }

  /** Whether the game refuses the file for an element that it lacks. */
  isRefused({ entries, resource }: Layer): boolean {
    const isMissing = (entry: TagEntry): boolean => !entry.isTag && this.lacks(entry.id);
    return this.context.target.has(UNKNOWN_ELEMENT_DROPS_FILE) && this.isJudged(resource) && entries.some(isMissing);
  }
}

export interface ByRegistry<T> {
  /** The registries to whose tags a pack adds. */
  readonly registries: readonly string[];
  of(registry: string): T;
}

export function mergeTags(context: StackContext): ByRegistry<MergedTags> {
  const parts = groupBy(context.facts(TAG_PART), ({ resource }) => resource.kind.name.slice('tags/'.length));
  const merged = new Map<string, MergedTags>();
  const merge = (registry: string): MergedTags => new MergedTags(registry, parts.get(registry) ?? [], context);
  return { registries: [...parts.keys()], of: (registry) => getOrMake(merged, registry, merge) };
}
