import { compareText, groupBy } from '../core/collections.js';
import type { Dump, DumpedResource, DumpedTag } from '../core/dump.js';
import { UsageError } from '../core/errors.js';
import { type Id, parseId, qualify, whyIllegal } from '../core/id.js';
import { NameIndex } from '../core/name-index.js';
import { didYouMean } from '../core/near-miss.js';
import { stringOf, valueAt } from '../core/value.js';
import { quote } from '../core/words.js';
import type { LintOptions } from '../engine/options.js';
import { isTagKind, type Kind } from '../game/kinds.js';
import type { Resource } from '../load/stack.js';
import { findConflicts } from '../passes/recipes/conflicts.js';
import { findDrops } from '../semantics/graph/drops.js';
import { jsonOf } from '../semantics/json-of.js';
import type { StackContext } from '../semantics/pass.js';
import { resolveTags } from '../semantics/tags/resolve.js';
import { hasVanillaFile } from '../semantics/vanilla-files.js';
import { openAnalysis } from './analysis.js';

export interface DumpOptions extends LintOptions {
  /** Only this id. With `#`, only tags of that name. */
  readonly id?: string | undefined;
  /** Only this kind, such as `recipe` or `tags/item`. `tags` stands for all tags. */
  readonly kind?: string | undefined;
}

const VANILLA = 'vanilla';

function wantedId({ id }: DumpOptions): Id | undefined {
  if (id === undefined) return undefined;
  const bare = id.replace(/^#/, '');
  const parsed = parseId(bare);
  if (parsed === undefined) throw new UsageError(`${quote(id)} is not a valid id: ${whyIllegal(bare)}.`);
  return parsed;
}

function wantedKinds(run: StackContext, { id, kind: name }: DumpOptions): Kind[] {
  const kinds = run.kinds.filter((kind) => !name || kind.name === name || (name === 'tags' && isTagKind(kind)));
  if (name && !kinds.length) {
    const guess = didYouMean(
      name,
      run.kinds.map((kind) => kind.name),
    );
    throw new UsageError(
      `There is no kind of file called ${quote(name)}; ${guess ?? 'try recipe, function or tags/item.'}`,
    );
  }
  return kinds.filter((kind) => !id?.startsWith('#') || isTagKind(kind)).sort((a, b) => compareText(a.name, b.name));
}

function idsOf(run: StackContext, kind: Kind, only: Id | undefined): Id[] {
  const files = run.stack.ofKind(kind.name);
  if (only === undefined) return [...files.keys()].sort(compareText);
  return files.has(only) || (isTagKind(kind) && hasVanillaFile(kind.name, only, run)) ? [only] : [];
}

function dumpResource(run: StackContext, kind: Kind, id: Id): DumpedResource {
  const [winner, ...lower] = (run.stack.ofKind(kind.name).get(id) ?? []).toReversed() as [Resource, ...Resource[]];
  const shadowed = [...lower.map(({ pack }) => pack.name), ...(hasVanillaFile(kind.name, id, run) ? [VANILLA] : [])];
  const isLost = run.rejection(winner) || (!kind.merges && run.derive(findDrops).of(kind.name, id));
  return {
    kind: kind.name,
    id,
    pack: winner.pack.name,
    file: winner.file.path,
    overrides: kind.merges ? [] : shadowed,
    status: isLost ? 'rejected' : run.isConditional(winner) ? 'conditional' : 'loaded',
  };
}

function dumpTag(run: StackContext, kind: Kind, id: Id): DumpedTag {
  const registry = kind.name.slice('tags/'.length);
  const tags = run.derive(resolveTags).of(registry);
  const { members, unknownTags } = tags.expand(id);
  return {
    registry,
    id,
    dropped: tags.isDropped(id) || !tags.merged.get(id),
    entries: Array.from(members, ([element, { pack, via }]) => ({ id: element, pack: pack?.name ?? VANILLA, via })),
    unknownTags: [...unknownTags],
  };
}

function recipeType(recipe: Resource | undefined): string {
  return qualify((recipe && stringOf(valueAt(jsonOf(recipe), 'type'))) || 'unknown');
}

function recipesByType(run: StackContext, resources: readonly DumpedResource[]): Dump['recipes'] {
  const ids = resources.filter(({ kind, status }) => kind === 'recipe' && status !== 'rejected').map(({ id }) => id);
  const groups = groupBy(ids, (id) => recipeType(run.stack.winner('recipe', id)));
  return Object.fromEntries([...groups].sort(([a], [b]) => compareText(a, b)));
}

function refuseUnknownId(run: StackContext, kinds: readonly Kind[], id: Id): never {
  const guess = new NameIndex(new Set(kinds.flatMap((kind) => [...run.stack.ofKind(kind.name).keys()]))).nearest(id);
  throw new UsageError(`No pack has a file for ${id}${guess ? `; did you mean ${guess}?` : '.'}`);
}

/** Shows what the game ends up with, in the newest release that would be checked. Throws `UsageError`. */
export async function dump(options: DumpOptions = {}): Promise<Dump> {
  const only = wantedId(options);
  const analysis = openAnalysis(options);
  const { target } = await analysis.result();
  const stacks = await analysis.stacks();
  // Editions are stacks of their own, and the first stands for them.
  const run = stacks.findLast(({ workspace }) => workspace === stacks[0]?.workspace) as StackContext;
  const kinds = wantedKinds(run, options);
  const each = <T>(some: readonly Kind[], describe: (run: StackContext, kind: Kind, id: Id) => T): T[] =>
    some.flatMap((kind) => idsOf(run, kind, only).map((id) => describe(run, kind, id)));
  const resources = each(
    kinds.filter((kind) => !isTagKind(kind)),
    dumpResource,
  );
  const tags = each(kinds.filter(isTagKind), dumpTag);
  if (only !== undefined && !resources.length && !tags.length) refuseUnknownId(run, kinds, only);
  const hasRecipes = resources.some(({ kind }) => kind === 'recipe');
  const conflicts = hasRecipes ? findConflicts(run, ({ id }) => only === undefined || id === only) : [];
  return {
    release: run.target.release.name,
    reason: target.reason,
    packs: run.stack.packs.map((pack) => pack.name),
    resources,
    tags,
    recipes: recipesByType(run, resources),
    conflicts: conflicts
      .map(({ recipe, rival, inputs }) => ({ recipes: [recipe.id, rival.id] as const, inputs }))
      .sort((a, b) => compareText(a.recipes[0], b.recipes[0])),
  };
}
