import type { Release } from '../../../src/game/releases.js';
import { bare, type Sightings } from '../sightings.js';

type NbtRegistry = { value: { value: { value: { value: { name: { value: string } }[] } } } };

/** The registries that a server sends at login: as NBT up to 1.20.4, and as plain lists since. */
export type LoginCodec = { value: Record<string, NbtRegistry> } | Record<string, { entries: { key: string }[] }>;

/** Each registry's ids, in the order of their numbers. */
function loginRegistries(codec: LoginCodec): Map<string, string[]> {
  const registries = Object.entries<NbtRegistry | { entries: { key: string }[] }>(
    'value' in codec ? (codec.value as Record<string, NbtRegistry>) : codec,
  );
  return new Map(
    registries
      .filter(([name]) => name.startsWith('minecraft:'))
      .map(([name, registry]) => [
        bare(name),
        'entries' in registry
          ? registry.entries.map(({ key }) => bare(key))
          : registry.value.value.value.value.map((entry) => bare(entry.name.value)),
      ]),
  );
}

export function recordLoginCodec(codec: LoginCodec, seenIn: Release, sightings: Sightings): void {
  for (const [registry, ids] of loginRegistries(codec)) sightings.recordIds(registry, seenIn, ids);
}
