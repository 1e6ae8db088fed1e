import type { Loader } from '../../game/target.js';
import type { Source } from '../source.js';
import { subfolders } from './pack-shapes.js';

/** Where each loader's installer puts it, in a folder named after its version. */
const LOADER_LIBRARIES: readonly (readonly [Loader, string])[] = [
  ['neoforge', 'libraries/net/neoforged/neoforge'],
  ['forge', 'libraries/net/neoforged/forge'],
  ['forge', 'libraries/net/minecraftforge/forge'],
  ['quilt', 'libraries/org/quiltmc/quilt-loader'],
  ['fabric', 'libraries/net/fabricmc/fabric-loader'],
];
const PLUGIN_SERVER_FILES = ['bukkit.yml', 'spigot.yml'];

interface ServerSoftware {
  readonly loader: Loader | undefined;
  readonly loaderVersion: string | undefined;
  readonly gameVersion: string | undefined;
  readonly runsPlugins: boolean;
}

function only<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** What an installer left in a server's folder. Upgrades leave old versions behind, so only a single one counts. */
export function readServerSoftware(server: Source): ServerSoftware {
  const [loader, library] = only(LOADER_LIBRARIES.filter(([, folder]) => server.hasFolder(folder))) ?? [];
  const installed = library === undefined ? undefined : only(subfolders(server, library));
  // Forge's folders are named like `1.20.1-47.3.0`.
  const [forgeGame, forgeOwn] = loader === 'forge' ? (installed?.split('-') ?? []) : [];
  const unpacked = only(subfolders(server, 'versions')) ?? subfolders(server, 'libraries/net/minecraft/server').at(-1);
  return {
    loader,
    loaderVersion: forgeOwn ?? installed,
    gameVersion: forgeGame ?? unpacked?.replace(/-\d{8}\.\d+$/, ''),
    runsPlugins: server.hasFolder('plugins') || PLUGIN_SERVER_FILES.some((name) => server.hasFile(name)),
  };
}

/** The loader that has left its own config in a game folder. A modpack that moved to NeoForge may keep Forge's. */
export function loaderOfConfigs(game: Source): Loader | undefined {
  return (['neoforge', 'forge'] as const).find((loader) =>
    ['client', 'common'].some((side) => game.hasFile(`config/${loader}-${side}.toml`)),
  );
}
