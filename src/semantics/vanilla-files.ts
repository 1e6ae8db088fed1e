import { type Id, isVanilla, pathOf } from '../core/id.js';
import type { Value } from '../core/value.js';
import { folderOf } from '../game/kinds.js';
import type { StackContext } from './pass.js';

/** The game's own file for an id that no pack replaces. Undefined without `--game`. */
export function vanillaFile(kindName: string, element: Id, context: StackContext): Value | undefined {
  const kind = context.kinds.find(({ name }) => name === kindName);
  const folder = kind && folderOf(kind, context.target);
  if (!folder || !isVanilla(element) || context.stack.winner(kindName, element)) return undefined;
  if (context.stack.hidesVanilla(kindName, element)) return undefined;
  return context.target.data.file(`data/minecraft/${folder}/${pathOf(element)}.json`) as Value | undefined;
}

/** Whether the game has a file of its own for an id, and no filter hides it. */
export function hasVanillaFile(kindName: string, element: Id, { target, stack }: StackContext): boolean {
  return target.data.list(kindName)?.ids.has(element) === true && !stack.hidesVanilla(kindName, element);
}
