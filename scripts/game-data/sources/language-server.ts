import { newestRegistryName } from '../../../src/game/data/registry-names.js';
import type { Package } from '../packages.js';
import { release, type Sightings } from '../sightings.js';

export function recordLanguageServer(source: Package, sightings: Sightings): void {
  const seenIn = release('1.18.1');
  const record = (name: string, ids: string[]): void =>
    sightings.recordIds(newestRegistryName(name.replace(/^tag\//, 'tags/'), seenIn.version), seenIn, ids);

  const registries = source.json<Record<string, { entries: object }>>('lib/data/Registry.json');
  for (const [name, { entries }] of Object.entries(registries)) record(name, Object.keys(entries));
  const files = source.json<Record<string, string[]>>('lib/data/NamespaceSummary.json');
  for (const [name, ids] of Object.entries(files)) record(name, ids);
}
