import { groupBy } from '../../core/collections.js';
import type { Related } from '../../core/finding.js';
import { cycles } from '../../core/graph.js';
import type { Id } from '../../core/id.js';
import { NameIndex } from '../../core/name-index.js';
import { counted, listed } from '../../core/words.js';
import { ORPHANS_ARE_DROPPED } from '../../game/behaviour/advancements.js';
import { idProblem } from '../../schemas/vocabulary/index.js';
import { ADVANCEMENT_PARENT } from '../../semantics/facts.js';
import { findDrops } from '../../semantics/graph/drops.js';
import { chainOf } from '../../semantics/graph/losses.js';
import type { Fact, StackContext } from '../../semantics/pass.js';
import { missingParent, parentCycle } from './rules.js';

/** An advancement that loads, with the id of its parent. */
type Child = Fact<Id>;

const at = { path: ['parent'] };
const MOST_RELATED = 3;

function orphanSite({ resource }: Child): Related {
  return { file: resource.file, at, message: 'names it as its parent' };
}

class Tree {
  private readonly byId: ReadonlyMap<Id, Child>;
  private readonly byParent: ReadonlyMap<Id, readonly Child[]>;
  private parentsInUse: NameIndex | undefined;

  constructor(private readonly context: StackContext) {
    const children = context
      .facts(ADVANCEMENT_PARENT)
      .filter(({ resource }) => !context.rejection(resource) && !context.isConditional(resource));
    this.byId = new Map(children.map((child) => [child.resource.id, child]));
    this.byParent = groupBy(children, (child) => child.value);
  }

  check(): void {
    for (const [parent, children] of this.byParent) {
      if (this.context.stack.winner('advancement', parent)) this.checkLoads(parent, children);
      else this.checkExists(parent, children);
    }
    const parentOf = (child: Child): Child[] => [this.byId.get(child.value) ?? []].flat();
    for (const cycle of cycles(this.byId.values(), parentOf)) this.reportCycle(cycle);
  }

  /** What becomes of `tops` and of all below them. */
  private fate(tops: readonly Child[], subject: string): string {
    const lost = new Set(tops);
    for (const { resource } of lost) for (const child of this.byParent.get(resource.id) ?? []) lost.add(child);
    const below = lost.size - tops.length;
    const all = below ? `${subject} and ${counted(below, 'advancement')} further down` : subject;
    return this.context.target.has(ORPHANS_ARE_DROPPED)
      ? `the game drops ${all}`
      : `the game leaves ${all} out of the tree`;
  }

  /** Whether `id` is one slip from a parent that is in use under its own name, so that no file is absent or misnamed. */
  private isSlip(id: Id): boolean {
    this.parentsInUse ??= new NameIndex(
      [...this.byParent.keys()].filter((parent) => this.context.ids.status('advancement', parent) === 'present'),
    );
    // Numbered parents are one edit apart without being slips for each other.
    return !/\d$/.test(id) && this.parentsInUse.nearest(id, 1) !== undefined;
  }

  /** A few that name it may each have a slip. Many point to one absent file, which is one finding. */
  private checkExists(id: Id, children: readonly Child[]): void {
    const problem = idProblem(this.context.ids, 'advancement', id, true);
    if (!problem) return;
    const linted = children.filter(({ resource }) => resource.pack.linted);
    for (const group of linted.length > MOST_RELATED && !this.isSlip(id) ? [linted] : linted.map((child) => [child])) {
      const [first, ...others] = group.map(orphanSite);
      const subject = others.length ? `the ${counted(group.length, 'advancement')} that name it` : 'this advancement';
      const verdict = {
        rule: missingParent,
        message: `the parent ${id} does not exist`,
        effect: this.fate(group, subject),
      };
      const finding = problem.fails ? { ...problem.finding, ...verdict } : problem.finding;
      if (first) this.context.report({ ...finding, file: first.file, at, related: others.slice(0, MOST_RELATED) });
    }
  }

  /** The whole cascade is one finding, on the first advancement that is lost. */
  private checkLoads(id: Id, children: readonly Child[]): void {
    const { context } = this;
    const drop = context.derive(findDrops).of('advancement', id);
    const chain = drop && drop.cause?.registry !== 'advancement' ? chainOf(drop, context) : [];
    const [cause] = chain;
    if (!cause) return;
    const [first, ...others] = children.filter(({ resource }) => resource.pack.linted).map(orphanSite);
    const site = first ?? cause;
    context.report({
      rule: missingParent,
      file: site.file,
      at: site.at,
      message: `${id} does not load, and is the parent of ${listed(
        children.map(({ resource }) => resource.id),
        'and',
        MOST_RELATED,
      )}`,
      effect: this.fate(children, children.length > 1 ? 'these' : 'that advancement'),
      related: first ? [...chain, ...others.slice(0, MOST_RELATED)] : children.slice(0, MOST_RELATED).map(orphanSite),
    });
  }

  private reportCycle(cycle: readonly Child[]): void {
    const first = cycle.find(({ resource }) => resource.pack.linted);
    if (!first) return;
    const others = cycle.filter((child) => child !== first);
    const through = listed(
      others.map(({ resource }) => resource.id),
      'and',
    );
    this.context.report({
      rule: parentCycle,
      file: first.resource.file,
      at,
      message: `${first.resource.id} is its own ${others.length ? `ancestor, through ${through}` : 'parent'}`,
      effect: this.fate(cycle, others.length ? 'these' : 'this advancement'),
      help: 'a tree needs a root, which has no "parent"',
      related: others
        .slice(0, MOST_RELATED)
        .map(({ resource, value }) => ({ file: resource.file, at, message: `has the parent ${value}` })),
    });
  }
}

export function checkTree(context: StackContext): void {
  new Tree(context).check();
}
