import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { UsageError } from '../core/errors.js';
import { importModule } from '../core/import-module.js';
import { shownPath } from '../core/paths.js';
import * as api from '../plugin-api.js';
import type { Plugin } from '../semantics/plugin.js';
import { checkPlugin } from './plugin-fields.js';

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
  checkPlugin(plugin, `The default export of ${name}`);
  return plugin;
}
