import { era, includes, type Version } from '../../core/era.js';

const TYPES_HAD_THE_SHORT_NAMES = era.until('26.3');

const NEWEST_NAMES: ReadonlyMap<string, string> = new Map([
  ['motive', 'painting_variant'],
  ['biome', 'worldgen/biome'],
  ['worldgen/configured_carver', 'worldgen/carver'],
  ['worldgen/configured_feature', 'worldgen/feature'],
  ['tags/worldgen/configured_feature', 'tags/worldgen/feature'],
  ...['carver', 'feature', 'material_condition', 'material_rule'].map(
    (name) => [`worldgen/${name}`, `worldgen/${name}_type`] as const,
  ),
]);

/** The name that packlint uses for what a release calls `name`. */
export function newestRegistryName(name: string, version: Version): string {
  const bare = name.replace(/^minecraft:/, '');
  return (includes(TYPES_HAD_THE_SHORT_NAMES, version) && NEWEST_NAMES.get(bare)) || bare;
}
