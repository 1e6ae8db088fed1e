import path from 'node:path';
import { once } from '../../core/collections.js';
import type { Related, SourceFile } from '../../core/finding.js';
import { quote } from '../../core/words.js';
import { escapePattern, JavaPattern } from '../java-pattern.js';
import type { LinkPolicy } from '../links.js';
import { openFolder } from '../open.js';
import type { Source } from '../source.js';
import { statOf } from '../sources/disk-tree.js';
import { ifReadable } from '../sources/faults.js';

const ALLOW_LIST = 'allowed_symlinks.txt';

type Matcher = (target: string) => boolean;

interface AllowList {
  readonly matchers: readonly Matcher[];
  readonly fault?: Related;
}

/** Java's glob, in which `**` crosses folders wherever it stands. */
function globToPattern(glob: string): string {
  let inBraces = false;
  return glob.replace(/\\.|\*\*|\[[^\]]*\]|./gs, (token) => {
    if (token === '{' || token === '}') {
      inBraces = token === '{';
      return inBraces ? '(?:' : ')';
    }
    if (token === '**') return '.*';
    if (token === '*' || token === '?') return token === '*' ? '[^/\\\\]*' : '[^/\\\\]';
    if (token === ',' && inBraces) return '|';
    if (token === '/') return '[/\\\\]';
    return token.startsWith('[') ? token.replace(/^\[!/, '[^') : escapePattern(token.slice(-1));
  });
}

/** A matcher, or why the line is none. */
function readLine(line: string): Matcher | string {
  if (!line.startsWith('[')) return (target) => target.startsWith(line);
  const [, type, text = ''] = /^\[([^\]]*)\](.*)$/s.exec(line) ?? [];
  if (type === 'prefix') return (target) => target.startsWith(text);
  if (type !== 'glob' && type !== 'regex') return 'does not start with [prefix], [glob] or [regex]';
  const pattern = new JavaPattern(type === 'glob' ? globToPattern(text) : text, 'whole');
  if (pattern.fault) return `is not a valid ${type}`;
  return (target) => !pattern.isUnderstood || pattern.test(target);
}

function readAllowList(file: SourceFile): AllowList {
  const matchers: Matcher[] = [];
  for (const { 0: line, index } of (ifReadable(() => file.text()) ?? '').matchAll(/[^\r\n]+/g)) {
    if (!line.trim() || line.startsWith('#')) continue;
    const matcher = readLine(line);
    if (typeof matcher === 'string') {
      const message = `${quote(line)} ${matcher}, so the list allows nothing`;
      return { matchers: [], fault: { file, at: { start: index, end: index + line.length }, message } };
    }
    matchers.push(matcher);
  }
  return { matchers };
}

function gameFolderAbove(start: string): string | undefined {
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (statOf(path.join(folder, ALLOW_LIST))?.isFile()) return folder;
    if (path.dirname(folder) === folder) return undefined;
  }
}

/** Goes by the nearest allowed_symlinks.txt above `source`, which is looked for only once a link turns up. */
export function linkPolicyOf(source: Source, place: LinkPolicy['place'], cwd: string): LinkPolicy {
  const gameFolder = once(() => source.diskPath && gameFolderAbove(source.diskPath));
  const list = once((): AllowList => {
    const folder = gameFolder();
    return folder ? readAllowList(openFolder(cwd, folder).file(ALLOW_LIST)) : { matchers: [] };
  });
  return {
    place,
    allows: (target) => list().matchers.some((matches) => matches(target)),
    isFoundFromGameFolder: (target) => statOf(path.resolve(gameFolder() ?? cwd, target)) !== undefined,
    fault: () => list().fault,
  };
}
