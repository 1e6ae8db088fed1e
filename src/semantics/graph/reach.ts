import { addTo, getOrMake, once } from '../../core/collections.js';
import { type Id, isVanilla } from '../../core/id.js';
import type { Reference } from '../../core/reference.js';
import { HOLE } from '../../core/value.js';
import type { Resource } from '../../load/stack.js';
import type { Pack } from '../../load/workspace.js';
import { QUOTED_IDS } from '../facts.js';
import type { StackContext } from '../pass.js';
import { buildGraph } from './graph.js';
import { visitReferences } from './sources.js';

/** The kinds whose files do nothing until something names them. A file of any other kind is an entry point. */
const DORMANT_KINDS = `function loot_table predicate item_modifier structure worldgen/template_pool worldgen/processor_list
  worldgen/structure worldgen/feature worldgen/placed_feature worldgen/carver worldgen/density_function worldgen/noise`;

/** Nobody draws from a pool by hand, as players run functions and loot tables. */
const NEVER_USED_BY_HAND = 'worldgen/template_pool';
/** A pack that leaves more of a kind unreached is a library, or is driven from outside. */
const MOST_UNREACHED = 1 / 3;
/** More than a few unreached functions are an interface for other packs, unless they are a small part of many. */
const FEW_FUNCTIONS = 20;
const MOST_UNREACHED_OF_MANY = 1 / 10;

/** Which files the entry points lead to: tags, advancements, the game's own ids, libraries and scripts. */
export class Reach {
  /** The files of linted packs that nothing leads to. */
  readonly unreached = new Set<Resource>();
  private readonly kinds: ReadonlySet<string>;
  private readonly named = new Set<Resource>();
  private readonly sizes = new Map<Pack, Map<string, number>>();

  private readonly unreachedCounts = once(() => {
    const counts = new Map<Pack, Map<string, number>>();
    for (const resource of this.unreached) tally(counts, resource);
    return counts;
  });

  /** Files that no kind reads are a mod's, which may name anything of worldgen or loot. */
  private readonly packsForMods = once(
    () =>
      new Set(
        this.context.stack.strays.flatMap(({ pack, innerPath }) => (/^data.*\.json$/.test(innerPath) ? pack : [])),
      ),
  );

  constructor(private readonly context: StackContext) {
    const { stack } = context;
    this.kinds = new Set(DORMANT_KINDS.split(/\s+/).filter((kind) => stack.ofKind(kind).size));
    for (const kind of this.kinds) {
      for (const files of stack.ofKind(kind).values()) {
        const winner = files.at(-1) as Resource;
        if (!files[0]?.pack.linted || !winner.pack.linted || this.replacesVanilla(winner)) continue;
        this.unreached.add(winner);
        tally(this.sizes, winner);
      }
    }
    if (this.unreached.size) this.walk();
  }

  /** Whether another file that nothing reaches names it. */
  isNamed(resource: Resource): boolean {
    return this.named.has(resource);
  }

  /** Nothing leads to it, and its pack shows that nothing unseen is likely to. */
  isDead(resource: Resource): boolean {
    const { kind, pack } = resource;
    const { target, workspace } = this.context;
    if (!this.unreached.has(resource) || target.environment.modded || workspace.worlds.length) return false;
    if (pack.awaitsGeneration || (kind.name !== 'function' && this.packsForMods().has(pack))) return false;
    const countIn = (counts: Map<Pack, Map<string, number>>): number => counts.get(pack)?.get(kind.name) ?? 0;
    const left = countIn(this.unreachedCounts());
    const share = kind.name === 'function' && left > FEW_FUNCTIONS ? MOST_UNREACHED_OF_MANY : MOST_UNREACHED;
    return kind.name === NEVER_USED_BY_HAND || left <= countIn(this.sizes) * share;
  }

  private replacesVanilla({ kind, id }: Resource): boolean {
    if (kind.name === 'function' || !isVanilla(id)) return false;
    const list = this.context.target.data.list(kind.name);
    return !list || list.trust === 'partial' || list.ids.has(id);
  }

  private walk(): void {
    const { context, unreached, kinds } = this;
    const graph = context.derive(buildGraph);
    const waiting = new Map<Resource, Target[]>();
    const pending: Target[] = graph.fromPlugins().filter(({ registry }) => kinds.has(registry));
    const note = (resource: Resource, target: Target): void => {
      if (unreached.has(resource)) addTo(waiting, resource, target);
      else pending.push(target);
    };
    visitReferences(context, (registry) => kinds.has(registry), note);
    for (const { resource, value } of context.facts(QUOTED_IDS)) {
      for (const registry of kinds) {
        const files = context.stack.ofKind(registry);
        for (const id of value) if (files.has(id) || id.includes(HOLE)) note(resource, { registry, id });
      }
    }
    const patterns = new Set<readonly Id[]>();
    const filesOf = ({ registry, id }: Target, each: (file: Resource) => void): void => {
      const ids = id.includes(HOLE) ? graph.matching(registry, id) : undefined;
      if (ids && patterns.has(ids)) return;
      if (ids) patterns.add(ids);
      for (const one of ids ?? [id]) {
        const file = context.stack.winner(registry, one);
        if (file) each(file);
      }
    };
    const reach = (file: Resource): void => {
      if (unreached.delete(file)) for (const next of waiting.get(file) ?? []) pending.push(next);
    };
    for (let next = pending.pop(); next; next = pending.pop()) filesOf(next, reach);
    for (const resource of unreached)
      for (const next of waiting.get(resource) ?? [])
        filesOf(next, (file) => file !== resource && this.named.add(file));
  }
}

type Target = Pick<Reference, 'registry' | 'id'>;

function tally(counts: Map<Pack, Map<string, number>>, { pack, kind }: Resource): void {
  const ofPack = getOrMake(counts, pack, () => new Map<string, number>());
  ofPack.set(kind.name, (ofPack.get(kind.name) ?? 0) + 1);
}

/** Use it as `context.derive(findReach)`. */
export function findReach(context: StackContext): Reach {
  return new Reach(context);
}
