import { lint } from '../../src/index.js';
import { scratchFolder, withMetadata, writeFiles } from './files.js';
import { expectShownLinesToPass } from './help.js';
import { expectImpactToFitEffect } from './impact.js';
import { rawZip } from './raw-zip.js';

/** Lints files in a scratch folder, and gives the whole result. */
export async function lintResult(files, options = {}) {
  const cwd = await writeFiles(scratchFolder(), withMetadata(files, options.mc));
  const result = await lint({ cwd, ...options });
  for (const diagnostic of result.diagnostics) expectImpactToFitEffect(diagnostic);
  await expectShownLinesToPass(result.diagnostics, { cwd, ...options });
  return result;
}

/** The errors and warnings. With `info: true`, everything. */
export async function lintFiles(files, { info = false, ...options } = {}) {
  const { diagnostics } = await lintResult(files, options);
  return diagnostics.filter((diagnostic) => info || diagnostic.severity !== 'info');
}

/** The folder of a kind that 1.21 made singular. */
export function folderIn(mc, singular) {
  return /^1\.(1\d|20)(\.|$)/.test(mc) ? `${singular}s` : singular;
}

/** Lints commands as the function demo:main, beside any other files. */
export function lintCommands(mc, text, files = {}, options = {}) {
  return lintFiles({ [`data/demo/${folderIn(mc, 'function')}/main.mcfunction`]: text, ...files }, { mc, ...options });
}

/** Diagnostics as `line severity rule`, for short expectations. */
export function brief(diagnostics) {
  return diagnostics.map(({ line, severity, rule }) => `${line} ${severity} ${rule}`);
}

/** For very many files, which take long to write one by one. */
export function lintZipped(mc, files) {
  const entries = Object.entries(withMetadata(files, mc)).map(([name, content]) => ({ name, content, method: 0 }));
  return lintFiles({ 'pack.zip': rawZip(entries) }, { mc });
}
