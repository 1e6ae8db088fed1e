import type {
  AnyNode,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  Function as FunctionNode,
  IfStatement,
  SwitchStatement,
} from 'acorn';
import type { Script } from '../script.js';
import { asProbe, Expressions } from './expressions.js';
import { areEqual, listOfFields } from './methods.js';
import { Branch, type Closure, type Known, List, Probe, type Scope, truthOf, UNKNOWN } from './values.js';

/** How a statement certainly ends, if it does not go on to the next. */
type Jump = 'return' | 'break' | 'continue' | undefined;

/** One call of a function. */
interface Frame {
  readonly branch: Branch;
  result: Known;
  /** The jumps that were met so far, and those of them that leave a loop. */
  jumps: number;
  exits: number;
}

const MOST_ROUNDS = 256;
const DEEPEST_CALL = 24;

export function scopeIn(parent: Scope | undefined, script: Script): Scope {
  return { parent, script, variables: new Map() };
}

/**
 * Follows values through a script without running it: constants, templates, helpers, and loops over known lists.
 * Where a test cannot be decided both outcomes are followed, and what they assign becomes unknown.
 */
export class Follower extends Expressions {
  private frame: Frame = { branch: this.branch, result: undefined, jumps: 0, exits: 0 };
  private readonly active = new Set<FunctionNode>();
  private readonly visited = new Set<FunctionNode>();

  private declare(pattern: AnyNode, whole: Known, scope: Scope): void {
    this.destructure(pattern, whole, scope, (leaf, given) => {
      if (leaf.type !== 'Identifier') return;
      const isReassigned = scope.script.code?.names.reassigned.has(leaf.name) === true;
      const value = scope.parent ? given : this.exposed(leaf.name, given);
      scope.variables.set(leaf.name, { value, branch: this.branch, repeats: this.repeats, isReassigned });
    });
  }

  invoke({ node, scope: outer }: Closure, args: readonly Known[]): Known {
    if (this.isSpent || this.active.has(node) || this.active.size > DEEPEST_CALL) return UNKNOWN;
    const { frame, branch } = this;
    this.active.add(node);
    this.visited.add(node);
    this.frame = { branch, result: undefined, jumps: 0, exits: 0 };
    this.depth++;
    const scope = scopeIn(outer, outer.script);
    for (const [index, param] of node.params.entries()) this.declare(param, args[index], scope);
    if (node.body.type === 'BlockStatement') this.statements(node.body.body, scope);
    else this.frame.result = this.value(node.body, scope);
    const { result } = this.frame;
    this.depth--;
    this.active.delete(node);
    this.frame = frame;
    this.branch = branch;
    return node.generator ? UNKNOWN : result;
  }

  /** Follows the functions of a script that nothing here calls, with unknown arguments. */
  visitRest(script: Script): void {
    for (const [node, closure] of this.closures) {
      if (this.visited.has(node) || closure.scope.script !== script) continue;
      this.under(closure.branch, () => this.apply(UNKNOWN, { script, node, args: [closure] }));
    }
  }

  statements(body: readonly AnyNode[], scope: Scope): Jump {
    for (const node of body) {
      if (node.type === 'FunctionDeclaration' && node.id) this.declare(node.id, this.close(node, scope), scope);
    }
    for (const node of body) {
      const jump = this.statement(node, scope);
      if (jump) return jump;
    }
    return undefined;
  }

  /** Follows a statement that may not run. If it may jump, neither may what comes after it. */
  private unsure(work: () => Jump, probe?: Probe): void {
    const { jumps } = this.frame;
    this.perhaps(probe, true, work);
    if (this.frame.jumps !== jumps) this.branch = this.fork();
  }

  private conditional({ test, consequent, alternate }: IfStatement, scope: Scope): Jump {
    const value = this.value(test, scope);
    const truth = truthOf(value);
    if (truth !== undefined) return this.statement(truth ? consequent : alternate, scope);
    const probe = asProbe(value);
    const { jumps } = this.frame;
    const ifTrue = this.perhaps(probe, true, () => this.statement(consequent, scope));
    const ifFalse = this.perhaps(probe, false, () => this.statement(alternate, scope));
    if (ifTrue && ifTrue === ifFalse) return ifTrue;
    if (this.frame.jumps !== jumps) this.branch = this.fork(ifFalse ? probe?.ifTrue : probe?.ifFalse);
    return undefined;
  }

  private switch({ discriminant, cases }: SwitchStatement, scope: Scope): Jump {
    const value = this.value(discriminant, scope);
    const matches = cases.map(({ test }) => (test ? areEqual(value, this.value(test, scope)) : false));
    if (matches.includes(undefined)) {
      for (const { consequent } of cases) this.unsure(() => this.statements(consequent, scope));
      return undefined;
    }
    const first = matches.includes(true) ? matches.indexOf(true) : cases.findIndex(({ test }) => !test);
    const jump = this.statements(first < 0 ? [] : cases.slice(first).flatMap(({ consequent }) => consequent), scope);
    return jump === 'break' ? undefined : jump;
  }

  /** One round of a loop. A `continue` that may have run has no bearing on the next. */
  private round(body: AnyNode, scope: Scope): Jump {
    const { branch } = this;
    const { exits } = this.frame;
    const jump = this.statement(body, scope);
    if (this.frame.exits === exits) this.branch = branch;
    return jump === 'continue' ? undefined : jump;
  }

  private overEntries({ type, left, right, body }: ForOfStatement | ForInStatement, scope: Scope): Jump {
    const subject = this.value(right, scope);
    const list = type === 'ForInStatement' ? listOfFields(this, subject, 'keys') : subject;
    const { jumps } = this.frame;
    let isLeft = false;
    this.each(list instanceof List ? list : new List([], this.branch, true), (entry) => {
      const inner = scopeIn(scope, scope.script);
      if (left.type === 'VariableDeclaration') this.declare(left.declarations[0]?.id ?? left, entry, inner);
      else this.assign(left, entry, inner);
      const jump = this.round(body, inner);
      isLeft ||= jump === 'return';
      return jump !== undefined;
    });
    if (isLeft && this.frame.jumps !== jumps) this.branch = this.fork();
    return undefined;
  }

  private counted({ init, test, update, body }: ForStatement, outer: Scope): Jump {
    const scope = scopeIn(outer, outer.script);
    if (init?.type === 'VariableDeclaration') this.statement(init, scope);
    else if (init) this.value(init, scope);
    this.depth++;
    let goesOn = test ? truthOf(this.value(test, scope)) : undefined;
    let jump: Jump;
    for (let count = 0; goesOn && test; count++) {
      jump = this.round(body, scope);
      if (jump) break;
      if (update) this.value(update, scope);
      goesOn = count < MOST_ROUNDS && !this.isSpent ? truthOf(this.value(test, scope)) : undefined;
    }
    this.depth--;
    if (goesOn === undefined)
      this.unsure(() => this.repeatedly(() => this.statements([body, ...(update ? [update] : [])], scope)));
    return jump === 'return' ? jump : undefined;
  }

  private jump(jump: Jump): Jump {
    this.frame.jumps++;
    if (jump !== 'continue') this.frame.exits++;
    return jump;
  }

  private statement(node: AnyNode | null | undefined, scope: Scope): Jump {
    switch (node?.type) {
      case undefined:
      case 'FunctionDeclaration':
        return undefined;
      case 'ExpressionStatement':
        this.value(node.expression, scope);
        return undefined;
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations)
          this.declare(id, init ? this.value(init, scope) : undefined, scope);
        return undefined;
      case 'BlockStatement':
        return this.statements(node.body, scopeIn(scope, scope.script));
      case 'IfStatement':
        return this.conditional(node, scope);
      case 'ReturnStatement':
      case 'ThrowStatement': {
        const value = node.argument ? this.value(node.argument, scope) : undefined;
        this.frame.result = this.branch === this.frame.branch ? value : value instanceof Probe ? new Probe() : UNKNOWN;
        return this.jump('return');
      }
      case 'BreakStatement':
        return this.jump('break');
      case 'ContinueStatement':
        return this.jump('continue');
      case 'ForOfStatement':
      case 'ForInStatement':
        return this.overEntries(node, scope);
      case 'ForStatement':
        return this.counted(node, scope);
      case 'WhileStatement':
      case 'DoWhileStatement':
        this.unsure(() => this.repeatedly(() => this.statements([node.test, node.body], scope)));
        return undefined;
      case 'SwitchStatement':
        return this.switch(node, scope);
      case 'TryStatement':
        // Authors try what may not be installed.
        this.unsure(() => this.statement(node.block, scope), new Probe());
        this.unsure(() => this.statement(node.handler?.body, scope), new Probe());
        return this.statement(node.finalizer, scope);
      case 'LabeledStatement':
        this.unsure(() => this.statement(node.body, scope));
        return undefined;
      case 'ExportNamedDeclaration':
        return this.statements(node.declaration ? [node.declaration] : [], scope);
      default:
        if (node) this.value(node, scope);
        return undefined;
    }
  }

  /** Follows the handler of an event, which runs after all scripts have loaded. */
  handle(handler: Closure, event: Known, branch: Branch, runsOnce: boolean): void {
    const { depth } = this;
    // Its own conditions select nothing.
    this.depth = -1;
    this.repeats++;
    this.under(runsOnce ? branch : new Branch(branch), () => this.invoke(handler, [event]));
    this.repeats--;
    this.depth = depth;
  }
}
