import type {
  AnyNode,
  AssignmentExpression,
  CallExpression,
  Function as FunctionNode,
  Identifier,
  LogicalExpression,
  MemberExpression,
  ObjectExpression,
} from 'acorn';
import { areEqual, callMethod, isBuiltInValue, setField } from './methods.js';
import {
  type Call,
  Closure,
  Fields,
  Host,
  isPlain,
  type Known,
  keyOf,
  List,
  Pattern,
  Probe,
  remainsOf,
  type Scope,
  type Spot,
  spotOf,
  Text,
  truthOf,
  UNDECIDED,
  UNKNOWN,
  type Variable,
} from './values.js';
import { Walker } from './walker.js';

function calculate(operator: string, a: number, b: number): Known {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
    case '<':
      return a < b;
    case '<=':
      return a <= b;
    case '>':
      return a > b;
    case '>=':
      return a >= b;
    default:
      return UNKNOWN;
  }
}

function variableIn(from: Scope, name: string): Variable | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const variable = scope.variables.get(name);
    if (variable) return variable;
  }
  return undefined;
}

function negated(value: Known): Known {
  if (value instanceof Probe) return new Probe(value.ifFalse, value.ifTrue);
  const truth = truthOf(value);
  return truth === undefined ? UNKNOWN : !truth;
}

export function asProbe(value: Known): Probe | undefined {
  return value instanceof Probe ? value : undefined;
}

/** Works out what can be known of expressions. */
export abstract class Expressions extends Walker {
  /** Each function, as it was first met. */
  protected readonly closures = new Map<FunctionNode, Closure>();
  /** What this script has put into `global`. */
  private readonly published = new Map<string, Known>();

  protected close(node: FunctionNode, scope: Scope): Closure {
    const closure = new Closure(node, scope, this.branch);
    if (!this.closures.has(node)) this.closures.set(node, closure);
    return closure;
  }

  protected exposed(name: string, value: Known): Known {
    const tampering = this.world.tampering(name);
    return tampering ? remainsOf(value, tampering) : value;
  }

  private read(id: Identifier, scope: Scope): Known {
    const variable = variableIn(scope, id.name);
    if (!variable) return id.name === 'undefined' ? undefined : this.world.lookUp(id.name, spotOf(scope, id));
    return variable.isReassigned && variable.repeats < this.repeats ? UNKNOWN : variable.value;
  }

  protected field(object: Known, key: Known | string, at: Spot): Known {
    const name = typeof key === 'string' ? key : keyOf(key);
    if (name === undefined) return UNKNOWN;
    if (object instanceof Host) return object.member(name, at);
    if (object instanceof Fields) return object.values.has(name) || !object.isOpen ? object.values.get(name) : UNKNOWN;
    if (object instanceof List && object.isExact)
      return name === 'length' ? object.entries.length : /^\d+$/.test(name) ? object.entries[Number(name)] : UNKNOWN;
    return object instanceof Text && object.isWhole && name === 'length' ? object.text.length : UNKNOWN;
  }

  private keyIn({ computed, property }: MemberExpression, scope: Scope): Known | string {
    return computed ? this.value(property, scope) : (property as Identifier).name;
  }

  /** `global.name`, if that is what the node is. */
  private publicName(node: MemberExpression, scope: Scope): string | undefined {
    if (node.object.type !== 'Identifier' || node.object.name !== 'global') return undefined;
    const key = this.keyIn(node, scope);
    return `global.${typeof key === 'string' ? key : (keyOf(key) ?? '')}`;
  }

  private member(node: MemberExpression, scope: Scope): Known {
    const at = spotOf(scope, node.property);
    const shared = this.publicName(node, scope);
    if (shared) return this.published.has(shared) ? this.published.get(shared) : this.world.lookUp(shared, at);
    return this.field(this.value(node.object, scope), this.keyIn(node, scope), at);
  }

  /** Takes a value apart by a pattern. */
  protected destructure(
    node: AnyNode | null,
    value: Known,
    scope: Scope,
    take: (leaf: AnyNode, value: Known) => void,
  ): void {
    if (node?.type === 'ArrayPattern') {
      node.elements.forEach((element, index) => {
        this.destructure(element, this.field(value, index, spotOf(scope, node)), scope, take);
      });
    } else if (node?.type === 'ObjectPattern') {
      for (const part of node.properties) {
        if (part.type !== 'Property') continue;
        const key = part.key.type === 'Identifier' ? part.key.name : this.value(part.key, scope);
        this.destructure(part.value, this.field(value, key, spotOf(scope, part.key)), scope, take);
      }
    } else if (node?.type === 'AssignmentPattern') this.destructure(node.left, UNKNOWN, scope, take);
    else if (node) take(node, value);
  }

  protected assign(target: AnyNode, whole: Known, scope: Scope): void {
    this.destructure(target, whole, scope, (leaf, value) => {
      if (leaf.type === 'Identifier') {
        const variable = variableIn(scope, leaf.name);
        if (variable) variable.value = variable.branch === this.branch ? value : UNKNOWN;
        if (variable?.branch !== this.branch && value instanceof Host) value.onEscape?.();
      } else if (leaf.type === 'MemberExpression') {
        const shared = this.publicName(leaf, scope);
        if (shared) this.published.set(shared, this.branch.parent ? UNKNOWN : this.exposed(shared, value));
        else {
          const key = this.keyIn(leaf, scope);
          const name = typeof key === 'string' ? new Text(key, scope.script, leaf.property, this.branch) : key;
          setField(this, this.value(leaf.object, scope), name, value, spotOf(scope, leaf.property));
        }
      }
    });
  }

  private assignment(node: AssignmentExpression, scope: Scope): Known {
    const { left, right, operator } = node;
    const value =
      operator === '='
        ? this.value(right, scope)
        : this.binary(operator.slice(0, -1), this.value(left, scope), this.value(right, scope), spotOf(scope, node));
    this.assign(left, value, scope);
    return value;
  }

  private binary(operator: string, left: Known, right: Known, { script, node }: Spot): Known {
    if (operator.endsWith('==') || operator === '!=') {
      const equal = areEqual(left, right, operator.length === 2);
      if (equal !== undefined) return equal === operator.startsWith('=');
      return [left, right].some((side) => side instanceof Host || side instanceof Probe) ? new Probe() : UNKNOWN;
    }
    if (typeof left === 'number' && typeof right === 'number') return calculate(operator, left, right);
    if (operator === '+' && (left instanceof Text || right instanceof Text))
      return this.join([left, right], script, node);
    return left instanceof Probe ? new Probe() : UNKNOWN;
  }

  private logical({ operator, left, right }: LogicalExpression, scope: Scope): Known {
    const first = this.value(left, scope);
    const truth = truthOf(first);
    if (operator === '??' && truth !== undefined) return first ?? this.value(right, scope);
    const isAnd = operator === '&&';
    if (truth !== undefined) return truth === isAnd ? this.value(right, scope) : first;
    const second = this.perhaps(asProbe(first), isAnd, () => this.value(right, scope));
    const probes = [first, second].filter((side) => side instanceof Probe);
    if (!probes.length) return UNKNOWN;
    const guards = probes.flatMap((probe) => (isAnd ? probe.ifTrue : probe.ifFalse));
    return isAnd ? new Probe(guards, [UNDECIDED]) : new Probe([UNDECIDED], guards);
  }

  private list(nodes: readonly (AnyNode | null)[], scope: Scope): List {
    const list = new List([], this.branch);
    for (const node of nodes) {
      const value = node ? this.value(node.type === 'SpreadElement' ? node.argument : node, scope) : undefined;
      if (node?.type !== 'SpreadElement') list.entries.push(value);
      else if (!(value instanceof List && value.isExact) || this.isSpent) list.isOpen = true;
      else {
        this.spend(value.entries.length);
        for (const entry of value.entries) list.entries.push(entry);
      }
    }
    return list;
  }

  private object({ properties }: ObjectExpression, scope: Scope): Fields {
    const fields = new Fields(this.branch);
    for (const property of properties) {
      if (property.type !== 'Property' || property.kind !== 'init' || property.computed) {
        fields.isOpen = true;
        continue;
      }
      const { key, value } = property;
      const name = key.type === 'Identifier' ? key.name : key.type === 'Literal' ? String(key.value) : '';
      fields.values.set(name, this.value(value, scope));
      fields.keys.set(name, spotOf(scope, key));
    }
    return fields;
  }

  apply(callee: Known, call: Call): Known {
    if (callee instanceof Closure) return this.invoke(callee, call.args);
    if (callee instanceof Host) return callee.call(call);
    for (const argument of call.args) {
      if (argument instanceof Host) argument.onEscape?.();
      if (argument instanceof Closure)
        this.repeatedly(() =>
          this.invoke(
            argument,
            argument.node.params.map(() => UNKNOWN),
          ),
        );
    }
    return UNKNOWN;
  }

  private call({ callee, arguments: given }: CallExpression, scope: Scope): Known {
    const isMethod = callee.type === 'MemberExpression' && !this.publicName(callee, scope);
    const target = this.value(isMethod ? callee.object : callee, scope);
    const key = isMethod ? this.keyIn(callee, scope) : undefined;
    const args = given.map((argument) => this.value(argument, scope));
    const call = { script: scope.script, node: isMethod ? callee.property : callee, args };
    if (!isMethod) return this.apply(target, call);
    const name = typeof key === 'string' ? key : keyOf(key);
    if (name !== undefined && isBuiltInValue(target)) return callMethod(this, target, name, call);
    if (target === UNKNOWN && name !== undefined) this.world.overhear(name, call);
    else if (target instanceof Host && name === undefined) target.onEscape?.();
    return this.apply(this.field(target, key, call), call);
  }

  value(node: AnyNode, scope: Scope): Known {
    this.spend(1);
    switch (node.type) {
      case 'Literal': {
        if (node.regex) return new Pattern(node.regex.pattern, node.regex.flags);
        if (typeof node.value !== 'string') return node.value as Known;
        const text = new Text(node.value, scope.script, node, this.branch);
        this.world.noteText(text);
        return text;
      }
      case 'TemplateLiteral': {
        const pieces = node.quasis.flatMap(({ value }, index): (Known | string)[] => {
          const expression = node.expressions[index];
          return expression ? [value.cooked ?? '', this.value(expression, scope)] : [value.cooked ?? ''];
        });
        if (node.expressions.length) return this.join(pieces, scope.script, node);
        return this.value({ type: 'Literal', value: pieces[0] as string, start: node.start, end: node.end }, scope);
      }
      case 'Identifier':
        return this.read(node, scope);
      case 'MemberExpression':
        return this.member(node, scope);
      case 'CallExpression':
        return this.call(node, scope);
      case 'ArrayExpression':
        return this.list(node.elements, scope);
      case 'ObjectExpression':
        return this.object(node, scope);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.close(node, scope);
      case 'BinaryExpression':
        return this.binary(
          node.operator,
          this.value(node.left, scope),
          this.value(node.right, scope),
          spotOf(scope, node),
        );
      case 'LogicalExpression':
        return this.logical(node, scope);
      case 'ConditionalExpression': {
        const test = this.value(node.test, scope);
        const truth = truthOf(test);
        if (truth !== undefined) return this.value(truth ? node.consequent : node.alternate, scope);
        this.perhaps(asProbe(test), true, () => this.value(node.consequent, scope));
        this.perhaps(asProbe(test), false, () => this.value(node.alternate, scope));
        return UNKNOWN;
      }
      case 'AssignmentExpression':
        return this.assignment(node, scope);
      case 'UpdateExpression': {
        const before = this.value(node.argument, scope);
        const after = typeof before === 'number' ? before + (node.operator === '++' ? 1 : -1) : UNKNOWN;
        this.assign(node.argument, after, scope);
        return node.prefix ? after : before;
      }
      case 'UnaryExpression': {
        const operand = this.value(node.argument, scope);
        if (node.operator === 'delete') this.assign(node.argument, UNKNOWN, scope);
        if (node.operator === '!') return negated(operand);
        return node.operator === '-' && isPlain(operand) ? -Number(operand) : UNKNOWN;
      }
      case 'ChainExpression':
        return this.value(node.expression, scope);
      case 'SequenceExpression':
        return node.expressions.map((expression) => this.value(expression, scope)).at(-1);
      case 'NewExpression': {
        const args = node.arguments.map((argument) => this.value(argument, scope));
        return this.apply(UNKNOWN, { script: scope.script, node, args });
      }
      default:
        return UNKNOWN;
    }
  }
}
