import type { Clock } from '../core/era.js';
import { LimitExceeded } from '../core/errors.js';
import type { FactType } from '../core/fact.js';
import { listening } from '../core/overhear.js';
import { parseCommand } from '../game/commands/parse.js';
import { edgeIn, mayEnd } from '../syntax/commands/expectations.js';
import type { GrammarNode } from '../syntax/commands/grammar.js';
import { COMMAND_STEP } from '../syntax/commands/match.js';
import { type Document, isFunction } from './document.js';
import { markedCommand } from './probe/commands.js';
import { markerFor } from './probe/index.js';

/** One form of a command, as in `give <targets> <item> [<count>]`. */
export interface Signature {
  readonly parts: readonly string[];
  /** The part that the cursor is in. */
  readonly active: number;
}

interface Way {
  readonly label: string;
  readonly node: GrammarNode;
  readonly isLiteral: boolean;
}

type Step = NonNullable<(typeof COMMAND_STEP)['value']>;

const MOST_ALTERNATIVES = 6;
const LONGEST_CLAUSE = 32;

function waysFrom({ branches }: GrammarNode, clock: Clock): Way[] {
  const literals = [...branches.literals].flatMap(([label, edges]) => {
    const edge = edgeIn(edges, clock);
    return edge ? [{ label, node: edge.node, isLiteral: true }] : [];
  });
  const args = branches.args.filter(({ era }) => clock.has(era));
  return [...literals, ...args.map(({ spec, node }) => ({ label: `<${spec.name}>`, node, isLiteral: false }))];
}

/** What follows a node, up to and with the first choice. */
function partsAfter(node: GrammarNode, clock: Clock): string[] {
  const isOptional = mayEnd(node, clock);
  if (node.branches.redirect) return [isOptional ? '[...]' : '...'];
  const ways = waysFrom(node, clock);
  const [first] = ways;
  if (!first) return [];
  if (ways.length === 1) return [isOptional ? `[${first.label}]` : first.label, ...partsAfter(first.node, clock)];
  const labels = ways.map(({ label }) => label);
  const shown = (labels.length > MOST_ALTERNATIVES ? [...labels.slice(0, MOST_ALTERNATIVES), '...'] : labels).join('|');
  return [isOptional ? `[${shown}]` : `(${shown})`];
}

/** The parts of the clause that were read on the way to its last step. */
function partsBefore(route: readonly Step[], clock: Clock): string[] {
  const parts: string[] = [];
  for (let index = route.length - 1; index >= 0; index--) {
    const { node } = route[index] as Step;
    const from = route[index - 1];
    const way = from && waysFrom(from.node, clock).find((other) => other.node === node);
    if (!way) return node.words ? [node.words, ...parts] : parts;
    parts.unshift(way.label);
  }
  return parts;
}

/** Of the ways in which the parser tries to read a command, those that get furthest. */
function furthestRoutes(command: string, { scope }: Document): Step[][] {
  const route: Step[] = [];
  let furthest: Step[][] = [];
  const take = (step: Step): void => {
    while ((route.at(-1)?.start ?? -1) >= step.start) route.pop();
    route.push(step);
    const reached = furthest[0]?.at(-1)?.start ?? -1;
    if (step.start > reached) furthest = [];
    if (step.start >= reached) furthest.push(route.slice(-LONGEST_CLAUSE));
  };
  try {
    listening(
      (topic: FactType<unknown>, _text, about) => topic === COMMAND_STEP && take(about as Step),
      () => parseCommand(command, scope.target),
    );
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
  }
  return furthest;
}

export function signaturesAt(document: Document, offset: number): Signature[] {
  const { target } = document.scope;
  const marker = markerFor(document.text);
  const marked = isFunction(document.resource) ? markedCommand(document.text, offset, marker, target) : undefined;
  const cursor = marked?.indexOf(marker) ?? -1;
  if (!marked || cursor < 0) return [];
  return furthestRoutes(marked.slice(0, cursor + marker.length), document).flatMap((route) => {
    const { node, start } = route.at(-1) as Step;
    const typed = marked.slice(start, cursor);
    // Every command at once is a list for completion, and no help here.
    if (node.words === '' && typed === '') return [];
    const before = partsBefore(route, target);
    return waysFrom(node, target)
      .filter(({ label, isLiteral }) => !isLiteral || label.startsWith(typed))
      .map((way) => ({
        parts: [...before, mayEnd(node, target) ? `[${way.label}]` : way.label, ...partsAfter(way.node, target)],
        active: before.length,
      }));
  });
}
