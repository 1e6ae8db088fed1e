import { defineFact } from '../../core/fact.js';
import type { Place, Site } from '../../core/finding.js';
import { type Id, isVanilla, qualify } from '../../core/id.js';
import { elementsOf, isCompound, stringOf, type ValuePath, valueAt } from '../../core/value.js';
import type { FileContext, StackContext } from '../../semantics/pass.js';
import { resolveTags } from '../../semantics/tags/resolve.js';

/** The biomes that a dimension may generate: ids and `#tags`, or one of the sets that the game's code holds. */
interface BiomeSource {
  readonly dimension: Id;
  readonly at: Place | undefined;
  readonly names: readonly string[];
  readonly preset: Id | undefined;
}

export interface BiomeGroup {
  readonly dimension: Id;
  /** Undefined for a dimension of the game. */
  readonly site: Site | undefined;
  readonly biomes: ReadonlySet<Id>;
}

const BIOME_SOURCE = defineFact<BiomeSource>('biome-source');
const CLIMATE_PRESET = defineFact<Id>('climate-preset');

const NETHER = ['nether_wastes', 'soul_sand_valley', 'crimson_forest', 'warped_forest', 'basalt_deltas'];
const END = ['the_end', 'end_highlands', 'end_midlands', 'small_end_islands', 'end_barrens'];

const VANILLA_DIMENSIONS: Readonly<Record<Id, Id>> = {
  'minecraft:overworld': 'minecraft:overworld',
  'minecraft:the_nether': 'minecraft:nether',
  'minecraft:the_end': 'minecraft:the_end',
};

function noteSource(file: FileContext, dimension: Id, path: ValuePath): void {
  const at = { path: [...path, 'generator', 'biome_source'] };
  const source = valueAt(file.json, ...at.path);
  const type = qualify(stringOf(valueAt(source, 'type')) ?? '');
  const biomes = valueAt(source, 'biomes') ?? valueAt(source, 'biome') ?? null;
  const names = elementsOf(Array.isArray(biomes) ? biomes : [biomes]).flatMap(
    (entry) => stringOf(valueAt(entry, 'biome') ?? entry) ?? [],
  );
  const preset = type === 'minecraft:the_end' ? type : stringOf(valueAt(source, 'preset'));
  const isKnown = isVanilla(type);
  file.emit(BIOME_SOURCE, {
    dimension,
    at,
    names: isKnown && !preset ? names : [],
    preset: isKnown && preset ? qualify(preset) : undefined,
  });
}

export function noteDimension(file: FileContext): void {
  noteSource(file, file.resource.id, []);
}

export function noteWorldPreset(file: FileContext): void {
  const dimensions = valueAt(file.json, 'dimensions');
  if (!isCompound(dimensions)) return;
  for (const name of Object.keys(dimensions)) noteSource(file, qualify(name), ['dimensions', name]);
}

export function noteClimatePreset(file: FileContext): void {
  file.emit(CLIMATE_PRESET, qualify(stringOf(valueAt(file.json, 'preset')) ?? ''));
}

function presetBiomes(name: Id, context: StackContext): Id[] {
  if (name === 'minecraft:the_end') return END.map(qualify);
  const preset = context.facts(CLIMATE_PRESET).find(({ resource }) => resource.id === name)?.value ?? name;
  if (preset === 'minecraft:nether') return NETHER.map(qualify);
  if (preset !== 'minecraft:overworld') return [];
  const elsewhere = new Set([...NETHER, ...END, 'the_void'].map(qualify));
  return [...(context.target.data.list('worldgen/biome')?.ids ?? [])].filter((other) => !elsewhere.has(other));
}

/** The id, or the members of the `#tag`. */
export function membersOf(registry: string, name: string, context: StackContext): Id[] {
  if (!name.startsWith('#')) return [qualify(name)];
  return [
    ...context
      .derive(resolveTags)
      .of(registry)
      .expand(qualify(name.slice(1)))
      .members.keys(),
  ];
}

/** The biomes of each dimension that a world with these packs can have. */
export function biomeGroups(context: StackContext): BiomeGroup[] {
  const groups: BiomeGroup[] = [];
  const untouched = new Map(Object.entries(VANILLA_DIMENSIONS));
  for (const { value, resource } of context.facts(BIOME_SOURCE)) {
    const { dimension, at, names, preset } = value;
    const isDimensionFile = resource.kind.name === 'dimension';
    if (isDimensionFile || resource.id === 'minecraft:normal') untouched.delete(dimension);
    if (context.isConditional(resource) || (!isDimensionFile && context.stack.winner('dimension', dimension))) continue;
    const biomes = preset
      ? presetBiomes(preset, context)
      : [...new Set(names)].flatMap((name) => membersOf('worldgen/biome', name, context));
    groups.push({ dimension, site: { file: resource.file, at }, biomes: new Set(biomes) });
  }
  for (const [dimension, preset] of untouched) {
    groups.push({ dimension, site: undefined, biomes: new Set(presetBiomes(preset, context)) });
  }
  return groups;
}
