import type { AnyNode, Function as FunctionNode, Literal, Pattern, Property } from 'acorn';
import type { ScriptFault } from './parse.js';

/** The words that Rhino reserves, of those that the standard allows as names. */
const RESERVED = /^(?:static|public|protected|private|package|interface|implements|await|yield|let)$/;

function lacks(node: { start: number; end: number }, what: string, help: string): ScriptFault {
  const at = { start: node.start, end: Math.min(node.end, node.start + 40) };
  return { kind: 'lacking', message: `KubeJS's JavaScript has no ${what}`, help, at };
}

export function reservedName(node: AnyNode, name: string): ScriptFault | undefined {
  if (!RESERVED.test(name)) return undefined;
  return { kind: 'lacking', message: `"${name}" is a reserved word to KubeJS`, help: 'choose another name', at: node };
}

/** The pattern with each escape and class as one plain letter. */
function skeleton(pattern: string): string {
  return pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, 'a');
}

function inRegex(node: Literal, pattern: string, flags: string): ScriptFault | undefined {
  const flag = /[^gim]/.exec(flags)?.[0];
  if (flag) return lacks(node, `flag "${flag}" for regular expressions`, 'it has only g, i and m');
  const bare = skeleton(pattern);
  if (bare.includes('(?<')) return lacks(node, 'named groups or lookbehind', 'use a plain group');
  const isUnpaired = bare.split('(').length !== bare.split(')').length;
  if (!isUnpaired && !/(?:^|[|^]|\((?!\?))[*+?]|[*+][*+]/.test(bare)) return undefined;
  const why = isUnpaired ? 'its brackets do not pair up' : 'it repeats nothing';
  return { kind: 'syntax', message: `the regular expression is not valid: ${why}`, at: node };
}

export function lackingInLiteral(node: Literal): ScriptFault | undefined {
  if (node.regex) return inRegex(node, node.regex.pattern, node.regex.flags);
  if (node.bigint !== undefined) return lacks(node, 'BigInt', 'leave out the n');
  if (typeof node.value === 'number' && node.raw?.includes('_')) return lacks(node, '"_" in numbers', 'leave it out');
  return undefined;
}

/** `mayBeShort` holds in a pattern that declares names, but not among an arrow's parameters. */
export function lackingInProperty(node: Property, mayBeShort: boolean): ScriptFault | undefined {
  if (node.computed) return lacks(node.key, 'computed keys', 'set it afterwards, as in object[key] = value');
  if (!node.shorthand || mayBeShort || node.key.type !== 'Identifier') return undefined;
  return {
    ...lacks(node, 'shorthand properties here', `write ${node.key.name}: ${node.key.name}`),
    feature: 'shorthand',
  };
}

export function lackingInFunction(node: FunctionNode, text: string, isMethod: boolean): ScriptFault | undefined {
  if (node.async) return lacks(node, 'async functions', 'use a callback');
  if (node.generator && isMethod) return lacks(node, 'generator methods', 'write name: function* () {}');
  const last: Pattern | undefined = node.params.at(-1);
  const comma = last && /^\s*,/.exec(text.slice(last.end, node.body.start));
  if (!last || !comma) return undefined;
  const end = last.end + comma[0].length;
  return lacks({ start: end - 1, end }, 'comma after the last parameter', 'remove it');
}

/** For the nodes that need no context. */
export function lackingIn(node: AnyNode, text: string): ScriptFault | undefined {
  switch (node.type) {
    case 'SpreadElement':
      return lacks(node, 'spread syntax', 'use concat for lists, Object.assign for objects, and apply for calls');
    case 'RestElement':
      return lacks(node, 'rest syntax', 'use arguments, or slice');
    case 'AssignmentPattern':
      return lacks(node, 'default values', 'set it in the body, as in x = x ?? 1');
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'Super':
      return lacks(node, 'classes', 'use a function and its prototype');
    case 'MetaProperty':
      return lacks(node, text.slice(node.start, node.end), 'remove it');
    case 'ImportDeclaration':
    case 'ImportExpression':
    case 'ExportAllDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
      return { ...lacks(node, 'modules', 'the scripts of a folder share their names'), feature: 'modules' };
    case 'AssignmentExpression':
      return /^(?:\?\?|\|\||&&|\*\*)=$/.test(node.operator)
        ? lacks(node, `operator ${node.operator}`, `write a = a ${node.operator.slice(0, -1)} b`)
        : undefined;
    case 'CatchClause':
      return node.param?.type === 'Identifier' ? undefined : lacks(node, 'catch without a name', 'write catch (error)');
    case 'MemberExpression':
      return node.optional && node.computed ? lacks(node, '?.[...]', 'test the object first') : undefined;
    case 'CallExpression':
      return node.optional ? lacks(node, '?.(...)', 'test the function first') : undefined;
    default:
      return undefined;
  }
}
