import type { Id } from '../../core/id.js';
import { REFERENCE } from '../../core/reference.js';
import { HOLE } from '../../core/value.js';
import { INHERITED, PLAYER } from '../commands/executor.js';
import { buildGraph } from '../graph/graph.js';
import type { StackContext } from '../pass.js';
import { ENTRY_POINT_TAGS, TAG_PART } from '../tags/parts.js';
import { CALLS } from './calls.js';

/** The server runs it, so `@s` selects nothing. */
export const NOBODY = 'nobody';
/** Entities of several types, and no player among them. */
export const NON_PLAYERS = 'non-players';
const ANYONE = 'anyone';

function joined(a: string | undefined, b: string): string {
  if (a === undefined || a === b) return b;
  return [a, b].some((each) => each === ANYONE || each === NOBODY || each === PLAYER) ? ANYONE : NON_PLAYERS;
}

/** A function or a function tag. */
interface Node {
  executor: string | undefined;
  /** What it runs as whoever runs it. */
  readonly heirs: Node[];
  isCalled: boolean;
}

/** Who `@s` is in each function, carried through calls, tags, rewards and schedules. */
export class Executors {
  private readonly functions = new Map<Id, Node>();
  private readonly tags = new Map<Id, Node>();
  private readonly changed: Node[] = [];

  constructor(private readonly context: StackContext) {
    this.addCalls();
    this.addData();
    // What nothing here runs is run from outside, if at all. That goes for a circle of calls too.
    this.spread((node) => !node.isCalled);
    this.spread(() => true);
  }

  /** A type of entity, `NOBODY` or `NON_PLAYERS`. Undefined if it may be anyone. */
  of(id: Id): string | undefined {
    const executor = this.functions.get(id)?.executor;
    return executor === ANYONE ? undefined : executor;
  }

  private node(id: Id, isTag: boolean): Node {
    const nodes = isTag ? this.tags : this.functions;
    let node = nodes.get(id);
    if (!node) {
      node = { executor: undefined, heirs: [], isCalled: false };
      nodes.set(id, node);
    }
    return node;
  }

  private run(node: Node, executor = ANYONE): void {
    const next = joined(node.executor, executor);
    if (next === node.executor) return;
    node.executor = next;
    this.changed.push(node);
  }

  private pass(from: Node, to: Node): void {
    from.heirs.push(to);
    to.isCalled = true;
  }

  private addCalls(): void {
    const patterns = new Set<readonly Id[]>();
    for (const { resource, value: calls } of this.context.facts(CALLS)) {
      const caller = this.node(resource.id, false);
      for (const { registry, id, isTag, by, executor } of calls) {
        if (id.includes(HOLE)) this.runMatches(registry, id, patterns);
        else if (by === 'schedule') this.run(this.node(id, isTag), NOBODY);
        else if (executor === INHERITED) this.pass(caller, this.node(id, isTag));
        else this.run(this.node(id, isTag), executor?.includes(HOLE) ? undefined : executor);
      }
    }
  }

  private runMatches(registry: string, pattern: string, done: Set<readonly Id[]>): void {
    const ids = this.context.derive(buildGraph).matching(registry, pattern);
    if (!done.has(ids)) for (const id of ids) this.run(this.node(id, registry !== 'function'));
    done.add(ids);
  }

  private addData(): void {
    const { context } = this;
    for (const tag of ENTRY_POINT_TAGS) this.run(this.node(tag, true), NOBODY);
    for (const { resource, value } of context.facts(TAG_PART)) {
      if (resource.kind.name !== 'tags/function') continue;
      for (const { id, isTag } of value.entries) this.pass(this.node(resource.id, true), this.node(id, isTag));
    }
    const patterns = new Set<readonly Id[]>();
    const mentions = context
      .derive(buildGraph)
      .fromPlugins()
      .map((value) => ({ value, resource: undefined }));
    for (const { value, resource } of [...context.facts(REFERENCE), ...mentions]) {
      const { registry, id } = value;
      if (registry !== 'function' && registry !== 'tags/function') continue;
      if (id.includes(HOLE)) this.runMatches(registry, id, patterns);
      else this.run(this.node(id, registry !== 'function'), resource?.kind.name === 'advancement' ? PLAYER : undefined);
    }
  }

  private spread(mayRunFromOutside: (node: Node) => boolean): void {
    for (const nodes of [this.functions, this.tags])
      for (const node of nodes.values()) if (!node.executor && mayRunFromOutside(node)) this.run(node);
    for (let node = this.changed.pop(); node; node = this.changed.pop())
      for (const heir of node.heirs) this.run(heir, node.executor);
  }
}

/** Use it as `context.derive(findExecutors)`. */
export function findExecutors(context: StackContext): Executors {
  return new Executors(context);
}
