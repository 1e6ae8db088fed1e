import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { quote } from '../core/words.js';
import type { Host } from './host.js';

/** A rename is listed as a deletion and an addition, as the old name is what others still call. */
const DIFF = ['diff', '--name-only', '--no-renames', '--no-relative', '-z'];

function git({ cwd, env }: Host, flag: string, args: readonly string[]): string {
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
  if (error) throw new UsageError(`${flag} needs git, which could not be started: ${error.message}.`);
  if (status === 0) return stdout;
  const cause = stderr.split('\n')[0]?.replace(/^(?:fatal|error): |\.$/g, '') || 'it failed';
  throw new UsageError(`${flag} could not ask git: ${cause}.`);
}

/** The absolute paths of the files that some commands list from the repository's root. */
function filesListed(host: Host, flag: string, commands: () => (readonly string[])[]): string[] {
  const top = git(host, flag, ['rev-parse', '--show-cdup']).trim();
  const names = commands().flatMap((args) => git(host, flag, args).split('\0'));
  return names.filter(Boolean).map((name) => path.resolve(host.cwd, top, name));
}

export function stagedFiles(host: Host): string[] {
  return filesListed(host, '--staged', () => [[...DIFF, '--cached']]);
}

/** What differs from the point where this branch left `revision`, committed or not. */
export function filesChangedSince(revision: string, host: Host): string[] {
  if (revision.startsWith('-')) throw new UsageError(`--since needs a branch or a commit, not ${quote(revision)}.`);
  return filesListed(host, '--since', () => [
    [...DIFF, '--merge-base', revision, '--'],
    ['ls-files', '--others', '--exclude-standard', '--full-name', '-z', ':/'],
  ]);
}

/** The way from the repository's root to the current folder. Empty outside a repository, or without git. */
export function folderInRepository({ cwd, env }: Host): string {
  const { status, stdout } = spawnSync('git', ['rev-parse', '--show-prefix'], { cwd, env, encoding: 'utf8' });
  return status === 0 ? stdout.replace(/\n$/, '') : '';
}
