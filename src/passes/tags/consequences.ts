import { getOrMake, groupBy, once } from '../../core/collections.js';
import type { Outcome } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import { counted, listed } from '../../core/words.js';
import { MISSING_TAG_FAILS } from '../../game/behaviour/json.js';
import { UNRESOLVED_TAG_IS_FATAL, VANILLA_TAGS_ARE_REQUIRED } from '../../game/behaviour/tags.js';
import { WORLD_WILL_NOT_OPEN } from '../../game/kinds.js';
import type { StackContext } from '../../semantics/pass.js';
import { RECIPE_LAYOUT, tagsOf } from '../../semantics/recipe-layout.js';
import type { ResolvedTags } from '../../semantics/tags/resolve.js';

const MOST_NAMED = 4;

export function hashed(tag: Id): string {
  return `#${tag}`;
}

/** Says what stops when a tag is dropped. */
export class Consequences {
  private readonly effects = new Map<Id, Outcome>();
  private readonly byRoot = once(() => groupBy(this.tags.drops.keys(), (tag) => this.tags.drops.get(tag)?.root));
  private readonly recipesByTag = once(() => {
    const uses = this.context
      .facts(RECIPE_LAYOUT)
      .flatMap(({ value, resource }) => tagsOf(value).map((tag) => ({ tag, resource })));
    return groupBy(uses, ({ tag }) => tag);
  });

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
    const others = (this.byRoot().get(tag) ?? []).filter((other) => other !== tag);
    const lost = [tag, ...others];
    const clauses = [`the game drops the whole tag ${hashed(tag)}${this.sharers(tag)}`];
    if (others.length)
      clauses.push(`with it ${others.length > 1 ? 'go' : 'goes'} ${listed(others.map(hashed), 'and', MOST_NAMED)}`);
    if (merged.registry === 'function') clauses.push(...this.stoppedFunctions(lost));
    if (merged.registry === 'item') clauses.push(...this.stoppedRecipes(lost));
    const isFatal = target.has(VANILLA_TAGS_ARE_REQUIRED) && lost.some((each) => merged.isVanillaTag(each));
    if (isFatal) clauses.push(`${WORLD_WILL_NOT_OPEN} without a vanilla tag`);
    return { effect: clauses.join('; '), impact: isFatal ? 'start' : 'file' };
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
    const stopped = new Set(entries.flatMap(({ id, isTag }) => (isTag || merged.lacks(id) ? [] : id)));
    return stopped.size ? [`it no longer runs ${listed([...stopped], 'and', MOST_NAMED)}`] : [];
  }

  private stoppedRecipes(lost: readonly Id[]): string[] {
    const recipes = new Set(
      lost.flatMap((tag) => this.recipesByTag().get(tag) ?? []).map(({ resource }) => resource.id),
    );
    const fate = this.context.target.has(MISSING_TAG_FAILS) ? 'cannot load' : 'cannot be crafted';
    return recipes.size
      ? [`${counted(recipes.size, 'recipe')} ${fate} (${listed([...recipes], 'and', MOST_NAMED)})`]
      : [];
  }
}
