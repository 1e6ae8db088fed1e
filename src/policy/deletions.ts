import path from 'node:path';
import type { Diagnostic } from '../core/diagnostic.js';
import { shownPath } from '../core/paths.js';
import { Toolkit } from '../engine/toolkit.js';
import { statOf } from '../load/sources/disk-tree.js';
import { missingReference } from '../schemas/vocabulary/rules.js';
import type { Plugin } from '../semantics/plugin.js';
import { idsDefinedBy } from './changes.js';
import type { RunOptions } from './options.js';

/**
 * A reference to nothing is as a rule only a warning, as some pack that was not given may hold it. Where the change
 * deleted its file there is no such doubt.
 */
export class Deletions {
  /** Keeps a function absent that was the last of its namespace. Other files may only have overridden a mod's. */
  readonly plugin: Plugin = {
    name: 'deletions',
    ids: () => ({
      status: (registry, id) => (registry === 'function' && this.files.has(`function ${id}`) ? 'absent' : undefined),
    }),
  };

  /** What became of its file, by `registry id`. */
  private readonly files = new Map<string, string>();

  constructor({ cwd = '.', changed, unstaged = [], paths = [], plugins = [] }: RunOptions) {
    const gone = (changed ?? paths).filter((file) => !statOf(path.resolve(cwd, file)));
    if (!gone.length && !unstaged.length) return;
    const { kinds } = new Toolkit(plugins);
    const note = (file: string, fate: string): void => {
      const absolute = path.resolve(cwd, file).replaceAll(path.sep, '/');
      for (const id of idsDefinedBy(absolute, kinds))
        this.files.set(id, `${shownPath(path.resolve(cwd), file)} ${fate}`);
    };
    for (const file of gone) note(file, 'was deleted or renamed');
    for (const file of unstaged) note(file, 'would not be committed; stage it with `git add`');
  }

  judge(diagnostic: Diagnostic): Diagnostic {
    const { missing, rule, help } = diagnostic;
    const fate = missing && this.files.get(`${missing.registry} ${missing.id}`);
    if (!fate) return diagnostic;
    const severity = rule === missingReference.id ? 'error' : diagnostic.severity;
    return { ...diagnostic, severity, help: `${fate}${help ? `; ${help}` : ''}` };
  }
}
