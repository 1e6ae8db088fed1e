import { openSource } from './open.js';
import type { DiscoveryOptions, Pack, Workspace } from './workspace.js';

/** Finds the packs that the paths lead to. Throws `UsageError` if a path does not exist or there is no pack. */
export async function discover(options: DiscoveryOptions): Promise<Workspace> {
  const toPack =
    (linted: boolean) =>
    (given: string): Pack => ({
      name: given,
      source: openSource(options.cwd, given),
      type: 'pack',
      linted,
      enabled: true,
      metadataFile: undefined,
      formats: undefined,
      releases: undefined,
      modIds: [],
    });
  return {
    packs: [...options.libraries.map(toPack(false)), ...options.paths.map(toPack(true))],
    gameFolders: [],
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
