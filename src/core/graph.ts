/**
 * The strongly connected components of a graph, each after all that it leads to (Tarjan).
 * It keeps its own stack, as a chain of calls or tags can be far deeper than JavaScript's.
 */
export function components<N>(nodes: Iterable<N>, successors: (node: N) => Iterable<N>): N[][] {
  interface Visit {
    readonly node: N;
    readonly order: number;
    readonly next: Iterator<N>;
    low: number;
    open: boolean;
  }
  const visits = new Map<N, Visit>();
  const pending: Visit[] = [];
  const trail: Visit[] = [];
  const found: N[][] = [];
  const enter = (node: N): void => {
    const visit = { node, order: visits.size, low: visits.size, open: true, next: successors(node)[Symbol.iterator]() };
    visits.set(node, visit);
    pending.push(visit);
    trail.push(visit);
  };
  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      const step = visit.next.next();
      if (!step.done) {
        const seen = visits.get(step.value);
        if (!seen) enter(step.value);
        else if (seen.open) visit.low = Math.min(visit.low, seen.order);
        continue;
      }
      trail.pop();
      const parent = trail.at(-1);
      if (parent) parent.low = Math.min(parent.low, visit.low);
      if (visit.low !== visit.order) continue;
      const members = pending.splice(pending.lastIndexOf(visit));
      for (const member of members) member.open = false;
      found.push(members.map((member) => member.node));
    }
  }
  return found;
}

/** A shortest way from `start` back to itself among `members`, without the closing repeat. */
export function cycleThrough<N>(
  start: N,
  members: ReadonlySet<N>,
  successors: (node: N) => Iterable<N>,
): N[] | undefined {
  const cameFrom = new Map<N, N | undefined>([[start, undefined]]);
  for (const node of cameFrom.keys()) {
    for (const next of successors(node)) {
      if (next === start) {
        const way: N[] = [];
        for (let at: N | undefined = node; at !== undefined; at = cameFrom.get(at)) way.push(at);
        return way.reverse();
      }
      if (members.has(next) && !cameFrom.has(next)) cameFrom.set(next, node);
    }
  }
  return undefined;
}

/** One cycle for each group of nodes that reach each other, starting at the node of the group that was met first. */
export function cycles<N>(nodes: Iterable<N>, successors: (node: N) => Iterable<N>): N[][] {
  const mayLoop = (members: readonly N[]): boolean => {
    if (members.length === 1) for (const next of successors(members[0] as N)) if (next === members[0]) return true;
    return members.length > 1;
  };
  return components(nodes, successors)
    .filter(mayLoop)
    .flatMap((members) => {
      const cycle = cycleThrough(members[0] as N, new Set(members), successors);
      return cycle ? [cycle] : [];
    });
}
