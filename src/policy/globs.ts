import path from 'node:path';
import { globReadings } from '../core/glob-readings.js';
import { libraries } from '../core/libraries.js';
import { selfAndAncestors, shownPath } from '../core/paths.js';

/** What a .gitignore has no syntax for: `{a,b}`, `@(a|b)` and the like, and a way out of the folder. */
const BEYOND_GITIGNORE = /\{.*[,.].*\}|[@+*?!]\(|\(.*\|.*\)|^\.\.\//;

interface Glob {
  readonly negated: boolean;
  /** Whether it matches a path from the root, or a folder above that. */
  matches(file: string): boolean;
}

function matcherOf(reading: string): Glob['matches'] {
  const body = reading.replaceAll('!/', '/').replace(/\/+$/, '').replace(/^\.\//, '/');
  if (!body) return () => false;
  if (BEYOND_GITIGNORE.test(body)) {
    const matches = libraries.picomatch()(body.includes('/') ? body.replace(/^\//, '') : `**/${body}`, { dot: true });
    return (file) => selfAndAncestors(file).some((candidate) => matches(candidate));
  }
  const rules = libraries.ignore()({ ignorecase: false, allowRelativePaths: true });
  rules.add(body.replace(/^[#!]/, '\\$&'));
  return (file) => file !== '' && rules.ignores(file);
}

export function compileGlob(glob: string): Glob {
  const negated = glob.startsWith('!');
  const matchers = globReadings(glob.slice(Number(negated))).map(matcherOf);
  return { negated, matches: (file) => matchers.some((matches) => matches(file)) };
}

/**
 * As in .gitignore, a glob covers all below a folder that it matches, one without a slash matches at any depth, and
 * a later `!glob` takes files back, here even from a folder that is covered. An archive counts as a folder. The files
 * are given as reports show them.
 */
export function globMatcher(globs: readonly string[], cwd: string, root: string): (file: string) => boolean {
  const compiled = globs.map(compileGlob);
  return (file) => {
    if (!compiled.length) return false;
    const fromRoot = shownPath(root, path.resolve(cwd, file)).replaceAll('!/', '/');
    return compiled.findLast(({ matches }) => matches(fromRoot))?.negated === false;
  };
}
