import type { Outcome } from '../../core/finding.js';
import { isLegalPath, whyIllegal } from '../../core/id.js';
import { quote } from '../../core/words.js';
import { ILLEGAL_ZIP_PATH_IS_FATAL, KUBEJS_VALIDATES_NAMES } from '../../game/behaviour/packs.js';
import type { Target } from '../../game/target.js';
import { isKubeJs } from '../../load/mount.js';
import type { StrayFile } from '../../load/stack.js';
import { type Misfiling, moveFix, type StrayPath } from './misfiling.js';
import { illegalPath } from './rules.js';

/** Drafts of these often lie about unused. Whatever does refer to one has an error of its own. */
const MEDIA = /\.(?:png|png\.mcmeta|ogg)$/;

function legalName(name: string): string {
  return name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9_.-]+/g, '_');
}

/** KubeJS looks at the name of every file in a namespace, whether or not the game would read it. */
export function isValidatedByKubeJs({ pack, innerPath }: StrayFile, target: Target): boolean {
  const isInNamespace = innerPath.split('/').length > 2 && !/\.zip$/i.test(innerPath);
  return isKubeJs(pack) && isInNamespace && target.has(KUBEJS_VALIDATES_NAMES);
}

function outcomeOf({ stray, side }: StrayPath, isNamespace: boolean, files: number, target: Target): Outcome {
  const { pack } = stray;
  if (isValidatedByKubeJs(stray, target)) return { effect: 'KubeJS reports an error at start-up', impact: 'start' };
  if (isNamespace) return { effect: 'the game ignores the whole namespace', impact: 'file' };
  if (side === 'data' && pack.source.diskPath === undefined && target.has(ILLEGAL_ZIP_PATH_IS_FATAL)) {
    return { effect: 'in a zip this stops all data packs from loading', impact: 'start' };
  }
  return { effect: `the game drops ${files === 1 ? 'this file' : `the ${files} files in it`}`, impact: 'file' };
}

/** For a file that a kind would read: blames the outermost name that no id may hold. */
export function illegalName(path: StrayPath, target: Target): Misfiling {
  const names = [...path.folders, path.name];
  const at = names.findIndex(
    (name, index) => !isLegalPath(index < path.folders.length && isKubeJs(path.stray.pack) ? name.toLowerCase() : name),
  );
  const name = names[at] as string;
  const parent = [path.top, ...names.slice(0, at)].join('/');
  const subject = `${parent}/${name}`;
  const noun = at === 0 ? 'namespace' : at === path.folders.length ? 'file name' : 'folder name';
  const proper = legalName(name);
  return {
    subject,
    finding: (files) => ({
      rule: illegalPath,
      severity: at > 0 && MEDIA.test(path.name) && !isValidatedByKubeJs(path.stray, target) ? 'warning' : undefined,
      message: `the ${noun} ${quote(name)} is not legal: ${name.includes(':') ? 'it holds a colon' : whyIllegal(`/${name}`)}`,
      ...outcomeOf(path, at === 0, files.length, target),
      help: /[a-z0-9]/.test(proper.replace(/\.\w+$/, '')) ? `rename it to ${proper}` : 'use only a-z, 0-9, _, - and .',
      fix: proper === name.toLowerCase() ? moveFix(path.stray.pack.source, subject, `${parent}/${proper}`) : undefined,
    }),
  };
}
