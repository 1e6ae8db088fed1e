import { addTo } from '../../core/collections.js';
import type { Clock } from '../../core/era.js';
import { NEOFORGE_HAS_OWN_METADATA_FILE } from '../../game/behaviour/packs.js';
import type { Loader } from '../../game/target.js';
import { hooksIntoForge, type Installation, type ModJar } from '../../load/mods/installation.js';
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
  /** The file that the loader reads in each jar of the folder. */
  readonly metadata: ModMetadata[] = [];
  private readonly byId = new Map<string, LoadedMod[]>();

  constructor({ jars, isServer }: Installation, loader: Loader, clock: Clock) {
    const formats = formatsOf(loader, clock);
    const readIn = (jar: ModJar): ModMetadata | undefined =>
      formats.flatMap((format) => jar.metadata.filter((each) => each.loader === format))[0];
    const modsOf = (inner: ModJar, jar: ModJar): LoadedMod[] => {
      const metadata = readIn(inner);
      return metadata?.mods.map((mod) => ({ ...mod, metadata, jar, isNested: inner !== jar })) ?? [];
    };
    for (const jar of jars) {
      const mods = [jar, ...jar.nested].flatMap((inner) => modsOf(inner, jar));
      const read = readIn(jar);
      if (read) this.metadata.push(read);
      else if (!mods.length && jar.metadata.length && !(loader.endsWith('forge') && hooksIntoForge(jar)))
        this.foreign.push(jar);
      this.mods.push(...mods.filter((mod) => !(isServer && mod.isClientOnly)));
    }
    for (const mod of this.mods) for (const id of [mod.id, ...mod.provides]) addTo(this.byId, id, mod);
  }

  /**
   * The mods that the loader must load just as they are. It may pick another copy of a mod that is there twice, and
   * Fabric leaves out a nested mod whose needs are not met, unless another that it must load needs that one.
   */
  unavoidable(loader: Loader, isWhole: boolean): Set<LoadedMod> {
    const onlyCopy = (id: string): readonly LoadedMod[] =>
      this.candidates(id).length === 1 ? this.candidates(id) : [];
    const takesAllNested = isWhole && loader.endsWith('forge');
    const found = new Set(this.mods.filter((mod) => (!mod.isNested || takesAllNested) && onlyCopy(mod.id).length));
    // A download may bring another copy of a nested mod.
    if (!isWhole) return found;
    for (const { dependencies } of found) {
      for (const { id, relation } of dependencies)
        if (relation === 'required') for (const mod of onlyCopy(id)) found.add(mod);
    }
    return found;
  }

  /** Every copy of a mod. The loader picks one that fits. */
  candidates(id: string): readonly LoadedMod[] {
    return this.byId.get(id) ?? [];
  }
}
