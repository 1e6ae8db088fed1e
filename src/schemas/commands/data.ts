/** The NBT and the paths of `data`, `summon`, `function` and `execute`. */
import { type Id, parseId } from '../../core/id.js';
import { elementsOf, isCompound, NbtNumber, type NbtNumberType, type Value } from '../../core/value.js';
import { ITEM_COMPONENTS } from '../../syntax/eras.js';
import type { NbtPath, PathNode } from '../../syntax/nbt-path.js';
import { hasVariable, Node } from '../../syntax/tree/node.js';
import { parseTree } from '../../syntax/tree/parse.js';
import { parsePath, printPath } from '../../syntax/tree/path.js';
import { printTree } from '../../syntax/tree/print.js';
import { BLOCK_ENTITY } from '../nbt/migrations/block-entity.js';
import { ENTITY } from '../nbt/migrations/entity.js';
import { type Access, type Action, type Mover, moveAccess } from '../nbt/migrations/paths.js';
import { moveStored } from '../nbt/migrations/storage.js';
import { crosses, type Journey, migrate, type Survey, snbtOf } from '../vocabulary/migration.js';
import { entityMover, typeOfSelector } from './selectors.js';
import { editSnbt, todo } from './values.js';
import type { Word } from './words.js';

const ACTIONS: Readonly<Record<string, Action>> = {
  set: 'set',
  merge: 'merge',
  append: 'append',
  prepend: 'append',
  insert: 'append',
};
/** A key that no migration knows, to see where the author's own keys of a compound go. */
const OWN_KEY = 'own key';
const PLAIN_PATH = /^(?!.*\btag\.)[^{]*$/s;
const PLAIN_VALUE = /^(?:-?[1-9]?\d[bsfdL]?|true|false|\[\]|\{\})$/;
/** What `moveStored` knows by sight: the keys of an item, and text in a string. Escapes and variables may hide either. */
const MAY_BE_THE_GAMES = /Count|tag|Item|Inventory|["']\s*[[{]|\\|\$\(/;

export function blockMover(): Mover {
  return (root, journey) => migrate(BLOCK_ENTITY, root, journey, { use: 'test' });
}

export function storageMover(storage: Id | undefined): Mover {
  return (root, journey) => moveStored(root, storage, 'test', journey);
}

/** What the word before a path or a compound names. */
function moverOf({ argument, old }: Word, executor: Id | undefined, journey: Journey): Mover {
  if (argument?.parser === 'block_pos') return blockMover();
  return argument?.registry === 'storage'
    ? storageMover(parseId(old))
    : entityMover(typeOfSelector(old, executor, journey));
}

function moveWord(word: Word, access: Omit<Access, 'steps'>, mover: Mover, journey: Journey): Access | undefined {
  const steps = parsePath(word.old, snbtOf(journey.from));
  if (!steps) return undefined;
  const before = printPath(steps, snbtOf(journey.from));
  const moved = moveAccess({ ...access, steps }, mover, journey);
  const after = printPath(moved.steps, snbtOf(journey.to));
  if (after !== before) word.text = after;
  word.isStuck = moved.isStuck;
  return moved;
}

function moveModify(words: Word[], index: number, mover: Mover, journey: Journey): void {
  const [path, verb] = [words[index] as Word, words[index + 1]];
  const action = ACTIONS[verb?.old ?? ''] ?? 'set';
  const written = words.find(({ argument }) => argument?.name === 'value');
  const parsed = written && parseTree(written.old, snbtOf(journey.from));
  const moved = moveWord(path, { action, value: parsed?.root }, mover, journey);
  if (written && parsed && moved?.value) {
    written.text =
      written.old.slice(0, parsed.start) + printTree(moved.value, snbtOf(journey.to)) + written.old.slice(parsed.end);
  }
  if (!verb || !moved || moved.action === action) return;
  if (verb.old === 'insert') (words[index + 2] as Word).text = '';
  verb.text = moved.action;
  const note = journey.notes.at(-1);
  if (note && action === 'set' && parsed?.root.kind !== 'scalar') {
    journey.notes.push({
      ...note,
      todo: 'this became a merge, which keeps what the value leaves out: remove that first',
    });
  }
}

/** `execute store` writes a number, whose type has to follow that of its place. */
function moveStore(words: Word[], index: number, mover: Mover, journey: Journey): void {
  const [path, type] = [words[index] as Word, words[index + 1]];
  moveWord(path, { action: 'set' }, mover, journey);
  if (path.text === path.old || !type || hasVariable(type.old)) return;
  const value = Node.of(new NbtNumber(type.old as NbtNumberType, 1));
  let stored = moveWord({ ...path }, { action: 'set', value }, mover, { ...journey, notes: [] })?.value;
  while (stored?.size === 1) [stored] = stored.children;
  if (stored?.scalar instanceof NbtNumber) type.text = stored.scalar.type;
}

/** The keys of a compound are the arguments of a macro, which are most likely the author's own. */
function moveArguments(word: Word, mover: Mover, journey: Journey): void {
  const inner = { ...word, old: `${word.old}."${OWN_KEY}"` };
  inner.text = inner.old;
  moveWord(inner, { action: 'read' }, mover, journey);
  word.text = inner.text.replace(`."${OWN_KEY}"`, '');
  if (crosses(journey, ITEM_COMPONENTS) && /(?:Item|Items\[.*\]|Inventory\[.*\])$/.test(word.old) && !journey.only) {
    todo(
      journey,
      ITEM_COMPONENTS.since,
      'item NBT became components',
      'the macro now gets count and components, not Count and tag',
    );
  }
}

/** The steps of a path as a survey knows them. */
export function keysAlong(path: NbtPath): string[] {
  return path.flatMap((node) => (node.type === 'root' ? [] : node.type === 'key' ? node.key : '[]'));
}

/** Whether a value that lies at `steps` of a storage is, or has in it, a copy of the game's data. */
function holdsCopy(value: Value, storage: Id, steps: readonly string[], survey: Survey): boolean {
  if (survey.meetsCopy(storage, steps)) return true;
  return isCompound(value)
    ? Object.entries(value).some(([key, member]) => holdsCopy(member, storage, [...steps, key], survey))
    : elementsOf(value).some((element) => holdsCopy(element, storage, [...steps, '[]'], survey));
}

/** Most paths lead through the author's own data, with nothing in or after them that could be the game's. */
function isOwnPath(words: readonly Word[], index: number, { survey, from, to }: Journey): boolean {
  const [holder, path] = [words[index - 1]?.argument, words[index]?.argument];
  if (holder?.type !== 'id' || path?.type !== 'path') return false;
  const [storage, steps, old] = [holder.value.id, keysAlong(path.value), words[index]?.old ?? ''];
  const value = words.find(({ argument }) => argument?.name === 'value');
  if (PLAIN_PATH.test(old) && (!value || PLAIN_VALUE.test(value.old))) return !survey?.meetsCopy(storage, steps);
  if (snbtOf(from) !== snbtOf(to) || MAY_BE_THE_GAMES.test(old) || MAY_BE_THE_GAMES.test(value?.old ?? ''))
    return false;
  if (!survey) return true;
  const filtersCopy = (node: PathNode, at: number): boolean =>
    'filter' in node &&
    !!node.filter &&
    holdsCopy(node.filter.value, storage, keysAlong(path.value.slice(0, at + 1)), survey);
  const written = value?.argument?.type === 'data' ? value.argument.value.value : 0;
  // The value may become what the path names, or an element of that.
  const readings: Value[] = [written, [written]];
  return !path.value.some(filtersCopy) && !readings.some((each) => holdsCopy(each, storage, steps, survey));
}

/** Moves the path at `index`, and what the clause writes there. */
export function movePathWord(
  name: string,
  words: Word[],
  index: number,
  executor: Id | undefined,
  journey: Journey,
): void {
  const word = words[index] as Word;
  if (!isOwnPath(words, index, journey)) {
    const mover = moverOf(words[index - 1] as Word, executor, journey);
    if (word.argument?.name === 'targetPath') moveModify(words, index, mover, journey);
    else if (name.startsWith('execute store')) moveStore(words, index, mover, journey);
    else if (name.startsWith('function')) moveArguments(word, mover, journey);
    else moveWord(word, { action: name.startsWith('data remove') ? 'remove' : 'read' }, mover, journey);
  }
  // Where one end of a copy cannot be moved, neither is.
  if (word.argument?.name !== 'sourcePath' || !words.some(({ isStuck }) => isStuck)) return;
  for (const each of words) if (each.argument?.parser === 'nbt_path') each.text = each.old;
}

/** The compound of `data merge`. */
export function moveMerged(word: Word, holder: Word, executor: Id | undefined, journey: Journey): string {
  const { argument, old } = holder;
  return editSnbt(word.old, journey, (data) => {
    if (argument?.registry === 'storage') moveStored(data, parseId(old), 'merge', journey);
    else if (argument?.parser === 'block_pos') migrate(BLOCK_ENTITY, data, journey, { use: 'merge' });
    else migrate(ENTITY, data, journey, { use: 'merge', owner: typeOfSelector(old, executor, journey) });
  });
}

/** The type and the data of an entity move together. Gives the words to add, if it now needs data and had none. */
export function moveSummoned(type: Word, written: Word | undefined, journey: Journey): string | undefined {
  const move = (data: Node): void => {
    // The game ignores an id in the data.
    const own = data.get('id');
    migrate(ENTITY, own ? data.set('id', type.old) : data.lead('id', type.old), journey);
    type.text = data.get('id')?.string ?? type.old;
    if (own) data.set('id', own);
    else data.take('id');
  };
  if (written) {
    written.text = editSnbt(written.old, journey, move);
    return undefined;
  }
  const data = Node.of({});
  move(data);
  return data.size ? printTree(data, snbtOf(journey.to)) : undefined;
}
