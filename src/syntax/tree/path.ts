import { LIMITS } from '../../core/limits.js';
import type { Node, Syntax } from './node.js';
import { parseTree, withoutJoins } from './parse.js';
import { printTree, quoteString } from './print.js';

/** One step of an NBT path. One with neither a key nor a subscript is the filter at its root. */
export interface PathStep {
  readonly key?: string | undefined;
  /** The key as it was written. */
  readonly spelling?: string | undefined;
  /** An index, or empty for all elements. */
  readonly subscript?: string | undefined;
  readonly filter?: Node | undefined;
}

const BARE_KEY = /(?:\$\([^)]*\)|[^ "'[\]{}.])+/y;
const INDEX = /\[([^{\]]*)\]/y;

/** Reads a path whose filters can be changed. Macro variables may be in it. One deeper than any NBT is none. Throws `LimitExceeded`. */
export function parsePath(written: string, syntax: Syntax): PathStep[] | undefined {
  const text = withoutJoins(written);
  const steps: PathStep[] = [];
  let at = 0;
  const match = (sticky: RegExp): RegExpExecArray | null => {
    sticky.lastIndex = at;
    const found = sticky.exec(text);
    if (found) at = sticky.lastIndex;
    return found;
  };
  const value = (): Node | undefined => {
    const parsed = parseTree(text, syntax, at);
    at = parsed?.end ?? Infinity;
    return parsed?.root;
  };
  while (at < text.length) {
    const start = at;
    const index = match(INDEX);
    if (index) steps.push({ subscript: index[1] });
    else if (text[at] === '{') steps.push({ filter: value() });
    else if (text[at] === '[') {
      at++;
      steps.push({ subscript: '', filter: value() });
      if (text[at++] !== ']') return undefined;
    } else {
      const key = /["']/.test(text.charAt(at)) ? value()?.string : match(BARE_KEY)?.[0];
      if (key === undefined) return undefined;
      steps.push({ key, spelling: text.slice(start, at), filter: text[at] === '{' ? value() : undefined });
    }
    if (text[at] === '.') at++;
  }
  return at === text.length && steps.length <= LIMITS.nestingDepth ? steps : undefined;
}

export function printPath(steps: readonly PathStep[], syntax: Syntax): string {
  const parts = steps.map(({ key, spelling, subscript, filter }, index) => {
    const test = filter ? printTree(filter, syntax) : '';
    if (subscript !== undefined) return `[${test || subscript}]`;
    if (key === undefined) return test;
    return (index ? '.' : '') + (spelling ?? (/^[\w+-]+$/.test(key) ? key : quoteString(key, 'old-snbt', '"'))) + test;
  });
  return parts.join('');
}
