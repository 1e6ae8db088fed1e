import { packMetadata } from '../support/files.js';
import { lintResult } from '../support/lint.js';

export const TYPO = 'give @s minecraft:diamnod';
/** 26.3 wants "type" for "condition". */
export const OLD_PREDICATE = { condition: 'minecraft:random_chance', chance: 0.5 };

export function under(prefix, files) {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [prefix + name, content]));
}

/** Functions of the namespace demo, by name. */
export function functions(texts, folder = 'function') {
  return Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [`data/demo/${folder}/${name}.mcfunction`, text]),
  );
}

export function pack(prefix, mc, files) {
  return under(prefix, {
    'pack.mcmeta': typeof mc === 'string' ? packMetadata(mc) : { pack: { description: '', ...mc } },
    ...files,
  });
}

/** The result, with its errors and warnings as `severity rule file`. */
export async function firstRun(files, options = {}) {
  const result = await lintResult(files, options);
  const faults = result.diagnostics.filter(({ severity }) => severity !== 'info');
  return {
    ...result,
    found: faults.map(({ severity, rule, file }) => `${severity} ${rule} ${file}`),
    newest: result.target.releases.at(-1),
  };
}

export function packwiz(mc, loader, mods) {
  return {
    'pack.toml': `pack-format = "packwiz:1.1.0"\n[versions]\nminecraft = "${mc}"\n${loader} = "1.0"`,
    ...Object.fromEntries(mods.map((mod) => [`mods/${mod}.pw.toml`, `name = "${mod}"`])),
  };
}
