import type { Clock } from '../../core/era.js';
import { defineFact } from '../../core/fact.js';
import { overhear } from '../../core/overhear.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { Char, type Fault, hasHole, Reader, touchesHole } from '../reader.js';
import { makeArgument, PARSERS } from './arguments.js';
import type { Argument, Clause, Command, Permission } from './command.js';
import { edgeIn, failIncomplete, failUnexpected, failUnfinished, isTelling, mayEnd } from './expectations.js';
import type { ArgumentEdge, GrammarNode } from './grammar.js';

/** How reading a clause ends. `open`: the rest cannot be read, but nothing is known to be wrong with it. */
type Outcome = 'complete' | 'redirected' | 'open' | 'failed';

/** An alternative that failed, kept in case none does better. */
interface Attempt {
  readonly fault: Fault;
  readonly reached: number;
  readonly node: GrammarNode;
  readonly args: Argument[];
}

/** For editors: what follows a node is about to be read from this offset of the text. */
export const COMMAND_STEP = defineFact<{ readonly node: GrammarNode; readonly start: number }>('command step');
export const COMMAND_READ = defineFact<Command>('command read');

const RUN = ' run ';
const VARIABLE_WORD = /(?:^|[ \]}])\uffff/;
/** Variables in a row are pieces of one text, which may open brackets of its own. */
const SPLICED = HOLE.repeat(2);
const WHOLLY_VARIABLE: Command = {
  text: HOLE,
  clauses: [],
  isWhole: false,
  fault: undefined,
  doubt: undefined,
  permission: undefined,
  repeatsKeys: false,
};

/** A variable that starts a word or follows a bracket may be any number of arguments, and so makes all after it uncertain. */
function doubtOf(fault: Fault, text: string, commandStart: number): Fault | undefined {
  const { start, end } = fault;
  const before = text.slice(commandStart, end);
  if (VARIABLE_WORD.test(before) || before.includes(SPLICED)) return undefined;
  const isUnclosed = end === text.length && '[{"'.includes(text.charAt(start)) && !text.endsWith(HOLE);
  const doubt = { ...fault, end: isUnclosed ? Math.min(end, start + 1) : end, replacement: undefined };
  return touchesHole(text, doubt) ? undefined : doubt;
}

/** Brigadier's `parseNodes`. It loops over the clauses of a command and recurses only within one. */
class Matcher {
  private readonly reader: Reader;
  private readonly clauses: Clause[] = [];
  /** The offset of the first macro variable, or Infinity. */
  private readonly firstHole: number;
  private args: Argument[] = [];
  /** The last node that was reached. */
  private node: GrammarNode;
  private permission: Permission | undefined = undefined;

  constructor(
    text: string,
    private readonly root: GrammarNode,
    clock: Clock,
  ) {
    this.reader = new Reader(text, clock);
    this.node = root;
    const hole = text.indexOf(HOLE);
    this.firstHole = hole < 0 ? Infinity : hole;
  }

  run(): Command {
    const { reader, clauses } = this;
    const { text } = reader;
    let isWhole = true;
    let fault: Fault | undefined;
    let doubt: Fault | undefined;
    let commandStart = 0;
    for (let from: GrammarNode | undefined = this.root; from; ) {
      const start = reader.pos;
      if (from === this.root) commandStart = start;
      this.args = [];
      const outcome = this.matchNext(from);
      const { words } = this.node;
      const isRead = outcome === 'complete' || outcome === 'redirected';
      const end =
        outcome === 'redirected' ? reader.pos - 1 : isRead ? reader.pos : Math.max(start, this.args.at(-1)?.end ?? 0);
      from = outcome === 'redirected' ? this.targetOf(this.node) : undefined;
      const isOnlyLink = from && !this.args.length && (words === 'execute run' || !words.includes(' '));
      if (words !== '' && !isOnlyLink) clauses.push({ words, args: this.args, start, end });
      if (isRead) continue;
      isWhole = false;
      if (outcome === 'failed' && !this.isFixable()) fault = reader.fault;
      else {
        if (outcome === 'failed') {
          doubt ??= doubtOf(reader.fault as Fault, text, commandStart);
          this.dropGuesses(commandStart);
        }
        if (words.startsWith('execute')) from = this.skipToRun(start);
      }
    }
    return { text, clauses, isWhole, fault, doubt, permission: this.permission, repeatsKeys: reader.hasRepeatedKeys };
  }

  /** Whether the value of a macro variable may put the fault right. */
  private isFixable(): boolean {
    const { fault, pos } = this.reader;
    return Math.max(fault?.end ?? 0, pos) >= this.firstHole;
  }

  /** The command has failed, so a variable that was taken for one argument may be several, and what follows misread. */
  private dropGuesses(commandStart: number): void {
    const { clauses, reader } = this;
    const isVariable = ({ start }: Argument): boolean => reader.text.charCodeAt(start) === Char.hole;
    const first = clauses.findLastIndex(({ start }) => start < commandStart) + 1;
    const index = clauses.slice(first).findIndex(({ args }) => args.some(isVariable));
    const clause = index < 0 ? undefined : clauses[first + index];
    if (!clause) return;
    clauses.length = first + index;
    clauses.push({ ...clause, args: clause.args.slice(0, clause.args.findIndex(isVariable) + 1) });
  }

  /** Takes up a chain that a variable hides part of again at its command. */
  private skipToRun(from: number): GrammarNode | undefined {
    const run = this.reader.text.indexOf(RUN, from);
    this.reader.pos = run + RUN.length;
    return run < 0 ? undefined : this.root;
  }

  private targetOf({ branches }: GrammarNode): GrammarNode {
    const to = branches.redirect?.to;
    return (to === undefined ? undefined : this.root.branches.literals.get(to)?.[0]?.node) ?? this.root;
  }

  /** Matches what follows `node`. If the next word is one of its literals, nothing else is tried. */
  private matchNext(node: GrammarNode, { literals, args } = node.branches): Outcome {
    const { reader } = this;
    this.node = node;
    overhear?.(COMMAND_STEP, reader.text, { node, start: reader.pos });
    if (literals.size > 0) {
      const start = reader.pos;
      const end = reader.nextBreak();
      const edge = edgeIn(literals.get(reader.text.slice(start, end)), reader.clock);
      if (edge) {
        if (edge.level > (this.permission?.level ?? 0)) this.permission = { level: edge.level, start, end };
        reader.pos = end;
        return this.matchAfter(edge.node);
      }
    }
    return this.matchArguments(node, args);
  }

  private matchArguments(node: GrammarNode, edges: readonly ArgumentEdge[]): Outcome {
    const { reader } = this;
    const start = reader.pos;
    const count = this.args.length;
    let best: Attempt | undefined;
    for (let index = 0; index < edges.length; index++) {
      const edge = edges[index] as ArgumentEdge;
      if (!reader.clock.has(edge.era)) continue;
      const outcome = this.matchArgument(edge);
      if (outcome !== 'failed') return outcome;
      const fault = reader.fault as Fault;
      const reached = Math.max(reader.pos, fault.start);
      if (!best || reached > best.reached) best = { fault, reached, node: this.node, args: this.args };
      this.args = this.args.slice(0, count);
      this.node = node;
      reader.pos = start;
    }
    if (best && (best.args.length > count || isTelling(best.fault, start, node, reader))) {
      reader.fault = best.fault;
      reader.pos = best.reached;
      this.node = best.node;
      this.args = best.args;
    } else if (this.firstHole < Infinity && hasHole(reader.text.slice(start, reader.nextBreak()))) return 'open';
    else failUnexpected(reader, node);
    return 'failed';
  }

  private matchArgument({ spec, node }: ArgumentEdge): Outcome {
    const { reader } = this;
    const start = reader.pos;
    const parse = PARSERS.get(spec.parser);
    if (!parse) return 'open';
    let argument = parse(reader, spec);
    if (!argument || !reader.atBreak()) {
      const end = reader.nextBreak(argument ? reader.pos : start);
      const isVariable =
        end > this.firstHole && (argument ? reader.peek() === Char.hole : this.isBareVariable(start, end));
      if (!isVariable) {
        if (argument) failUnfinished(reader, argument);
        return 'failed';
      }
      argument ??= makeArgument(spec, 'hole', null, start, end);
      reader.pos = end;
    }
    this.args.push(argument);
    return this.matchAfter(node);
  }

  /** Whether a word that does not parse holds a variable, and nothing before that which no value could fix. */
  private isBareVariable(start: number, end: number): boolean {
    const word = this.reader.text.slice(start, end);
    return word.includes(HOLE) && this.isFixable() && !/[[{"']/.test(word);
  }

  /** Goes on from the end of `node`'s own text. */
  private matchAfter(node: GrammarNode): Outcome {
    const { reader } = this;
    const { branches } = node;
    const { redirect } = branches;
    const left = reader.text.length - reader.pos;
    this.node = node;
    if (left === 0) {
      if (mayEnd(node, reader.clock)) return 'complete';
      failIncomplete(reader, redirect ? this.targetOf(node) : node);
      return 'failed';
    }
    if (left === 1) {
      reader.fail(reader.pos, reader.pos + 1, `a space is left over at the end of ${quote(reader.text)}`);
      return 'failed';
    }
    reader.pos++;
    return redirect ? 'redirected' : this.matchNext(node, branches);
  }
}

/** Throws `LimitExceeded`. */
export function matchCommand(text: string, root: GrammarNode, clock: Clock): Command {
  // Generated packs hold lines that are one macro variable by the hundred thousand.
  if (text === HOLE) return WHOLLY_VARIABLE;
  const command = new Matcher(text, root, clock).run();
  overhear?.(COMMAND_READ, text, command);
  return command;
}
