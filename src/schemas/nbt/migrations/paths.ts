/**
 * A path moves with the data that it leads into. It is turned into the least tree that has it, that tree is
 * migrated like any other, and the new path is read off it.
 */
import { Node } from '../../../syntax/tree/node.js';
import { type PathStep, parsePath, printPath } from '../../../syntax/tree/path.js';
import { type Journey, migrate, type Step, type Subject, snbtOf, type Use } from '../../vocabulary/migration.js';
import { holdsProbe, isProbe, Mark, probe } from '../../vocabulary/reshaping.js';

/** What a command does at the end of a path. */
export type Action = 'read' | 'remove' | 'set' | 'merge' | 'append';

export interface Access {
  readonly steps: readonly PathStep[];
  readonly action: Action;
  /** What is written, if the command spells it out. */
  readonly value?: Node | undefined;
  /** It could not be moved, and is as it was. */
  readonly isStuck?: boolean;
}

/** Migrates a tree in which the nodes of `journey.uses` are written and all others looked for. */
export type Mover = (root: Node, journey: Journey) => void;

/** The subscript of a list that gets a new element. */
const APPENDED = '+';
const LOST = 'there is no one place that holds this now: change the path';

function markAll(node: Node, mark: number): Node {
  node.mark = mark;
  for (const child of node.children) markAll(child, mark);
  return node;
}

function noteUses(node: Node, use: Use, uses: Map<Node, Use>): void {
  uses.set(node, use);
  for (const child of node.children) noteUses(child, node.isList ? 'whole' : use, uses);
}

/** The tree for a path, and the node at its end. */
export function treeOf(steps: readonly PathStep[]): { root: Node; end: Node } {
  const root = probe();
  let node = root;
  for (const { key, subscript, filter } of steps) {
    if (key !== undefined || subscript !== undefined) node.mark ||= Mark.way;
    if (key !== undefined) node = (node.isMap ? node : node.become({})).ensure(key, probe());
    else if (subscript !== undefined) node = Object.assign(node.become([probe()]), { subscript }).at(0) as Node;
    if (filter) node.become(markAll(filter.copy(), Mark.filter));
  }
  return { root, end: node };
}

function wayTo(node: Node, isEnd: (node: Node) => boolean): Node[] | undefined {
  if (isEnd(node)) return [node];
  for (const child of node.children) {
    const way = wayTo(child, isEnd);
    if (way) return [node, ...way];
  }
  return undefined;
}

export function holds(node: Node, mark: number): boolean {
  return node.mark === mark || node.children.some((child) => holds(child, mark));
}

/** What the old filters ask of the node at `index` of the way, as far as the next list that the path enters. */
function testOf(way: readonly Node[], index: number, isEndTested: boolean): Node | undefined {
  const [node, next] = [way[index] as Node, way[index + 1]];
  if (!next) return isEndTested && !isProbe(node) ? node : undefined;
  if (!node.isMap) return undefined;
  const entries = node.entries.flatMap((entry) => {
    const test =
      entry.node === next ? testOf(way, index + 1, isEndTested) : holds(entry.node, Mark.filter) && entry.node;
    return test ? { ...entry, node: test } : [];
  });
  return entries.length ? Object.assign(new Node(), node, { entries }) : undefined;
}

/** A filter stays as high as it stood: lower down it would pick no element, and a write would create what it asks for. */
function stepsAlong(way: readonly Node[], old: readonly PathStep[], isEndTested: boolean): PathStep[] {
  let isCovered = false;
  const steps = way.map((node, index): PathStep => {
    const [parent, next] = [way[index - 1], way[index + 1]];
    isCovered &&= !parent?.isList;
    const asksBeside = node.children.some((child) =>
      child === next ? child.kind === 'scalar' : holds(child, Mark.filter),
    );
    const isHolder = node.isMap && (!next || asksBeside || node.mark === Mark.filter || parent?.subscript === '');
    const filter = isHolder && !isCovered ? testOf(way, index, isEndTested) : undefined;
    isCovered ||= filter !== undefined;
    if (!parent) return { filter };
    if (parent.isList) return { subscript: parent.subscript ?? String(parent.items.indexOf(node)), filter };
    const key = parent.entries.find((entry) => entry.node === node)?.key;
    return { key, spelling: old.find((step) => step.key === key)?.spelling, filter };
  });
  return steps[0]?.filter ? steps : steps.length > 1 ? steps.slice(1) : [{ filter: Node.of({}) }];
}

/** Whether the value has grown members outside itself, as a saddle grows a drop chance. */
function hasOutgrown(way: readonly Node[]): boolean {
  const isNew = (node: Node, next: Node | undefined): boolean => node !== next && !holds(node, Mark.filter);
  return way.slice(0, -1).some((node, index) => node.children.some((child) => isNew(child, way[index + 1])));
}

/** Where the value has spread over several keys, it is merged into the last compound that holds them all. */
function asMerge(root: Node, old: readonly PathStep[]): Access | undefined {
  const way = [root];
  const written = (node: Node): Node[] =>
    node.children.filter((child) => child.mark === Mark.way || !holds(child, Mark.filter) || holds(child, Mark.way));
  for (
    let [next, other] = written(root);
    next && !other && (next.mark === Mark.way || next.mark === Mark.filter);
    [next, other] = written(next)
  )
    way.push(next);
  const holder = way.at(-1) as Node;
  const value = Node.of(
    Object.fromEntries(
      holder.entries.filter(({ node }) => written(holder).includes(node)).map(({ key, node }) => [key, node]),
    ),
  );
  if (!holder.isMap || !value.size || holdsProbe(value)) return undefined;
  holder.removeIf((_member, key) => value.has(key));
  return { steps: stepsAlong(way, old, holder.size > 0), action: 'merge', value };
}

function readOff(root: Node, { steps, action, value }: Access, wasTested: boolean): Access | undefined {
  const isOpaque = !value && action !== 'remove' && action !== 'append';
  const toProbe = isOpaque
    ? wayTo(root, (node) => isProbe(node) && (node.mark === Mark.end || action === 'read'))
    : undefined;
  let way = toProbe ?? wayTo(root, ({ mark }) => mark === Mark.end);
  const merged = (): Access | undefined => (value && action !== 'append' ? asMerge(root, steps) : undefined);
  if (!way) return merged();
  const list = way.findLastIndex(({ subscript }) => subscript !== undefined);
  const endsOnElement = action === 'append' || (action !== 'read' && steps.at(-1)?.subscript !== undefined);
  const element = endsOnElement && (value || action === 'remove') && way[list + 1];
  // The element of a container now has the item inside it.
  if (element && way.at(-1) === element.get('item')) way = way.slice(0, list + 2);
  if (value && hasOutgrown(way)) return merged();
  const end = way.at(-1) as Node;
  if (action === 'append' && way.at(-2)?.subscript === APPENDED) {
    return { steps: stepsAlong(way.slice(0, -1), steps, false), action, value: value && end };
  }
  if (action === 'append' && (!value || way.some(({ subscript }) => subscript === APPENDED))) return undefined;
  const moved = stepsAlong(way, steps, wasTested && !value);
  if (moved.some(({ filter }) => filter && holdsProbe(filter))) return undefined;
  return { steps: moved, action: action === 'append' ? 'set' : action, value: value && end };
}

function moveOnce(access: Access, move: Mover, journey: Journey): Access | undefined {
  const { action, value } = access;
  const { root, end } = treeOf(action === 'append' ? [...access.steps, { subscript: APPENDED }] : access.steps);
  const wasTested = !isProbe(end);
  const uses = new Map<Node, Use>();
  if (value) end.become(markAll(value.copy(), 0));
  if (action !== 'read' && action !== 'remove' && (value || !wasTested)) {
    noteUses(end, action === 'merge' ? 'merge' : 'whole', uses);
  }
  end.mark = Mark.end;
  const [edits, notes] = [Node.edits, journey.notes.length];
  move(root, { ...journey, uses });
  if (Node.edits === edits && !holds(root, Mark.stuck)) return access;
  const moved = holds(root, Mark.stuck) ? undefined : readOff(root, access, wasTested);
  if (moved) return moved;
  const made = journey.notes.splice(notes);
  const todos = made.filter(({ todo }) => todo);
  journey.notes.push(...(todos.length ? todos : made.slice(-1).map((note) => ({ ...note, todo: LOST }))));
  return undefined;
}

/** What does the same after the journey. If nothing does, a to-do says so, and the access comes back as it was. */
export function moveAccess(access: Access, move: Mover, journey: Journey): Access {
  const isTested = access.steps.some(({ filter }) => filter) && !isProbe(treeOf(access.steps).end);
  if (!access.value || access.action === 'append' || !isTested)
    return moveOnce(access, move, journey) ?? { ...access, isStuck: true };
  // The value takes the place of the filter in the tree, so each needs a tree of its own.
  const found = moveOnce({ steps: access.steps, action: 'remove' }, move, journey);
  const written = found && moveOnce(access, move, journey);
  return found && written ? { ...written, steps: found.steps } : { ...access, isStuck: true };
}

/** Moves a path that is read, or written with what is not known, into the release of `step`. */
export function movePath(kind: Subject, path: string, step: Step, action: Action = 'read'): string {
  const journey = { ...step.journey, from: step.release - 1, to: step.release };
  const steps = parsePath(path, snbtOf(journey.from));
  if (!steps) return path;
  const move: Mover = (root, way) => migrate(kind, root, way, { use: 'test', owner: step.owner });
  const moved = moveAccess({ steps, action }, move, journey);
  return moved.steps === steps ? path : printPath(moved.steps, snbtOf(journey.to));
}
