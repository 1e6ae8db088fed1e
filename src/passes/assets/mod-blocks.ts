import { type Id, namespaceOf, pathOf } from '../../core/id.js';
import { ITEM_MODEL_DEFINITIONS } from '../../game/behaviour/assets.js';
import type { Resource } from '../../load/stack.js';
import type { StackContext } from '../../semantics/pass.js';
import { languageKeys } from './language-keys.js';
import { incompleteBlock } from './rules.js';

const BLOCKSTATES = 'assets/blockstates';
const LOOT_FOLDER = 'blocks/';

function nameKeyOf(block: Id): string {
  return `block.${namespaceOf(block)}.${pathOf(block).replaceAll('/', '.')}`;
}

function englishKeysOf(context: StackContext): ReadonlySet<string> {
  const files = [...context.stack.ofKind('assets/lang')].flatMap(([id, resources]) =>
    pathOf(id) === 'en_us' ? resources : [],
  );
  return languageKeys(files, context);
}

/** The files of a kind that the linted mods have in their own namespaces. */
function ownFiles({ stack }: StackContext, kind: string, mods: ReadonlySet<string>): Resource[] {
  return [...stack.ofKind(kind)].flatMap(([id, resources]) =>
    mods.has(namespaceOf(id)) ? (resources.findLast(({ pack }) => pack.linted) ?? []) : [],
  );
}

function checkBlock(context: StackContext, { id, file }: Resource): void {
  const { stack, ids, target } = context;
  const lacks = (what: string, effect: string): void =>
    context.report({
      rule: incompleteBlock,
      file,
      message: `the block ${id} has no ${what}`,
      effect: `unless its code says otherwise, ${effect}`,
    });
  const [namespace, path] = [namespaceOf(id), pathOf(id)];
  const key = nameKeyOf(id);
  if (!context.derive(englishKeysOf).has(key)) lacks(`name ${key} in en_us.json`, 'the game shows that key');
  const table = `${namespace}:${LOOT_FOLDER}${path}`;
  if (!stack.winner('loot_table', table)) lacks(`loot table ${table}`, 'it drops nothing');
  const hasItemModel = target.has(ITEM_MODEL_DEFINITIONS)
    ? stack.winner('assets/items', id)
    : stack.winner('assets/models', `${namespace}:item/${path}`);
  if (!hasItemModel && ids.status('item', id) === 'present')
    lacks('item model', 'its item is the purple and black cube');
}

/** A mod's blocks are known only by their files, so each file that a block should have is looked for from the others. */
export function checkModBlocks(context: StackContext): void {
  const mods = new Set(context.stack.packs.flatMap((pack) => (pack.linted ? pack.modIds : [])));
  mods.delete('minecraft');
  if (!mods.size) return;
  for (const resource of ownFiles(context, BLOCKSTATES, mods)) checkBlock(context, resource);
  for (const { id, file } of ownFiles(context, 'loot_table', mods)) {
    if (!pathOf(id).startsWith(LOOT_FOLDER)) continue;
    const block = id.replace(`:${LOOT_FOLDER}`, ':');
    if (context.stack.winner(BLOCKSTATES, block) || !context.derive(englishKeysOf).has(nameKeyOf(block))) continue;
    const effect = 'unless its code says otherwise, it is drawn as the purple and black cube';
    context.report({ rule: incompleteBlock, file, message: `the block ${block} has no blockstate file`, effect });
  }
}
