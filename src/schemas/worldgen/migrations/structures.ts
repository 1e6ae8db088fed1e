import type { DraftMap, Node } from '../../../syntax/tree/node.js';
import { fill, hoist, isAmong, type Json, respell, silent, vanillaName } from '../../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { visitSpawns } from './biomes.js';
import { visitFeature } from './features.js';
import { visitSetting } from './settings.js';

const TYPES_RENAMED: Readonly<Record<string, string>> = {
  endcity: 'end_city',
  jungle_pyramid: 'jungle_temple',
  mansion: 'woodland_mansion',
  monument: 'ocean_monument',
  bastion_remnant: 'jigsaw',
  pillager_outpost: 'jigsaw',
  village: 'jigsaw',
};

/** By the old type of portal: its places, each with the chance of an air pocket, then the moss and the traits. */
const PORTALS: Readonly<Record<string, readonly [places: Record<string, number>, mossiness: number, traits: string]>> =
  {
    standard: [{ underground: 1, on_land_surface: 0.5 }, 0.2, 'can_be_cold'],
    desert: [{ partly_buried: 0 }, 0, ''],
    jungle: [{ on_land_surface: 0.5 }, 0.8, 'overgrown vines'],
    swamp: [{ on_ocean_floor: 0 }, 0.5, 'vines'],
    mountain: [{ in_mountain: 1, on_land_surface: 0.5 }, 0.2, 'can_be_cold'],
    ocean: [{ on_ocean_floor: 0 }, 0.8, 'can_be_cold'],
    nether: [{ in_nether: 0.5 }, 0, 'replace_with_blackstone'],
  };

function portalSetups(kind: string): Json | undefined {
  const [places, mossiness, traits = ''] = PORTALS[kind] ?? [];
  const flags = ['overgrown', 'vines', 'can_be_cold', 'replace_with_blackstone'].map((name) => [
    name,
    isAmong(traits, name),
  ]);
  return (
    places &&
    Object.entries(places).map(([placement, pocket], _index, all) => ({
      placement,
      air_pocket_probability: pocket,
      mossiness,
      ...Object.fromEntries(flags),
      weight: 1 / all.length,
    }))
  );
}

function jigsawSettings(type: string): DraftMap {
  const isOnSurface = type !== 'bastion_remnant';
  return {
    start_height: { absolute: isOnSurface ? 0 : 33 },
    project_start_to_heightmap: isOnSurface ? 'WORLD_SURFACE_WG' : undefined,
    max_distance_from_center: 80,
    use_expansion_hack: isOnSurface,
  };
}

function stepOf(type: string): string {
  if (isAmong('buried_treasure mineshaft', type)) return 'underground_structures';
  return isAmong('fortress nether_fossil', type) ? 'underground_decoration' : 'surface_structures';
}

function toStructure(structure: Node, step: Step): void {
  const [type, config] = [vanillaName(structure.get('type')), structure.get('config')];
  if (!type || !config) return;
  const probability = config.take('probability');
  if (probability && step.owner?.replace('_mesa', '') !== `minecraft:${type}`)
    step.todo(probability, 'give this as the "frequency" of its structure set');
  config.rename('type', 'mineshaft_type');
  if (config.has('portal_type'))
    config.replace('portal_type', { setups: portalSetups(config.get('portal_type')?.string ?? '') });
  if (type === 'shipwreck') fill(config, { is_beached: false });
  if (TYPES_RENAMED[type] === 'jigsaw') fill(config, jigsawSettings(type));
  respell(structure.get('type'), TYPES_RENAMED[type] ?? type);
  hoist(structure, 'config');
  const adaptation = type === 'stronghold' ? 'bury' : 'beard_thin';
  structure.replace('adapt_noise', {
    terrain_adaptation: structure.get('adapt_noise')?.boolean ? adaptation : undefined,
  });
  fill(structure, { step: stepOf(type) });
}

/** Biomes listed their structures. The game's own have a tag each, under nearly their name. */
function nameBiomes(structure: Node, step: Step): void {
  if (structure.has('biomes')) return;
  const name = step.owner?.startsWith('minecraft:') ? step.owner.slice('minecraft:'.length) : undefined;
  const tags = { fortress: 'nether_fortress', ruined_portal: 'ruined_portal_standard', ...TYPES_RENAMED };
  const tag =
    name &&
    (/^(?:fortress|ruined_portal|jungle_pyramid|mansion|monument)$/.test(name) ? tags[name as 'fortress'] : name);
  const adapts = isAmong('village pillager_outpost nether_fossil stronghold', vanillaName(structure.get('type')));
  fill(structure, {
    biomes: tag ? `#minecraft:has_structure/${tag}` : [],
    adapt_noise: adapts || undefined,
    spawn_overrides: {},
  });
  if (!tag) step.todo(structure, 'name its "biomes", and put it in a structure set');
  if (isAmong('fortress monument pillager_outpost swamp_hut', vanillaName(structure.get('type'))))
    step.todo(structure, 'list its mobs under "spawn_overrides"');
}

/** Its owner is its own id. */
export const STRUCTURE: Subject = subject(() => ({
  parts(structure, step) {
    for (const { key, node } of structure.entries) {
      if (key === 'spawn_overrides') visitSpawns(node, step);
      else if (key === 'start_pool') step.visit(TEMPLATE_POOL, node);
      else visitSetting(key, node, step);
    }
  },
  migrations: [
    migration('1.18.2', 'structures began to name their biomes', nameBiomes),
    migration('1.19', 'configured structure features became structures', toStructure),
  ],
}));

/** The chances that the code of three structures had, by their set. */
function formerFrequency(set: Node): DraftMap {
  const reduced = (frequency: number, method: number): DraftMap => ({
    frequency,
    frequency_reduction_method: `legacy_type_${method}`,
  });
  const first = vanillaName(set.at('structures', 0, 'structure'));
  if (first === 'pillager_outpost')
    return { ...reduced(0.2, 1), exclusion_zone: { other_set: 'minecraft:villages', chunk_count: 10 } };
  if (first === 'buried_treasure') return reduced(0.01, 2);
  return first?.startsWith('mineshaft') ? reduced(0.004, 3) : {};
}

export const STRUCTURE_SET: Subject = subject(() => ({
  parts(set, step) {
    for (const entry of set.get('structures')?.items ?? [])
      if (entry.get('structure')?.isMap) step.visit(STRUCTURE, entry.get('structure'));
  },
  migrations: [
    migration('1.19', 'rings of structures began to name their biomes', (set) => {
      if (vanillaName(set.at('placement', 'type')) === 'concentric_rings')
        fill(set.get('placement'), { salt: 0, preferred_biomes: '#minecraft:stronghold_biased_to' });
    }),
    silent(
      migration('1.19', 'the chance of a structure moved to its set', (set) =>
        fill(set.get('placement'), formerFrequency(set)),
      ),
    ),
  ],
}));

function visitElement(element: Node | undefined, step: Step): void {
  const [feature, processors] = [element?.get('feature'), element?.get('processors')];
  if (feature) visitFeature(feature, step);
  if (processors) visitSetting('processors', processors, step);
  for (const inner of element?.get('elements')?.items ?? []) visitElement(inner, step);
}

export const TEMPLATE_POOL: Subject = subject(() => ({
  parts(pool, step) {
    for (const entry of pool.get('elements')?.items ?? []) visitElement(entry.get('element'), step);
  },
}));
