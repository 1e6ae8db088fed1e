import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { didYouMean } from '../core/near-miss.js';
import { isCompound, type Value, valueAt } from '../core/value.js';
import { quote } from '../core/words.js';
import { AUTO, isAuto } from '../game/data/installed-jars.js';
import { builtInTable } from '../game/data/table.js';
import { parseVersionSpecs } from '../game/version-spec.js';
import { existingSpelling, expandGlob } from '../load/path-patterns.js';
import { statOf } from '../load/sources/disk-tree.js';
import type { RunOptions } from '../policy/options.js';
import { helpForUnknownRule, ruleIdsOf } from '../policy/settings.js';
import type { Plugin } from '../semantics/plugin.js';
import { loadPlugin } from './plugins.js';
import type { ConfigContent } from './schema.js';
import { readSettingsFile, type SettingsFile } from './settings-file.js';
import { validateConfig } from './validate.js';

export interface Config {
  /** The file, as messages show it. */
  readonly name: string;
  /** Ready for `lint`, with absolute paths. It has no baseline. */
  readonly options: RunOptions & { readonly root: string };
  /** The absolute path of the baseline, if the file names one. */
  readonly baselineFile: string | undefined;
  readonly maxWarnings: number | undefined;
}

export interface ConfigOptions {
  readonly cwd?: string | undefined;
  /** Plugins are code, and a config may come with a downloaded pack, so they run only on request. */
  readonly runPlugins?: boolean | undefined;
  /** Plugins from elsewhere, whose rules the file may name. */
  readonly plugins?: readonly Plugin[] | undefined;
}

const OFTEN_DECLARED = [
  'item',
  'block',
  'fluid',
  'entity_type',
  'mob_effect',
  'enchantment',
  'function',
  'recipe',
  'loot_table',
  'worldgen/biome',
];

function checkedVersions(file: SettingsFile, mc: ConfigContent['mc']): readonly string[] | undefined {
  const specs = typeof mc === 'string' ? [mc] : mc;
  for (const [at, spec] of specs?.entries() ?? []) {
    try {
      parseVersionSpecs([spec]);
    } catch (error) {
      throw error instanceof UsageError ? file.errorAt({ path: ['mc', at] }, error.message) : error;
    }
  }
  return specs;
}

function checkRuleIds(file: SettingsFile, { rules, overrides = [] }: ConfigContent, plugins: readonly Plugin[]): void {
  const known = ruleIdsOf(plugins);
  const tables = [
    { at: [], rules },
    ...overrides.map((override, index) => ({ ...override, at: ['overrides', index] })),
  ];
  for (const table of tables) {
    const id = Object.keys(table.rules ?? {}).find((named) => !known.has(named));
    if (id === undefined) continue;
    const place = { path: [...table.at, 'rules', id], key: true };
    throw file.errorAt(place, `there is no rule ${quote(id)}; ${helpForUnknownRule(id, known)}`);
  }
}

/** Mods add registries, so only a near miss of one that is often declared is taken for a slip. */
function checkRegistries(file: SettingsFile, content: ConfigContent): void {
  const usual = OFTEN_DECLARED.flatMap((registry) => [registry, `tags/${registry}`]);
  for (const key of ['extraIds', 'aliases'] as const) {
    for (const name of Object.keys(content[key] ?? {})) {
      const guess = !name.includes(':') && !builtInTable(`ids/${name}`) && didYouMean(name, usual);
      if (guess) throw file.errorAt({ path: [key, name], key: true }, `${quote(name)} is not a registry; ${guess}`);
    }
  }
}

function readCommandTree(given: string, cwd: string): Value {
  const { value, name } = readSettingsFile(given, cwd);
  if (isCompound(valueAt(value, 'children'))) return value;
  throw new UsageError(`${name} is not a command tree, which has its commands under "children".`);
}

/** A name that exists is taken as it is, as the names of packs often hold brackets. */
function expand(
  file: SettingsFile,
  key: string,
  root: string,
  given: readonly string[] | undefined,
): string[] | undefined {
  return given?.flatMap((pattern, at) => {
    const literal = path.resolve(root, existingSpelling(root, pattern));
    if (statOf(literal)) return literal;
    const matches = expandGlob(root, pattern);
    if (!matches.length) throw file.errorAt({ path: [key, at] }, `there is nothing at ${quote(pattern)}`);
    return matches.map((match) => path.resolve(root, match));
  });
}

/** Reads a packlint.json. Throws `UsageError`, with the line and column of the fault. */
export async function loadConfig(given: string, { cwd: from = '.', ...wishes }: ConfigOptions = {}): Promise<Config> {
  const cwd = path.resolve(from);
  const root = path.dirname(path.resolve(cwd, given));
  const file = readSettingsFile(given, cwd);
  const content = await validateConfig(file);
  const { $schema: _, packs, commandTree, plugins: pluginFiles = [], baseline, maxWarnings, ...plain } = content;
  const inRoot = (relative: string): string => path.resolve(root, existingSpelling(root, relative));
  const resolve = (relative: string | undefined): string | undefined => relative && inRoot(relative);
  const mc = checkedVersions(file, content.mc);
  checkRegistries(file, content);
  const plugins = [...(wishes.plugins ?? [])];
  for (const plugin of wishes.runPlugins ? pluginFiles : []) plugins.push(await loadPlugin(inRoot(plugin), cwd));
  const allowUnknownRules = pluginFiles.length > 0 && !wishes.runPlugins;
  if (!allowUnknownRules) checkRuleIds(file, content, plugins);
  const options = {
    ...plain,
    cwd,
    root,
    paths: expand(file, 'packs', root, packs),
    with: expand(file, 'with', root, content.with),
    mc,
    supportedMc: mc,
    mcReason: mc && `from ${file.name}`,
    game: isAuto(content.game, root) ? AUTO : resolve(content.game),
    registryDump: resolve(content.registryDump),
    commandTree: commandTree && readCommandTree(inRoot(commandTree), cwd),
    plugins,
    allowUnknownRules,
  };
  return { name: file.name, options, baselineFile: resolve(baseline), maxWarnings };
}
