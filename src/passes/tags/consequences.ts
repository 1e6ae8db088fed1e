import { getOrMake } from '../../core/collections.js';
import type { Outcome } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import { counted, listed } from '../../core/words.js';
import { MISSING_TAG_FAILS } from '../../game/behaviour/json.js';
import { UNRESOLVED_TAG_IS_FATAL } from '../../game/behaviour/tags.js';
import { WORLD_WILL_NOT_OPEN } from '../../game/kinds.js';
import { type Drop, findDrops } from '../../semantics/graph/drops.js';
import { buildGraph } from '../../semantics/graph/graph.js';
import { describeFollowers, findFatal, isTagDrop, nameOfDrop } from '../../semantics/graph/losses.js';
import type { StackContext } from '../../semantics/pass.js';
import type { ResolvedTags } from '../../semantics/tags/resolve.js';

const MOST_NAMED = 4;

export function hashed(tag: Id): string {
  return `#${tag}`;
}

/** Says what stops when a tag is dropped. */
export class Consequences {
  private readonly effects = new Map<Id, Outcome>();

  constructor(
    private readonly tags: ResolvedTags,
    private readonly context: StackContext,
  ) {}

  of(tag: Id): Outcome {
    return getOrMake(this.effects, tag, () => this.describe(tag));
  }

  private describe(tag: Id): Outcome {
    const { target } = this.context;
    const { merged } = this.tags;
    if (target.has(UNRESOLVED_TAG_IS_FATAL))
      return { effect: `the game cannot build ${hashed(tag)}, and ${WORLD_WILL_NOT_OPEN}`, impact: 'start' };
    const drops = this.context.derive(findDrops);
    const drop = drops.of(merged.kind, tag) as Drop;
    const followers = drops.followersOf(drop);
    const lost = [drop, ...followers].flatMap(({ registry, id }) => (registry === merged.kind ? id : []));
    const clauses = [
      `the game drops the whole tag ${hashed(tag)}${this.sharers(tag)}`,
      ...describeFollowers(followers),
    ];
    if (merged.registry === 'function') clauses.push(...this.stoppedFunctions(lost));
    if (merged.registry === 'item' && !target.has(MISSING_TAG_FAILS)) clauses.push(...this.stoppedRecipes(lost));
    const fatal = findFatal([drop, ...followers], this.context);
    if (fatal) clauses.push(`${WORLD_WILL_NOT_OPEN} without ${isTagDrop(fatal) ? 'a vanilla tag' : nameOfDrop(fatal)}`);
    return { effect: clauses.join('; '), impact: fatal ? 'start' : 'file' };
  }

  private sharers(tag: Id): string {
    const { merged } = this.tags;
    const { layers = [], isKnown = true } = merged.get(tag) ?? {};
    const names = new Set(layers.map(({ resource }) => resource?.pack.name ?? 'vanilla'));
    if (!isKnown) names.add('vanilla');
    return names.size > 1 ? `, with the entries of ${listed([...names], 'and', MOST_NAMED)}` : '';
  }

  private stoppedFunctions(lost: readonly Id[]): string[] {
    const { merged } = this.tags;
    const entries = lost.flatMap((tag) => merged.get(tag)?.layers ?? []).flatMap((layer) => layer.entries);
    const stopped = new Set(entries.flatMap(({ id, isTag }) => (isTag || this.tags.lacks(id) ? [] : id)));
    return stopped.size ? [`it no longer runs ${listed([...stopped], 'and', MOST_NAMED)}`] : [];
  }

  private stoppedRecipes(lost: readonly Id[]): string[] {
    const graph = this.context.derive(buildGraph);
    const users = lost.flatMap((tag) => graph.mentionsOf('tags/item', tag));
    const recipes = new Set(users.flatMap(({ resource }) => (resource?.kind.name === 'recipe' ? resource.id : [])));
    return recipes.size
      ? [`${counted(recipes.size, 'recipe')} cannot be crafted (${listed([...recipes], 'and', MOST_NAMED)})`]
      : [];
  }
}
