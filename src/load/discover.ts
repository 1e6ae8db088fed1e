import { declaredFormats, readLooseJson } from './metadata/read.js';
import { openSource } from './open.js';
import type { Source } from './source.js';
import type { DiscoveryOptions, Pack, Workspace } from './workspace.js';

/** Finds the packs that the paths lead to. Throws `UsageError` if a path does not exist or there is no pack. */
export async function discover(options: DiscoveryOptions): Promise<Workspace> {
  const toPacks = (linted: boolean, source: Source): Pack[] => {
    if (!source.hasFile('pack.mcmeta') && !source.hasFolder('data') && !source.hasFolder('assets'))
      return source.entries().flatMap((entry) => (entry.isFolder ? toPacks(linted, source.folder(entry.name)) : []));
    const metadataFile = source.file('pack.mcmeta');
    const metadata = readLooseJson(source, 'pack.mcmeta');
    const formats = declaredFormats(source, metadataFile, metadata);
    const linkPolicy = { place: 'mod', allows: () => true } as const;
    const fixed = { type: 'pack', enabled: true, releases: undefined, modIds: [] } as const;
    return [{ ...fixed, name: source.name, source, linted, metadataFile, metadata, formats, linkPolicy }];
  };
  const toPack = (linted: boolean) => (given: string) => toPacks(linted, openSource(options.cwd, given));
  return {
    packs: [...options.libraries.flatMap(toPack(false)), ...options.paths.flatMap(toPack(true))],
    gameFolders: options.paths.map((given) => openSource(options.cwd, given)),
    version: undefined,
    namedFiles: undefined,
    findings: [],
    notices: [],
    environment: {
      loader: options.loader,
      modded: options.loader !== undefined,
      mods: new Set(),
      allModsKnown: false,
      complete: false,
      features: undefined,
      permissionLevel: undefined,
      beyondKnown: false,
    },
  };
}
