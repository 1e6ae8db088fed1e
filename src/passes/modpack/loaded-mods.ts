import { addTo } from '../../core/collections.js';
import type { Clock } from '../../core/era.js';
import { NEOFORGE_HAS_OWN_METADATA_FILE } from '../../game/behaviour/packs.js';
import type { Loader } from '../../game/target.js';
import type { Installation, ModJar } from '../../load/mods/installation.js';
import type { Mod, ModMetadata } from '../../load/mods/mod-metadata.js';

export interface LoadedMod extends Mod {
  readonly metadata: ModMetadata;
  readonly jar: ModJar;
  readonly isNested: boolean;
}

/** The metadata that each loader reads, in order of preference. */
function formatsOf(loader: Loader, clock: Clock): readonly Loader[] {
  if (loader === 'quilt') return ['quilt', 'fabric'];
  return loader === 'neoforge' && !clock.has(NEOFORGE_HAS_OWN_METADATA_FILE) ? ['forge'] : [loader];
}

/** What one loader makes of a mods folder. */
export class LoadedMods {
  readonly mods: LoadedMod[] = [];
  /** The jars that hold mods, but none for this loader. */
  readonly foreign: ModJar[] = [];
  private readonly byId = new Map<string, LoadedMod[]>();

  constructor({ jars, isServer }: Installation, loader: Loader, clock: Clock) {
    const formats = formatsOf(loader, clock);
    const modsOf = (inner: ModJar, jar: ModJar): LoadedMod[] => {
      const [metadata] = formats.flatMap((format) => inner.metadata.filter((each) => each.loader === format));
      return metadata?.mods.map((mod) => ({ ...mod, metadata, jar, isNested: inner !== jar })) ?? [];
    };
    for (const jar of jars) {
      const mods = [jar, ...jar.nested].flatMap((inner) => modsOf(inner, jar));
      const isRead = jar.metadata.some((metadata) => formats.includes(metadata.loader));
      if (!mods.length && jar.metadata.length && !isRead) this.foreign.push(jar);
      this.mods.push(...mods.filter((mod) => !(isServer && mod.isClientOnly)));
    }
    for (const mod of this.mods) for (const id of [mod.id, ...mod.provides]) addTo(this.byId, id, mod);
  }

  /** Every copy of a mod. The loader picks one that fits. */
  candidates(id: string): readonly LoadedMod[] {
    return this.byId.get(id) ?? [];
  }
}
