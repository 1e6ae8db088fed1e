import { blockStatesText } from '../../../src/game/data/built-in.js';
import { newestRegistryName } from '../../../src/game/data/registry-names.js';
import type { Release } from '../../../src/game/releases.js';
import type { Package } from '../packages.js';
import type { Sightings } from '../sightings.js';

const ROOT = 'src/arguments/generated';

const ASSET_FOLDERS: Readonly<Record<string, string>> = {
  atlas: 'atlases',
  block_definition: 'blockstates',
  equipment: 'equipment',
  font: 'font',
  item_definition: 'items',
  model: 'models',
  post_effect: 'post_effect',
  sound: 'sounds',
  texture: 'textures',
};

function quoted(text: string): string[] {
  return Array.from(text.matchAll(/'([^']*)'/g), ([, word = '']) => word);
}

function stateRows(text: string): string[] {
  const bodies = new Map(
    Array.from(text.matchAll(/^type (\w+) = (\{[^}]*\}|Record)/gm), ([, type, body]) => [type, body]),
  );
  return Array.from(text.matchAll(/^ {2}'minecraft:(\w+)': (\w+),/gm), ([, block, type]) => {
    const lines = bodies.get(type)?.matchAll(/^ {2}(\w+)\?: ([^,]*)/gm) ?? [];
    const properties = Array.from(lines, ([, name, values = '']) => [name, quoted(values)]);
    return `${block} ${blockStatesText(Object.fromEntries(properties))}`.trimEnd();
  });
}

/** Its lists are generated TypeScript, read here as text. */
export function recordSandstone(source: Package, seenIn: Release, sightings: Sightings): void {
  for (const [, name = '', type = ''] of source.text(`${ROOT}/registry.ts`).matchAll(/'minecraft:([\w/]+)': (\w+)/g)) {
    const text = source.text(`${ROOT}/_registry/${type.toLowerCase()}.ts`);
    const folder = ASSET_FOLDERS[name];
    const registry = folder ? `assets/${folder}` : newestRegistryName(name.replace(/^tag\//, 'tags/'), seenIn.version);
    sightings.recordIds(registry, seenIn, quoted(text.slice(text.indexOf('new Set('))));
  }
  sightings.record('block-states', seenIn, stateRows(source.text(`${ROOT}/_builtin/block_states.ts`)));
}
