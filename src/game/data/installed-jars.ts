import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { RELEASES, type Release } from '../releases.js';

/** What `--game` takes to look for the jar itself. */
export const AUTO = 'auto';

/** Where a launcher, a server or a build tool keeps the jar of the release `*`, from its own folder. */
const JAR_PATHS = [
  'versions/*/*.jar',
  'libraries/com/mojang/minecraft/*/minecraft-*-client.jar',
  'libraries/net/minecraft/client/*/client-*.jar',
  'meta/versions/*/*.jar',
  'caches/fabric-loom/*/minecraft-client.jar',
  'caches/neoformruntime/artifacts/minecraft_*_client.jar',
  'versions/*/server-*.jar',
];
const IN_HOME = [
  '.minecraft',
  'curseforge/minecraft/Install',
  'Documents/curseforge/minecraft/Install',
  '.var/app/com.mojang.Minecraft/.minecraft',
  '.var/app/org.prismlauncher.PrismLauncher/data/PrismLauncher',
  '.var/app/com.modrinth.ModrinthApp/data/ModrinthApp',
  '.var/app/com.atlauncher.ATLauncher/data',
];
const IN_APP_DATA = [
  '.minecraft',
  'minecraft',
  'PrismLauncher',
  'PolyMC',
  'multimc',
  'ModrinthApp',
  'com.modrinth.theseus',
  'ATLauncher',
  'atlauncher',
];

/** Whether `--game` asks for a search. A file or folder of that name wins. */
export function isAuto(game: string | undefined, cwd: string): boolean {
  return game === AUTO && !fs.existsSync(path.resolve(cwd, game));
}

function withAncestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...withAncestors(parent)];
}

function launcherFolders(): string[] {
  const home = os.homedir();
  const { APPDATA, XDG_DATA_HOME, GRADLE_USER_HOME } = process.env;
  const appData = [
    APPDATA,
    XDG_DATA_HOME,
    path.join(home, '.local/share'),
    path.join(home, 'Library/Application Support'),
  ];
  return [
    ...IN_HOME.map((folder) => path.join(home, folder)),
    ...appData.flatMap((root) => (root ? IN_APP_DATA.map((folder) => path.join(root, folder)) : [])),
    GRADLE_USER_HOME || path.join(home, '.gradle'),
  ];
}

/** The Modrinth App names the game's jar after the loader too: `1.21.1-21.1.77`. */
function jarsOfModrinthProfiles(folder: string, name: string): string[] {
  const versions = path.join(folder, 'meta/versions');
  try {
    const profiles = fs
      .readdirSync(versions)
      .filter((entry) => entry.startsWith(`${name}-`) && /\d/.test(entry.charAt(name.length + 1)));
    return profiles.map((profile) => path.join(versions, profile, `${profile}.jar`));
  } catch {
    return [];
  }
}

/**
 * The jars that may be of `release` or of one that reads packs alike, best first. A portable launcher or a server is
 * found by lying around one of `near`, which are absolute.
 */
export function installedJars(release: Release, near: readonly string[]): string[] {
  const folders = [...new Set([...near.flatMap(withAncestors), ...launcherFolders()])];
  const relatives = RELEASES.filter((other) => other.family === release.family && other !== release).reverse();
  return [release, ...relatives]
    .flatMap(({ name }) =>
      folders.flatMap((folder) => [
        ...JAR_PATHS.map((jar) => path.join(folder, jar.replaceAll('*', name))),
        ...jarsOfModrinthProfiles(folder, name),
      ]),
    )
    .filter((jar) => fs.existsSync(jar));
}
