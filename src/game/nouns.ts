const NOUNS: Readonly<Record<string, string>> = {
  mob_effect: 'effect',
  particle_type: 'particle',
  sound_event: 'sound',
  data_component_type: 'component',
  data_component_predicate_type: 'component predicate',
  recipe_serializer: 'recipe type',
  loot_condition_type: 'loot condition',
  loot_function_type: 'loot function',
  loot_pool_entry_type: 'loot entry type',
  entity_sub_predicate_type: 'entity test',
  enchantment_effect_component_type: 'enchantment effect',
  trigger_type: 'trigger',
  custom_stat: 'statistic',
  structure: 'structure template',
  'worldgen/feature': 'configured feature',
  'worldgen/noise_settings': 'noise settings file',
  'assets/items': 'item model definition',
  'assets/atlases': 'atlas',
  'assets/sounds': 'sound file',
  'assets/sound_events': 'sounds.json',
  'assets/blockstates': 'blockstate file',
  'assets/equipment': 'equipment model',
  'assets/lang': 'language file',
  'assets/particles': 'particle description',
  'assets/ttf_fonts': 'font file',
  'assets/otf_fonts': 'font file',
};

/** What a message calls one element of a registry. */
export function nounOf(registry: string): string {
  if (registry.startsWith('tags/')) return `${nounOf(registry.slice('tags/'.length))} tag`;
  const known = NOUNS[registry];
  if (known) return known;
  const name = registry.slice(registry.lastIndexOf('/') + 1).replaceAll('_', ' ');
  return registry.startsWith('assets/') ? name.replace(/s$/, '') : name;
}
