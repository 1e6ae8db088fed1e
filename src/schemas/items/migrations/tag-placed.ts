/** What the `tag` of 1.20.4 gave to the block or the entity that the item places. */
import { Node } from '../../../syntax/tree/node.js';
import {
  idOf,
  isProbe,
  lacksShape,
  lacksValue,
  nameNumber,
  nameOf,
  retype,
  taken,
} from '../../vocabulary/reshaping.js';
import { blockEntityType, entityOfItem, isMobBucket } from './owners.js';
import { DYES } from './parts.js';
import type { Conversion } from './tag-to-components.js';

const BOOLEAN_STATES =
  /^(?:attached|berries|bloom|bottom|can_summon|conditional|cracked|crafting|disarmed|drag|enabled|extended|eye|falling|hanging|has_\w+|in_wall|inverted|lit|locked|(?:slot_\d_)?occupied|open|persistent|powered|short|shrieking|signal_fire|snowy|triggered|unstable|waterlogged|up|down|north|east|south|west)$/;
const CONTAINERS =
  /^(?:(?:trapped_|ender_)?chest|shulker_box|(?:blast_)?furnace|smoker|dispenser|dropper|brewing_stand|hopper|barrel|campfire|chiseled_bookshelf|crafter)$/;
const BUCKET_KEYS = 'NoAI Silent NoGravity Glowing Invulnerable Health Age Variant HuntingCooldown BucketVariantTag';

function spellStates(states: Node): Node {
  for (const { key, node } of states.entries) {
    if (node.number !== undefined) node.become(String(BOOLEAN_STATES.test(key) ? node.boolean : node.number));
    else if (node.isUnknown && !isProbe(node)) node.become(node.spelling?.text.replace(/(?<=\))[bs]$/, '') ?? '');
  }
  return states;
}

function containerOf(items: Node, item: Conversion): Node | undefined {
  if (lacksShape(items, item.step)) return items;
  for (const entry of items.entries) {
    const stack = entry.node;
    const slot = retype(stack.take('Slot'), 'int');
    if (slot?.number !== undefined && slot.number < 0) slot.become(slot.number & 255);
    const isBare = stack.isMap && !stack.size && slot !== undefined && isProbe(slot);
    entry.node = Node.of({ slot: slot ?? (item.isTest(stack) ? undefined : 0), item: isBare ? undefined : stack });
  }
  return items.size || item.step.use !== 'whole' ? items : undefined;
}

function moveBlockData(item: Conversion, data: Node, type: string | undefined): void {
  const put = (name: string, value: Node | undefined): void => item.put(name, value, 'BlockEntityTag');
  const is = (name: string): boolean => type === name || item.item === undefined;
  put('lock', data.take('Lock'));
  const loot = data.has('LootTable') ? taken(data, 'LootTable>loot_table LootTableSeed>seed') : undefined;
  item.put('container_loot', loot, 'BlockEntityTag');
  if (is('skull')) put('note_block_sound', data.take('note_block_sound'));
  if (is('beehive')) put('bees', data.take('bees'));
  if (is('banner')) {
    put('banner_patterns', data.take('patterns'));
    put('base_color', nameNumber(data.take('Base'), DYES, item.step));
  }
  if (is('decorated_pot')) put('pot_decorations', data.take('sherds'));
  if (type === 'decorated_pot' && data.has('item')) put('container', Node.of([{ slot: 0, item: data.take('item') }]));
  const items = CONTAINERS.test(type ?? '') || item.item === undefined ? data.take('Items') : undefined;
  if (items) put('container', containerOf(items, item));
}

/** Says which type the data is for, as its component must. */
function withType(data: Node, type: string | undefined, item: Conversion): Node {
  if (item.isTest(data) || data.has('id')) return data;
  if (type) return data.lead('id', type);
  item.step.todo(data, 'add the id of what the item places to its data');
  return data;
}

export function movePlacedData(item: Conversion): void {
  const { tag, step, owner } = item;
  item.move('BlockStateTag', 'block_state', spellStates);
  const entity = entityOfItem(owner);
  const isVanilla = item.item !== undefined && !item.item.includes(':');
  // On an item that places nothing, data without an id is only the author's own.
  if (entity || !isVanilla || tag.get('EntityTag')?.has('id')) {
    item.move('EntityTag', 'entity_data', (data) => withType(data, entity, item));
  }
  const block = tag.get('BlockEntityTag');
  const type = nameOf(idOf(block?.get('id'))) ?? blockEntityType(owner);
  if (block && (type || !isVanilla) && !lacksValue(block, step)) {
    moveBlockData(item, block, type);
    const isSpent = block.keys.every((key) => key === 'id');
    item.move('BlockEntityTag', 'block_entity_data', (data) =>
      isSpent ? undefined : withType(data, type && (type.includes(':') ? type : `minecraft:${type}`), item),
    );
  }
  const first = tag.keys.find((key) => BUCKET_KEYS.split(' ').includes(key)) ?? '';
  const keys = isMobBucket(item.item ?? '') ? BUCKET_KEYS : item.item === undefined && 'BucketVariantTag';
  if (keys) item.put('bucket_entity_data', taken(tag, keys), first);
}
