import { HOLE, type Span } from '../../../plugin-api.js';
import type { Script } from '../script.js';
import {
  Branch,
  type Call,
  type Closure,
  type Known,
  type List,
  type Probe,
  type Spot,
  type Tampering,
  Text,
  UNKNOWN,
} from './values.js';

/** What lies outside a script: KubeJS, and the other scripts. */
export interface World {
  /** A name that the script does not declare, or a field of `global`. */
  lookUp(name: string, at: Spot): Known;
  /** What other scripts do to one of its own top-level names. */
  tampering(name: string): Tampering | undefined;
  /** A method is called on something unknown. */
  overhear(method: string, call: Call): void;
  noteText(text: Text): void;
}

/** No id is longer. */
const LONGEST_TEXT = 500;

/** Where the following of one script stands: under which conditions, in which loops, and with how much work left. */
export abstract class Walker {
  branch = new Branch();
  /** How many loops and calls lie around the code. */
  depth = 0;
  /** How many of those run an unknown number of times. */
  repeats = 0;

  constructor(
    readonly world: World,
    private steps: number,
  ) {}

  abstract invoke(closure: Closure, args: readonly Known[]): Known;
  /** Calls any value. */
  abstract apply(callee: Known, call: Call): Known;

  /** Past its allowance, nothing is followed any further. */
  get isSpent(): boolean {
    return this.steps <= 0;
  }

  spend(steps: number): void {
    this.steps -= steps;
  }

  under<T>(branch: Branch, work: () => T): T {
    const outer = this.branch;
    this.branch = branch;
    const result = work();
    this.branch = outer;
    return result;
  }

  fork(guards?: readonly string[]): Branch {
    return new Branch(this.branch, guards, this.depth > 0);
  }

  /** Follows one outcome of a test that cannot be decided. */
  perhaps<T>(probe: Probe | undefined, outcome: boolean, work: () => T): T {
    return this.under(this.fork(outcome ? probe?.ifTrue : probe?.ifFalse), work);
  }

  /** Follows code that runs any number of times. */
  repeatedly<T>(work: () => T): T {
    this.repeats++;
    this.depth++;
    const result = this.perhaps(undefined, true, work);
    this.depth--;
    this.repeats--;
    return result;
  }

  /** Visits each entry, and once more for those that are not known, until `visit` says true. */
  each(list: List, visit: (entry: Known, index: Known) => unknown): void {
    const { length } = list.entries;
    this.depth++;
    let isOver = false;
    for (let index = 0; index < length && !isOver && !this.isSpent; index++) {
      this.spend(1);
      const added = list.uncertain.get(index);
      const work = (): unknown => visit(list.entries[index], list.uncertain.size ? UNKNOWN : index);
      if (added) this.under(this.fork(added.guards), work);
      else isOver = work() === true;
    }
    this.depth--;
    if (list.isOpen) this.repeatedly(() => visit(UNKNOWN, UNKNOWN));
  }

  /** The string that some values make when they are joined. */
  join(values: readonly (Known | string)[], script: Script, node: Span): Text {
    const parts: Text[] = [];
    let text = '';
    for (const value of values) {
      if (value instanceof Text) {
        parts.push(value);
        value.isPart = true;
      }
      if (typeof value === 'string' || typeof value === 'number') text += value;
      else text += value instanceof Text ? value.text : HOLE;
    }
    const guards = parts.flatMap((part) => (part.branch === this.branch ? [] : part.branch.guards));
    const branch = guards.length ? new Branch(this.branch, guards) : this.branch;
    const made = new Text(text.length > LONGEST_TEXT ? HOLE : text, script, node, branch, parts);
    this.world.noteText(made);
    return made;
  }
}
