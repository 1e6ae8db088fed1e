/** Recipes whose rules were in the game's code. */
import type { DraftMap, Node } from '../../../syntax/tree/node.js';
import { fill, respell, vanillaName } from '../../vocabulary/json-moves.js';

/** What each took and made. */
function formerRules(): Readonly<Record<string, DraftMap>> {
  const item = (name: string): string => name.replace(/^#?/, '$&minecraft:');
  const rule = (takes: Record<string, string>, makes: string, count?: number): DraftMap => ({
    ...Object.fromEntries(Object.entries(takes).map(([slot, name]) => [slot, item(name)])),
    result: { id: item(makes), count },
  });
  const side = '#decorated_pot_ingredients';
  const shapes = { large_ball: 'fire_charge', star: 'gold_nugget', creeper: '#skulls', burst: 'feather' };
  return {
    crafting_decorated_pot: rule({ back: side, left: side, right: side, front: side }, 'decorated_pot'),
    crafting_special_bookcloning: rule({ source: 'written_book', material: '#book_cloning_target' }, 'written_book'),
    crafting_special_firework_rocket: rule(
      { shell: 'paper', fuel: 'gunpowder', star: 'firework_star' },
      'firework_rocket',
      3,
    ),
    crafting_special_firework_star: {
      shapes: Object.fromEntries(Object.entries(shapes).map(([shape, name]) => [shape, item(name)])),
      ...rule({ trail: 'diamond', twinkle: 'glowstone_dust', fuel: 'gunpowder', dye: '#dyes' }, 'firework_star'),
    },
    crafting_special_firework_star_fade: rule({ target: 'firework_star', dye: '#dyes' }, 'firework_star'),
    crafting_special_mapextending: rule({ map: 'filled_map', material: 'paper' }, 'filled_map'),
    crafting_special_shielddecoration: rule({ target: 'shield', banner: '#banners' }, 'shield'),
    crafting_special_tippedarrow: rule({ source: 'lingering_potion', material: 'arrow' }, 'tipped_arrow', 8),
    crafting_special_mapcloning: {
      ...rule({ input: 'filled_map', material: 'map' }, 'filled_map'),
      material_count: { min: 1, max: 8 },
      add_material_count_to_result: true,
    },
  };
}

/** The game has recipes of its own in its place, so the file says nothing any more. It becomes null, and is deleted. */
export function retire(recipe: Node): void {
  recipe.become(null);
}

export function spellOutRules(recipe: Node): void {
  const type = vanillaName(recipe.get('type')) ?? '';
  if (recipe.has('result') || !/^crafting_(?:special_|decorated_pot)/.test(type)) return;
  if (/_(?:armordye|bannerduplicate)$/.test(type)) retire(recipe);
  else if (type.endsWith('_tippedarrow')) respell(recipe.get('type'), 'crafting_imbue');
  else if (type.endsWith('_mapcloning')) respell(recipe.get('type'), 'crafting_transmute');
  recipe.take('category');
  fill(recipe, formerRules()[type] ?? {});
}
