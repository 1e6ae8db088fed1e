import { brief, lintFiles } from '../support/lint.js';

/** Lints functions of the namespace demo, by name, beside other files by path. `tick` runs every tick. */
export async function judge(files, { mc = '1.21.1', ...options } = {}) {
  const folder = mc.startsWith('1.20') ? 'functions' : 'function';
  const entries = Object.entries(files).map(([name, content]) =>
    name.includes('/') ? [name, content] : [`data/demo/${folder}/${name}.mcfunction`, [content].flat().join('\n')],
  );
  if (files.tick) entries.push([`data/minecraft/tags/${folder}/tick.json`, { values: ['demo:tick'] }]);
  return brief(await lintFiles(Object.fromEntries(entries), { mc, ...options })).join(', ');
}
