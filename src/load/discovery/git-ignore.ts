import type { Ignore } from 'ignore';
import { once } from '../../core/collections.js';
import { libraries } from '../../core/libraries.js';
import { looseText } from '../metadata/read.js';
import type { Source } from '../source.js';

/** The .gitignore files above a folder, each with the way from its own folder down to that one. */
export class GitIgnore {
  constructor(private readonly levels: readonly { readonly rules: () => Ignore; readonly prefix: string }[] = []) {}

  /** With the folder's own .gitignore, if it has one. It is compiled only if something is asked. */
  entering(folder: Source): GitIgnore {
    if (!folder.hasFile('.gitignore')) return this;
    const rules = once(() =>
      libraries
        .ignore()({ allowRelativePaths: true })
        .add(looseText(folder.file('.gitignore'))),
    );
    return new GitIgnore([...this.levels, { rules, prefix: '' }]);
  }

  below(name: string): GitIgnore {
    return new GitIgnore(this.levels.map(({ rules, prefix }) => ({ rules, prefix: `${prefix}${name}/` })));
  }

  /** The innermost file that has a word on it decides. */
  ignores(name: string, isFolder: boolean): boolean {
    for (const { rules, prefix } of this.levels.toReversed()) {
      const { ignored, unignored } = rules().test(`${prefix}${name}${isFolder ? '/' : ''}`);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
