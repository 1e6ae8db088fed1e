/** The loot functions that wrote item NBT. */
import { treeInString } from '../../../syntax/tree/document.js';
import { type Draft, type DraftMap, Node } from '../../../syntax/tree/node.js';
import { printTree } from '../../../syntax/tree/print.js';
import { componentsOfTag, modifierId } from '../../migrations.js';
import { oneOrMany, respell, reword } from '../../vocabulary/json-moves.js';
import type { Step } from '../../vocabulary/migration.js';

/** Where a block entity's data went in its item, with the component that carries it now. */
const COPIED_COMPONENTS: Readonly<Record<string, string>> = {
  'BlockEntityTag.Bees': 'bees',
  'BlockEntityTag.CustomName': 'custom_name',
  'BlockEntityTag.Items': 'container',
  'BlockEntityTag.Lock': 'lock',
  'BlockEntityTag.LootTable': 'container_loot',
  'BlockEntityTag.LootTableSeed': 'container_loot',
  'BlockEntityTag.Patterns': 'banner_patterns',
  'BlockEntityTag.note_block_sound': 'note_block_sound',
  'BlockEntityTag.sherds': 'pot_decorations',
  SkullOwner: 'profile',
  'display.Name': 'custom_name',
};

/** One function becomes several. They share one throw of its conditions, which may be random. */
function becomeAll(node: Node, other: DraftMap): void {
  const conditions = node.take('conditions');
  const modifier: Draft = [other, node];
  node.become(conditions?.size ? { function: 'minecraft:filtered', item_filter: {}, modifier, conditions } : modifier);
}

/** `set_custom_data` merges, as `set_nbt` did, where `set_components` would replace. */
export function splitSetNbt(node: Node, step: Step): void {
  const text = node.get('tag');
  const tag = text && treeInString(text, 'old-snbt');
  if (!text || !tag?.isMap) return;
  const components = componentsOfTag(tag, step);
  const custom = components.take('minecraft:custom_data');
  respell(node.get('function'), custom || !components.size ? 'set_custom_data' : 'set_components');
  if (!components.size) return;
  if (!custom) node.replace('tag', { components });
  else {
    text.become(custom.string ?? printTree(custom, 'old-snbt'));
    becomeAll(node, { function: 'minecraft:set_components', components });
  }
}

export function splitCopyNbt(node: Node, step: Step, isReadByGame: (target: string) => boolean): void {
  const [ops, source] = [node.get('ops'), node.get('source')];
  const isFromBlock = (source?.get('target') ?? source)?.string === 'block_entity';
  const include = new Set<string>();
  ops?.removeIf((op) => {
    const target = op.get('target')?.string ?? '';
    const component = isFromBlock && Object.hasOwn(COPIED_COMPONENTS, target) ? COPIED_COMPONENTS[target] : undefined;
    if (component) include.add(`minecraft:${component}`);
    else if (isReadByGame(target))
      step.todo(op, `${target} is a component now, and this copies into custom data; set it in another way`);
    return component !== undefined;
  });
  const copying = { source: 'block_entity', include: [...include].reverse() };
  const isAllComponents = include.size > 0 && !ops?.size;
  respell(node.get('function'), isAllComponents ? 'copy_components' : 'copy_custom_data');
  if (isAllComponents) node.set('source', copying.source).replace('ops', { include: copying.include });
  else if (include.size) becomeAll(node, { function: 'minecraft:copy_components', ...copying });
}

export function renameOperations(node: Node, step: Step): void {
  const before = Node.edits;
  for (const modifier of node.get('modifiers')?.items ?? []) {
    reword(modifier.get('operation'), {
      addition: 'add_value',
      multiply_base: 'add_multiplied_base',
      multiply_total: 'add_multiplied_total',
    });
  }
  if (Node.edits > before && step.use === 'merge')
    step.todo(
      node,
      'it now drops the modifiers that the item has; add "replace": false to keep them',
      'set_attributes began to replace',
    );
}

/** Each modifier had a UUID of its own, so that those of two pieces of armour added up. Ids must differ for that. */
export function nameModifiers(node: Node): void {
  const taken = new Set<string>();
  for (const modifier of node.get('modifiers')?.items ?? []) {
    const [name, uuid] = [modifier.get('name')?.string, modifier.get('id')?.string];
    if (name === undefined || uuid?.includes(':')) continue;
    const slots = oneOrMany(modifier.get('slot')).map(({ string }) => string);
    const base = `minecraft:${[name, ...slots]
      .join('.')
      .toLowerCase()
      .replace(/[^a-z0-9_.-]+/g, '_')}`;
    let id = base;
    for (let number = 2; taken.has(id); number++) id = `${base}.${number}`;
    taken.add(id);
    modifier.replace('name', { id: (uuid && modifierId(uuid)) || id });
  }
}
