import { compareText } from '../../../core/collections.js';
import { SNBT_TEXT } from '../../../syntax/eras.js';
import { editInString, treeInString } from '../../../syntax/tree/document.js';
import { hasVariable, Node } from '../../../syntax/tree/node.js';
import { printTree } from '../../../syntax/tree/print.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { isProbe } from '../../vocabulary/reshaping.js';
import { mayChangeText, spellOut, TEXT } from './component.js';

const CONTENT_KEYS = ['text', 'translate', 'selector', 'score', 'keybind', 'nbt'];

/** Whether a value can hardly be anything but text. */
export function looksLikeText(node: Node | undefined): boolean {
  return node?.isList ? node.items.some(looksLikeText) : CONTENT_KEYS.some((key) => node?.has(key));
}

/** Turns text into the form in which the game saves it, which is the only one that a test matches. */
function asSaved(text: Node): void {
  if (text.isList) {
    const [first = Node.of(''), ...rest] = text.items;
    asSaved(first);
    const whole = first.isMap || !rest.length ? first : Node.of({ text: first });
    for (const part of rest) whole.ensure('extra', []).insert(part);
    text.become(whole);
  }
  text.take('type');
  for (const part of text.get('extra')?.items ?? []) asSaved(part);
  if (text.size === 1 && text.get('text')?.string !== undefined) text.become(text.get('text') as Node);
}

function sorted(node: Node): Node {
  if (node.isList) return Node.of(node.items.map(sorted));
  if (!node.isMap) return node;
  const entries = node.entries.toSorted((a, b) => compareText(a.key, b.key));
  return Node.of(Object.fromEntries(entries.map((entry) => [entry.key, sorted(entry.node)])));
}

function respellForTest(node: Node, step: Step, order: (text: Node) => Node): void {
  const text = step.use === 'test' && !step.endsIn(SNBT_TEXT) ? treeInString(node, 'json') : undefined;
  if (!text) return;
  asSaved(text);
  node.become(printTree(order(text), 'json'));
}

function unquote(node: Node, step: Step): void {
  const written = node.string;
  if (written === undefined) {
    step.visit(TEXT, node);
    if (node.isUnknown && !isProbe(node)) step.todo(node, 'the macro argument must now be the text itself, not JSON');
    return;
  }
  const text = treeInString(node, 'json');
  if (text?.isUnknown) node.become(text);
  else if (text && /^\s*["'[{]/.test(written)) {
    spellOut(text);
    step.visit(TEXT, text);
    if (step.use === 'test') asSaved(text);
    node.become(text);
  } else if (/^\s*[[{]/.test(written)) {
    step.todo(
      node,
      hasVariable(written) ? 'write the text without the outer quotes' : 'this is not valid JSON: fix it',
    );
  }
}

function textInNbt(savedByCodec: readonly string[]): Subject {
  return subject(() => ({
    parts(node, step) {
      if (step.had(SNBT_TEXT)) step.visit(TEXT, node);
      else if (step.enters(SNBT_TEXT) || node.string === undefined) return;
      else if (mayChangeText(node.string, step)) {
        if (/^\s*[[{]/.test(node.string)) editInString(node, 'json', 'json', (text) => step.visit(TEXT, text));
      }
    },
    migrations: [
      ...savedByCodec.map((release, index) =>
        migration(release, 'text is saved in its shortest form', (node, step) =>
          respellForTest(node, step, index === savedByCodec.length - 1 ? sorted : (text) => text),
        ),
      ),
      migration('1.21.5', 'text in NBT is written out, and no longer JSON in a string', unquote),
    ],
  }));
}

/** Text in an item, whose tag was kept as it was written until 1.20.5. */
export const ITEM_TEXT: Subject = textInNbt(['1.20.5']);

/** Text in the data of an entity or a block. */
export const SAVED_TEXT: Subject = textInNbt(['1.20.3', '1.20.5']);
