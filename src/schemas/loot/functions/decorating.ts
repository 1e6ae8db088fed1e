import { era } from '../../../core/era.js';
import { componentType } from '../../items/components.js';
import { dyeColor, filterable, fireworkExplosion, fireworkShape, rgbColor } from '../../items/parts.js';
import { legacyStructureName } from '../../predicates/location.js';
import { flags, nullable, oneOfIds, optionals } from '../../predicates/parts.js';
import { bannerPattern } from '../../registries/decorations.js';
import { textComponent } from '../../text/component.js';
import {
  bareTag,
  bool,
  changes,
  either,
  type Fields,
  holder,
  holderSet,
  id,
  int,
  lenient,
  list,
  map,
  matching,
  oneOf,
  opt,
  type Schema,
  since,
  string,
  struct,
  swallowed,
  until,
} from '../../vocabulary/index.js';
import { needing, unvalidated } from '../context.js';
import { numberProvider, wholeNumberProvider } from '../numbers.js';
import { entitySource } from '../sources.js';
import { listEdit, listMode, lootFunctionWith } from './parts.js';

const MOST_LINES = 256;
const MOST_EXPLOSIONS = 256;
const MOST_PAGES = 100;

const MARKERS = `player frame red_marker blue_marker target_x target_point player_off_map player_off_limits mansion
  monument red_x`;
const VILLAGE_MARKERS =
  'village_desert village_plains village_savanna village_snowy village_taiga jungle_temple swamp_hut';

function legacyMarker(): Schema {
  const added = VILLAGE_MARKERS.split(' ').map((name) => [name, era.since('1.20.2')] as const);
  const markers = swallowed(oneOf(...MARKERS.split(/\s+/), ...added));
  return string('the name of a map marker', (text, walk) => {
    const name = walk.reading === 'hand' ? text.toLowerCase() : text;
    if (!name.startsWith('banner_')) walk.check(markers, name);
  });
}

function explorationMap(): Schema {
  const destination = changes(
    opt(legacyStructureName((name) => name.toLowerCase(), 'the map leads to buried treasure instead')),
    ['1.18.2', opt(bareTag('worldgen/configured_structure_feature'))],
    ['1.19', opt(bareTag('worldgen/structure'))],
    ['26.3', holderSet('worldgen/structure')],
  );
  return lootFunctionWith({
    destination,
    decoration: changes(lenient(legacyMarker()), ['1.20.5', opt(id('map_decoration_type'))]),
    ...optionals('zoom search_radius', int()),
    skip_existing_chunks: opt(bool),
  });
}

function customModelData(): Schema {
  const lists = {
    floats: listEdit(numberProvider),
    flags: listEdit(bool),
    strings: listEdit(string()),
    colors: listEdit(either(wholeNumberProvider, rgbColor)),
  };
  return lootFunctionWith({
    value: until('1.21.4', numberProvider, { help: 'write "floats": {"values": [...], "mode": "replace_all"}' }),
    ...Object.fromEntries(Object.entries(lists).map(([key, edit]) => [key, since('1.21.4', opt(edit))])),
  });
}

function tooltipToggles(): Schema {
  const always =
    'attribute_modifiers can_break can_place_on dyed_color enchantments stored_enchantments trim unbreakable';
  const withTooltip = oneOfIds(...always.split(' '), ['jukebox_playable', era.since('1.21')]);
  return map(changes(withTooltip, ['1.21.5', componentType]), bool);
}

function textFunctions(): Fields {
  const entity = since('1.14', opt(entitySource));
  const cover = lootFunctionWith({
    title: opt(filterable(matching(/^.{0,32}$/s, 'a title of at most 32 characters'))),
    author: opt(string()),
    generation: opt(int(0, 3)),
  });
  const lore = lootFunctionWith(
    {
      lore: changes(list(textComponent), ['1.20.5', list(textComponent, 0, MOST_LINES)]),
      replace: until('1.20.5', lenient(bool), { renamedTo: 'mode', help: 'write "replace_all" or "append"' }),
      entity,
    },
    listMode(MOST_LINES),
  );
  const rawPage = matching(/^.{0,1024}$/s, 'a page of at most 1,024 characters');
  return {
    set_name: lootFunctionWith({
      name: opt(nullable(textComponent)),
      entity,
      target: since('1.20.5', opt(oneOf('custom_name', 'item_name'))),
    }),
    set_lore: since('1.14', lore),
    set_book_cover: since('1.20.5', cover),
    set_written_book_pages: since('1.20.5', lootFunctionWith({ pages: list(filterable(textComponent)) }, listMode())),
    set_writable_book_pages: since(
      '1.20.5',
      lootFunctionWith({ pages: list(filterable(rawPage), 0, MOST_PAGES) }, listMode(MOST_PAGES)),
    ),
  };
}

/** The functions that change how an item looks and reads. */
export function decoratingFunctions(): Fields {
  const pattern = changes(
    string(),
    ['1.19', id('banner_pattern')],
    ['1.20.5', holder('banner_pattern', bannerPattern)],
  );
  return {
    ...textFunctions(),
    exploration_map: needing('origin', explorationMap()),
    set_banner_pattern: since(
      '1.17',
      lootFunctionWith({ patterns: list(struct({ pattern, color: dyeColor })), append: bool }),
    ),
    set_custom_model_data: since('1.20.5', customModelData()),
    toggle_tooltips: since('1.20.5', lootFunctionWith({ toggles: tooltipToggles() })),
    set_fireworks: since(
      '1.20.5',
      lootFunctionWith({ explosions: opt(listEdit(fireworkExplosion, MOST_EXPLOSIONS)), flight_duration: opt(int()) }),
    ),
    set_firework_explosion: since(
      '1.20.5',
      lootFunctionWith({
        shape: opt(fireworkShape),
        ...optionals('colors fade_colors', list(int())),
        ...flags('trail twinkle'),
      }),
    ),
    set_random_dyes: since('26.1', lootFunctionWith({ number_of_dyes: unvalidated(wholeNumberProvider) })),
  };
}
