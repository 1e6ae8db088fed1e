import { folderIn, lintFiles } from '../support/lint.js';

export const FLINT = { type: 'item', name: 'flint' };

export const tableOf = (type, ...entries) => ({ type, pools: [{ rolls: 1, entries }] });

/** Lints files given as `kind/name`, in the namespace demo. */
export function lintData(mc, files) {
  const placed = Object.entries(files).map(([path, content]) => {
    const [kind, name] = path.split(/\/(?=[^/]*$)/);
    return [`data/demo/${folderIn(mc, kind)}/${name}.${kind === 'function' ? 'mcfunction' : 'json'}`, content];
  });
  return lintFiles(Object.fromEntries(placed), { mc });
}

const verdicts = (diagnostics) => diagnostics.map(({ severity, rule }) => `${severity} ${rule}`).join(', ');

export const judge = async (mc, files) => verdicts(await lintData(mc, files));
