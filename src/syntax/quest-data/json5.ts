import type { AnyNode } from 'acorn';
import { LimitExceeded } from '../../core/errors.js';
import { LIMITS, limitMatches } from '../../core/limits.js';
import { parseExpressionAt } from '../acorn.js';
import { DataFault, type Datum } from './tree.js';

const WORD = /^(?:[-+]?(?:[\d.][\w.+-]*|Infinity|NaN)|true|false|null)$/;

function notJson5({ start }: AnyNode): never {
  throw new DataFault('this is not a JSON5 value', { start, end: start + 1 }, 'look for a missing "," or quote');
}

function toDatum(node: AnyNode, text: string, depth: number): Datum {
  if (depth > LIMITS.nestingDepth) throw new LimitExceeded('it nests too deeply');
  const { start, end } = node;
  if (node.type === 'Literal' && typeof node.value === 'string')
    return { type: 'string', value: node.value, start, end };
  if (node.type === 'ArrayExpression') {
    const value = node.elements.map((entry) => (entry ? toDatum(entry, text, depth + 1) : notJson5(node)));
    return { type: 'list', value, start, end };
  }
  if (node.type === 'ObjectExpression') {
    const fields = node.properties.map((field): [string, Datum] => {
      if (field.type !== 'Property') return notJson5(field);
      const { key, value } = field;
      return [
        key.type === 'Identifier' ? key.name : String(toDatum(key, text, 0).value),
        toDatum(value, text, depth + 1),
      ];
    });
    return { type: 'compound', value: new Map(fields), start, end };
  }
  const value = text.slice(start, end);
  return WORD.test(value) ? { type: 'word', value, start, end } : notJson5(node);
}

/** JSON5 is a part of JavaScript, so the parser of scripts reads it. Throws `LimitExceeded`. */
export function parseJson5(text: string): Datum | DataFault {
  limitMatches(text, /[,[{]/g, LIMITS.questValues, 'values');
  try {
    const root = parseExpressionAt(text, 0, { ecmaVersion: 2019 });
    return root.type === 'ObjectExpression' ? toDatum(root, text, 0) : notJson5(root);
  } catch (error) {
    if (error instanceof DataFault) return error;
    if (error instanceof RangeError || /stack space/.test(String(error)))
      throw new LimitExceeded('it nests too deeply');
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
    const start = Math.max(0, Math.min(Number(error.pos), text.length - 1));
    const cause = error.message.replace(/ \(\d+:\d+\)$/, '').toLowerCase();
    return new DataFault(`the file is not JSON5: ${cause}`, { start, end: start + 1 });
  }
}
