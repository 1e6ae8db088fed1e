/** The syntax of commands where a string in data holds it. */
import { type Id, parseId } from '../../core/id.js';
import { SNBT_TEXT } from '../../syntax/eras.js';
import { Node } from '../../syntax/tree/node.js';
import { parsePath, printPath } from '../../syntax/tree/path.js';
import { moveAccess } from '../nbt/migrations/paths.js';
import { crosses, placed, type Step, type Subject, snbtOf, subject } from '../vocabulary/migration.js';
import { blockMover, storageMover } from './data.js';
import { entityMover, moveSelector, typeOfSelector } from './selectors.js';
import { moveBlock, splitBlock } from './values.js';

const OWN_DATA = /custom_data|^data\b/;

/** Changes the text of a string the whole way, in the first step. */
export function moveString(node: Node, step: Step, move: (text: string) => string): void {
  const { string } = node;
  if (string !== undefined && step.isFirst)
    node.become(
      placed(
        step.journey,
        () => step.placeOf(node),
        () => move(string),
      ),
    );
}

export function moveSelectorsIn(node: Node, step: Step): void {
  moveString(node, step, (text) => moveSelector(text, undefined, step.journey).text);
}

/** The path of an `nbt` text. */
export function moveShownPath(text: Node, step: Step): void {
  const { journey } = step;
  const selector = text.get('entity')?.string;
  const storage: Id | undefined = parseId(text.get('storage')?.string ?? '?');
  const mover =
    selector === undefined
      ? text.has('block')
        ? blockMover()
        : storageMover(storage)
      : entityMover(typeOfSelector(selector, undefined, journey));
  moveString(text.get('nbt') as Node, step, (path) => {
    const steps = parsePath(path, snbtOf(journey.from));
    const moved = steps && moveAccess({ steps, action: 'read' }, mover, journey).steps;
    return moved && moved !== steps ? printPath(moved, snbtOf(journey.to)) : path;
  });
  if (
    text.get('interpret')?.boolean &&
    OWN_DATA.test(text.get('nbt')?.string ?? '') &&
    crosses(journey, SNBT_TEXT) &&
    !journey.only
  ) {
    const todo = 'where this is written, write the text without the quotes around its JSON';
    journey.notes.push({
      release: SNBT_TEXT.since,
      change: 'interpret no longer reads JSON in a string',
      at: step.placeOf(text),
      todo,
    });
  }
}

/** An entry of `CanDestroy` or `CanPlaceOn`. */
export const BLOCK_TEST_STRING: Subject = subject(() => ({
  parts(node, step) {
    const { string } = node;
    const journey = { ...step.journey, from: step.release - 1, to: step.release };
    if (string !== undefined)
      node.become(
        placed(
          journey,
          () => step.placeOf(node),
          () => moveBlock(string, journey, 'test'),
        ),
      );
  },
}));

/** `chest[facing=north]{Lock:"a"}` as a block predicate. */
export function blockTestOf(text: string): Node {
  const { id, states, end } = splitBlock(text.trim());
  return Node.of({
    blocks: id,
    state: Object.keys(states ?? {}).length ? states : undefined,
    nbt: text.trim().slice(end) || undefined,
  });
}
