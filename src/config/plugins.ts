import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { UsageError } from '../core/errors.js';
import { importModule } from '../core/import-module.js';
import { shownPath } from '../core/paths.js';
import * as api from '../plugin-api.js';
import type { Plugin } from '../semantics/plugin.js';

function isPlugin(value: unknown): value is Plugin {
  const { name, passes = [] } = (value ?? {}) as Partial<Plugin>;
  return typeof name === 'string' && Array.isArray(passes) && passes.every((pass) => Array.isArray(pass?.rules));
}

async function exportOf(file: string, name: string): Promise<unknown> {
  try {
    const { default: exported } = await importModule(pathToFileURL(file).href);
    return typeof exported === 'function' ? await exported(api) : exported;
  } catch (error) {
    throw new UsageError(`The plugin ${name} failed to load: ${String(error).split('\n')[0]}`);
  }
}

/** Runs a module whose default export is a plugin, or a function that makes one from the plugin API. */
export async function loadPlugin(given: string, cwd: string): Promise<Plugin> {
  const file = path.resolve(cwd, given);
  const name = shownPath(cwd, file);
  if (!fs.existsSync(file)) throw new UsageError(`The plugin ${name} does not exist.`);
  const plugin = await exportOf(file, name);
  if (isPlugin(plugin)) return plugin;
  throw new UsageError(`The default export of ${name} is not a plugin, which has a name, and rules in each pass.`);
}
