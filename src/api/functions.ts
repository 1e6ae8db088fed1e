// The exported functions. JavaScript checks no types for their callers, so they do, and nothing below them has to.
import { openAnalysis as startAnalysis } from '../analysis/analysis.js';
import { dump as runDump } from '../analysis/dump.js';
import { lint as runLint } from '../analysis/once.js';
import { compat as runCompat } from '../compat/compat.js';
import * as baselines from '../config/baseline-file.js';
import { findConfig as searchConfig } from '../config/find.js';
import { loadConfig as readConfig } from '../config/load.js';
import { UsageError } from '../core/errors.js';
import { allRules as listRules } from '../engine/catalogue.js';
import { fix as runFix } from '../fix/fix.js';
import { upgrade as runUpgrade } from '../upgrade/upgrade.js';
import { checked, checkedPath, checkPlugins } from './options.js';

export const lint: typeof runLint = async (options) => runLint(checked(options));
export const fix: typeof runFix = async (options) => runFix(checked(options));
export const compat: typeof runCompat = async (options) => runCompat(checked(options));
export const dump: typeof runDump = async (options) => runDump(checked(options));
export const openAnalysis: typeof startAnalysis = (options) => startAnalysis(checked(options));

export const upgrade: typeof runUpgrade = async (options) => {
  const given = checked(options);
  if (!given.to) throw new UsageError('upgrade needs the option "to", which names a release.');
  return runUpgrade(given);
};

export const findConfig: typeof searchConfig = (start = '.') => searchConfig(checkedPath(start || '.', 'findConfig'));

export const loadConfig: typeof readConfig = async (file, options) =>
  readConfig(checkedPath(file, 'loadConfig'), checked(options));

export const readBaseline: typeof baselines.readBaseline = (file, cwd) =>
  baselines.readBaseline(checkedPath(file, 'readBaseline'), cwd);

export const updateBaseline: typeof baselines.updateBaseline = async (file, options) =>
  baselines.updateBaseline(checkedPath(file, 'updateBaseline'), checked(options));

export const allRules: typeof listRules = (plugins) => {
  checkPlugins(plugins);
  return listRules(plugins);
};
