import type {
  AnyNode,
  CallExpression,
  Function as FunctionNode,
  Identifier,
  Property,
  VariableDeclaration,
} from 'acorn';
import { quote } from '../../core/words.js';
import { lackingIn, lackingInFunction, lackingInLiteral, lackingInProperty, reservedName } from './lacking.js';
import type { ScriptFault } from './parse.js';

export interface Declared {
  readonly id: Identifier;
  readonly isConstant: boolean;
}

/** A function, or the script itself. */
interface Frame {
  /** Rhino keeps its variables in an object and not in registers. */
  isActivated: boolean;
  loops: number;
}

export interface Scope {
  readonly parent: Scope | undefined;
  readonly frame: Frame;
  readonly names: Map<string, Declared>;
}

const WALKS_A_LIST = /^(?:forEach|map|filter|some|every|find)$/;
const CHANGES_A_LIST = /^(?:push|unshift|splice|pop|shift|add|set|put)$/;

/** `name` for `name.a[0]`, and `global.name` for `global.name.a`. */
export function sharedNameOf(node: AnyNode): string | undefined {
  let inner = node;
  let key: string | undefined;
  for (; inner.type === 'MemberExpression'; inner = inner.object) {
    const { property, computed } = inner;
    key = computed ? (property.type === 'Literal' ? String(property.value) : undefined) : (property as Identifier).name;
  }
  if (inner.type !== 'Identifier') return undefined;
  return inner.name === 'global' ? key && `global.${key}` : inner.name;
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/** One walk over a script, which notes each declaration and use with its scope. */
export class ScopeReader {
  fault: ScriptFault | undefined;
  readonly declared = new Set<string>();
  readonly optional = new Set<string>();
  readonly listenedTo = new Set<string>();
  readonly reassigned = new Set<string>();
  readonly top: Scope = { parent: undefined, frame: { isActivated: true, loops: 0 }, names: new Map() };
  readonly uses: { id: Identifier; scope: Scope; isAssigned: boolean }[] = [];
  readonly changes: { name: string; scope: Scope; isWhole: boolean }[] = [];
  readonly blockConstants: { id: Identifier; frame: Frame; mayGoStale: boolean }[] = [];
  /** Names that are known in a scope without colliding with its declarations. */
  readonly hoisted: { id: Identifier; scope: Scope }[] = [];
  isDynamic = false;
  private scope = this.top;

  constructor(private readonly text: string) {}

  /** A module's syntax may be no fault, so any other comes first. */
  private refuse(fault: ScriptFault | undefined): void {
    if (fault && (!this.fault || (this.fault.feature === 'modules' && fault.feature !== 'modules'))) this.fault = fault;
  }

  private within(frame: Frame, work: () => void): void {
    const parent = this.scope;
    this.scope = { parent, frame, names: new Map() };
    work();
    this.scope = parent;
  }

  private declare(id: Identifier, isConstant = false): void {
    const first = this.scope.names.get(id.name)?.id;
    if (first) this.refuse({ kind: 'redeclared', message: `${quote(id.name)} is already declared`, at: id, first });
    else this.scope.names.set(id.name, { id, isConstant });
    this.declared.add(id.name);
    this.refuse(reservedName(id, id.name));
  }

  private pattern(node: AnyNode | null, mayBeShort: boolean, take: (id: Identifier) => void): void {
    if (!node) return;
    this.refuse(lackingIn(node, this.text));
    if (node.type === 'Identifier') take(node);
    else if (node.type === 'ArrayPattern') for (const element of node.elements) this.pattern(element, mayBeShort, take);
    else if (node.type === 'ObjectPattern') for (const part of node.properties) this.pattern(part, mayBeShort, take);
    else if (node.type === 'RestElement') this.pattern(node.argument, mayBeShort, take);
    else if (node.type === 'AssignmentPattern') this.pattern(node.left, mayBeShort, take);
    else if (node.type === 'Property') {
      this.refuse(lackingInProperty(node as Property, mayBeShort));
      this.pattern(node.value, mayBeShort, take);
    } else this.member(node);
  }

  /** The target of an assignment. */
  private member(node: AnyNode): void {
    if (node.type === 'MemberExpression') {
      const { object, property } = node;
      const isOnGlobal = object.type === 'ThisExpression' || sharedNameOf(object) === 'globalThis';
      if (isOnGlobal && !node.computed) this.optional.add((property as Identifier).name);
      else if (isOnGlobal && this.scope.frame === this.top.frame) this.isDynamic = true;
      this.change(node, object.type === 'Identifier' && object.name === 'global');
    }
    this.visit(node);
  }

  private change(node: AnyNode, isWhole: boolean): void {
    const name = sharedNameOf(node);
    if (name) this.changes.push({ name, scope: this.scope, isWhole });
  }

  private assign(target: AnyNode): void {
    this.pattern(target, false, (id) => {
      this.refuse(reservedName(id, id.name));
      this.reassigned.add(id.name);
      this.change(id, true);
      this.uses.push({ id, scope: this.scope, isAssigned: true });
    });
  }

  private variables({ declarations, kind }: VariableDeclaration, isLoopHead: boolean): void {
    const { frame, parent } = this.scope;
    const isInBlock = kind === 'const' && !isLoopHead && parent?.frame === frame;
    for (const { id: target, init } of declarations) {
      this.pattern(target, true, (id) => {
        this.declare(id, kind === 'const');
        if (isInBlock) this.blockConstants.push({ id, frame, mayGoStale: frame.loops > 0 && init?.type !== 'Literal' });
      });
      if (init) this.visit(init);
    }
  }

  private function(node: FunctionNode, isMethod: boolean): void {
    this.refuse(lackingInFunction(node, this.text, isMethod));
    const { frame } = this.scope;
    frame.isActivated = true;
    const { id, params, body, type } = node;
    if (id && type === 'FunctionDeclaration') {
      this.declare(id);
      let outer = this.scope;
      while (outer.parent?.frame === frame) outer = outer.parent;
      // It outlives its block, where it collides with nothing.
      if (outer !== this.scope) this.hoisted.push({ id, scope: outer });
    }
    this.within({ isActivated: false, loops: 0 }, () => {
      if (id && type === 'FunctionExpression') this.hoisted.push({ id, scope: this.scope });
      for (const param of params) this.pattern(param, type !== 'ArrowFunctionExpression', (name) => this.declare(name));
      this.all(body.type === 'BlockStatement' ? body.body : [body]);
    });
  }

  private loop(
    head: AnyNode | null | undefined,
    isTarget: boolean,
    rest: readonly (AnyNode | null | undefined)[],
  ): void {
    const { frame } = this.scope;
    this.within(frame, () => {
      if (head?.type === 'VariableDeclaration') this.variables(head, true);
      else if (head && isTarget) this.assign(head);
      else if (head) this.visit(head);
      frame.loops++;
      this.all(rest);
      frame.loops--;
    });
  }

  all(nodes: readonly (AnyNode | null | undefined)[]): void {
    for (const node of nodes) if (node) this.visit(node);
  }

  private use(id: Identifier): void {
    if (id.name === 'arguments') this.scope.frame.isActivated = true;
    else if (id.name === 'eval') this.isDynamic = true;
    else this.uses.push({ id, scope: this.scope, isAssigned: false });
    this.refuse(reservedName(id, id.name));
  }

  private call({ callee, arguments: args }: CallExpression): void {
    if (callee.type === 'MemberExpression' && callee.property.type === 'Identifier') {
      const { object, property } = callee;
      if (CHANGES_A_LIST.test(property.name)) this.change(object, false);
      const takesHandler = this.scope.frame === this.top.frame && args.at(-1)?.type.endsWith('FunctionExpression');
      if (takesHandler && object.type === 'Identifier' && !WALKS_A_LIST.test(property.name))
        this.listenedTo.add(object.name);
    }
    this.visit(callee);
    this.all(args);
  }

  private visit(node: AnyNode): void {
    if (node.type === 'Literal') this.refuse(lackingInLiteral(node));
    else if (node.type === 'Identifier') this.use(node);
    else {
      this.refuse(lackingIn(node, this.text));
      this.descend(node);
    }
  }

  private descend(node: AnyNode): void {
    switch (node.type) {
      case 'MemberExpression':
        this.visit(node.object);
        if (node.computed) this.visit(node.property);
        break;
      case 'CallExpression':
        this.call(node);
        break;
      case 'Property':
        this.refuse(lackingInProperty(node as Property, false));
        if (node.method) this.function(node.value as FunctionNode, true);
        else this.visit(node.value);
        break;
      case 'ObjectExpression':
        this.all(node.properties);
        break;
      case 'ArrayExpression':
        this.all(node.elements);
        break;
      case 'TemplateLiteral':
        this.all(node.expressions);
        break;
      case 'ExpressionStatement':
        this.visit(node.expression);
        break;
      case 'VariableDeclaration':
        this.variables(node, false);
        break;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        this.function(node, false);
        break;
      case 'BlockStatement':
        this.within(this.scope.frame, () => this.all(node.body));
        break;
      case 'ForStatement':
        this.loop(node.init, false, [node.test, node.update, node.body]);
        break;
      case 'ForInStatement':
      case 'ForOfStatement':
        this.loop(node.left, true, [node.right, node.body]);
        break;
      case 'WhileStatement':
      case 'DoWhileStatement':
        this.loop(undefined, false, [node.test, node.body]);
        break;
      case 'TryStatement':
        if (node.handler && node.block.body.length) this.scope.frame.isActivated = true;
        this.all([node.block, node.handler, node.finalizer]);
        break;
      case 'CatchClause':
        if (node.param?.type === 'Identifier') this.hoisted.push({ id: node.param, scope: this.scope });
        this.all(node.body.body);
        break;
      case 'AssignmentExpression':
        this.assign(node.left);
        this.visit(node.right);
        break;
      case 'UpdateExpression':
        this.assign(node.argument);
        break;
      case 'UnaryExpression':
        if (node.operator === 'typeof' && node.argument.type === 'Identifier') this.optional.add(node.argument.name);
        else this.visit(node.argument);
        break;
      case 'LabeledStatement':
        this.visit(node.body);
        break;
      case 'ClassDeclaration':
        if (node.id) this.declare(node.id);
        break;
      case 'ExportNamedDeclaration':
        this.all([node.declaration]);
        break;
      case 'BreakStatement':
      case 'ContinueStatement':
        break;
      default:
        if (node.type === 'WithStatement') this.isDynamic = true;
        for (const child of Object.values(node)) {
          if (Array.isArray(child)) this.all(child);
          else if (isNode(child)) this.visit(child);
        }
    }
  }
}
