/** The keys of the `tag` of 1.20.4 that only some items read. */
import { qualify } from '../../../core/id.js';
import { treeInString } from '../../../syntax/tree/document.js';
import { type DraftMap, hasVariable, type Node } from '../../../syntax/tree/node.js';
import {
  doubleOf,
  fillDefaults,
  floatOf,
  idOf,
  lacksShape,
  nameNumber,
  packPosition,
  retype,
  taken,
} from '../../vocabulary/reshaping.js';
import { isPotionItem } from './owners.js';
import { DYES, isGivenName, reshapeExplosion, reshapeProfile } from './parts.js';
import type { Conversion } from './tag-to-components.js';

const DECORATIONS = `player frame red_marker blue_marker target_x target_point player_off_map player_off_limits mansion
  monument ${DYES.replace(/\w+/g, 'banner_$&')} red_x village_desert village_plains village_savanna village_snowy
  village_taiga jungle_temple swamp_hut`;

/** Puts several keys of the tag into one component. */
function gatherInto(item: Conversion, name: string, renames: string): Node | undefined {
  const first = item.tag.keys.find((key) => renames.split(/\s+/).some((pair) => pair.split('>')[0] === key));
  item.put(name, taken(item.tag, renames), first ?? '');
  return item.get(name);
}

function movePotion(item: Conversion): void {
  const potion = item.tag.get('Potion');
  if (
    potion?.string === '' ||
    idOf(potion) === 'minecraft:empty' ||
    (!item.isTest(potion) && item.isUnknown('potion', potion))
  )
    item.tag.take('Potion');
  else if (potion?.string && item.isTest(potion) && !hasVariable(potion.string)) potion.become(qualify(potion.string));
  gatherInto(
    item,
    'potion_contents',
    'Potion>potion CustomPotionColor>custom_color custom_potion_effects>custom_effects',
  );
}

function isJsonPage(page: Node): boolean {
  return /^\s*["[{]/.test(page.string ?? '') && treeInString(page, 'json') !== undefined;
}

function moveBook(item: Conversion): void {
  const { tag, step } = item;
  const pages = tag.get('pages');
  const isSigned = tag.has('title') || tag.has('author') || tag.has('generation') || pages?.items.some(isJsonPage);
  const isWritten = item.item === 'written_book' || (item.item === undefined && isSigned);
  if (item.item === undefined && pages && !isSigned) {
    step.todo(pages, 'the pages were taken for those of a writable book; a signed one has written_book_content');
  }
  const filtered = tag.take('filtered_pages');
  for (const [index, page] of (lacksShape(pages, step) ? [] : (pages?.items ?? [])).entries()) {
    const isPlain = isWritten && page.string !== undefined && !isJsonPage(page) && !hasVariable(page.string);
    if (isPlain) page.become(JSON.stringify(page.string));
    page.become({ raw: page, filtered: filtered?.get(String(index)) });
  }
  if (!isWritten) {
    gatherInto(item, 'writable_book_content', 'pages');
    return;
  }
  const [title, filteredTitle] = [tag.get('title'), tag.take('filtered_title')];
  if (title && (filteredTitle || step.use !== 'whole')) title.become({ raw: title, filtered: filteredTitle });
  const content = gatherInto(item, 'written_book_content', 'title author generation resolved pages');
  if (content && step.use === 'whole') fillDefaults(content, { title: '', author: '' }, step);
}

function decorationsOf(list: Node, item: Conversion): Node | undefined {
  const { step } = item;
  if (lacksShape(list, step)) return list;
  const decorations: Record<string, Node> = {};
  for (const decoration of list.items) {
    const id = decoration.take('id')?.string ?? '';
    nameNumber(decoration.get('type'), DECORATIONS, step, 'minecraft:');
    retype(decoration.rename('rot', 'rotation'), 'float');
    fillDefaults(decoration, { type: 'minecraft:player', x: doubleOf(0), z: doubleOf(0), rotation: floatOf(0) }, step);
    if (!Object.hasOwn(decorations, id)) decorations[id] = decoration;
  }
  return list.size ? list.become(decorations as DraftMap) : undefined;
}

function moveLodestone(item: Conversion): void {
  const { tag, step } = item;
  if (!tag.has('LodestonePos') && !tag.has('LodestoneDimension') && step.use === 'whole') return;
  const first = tag.keys.find((key) => key.startsWith('Lodestone'));
  if (!first) return;
  packPosition(tag, 'LodestonePos', 'LodestonePos', step);
  const target = taken(tag, 'LodestonePos>pos LodestoneDimension>dimension');
  const isWhole = (target?.pos && target.dimension) || step.use !== 'whole';
  const tracked = tag.take('LodestoneTracked');
  item.put('lodestone_tracker', { target: isWhole ? target : undefined, tracked }, first);
}

function reshapeFireworks(fireworks: Node, item: Conversion): Node {
  if (lacksShape(fireworks, item.step)) return fireworks;
  retype(fireworks.rename('Flight', 'flight_duration'), 'byte');
  const explosions = fireworks.rename('Explosions', 'explosions');
  if (!lacksShape(explosions, item.step)) for (const one of explosions?.items ?? []) reshapeExplosion(one, item.step);
  return fireworks;
}

export function moveContents(item: Conversion): void {
  const { tag, step } = item;
  const unlessEmpty = (list: Node): Node | undefined =>
    list.isList && !list.size && step.use === 'whole' ? undefined : list;
  if (item.item === undefined || isPotionItem(item.item)) movePotion(item);
  if (item.mayBe('writable_book', 'written_book')) moveBook(item);
  if (item.mayBe('compass')) moveLodestone(item);
  if (item.mayBe('player_head')) item.move('SkullOwner', 'profile', (owner) => reshapeProfile(owner, step));
  if (item.mayBe('firework_rocket')) item.move('Fireworks', 'fireworks', (all) => reshapeFireworks(all, item));
  if (item.mayBe('firework_star')) item.move('Explosion', 'firework_explosion', (one) => reshapeExplosion(one, step));
  if (item.mayBe('debug_stick')) item.move('DebugProperty', 'debug_stick_state');
  if (item.mayBe('filled_map')) {
    item.move('map', 'map_id', (id) => retype(id, 'int'));
    item.move('Decorations', 'map_decorations', (list) => decorationsOf(list, item));
  }
  if (item.mayBe('crossbow')) {
    const charged = tag.take('Charged');
    item.move('ChargedProjectiles', 'charged_projectiles', unlessEmpty);
    if (charged && item.isTest(charged) && !item.get('charged_projectiles')) {
      if (charged.boolean) item.put('charged_projectiles', [{}], 'Charged');
      else step.todo(charged, 'a crossbow is charged while it has charged_projectiles, so test for those');
    }
  }
  // These names are too common to be taken for the game's where the item is not known.
  if (item.item === 'bundle') item.move('Items', 'bundle_contents', unlessEmpty);
  if (item.item === 'suspicious_stew') item.move('effects', 'suspicious_stew_effects');
  if (item.item === 'goat_horn') item.move('instrument', 'instrument');
  if (item.item === 'knowledge_book') item.move('Recipes', 'recipes');
  const name = item.mayBe('filled_map', 'white_banner') && item.get('custom_name');
  if (name && isGivenName(name)) item.rename('custom_name', 'item_name');
}
