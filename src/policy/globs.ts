import path from 'node:path';
import { libraries } from '../core/libraries.js';
import { selfAndAncestors, shownPath } from '../core/paths.js';

function compile(glob: string): { negated: boolean; matches: (file: string) => boolean } {
  const negated = glob.startsWith('!');
  const body = glob.slice(Number(negated)).replaceAll('!/', '/').replace(/\/+$/, '');
  const pattern = body.includes('/') ? body.replace(/^\.?\//, '') : `**/${body}`;
  return { negated, matches: pattern ? libraries.picomatch()(pattern, { dot: true }) : () => false };
}

/**
 * As in .gitignore, a glob covers all below a folder that it matches, one without a slash matches at any depth, and
 * a later `!glob` takes files back. An archive counts as a folder. The files are given as reports show them.
 */
export function globMatcher(globs: readonly string[], cwd: string, root: string): (file: string) => boolean {
  const compiled = globs.map(compile);
  return (file) => {
    if (!compiled.length) return false;
    const candidates = selfAndAncestors(shownPath(root, path.resolve(cwd, file)).replaceAll('!/', '/'));
    const last = compiled.findLast(({ matches }) => candidates.some((candidate) => matches(candidate)));
    return last !== undefined && !last.negated;
  };
}
