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

  /** By `registry id`. */
  private readonly files = new Map<string, string>();

  constructor({ cwd = '.', changed, paths = [], plugins = [] }: RunOptions) {
    const gone = (changed ?? paths).filter((file) => !statOf(path.resolve(cwd, file)));
    if (!gone.length) return;
    const { kinds } = new Toolkit(plugins);
    for (const file of gone) {
      const absolute = path.resolve(cwd, file).replaceAll(path.sep, '/');
      for (const id of idsDefinedBy(absolute, kinds)) this.files.set(id, shownPath(path.resolve(cwd), file));
    }
  }

  judge(diagnostic: Diagnostic): Diagnostic {
    const { missing, rule, help } = diagnostic;
    const file = missing && this.files.get(`${missing.registry} ${missing.id}`);
    if (!file) return diagnostic;
    const severity = rule === missingReference.id ? 'error' : diagnostic.severity;
    return { ...diagnostic, severity, help: `${file} was deleted or renamed${help ? `; ${help}` : ''}` };
  }
}
