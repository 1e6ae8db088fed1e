import path from 'node:path';
import { CONFIG_NAME, findUpwards } from '../config/find.js';
import { type Config, loadConfig } from '../config/load.js';
import { loadPlugin } from '../config/plugins.js';
import { isWithin } from '../core/paths.js';
import { ARCHIVE } from '../load/discovery/search.js';
import { statOf } from '../load/sources/disk-tree.js';
import type { RunOptions } from '../policy/options.js';
import type { Plugin } from '../semantics/plugin.js';
import type { Host } from './host.js';
import type { ConfigFlags, TargetFlags } from './target-flags.js';

/** The flags and the config file, merged. A flag wins. */
export interface RunSettings {
  readonly options: RunOptions;
  readonly config: Config | undefined;
  readonly notices: readonly string[];
}

function commonFolder(paths: readonly string[]): string | undefined {
  let folder = paths[0];
  while (folder && !paths.every((other) => isWithin(other, folder as string)))
    folder = folder === path.dirname(folder) ? undefined : path.dirname(folder);
  return folder;
}

/** The file of this name at or above the paths, or else at or above the current folder. */
export function findNearest(name: string, paths: readonly string[], cwd: string): string | undefined {
  const folder = commonFolder(paths.map((named) => path.resolve(cwd, named)));
  return (folder && findUpwards(name, folder)) ?? findUpwards(name, cwd);
}

async function configAndPlugins(
  paths: readonly string[],
  flags: ConfigFlags,
  { cwd }: Host,
): Promise<{ config: Config | undefined; plugins: readonly Plugin[] }> {
  const plugins: Plugin[] = [];
  for (const file of flags.plugin ?? []) plugins.push(await loadPlugin(file, cwd));
  const file = flags.config ?? findNearest(CONFIG_NAME, paths, cwd);
  if (!file) return { config: undefined, plugins };
  const config = await loadConfig(file, { cwd, plugins, runPlugins: flags.config !== undefined });
  return { config, plugins: config.options.plugins ?? [] };
}

export async function pluginsOf(flags: ConfigFlags, host: Host): Promise<readonly Plugin[]> {
  return flags.config || flags.plugin ? (await configAndPlugins([], flags, host)).plugins : [];
}

function isPlainFile(place: string): boolean {
  return statOf(place)?.isFile() === true && !ARCHIVE.test(place);
}

/**
 * The config describes the whole project. One of its packs, or a file of one, is checked with all the others. Any
 * other path is linted on its own, and is then not the stack that the config calls complete.
 */
function scopeOf(
  given: readonly string[],
  cwd: string,
  { root, paths: packs, ...config }: Config['options'],
): RunOptions {
  const isInProject = (place: string): boolean => packs?.some((pack) => isWithin(place, pack)) ?? false;
  const paths = given.length ? given : [packs && !isInProject(cwd) ? root : cwd];
  if (paths.every((named) => named === root)) return { paths: packs ?? paths };
  if (paths.every((named) => packs?.includes(named) || (isInProject(named) && isPlainFile(named))))
    return { paths: packs, changed: paths };
  const isCovered = (packs ?? [root]).every((pack) => paths.some((named) => isWithin(pack, named)));
  return {
    paths,
    with: config.with?.filter((library) => !paths.some((named) => isWithin(named, library))),
    complete: config.complete && !isCovered ? undefined : config.complete,
  };
}

export async function settingsOf(paths: readonly string[], flags: TargetFlags, host: Host): Promise<RunSettings> {
  const { cwd } = host;
  const given = paths.map((named) => path.resolve(cwd, named));
  const { config, plugins } = await configAndPlugins(given, flags, host);
  const base: RunOptions = config ? { ...config.options, ...scopeOf(given, cwd, config.options) } : { paths };
  const options = {
    ...base,
    ...(flags.mc && { mc: flags.mc, mcReason: undefined }),
    cwd,
    plugins,
    paths: base.paths?.map((named) => path.relative(cwd, path.resolve(cwd, named)) || '.'),
    with: [...(base.with ?? []), ...(flags.with ?? [])],
    game: flags.game ?? base.game,
    loader: flags.loader ?? base.loader,
    registryDump: flags.registryDump ?? base.registryDump,
  };
  const notices = config?.options.allowUnknownRules
    ? [`The plugins in ${config.name} are code, and did not run; if you trust them, pass --config ${config.name}.`]
    : [];
  return { options, config, notices };
}
