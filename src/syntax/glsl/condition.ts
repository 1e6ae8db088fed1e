import { LIMITS } from '../../core/limits.js';
import { Stop, type Token } from './tokens.js';

type Operation = (left: number, right: number) => number | boolean;

/** The loosest first. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { '||': (a, b) => a !== 0 || b !== 0 },
  { '&&': (a, b) => a !== 0 && b !== 0 },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => (a / b) | 0, '%': (a, b) => (a % b) | 0 },
];

/** The value of an `#if` whose macros are expanded. Drivers differ on anything but whole numbers, so that stops. */
export function holds(tokens: readonly Token[]): boolean {
  let position = 0;
  const operand = (depth: number): number => {
    const token = tokens[position++];
    if (!token || depth > LIMITS.nestingDepth) throw new Stop();
    if (token.kind === 'word' && token.text !== 'true') return 0;
    if (/^(?:0x[\da-f]+|\d+)u?$/i.test(token.text)) return Number(token.text.replace(/u$/i, ''));
    if (token.text === '!') return Number(operand(depth + 1) === 0);
    if (token.text === '-') return -operand(depth + 1);
    if (token.text === '~') return ~operand(depth + 1);
    if (token.text !== '(') throw new Stop();
    const value = from(0, depth + 1);
    if (tokens[position++]?.text !== ')') throw new Stop();
    return value;
  };
  const from = (loosest: number, depth: number): number => {
    let value = operand(depth);
    for (;;) {
      const symbol = tokens[position]?.text ?? '';
      const level = LEVELS.findIndex((operations) => Object.hasOwn(operations, symbol));
      if (level < loosest) return value;
      position++;
      value = Number(LEVELS[level]?.[symbol]?.(value, from(level + 1, depth + 1)));
    }
  };
  const value = from(0, 0);
  if (position < tokens.length) throw new Stop();
  return value !== 0;
}
