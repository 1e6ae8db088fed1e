import { defineFact } from '../../core/fact.js';
import type { Place, Site } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import { NESTED_FEATURE } from '../../schemas/worldgen/facts.js';
import { biomeFilterOf } from '../../schemas/worldgen/features.js';
import { findReach } from '../../semantics/graph/reach.js';
import type { FileContext, StackContext } from '../../semantics/pass.js';
import { vanillaFile } from '../../semantics/vanilla-files.js';
import { nestedBiomeFilter } from './rules.js';

/** Left by a placed feature that has a `biome` modifier: where that is. */
const BIOME_FILTER = defineFact<Place>('biome-filter');

export function noteBiomeFilter(file: FileContext): void {
  const index = biomeFilterOf(file.json);
  if (index >= 0) file.emit(BIOME_FILTER, { path: ['placement', index] });
}

export function findNestedBiomeFilters(context: StackContext): void {
  const filters = new Map<Id, Site>();
  for (const { resource, value } of context.facts(BIOME_FILTER))
    filters.set(resource.id, { file: resource.file, at: value });
  for (const { resource, value } of context.facts(NESTED_FEATURE)) {
    const name = value.feature;
    const filter = name === undefined ? undefined : filters.get(name);
    if (name && !filter && biomeFilterOf(vanillaFile('worldgen/placed_feature', name, context)) < 0) continue;
    if (context.isConditional(resource)) continue;
    // Mods place features without a reference that is seen here.
    const isPlaced = context.target.environment.modded || !context.derive(findReach).unreached.has(resource);
    context.report({
      rule: nestedBiomeFilter,
      severity: isPlaced ? undefined : 'warning',
      file: resource.file,
      at: value.at,
      message: `${name ?? 'this placed feature'} has a biome filter, but here no biome places it`,
      effect: isPlaced
        ? 'the game crashes when placement reaches the filter'
        : 'nothing here places this file; if anything does, the game crashes at the filter',
      help: name ? 'use a placed feature without the modifier minecraft:biome' : 'remove the modifier minecraft:biome',
      related: filter && [{ ...filter, message: 'the filter' }],
    });
  }
}
