import type { Node } from '../../../syntax/tree/node.js';
import { STRUCTURE_GROUPS } from '../../predicates/migrations/place.js';
import { isAmong, vanillaName } from '../../vocabulary/json-moves.js';
import type { Step } from '../../vocabulary/migration.js';

const MAP_TAGS: Readonly<Record<string, string>> = {
  buried_treasure: 'on_treasure_maps',
  mansion: 'on_woodland_explorer_maps',
  monument: 'on_ocean_explorer_maps',
  stronghold: 'eye_of_ender_located',
};
const UNTAGGED = `bastion_remnant desert_pyramid endcity fortress igloo jungle_pyramid nether_fossil pillager_outpost
  swamp_hut`;

function destinationOf(map: Node): string {
  return (map.get('destination')?.string ?? 'buried_treasure').toLowerCase().replace('minecraft:', '');
}

export function destinationToTag(map: Node, step: Step): void {
  const [destination, name] = [map.get('destination'), destinationOf(map)];
  if (Object.hasOwn(MAP_TAGS, name)) destination?.become(`minecraft:${MAP_TAGS[name]}`);
  else if (isAmong(STRUCTURE_GROUPS, name)) destination?.become(`minecraft:${name}`);
  else if (isAmong(UNTAGGED, name))
    step.todo(destination, `make a tag of structures that holds ${name}, and name it here`);
}

/** The function named its map, for the three destinations that have a translation. */
export function nameMaps(functions: Node): void {
  const isOf = (node: Node, type: string): boolean => vanillaName(node.get('function')) === type;
  const index = functions.items.findLastIndex((node) => isOf(node, 'exploration_map'));
  const map = functions.items[index];
  if (!map || map.has('conditions') || functions.items.some((node) => isOf(node, 'set_name'))) return;
  const written = destinationOf(map);
  const name = Object.keys(MAP_TAGS).find((key) => key === written || MAP_TAGS[key] === written);
  if (name && name !== 'stronghold')
    functions.insert({ function: 'minecraft:set_name', name: { translate: `filled_map.${name}` } }, index + 1);
}

/** The function made a filled map of an empty one, and now fills in whatever it is given. */
export function fillMap(item: Node | undefined, functions: Node | undefined): void {
  const explores = functions?.items.some((node) => vanillaName(node.get('type')) === 'exploration_map');
  if (explores && vanillaName(item) === 'map') item?.become('minecraft:filled_map');
}
