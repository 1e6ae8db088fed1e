import path from 'node:path';
import { lint } from '../analysis/once.js';
import type { LintResult } from '../core/diagnostic.js';
import { UsageError } from '../core/errors.js';
import type { FileChange } from '../core/file-change.js';
import { statOf } from '../load/sources/disk-tree.js';
import { viewingDraft } from '../load/sources/draft-view.js';
import { Overlay } from '../load/sources/overlay.js';
import type { Changes, RunOptions } from '../policy/options.js';
import { Repository } from './git.js';
import { layIndex } from './git-index.js';
import type { Host } from './host.js';

export interface SubjectFlags {
  readonly staged?: boolean;
  readonly since?: string;
  readonly changed?: boolean;
  readonly stdinFilename?: string;
}

/** What a run is about, beyond its paths: which files changed, and what lies over the disk. */
export interface Subject {
  readonly changes: Changes | undefined;
  /** The disk, with the text of standard input, and with the packs that git tracks in spite of a .gitignore. */
  readonly view: Overlay | undefined;
  /** Set if it is the next commit that is to be checked. */
  readonly commit: { readonly repository: Repository; readonly named: readonly string[] } | undefined;
}

async function inputSubject(name: string, paths: readonly string[], host: Host): Promise<Subject> {
  const file = path.resolve(host.cwd, name);
  if (statOf(file)?.isDirectory()) throw new UsageError(`--stdin-filename needs a file, and ${name} is a folder.`);
  const view = new Overlay().set(file, await host.readInput()).track(file);
  return { changes: paths.length ? [file] : undefined, view, commit: undefined };
}

export async function subjectOf(paths: readonly string[], flags: SubjectFlags, host: Host): Promise<Subject> {
  const { staged, since, changed, stdinFilename } = flags;
  if (stdinFilename !== undefined) return inputSubject(stdinFilename, paths, host);
  if (!changed && !staged && since === undefined) return { changes: undefined, view: undefined, commit: undefined };
  const named = changed ? paths.map((given) => path.resolve(host.cwd, given)) : [];
  const repository = staged || since !== undefined ? new Repository(host, staged ? '--staged' : '--since') : undefined;
  const changes = [
    ...named,
    ...((staged && repository?.stagedFiles()) || []),
    ...((since !== undefined && repository?.filesChangedSince(since)) || []),
  ];
  const view = new Overlay();
  for (const file of [...changes, ...(repository?.ignoredButTracked() ?? [])]) view.track(file);
  return { changes, view, commit: repository && since === undefined ? { repository, named } : undefined };
}

/**
 * Lints what a commit would hold. What was named is read from the disk all the same: libraries and game data, the
 * files that a hook passes, as `pre-commit run --all-files` is about those, and what `--fix` has just changed.
 */
export async function lintCommit(
  options: RunOptions,
  { repository, named }: NonNullable<Subject['commit']>,
  fixed: readonly FileChange[] = [],
): Promise<LintResult> {
  const absolute = (given: string): string => path.resolve(options.cwd ?? '.', given);
  const fixedFiles = fixed.flatMap(({ from, to }) => [from, to]).map(absolute);
  const outside = [...(options.with ?? []), options.game ?? [], options.registryDump ?? []].flat().map(absolute);
  const overlay = new Overlay();
  const unstaged = layIndex(overlay, repository, [...named, ...fixedFiles, ...outside]);
  const isLeft = (given: string): boolean => overlay.typeOf(absolute(given)) !== 'absent';
  const paths = options.paths?.some(isLeft) ? options.paths.filter(isLeft) : options.paths;
  const changed = [...(options.changed ?? []), ...fixedFiles];
  try {
    return await viewingDraft(overlay, () => lint({ ...options, paths, changed, unstaged }));
  } catch (error) {
    if (!(error instanceof UsageError) || !unstaged.length) throw error;
    // As a rule no pack has been added yet. Any other fault comes again.
    const result = await lint(options);
    return {
      ...result,
      notices: [...result.notices, `The files on disk were checked, as git lacks them: ${error.message}`],
    };
  }
}
