import { lintFiles } from '../support/lint.js';

export const SERVER = { 'server.properties': 'level-name=world\n' };

/** The errors and warnings as `severity rule`. */
export async function verdicts(files, options) {
  return (await lintFiles(files, options)).map(({ severity, rule }) => `${severity} ${rule}`);
}

/** A mod's jar, as the files of an archive. */
export function fabricJar(path, id, files = {}) {
  const all = { 'fabric.mod.json': { schemaVersion: 1, id, version: '1.0.0' }, ...files };
  return Object.fromEntries(Object.entries(all).map(([name, content]) => [`${path}!/${name}`, content]));
}

export function shapeless(ingredient, more = {}) {
  return { type: 'crafting_shapeless', ingredients: [ingredient], result: { id: 'flint' }, ...more };
}
