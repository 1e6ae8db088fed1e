/** A storage is the author's own, but for what it holds copies of. Those move as the game's data does. */
import type { Id } from '../../../core/id.js';
import { ITEM_COMPONENTS } from '../../../syntax/eras.js';
import { treeInString } from '../../../syntax/tree/document.js';
import type { Node } from '../../../syntax/tree/node.js';
import { parsePath } from '../../../syntax/tree/path.js';
import { ITEM_TEXT, looksLikeText } from '../../text/migrations/in-nbt.js';
import { crosses, type Journey, migrate, type Origin, snbtOf, type Use } from '../../vocabulary/migration.js';
import { idOf, isProbe, Mark } from '../../vocabulary/reshaping.js';
import { isWornSlot, WORN_APART, WORN_MOVED } from './equipment.js';
import { holds, treeOf } from './paths.js';

const TAG_KEYS = ['display', 'CustomModelData', 'Enchantments', 'Damage', 'BlockEntityTag', 'AttributeModifiers'];

/** Among other things in one place, an item is not known to come from a player. */
function noteWornSlot(stack: Node, use: Use, journey: Journey): void {
  if (use !== 'test' || !isWornSlot(stack.get('Slot')) || !crosses(journey, WORN_APART) || journey.only) return;
  journey.notes.push({ release: WORN_APART.since, change: WORN_MOVED, at: stack.start, todo: 'copy equipment too' });
}

function contains(node: Node, part: Node): boolean {
  return node === part || node.entries.some((entry) => contains(entry.node, part));
}

/** Puts the copy where the game has the original, migrates that, and takes it out again. False if it is gone. */
function moveCopy(copy: Node, origin: Origin, use: Use, journey: Journey): boolean {
  if (copy.number !== undefined || isProbe(copy)) return true;
  noteWornSlot(copy, use, journey);
  const { root, end } = treeOf(parsePath(origin.path, snbtOf(journey.from)) ?? []);
  const before = copy.copy();
  const uses = new Map(journey.uses);
  const adopt = (node: Node, its: Use): void => {
    if (!uses.has(node)) uses.set(node, its);
    for (const child of node.children) adopt(child, node.isList && its !== 'test' ? 'whole' : its);
  };
  adopt(copy, use);
  const swap = (node: Node): void => {
    for (const entry of node.entries)
      if (entry.node === end) entry.node = copy;
      else swap(entry.node);
  };
  swap(root);
  copy.mark ||= Mark.way;
  const notes = journey.notes.length;
  const whole = root === end ? copy : root;
  migrate(origin.kind, whole, { ...journey, uses }, { use: uses.get(whole) ?? 'test', owner: origin.owner });
  if (contains(whole, copy) && holds(copy, Mark.end) === holds(before, Mark.end)) return true;
  const [note] = journey.notes.splice(notes).slice(-1);
  Object.assign(copy, before);
  if (note)
    journey.notes.push({ ...note, todo: `this holds a copy of ${origin.path}, which is no longer in one piece` });
  return false;
}

function noteLoneItem(node: Node, journey: Journey): void {
  const isLikeItem = (idOf(node.get('id')) && node.has('Count')) || TAG_KEYS.some((key) => node.at('tag', key));
  if (!isLikeItem || !crosses(journey, ITEM_COMPONENTS) || journey.only) return;
  const todo = 'this looks like an item, but no command copies it to or from one: if it is, write count and components';
  journey.notes.push({ release: ITEM_COMPONENTS.since, change: 'item NBT became components', at: node.start, todo });
}

/** Moves what lies at `steps` of a storage. Without a storage, the value is the arguments of a function. */
export function moveStored(
  node: Node,
  storage: Id | undefined,
  use: Use,
  journey: Journey,
  steps: string[] = [],
): void {
  const origin =
    storage === undefined ? undefined : journey.survey?.originOf(storage, steps, node.string !== undefined);
  const its = journey.uses?.get(node) ?? use;
  if (origin && moveCopy(node, origin, its, journey)) return;
  if (node.string !== undefined) {
    const isText = /^\s*[[{]/.test(node.string) && looksLikeText(treeInString(node, 'json'));
    if (isText) migrate(ITEM_TEXT, node, journey, { use: its });
  } else {
    noteLoneItem(node, journey);
    for (const entry of node.entries)
      moveStored(entry.node, storage, its, journey, [...steps, node.isList ? '[]' : entry.key]);
  }
}
