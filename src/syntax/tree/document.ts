import { LIMITS, limitMatches } from '../../core/limits.js';
import { Node, type Syntax } from './node.js';
import { parseTree } from './parse.js';
import { COMPACT, printTree, styleOf } from './print.js';

/** A whole text, such as a JSON file, whose value can be changed. */
export interface TreeDocument {
  readonly root: Node;
  /** The text as it is now, in the style that it had. */
  print(syntax?: Syntax): string;
}

/** Undefined if the text starts with no value. What surrounds the value is kept. Throws `LimitExceeded`. */
export function openTree(text: string, from: Syntax): TreeDocument | undefined {
  limitMatches(text, /[,[{]/g, LIMITS.jsonMarks, 'commas and opening brackets');
  const parsed = parseTree(text, from);
  if (!parsed) return undefined;
  const { root, start, end } = parsed;
  return {
    root,
    print: (to = from) =>
      text.slice(0, start) + printTree(root, to, to === 'json' ? styleOf(text) : COMPACT) + text.slice(end),
  };
}

/** The value that a string holds as JSON or SNBT, with nothing after it. Throws `LimitExceeded`. */
export function treeInString({ string }: Node, syntax: Syntax): Node | undefined {
  const parsed = string === undefined ? undefined : parseTree(string, syntax);
  if (!parsed || string?.slice(parsed.end).trim()) return undefined;
  const unplace = (node: Node): void => {
    node.start = undefined;
    node.children.forEach(unplace);
  };
  // Offsets within the string are no places in the file.
  unplace(parsed.root);
  return parsed.root;
}

/** Changes the value that a string holds, and says whether it holds one. Throws `LimitExceeded`. */
export function editInString(node: Node, from: Syntax, to: Syntax, edit: (root: Node) => void): boolean {
  const root = treeInString(node, from);
  if (!root) return false;
  const edits = Node.edits;
  edit(root);
  if (Node.edits === edits && from === to) return true;
  const text = printTree(root, to, to === 'json' ? { ...styleOf(node.string ?? ''), isSpread: false } : COMPACT);
  if (text !== node.string?.trim()) node.become(text);
  return true;
}
