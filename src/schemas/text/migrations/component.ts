import { quote } from '../../../core/words.js';
import { TEXT_CODEC } from '../../../game/behaviour/nbt.js';
import { hasVariable, type Node } from '../../../syntax/tree/node.js';
import { parsePath } from '../../../syntax/tree/path.js';
import { moveSelectorsIn, moveShownPath } from '../../commands/in-text.js';
import { changedMeaning, migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { everyItem, idOf, members, one } from '../../vocabulary/reshaping.js';
import { isTextColor, NO_COLOR } from '../style.js';
import { CLICK_EVENT, dropUnreadEvents, HOVER_EVENT, renameEvents } from './events.js';

const FLAGS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated', 'interpret'];
const STRINGS = ['text', 'translate', 'insertion', 'keybind', 'selector'];

/** The hand-written reader took a number or a boolean for the text that spells it. */
export function spellOut(node: Node | undefined): void {
  if (node?.number !== undefined) node.become(node.spelling?.text ?? String(node.number));
}

function makeStrict(node: Node, step: Step): void {
  spellOut(node);
  if (node.isList && !node.size) node.become('');
  if (!node.isMap) return;
  node.removeIf(({ kind, scalar }) => kind === 'scalar' && scalar === null);
  for (const key of STRINGS) spellOut(node.get(key));
  for (const key of ['name', 'objective']) spellOut(node.at('score', key));
  for (const key of FLAGS) {
    const flag = node.get(key);
    const word = typeof flag?.scalar === 'number' ? String(flag.scalar) : flag?.string?.toLowerCase();
    if (word === undefined || hasVariable(word)) continue;
    if (!/^(?:true|false|0)$/.test(word))
      step.todo(flag, `${quote(word)} was read as false: check that ${key} should be`);
    flag?.become(word === 'true');
  }
  const color = node.get('color')?.string;
  if (color !== undefined && !hasVariable(color) && !isTextColor(color)) {
    const removed = node.take('color');
    if (!NO_COLOR.test(color)) step.todo(removed, `${quote(color)} was removed, as it is no colour and did nothing`);
  }
  dropUnreadEvents(node, step);
}

/** Only `interpret` still shows a string as it is, and it shows nothing of a number. */
function showPlainly(node: Node, step: Step): void {
  const path = node.get('nbt')?.string;
  if (path === undefined || node.has('plain') || node.get('interpret')?.boolean) return;
  const storage = idOf(node.get('storage'));
  const steps = parsePath(path, 'snbt')?.map(({ key }) => key ?? '[]') ?? [];
  const isString = storage ? step.journey.survey?.holdsStrings(storage, steps) : holdsString(path);
  node.set(isString ? 'interpret' : 'plain', true);
  if (isString === undefined) step.todo(node, 'if the value is a string, write interpret:true in place of plain:true');
}

/** What the game's own keys are known to hold. */
function holdsString(path: string): boolean | undefined {
  if (/custom_data|^data\b/.test(path)) return undefined;
  if (/(?:\.id|^Dimension|^Tags\[.*\]|profile"?\.name)$/.test(path)) return true;
  return /^(?:Pos|Rotation|Motion|UUID|Health|foodLevel|XpLevel)\b|\.count$/.test(path) ? false : undefined;
}

/** Most releases leave text alone, unless it shows an item or an entity, and need not walk through it. */
export function mayChangeText(written: string, step: Step): boolean {
  if (step.isFirst || [TEXT, CLICK_EVENT].some((kind) => kind().byRelease.has(step.release))) return true;
  return /show_(?:item|entity)/.test(written);
}

/** A text component that is written out. */
export const TEXT: Subject = subject(() => {
  const text = one(TEXT);
  const inner = members({
    extra: everyItem(text),
    // Numbers are arguments in their own right.
    with: everyItem((argument, step) => {
      if (argument.number === undefined || !step.had(TEXT_CODEC)) text(argument, step);
    }),
    separator: text,
    'hoverEvent hover_event': one(HOVER_EVENT),
    'clickEvent click_event': one(CLICK_EVENT),
    'selector entity': moveSelectorsIn,
    score: members({ name: moveSelectorsIn }),
  });
  return {
    parts(node, step) {
      if (node.isList) step.visitEach(TEXT, node);
      else if (node.isMap) {
        if (step.isFirst && node.has('nbt')) moveShownPath(node, step);
        inner(node, step);
      }
    },
    migrations: [
      migration('1.20.3', 'text is read strictly', makeStrict),
      migration('1.21.5', 'the events of text were renamed and reshaped', renameEvents),
      changedMeaning('26.1', 'NBT in text is shown in colours, and a string in quotes', showPlainly),
    ],
  };
});
