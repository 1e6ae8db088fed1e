import path from 'node:path';
import { baselineOf } from '../cli/check-command.js';
import { processHost } from '../cli/host.js';
import { settingsOf } from '../cli/run-settings.js';
import { readBaseline } from '../config/baseline-file.js';
import { findConfig } from '../config/find.js';
import { UsageError } from '../core/errors.js';
import { isWithin } from '../core/paths.js';
import type { RunOptions } from '../policy/options.js';

export interface FolderSettings {
  readonly options: RunOptions;
  /** The absolute paths of the config and the baseline, where there are any. */
  readonly configFile: string | undefined;
  readonly baselineFile?: string;
  readonly notices: readonly string[];
  /** Why the config or the baseline is not used. */
  readonly fault?: UsageError;
}

/** What `packlint` would use if it were run in the folder. A broken config is no reason to stop checking. */
export async function settingsIn(cwd: string, runPlugins: boolean): Promise<FolderSettings> {
  const configFile = findConfig(cwd);
  // A config above the folder is no part of what the user trusts.
  const flags = runPlugins && configFile && isWithin(configFile, cwd) ? { config: path.relative(cwd, configFile) } : {};
  let usable: FolderSettings = { options: { cwd }, configFile, notices: [] };
  try {
    const settings = await settingsOf([], flags, { ...processHost(), cwd });
    const { file, isUsed } = baselineOf([], {}, settings, cwd);
    const notices = settings.config?.options.allowUnknownRules
      ? [`The plugins in ${settings.config.name} did not run, as they lie in no trusted workspace.`]
      : [];
    usable = { options: settings.options, configFile, baselineFile: file, notices };
    return isUsed ? { ...usable, options: { ...usable.options, baseline: readBaseline(file, cwd) } } : usable;
  } catch (error) {
    if (error instanceof UsageError) return { ...usable, fault: error };
    throw error;
  }
}
