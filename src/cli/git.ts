import type { SpawnSyncReturns } from 'node:child_process';
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { libraries } from '../core/libraries.js';
import { quote } from '../core/words.js';
import type { Host } from './host.js';

type Place = Pick<Host, 'cwd' | 'env'>;

/** A rename is listed as a deletion and an addition, as the old name is what others still call. */
const DIFF = ['diff', '--name-only', '--no-renames', '--no-relative', '-z'];

function run({ cwd, env }: Place, args: readonly string[], input?: string): SpawnSyncReturns<Buffer> {
  return libraries.childProcess().spawnSync('git', args, { cwd, env, input, maxBuffer: Infinity });
}

/** The lines that a command prints. Undefined if it fails. */
function answer(place: Place, args: readonly string[]): string[] | undefined {
  const { status, stdout } = run(place, args);
  return status === 0 ? stdout.toString().split('\n') : undefined;
}

/**
 * In a linked worktree git gives its hooks GIT_DIR alone, which would make any folder that a hook goes to the top.
 * The variables are dropped where git finds the same repository without them.
 */
function withoutHookVariables(place: Place): Place {
  const { GIT_DIR, GIT_WORK_TREE: _, ...env } = place.env;
  if (!GIT_DIR) return place;
  const [found, way = ''] = answer({ ...place, env }, ['rev-parse', '--absolute-git-dir', '--show-cdup']) ?? [];
  const top = { ...place, cwd: path.resolve(place.cwd, way) };
  return found && found === answer(top, ['rev-parse', '--absolute-git-dir'])?.[0] ? { cwd: place.cwd, env } : place;
}

/** The repository around the current folder. What it cannot answer is a `UsageError` that names `flag`. */
export class Repository {
  private readonly place: Place;
  readonly top: string;

  constructor(
    host: Place,
    private readonly flag: string,
  ) {
    const here = withoutHookVariables(host);
    const way = this.outputOf(run(here, ['rev-parse', '--show-cdup']));
    this.top = path.resolve(here.cwd, way.toString().trim());
    const { GIT_DIR, GIT_WORK_TREE } = here.env;
    const fixed = GIT_DIR && { GIT_DIR: path.resolve(here.cwd, GIT_DIR), GIT_WORK_TREE: GIT_WORK_TREE && this.top };
    this.place = { cwd: this.top, env: { ...here.env, ...fixed } };
  }

  private outputOf({ error, status, stdout, stderr }: SpawnSyncReturns<Buffer>): Buffer {
    if (error) throw new UsageError(`${this.flag} needs git, which could not be started: ${error.message}.`);
    if (status === 0) return stdout;
    const cause =
      stderr
        .toString()
        .split('\n')[0]
        ?.replace(/^(?:fatal|error): |\.$/g, '') || 'it failed';
    throw new UsageError(`${this.flag} could not ask git: ${cause}.`);
  }

  /** Runs a command at the top. */
  output(args: readonly string[], input?: string): Buffer {
    return this.outputOf(run(this.place, args, input));
  }

  /** What a command prints with `-z`. */
  fields(args: readonly string[]): string[] {
    return this.output(args).toString().split('\0').filter(Boolean);
  }

  /** The absolute paths of the files that a command lists. */
  private files(args: readonly string[]): string[] {
    return this.fields(args).map((name) => path.resolve(this.top, name));
  }

  stagedFiles(): string[] {
    return this.files([...DIFF, '--cached']);
  }

  /** The files that are tracked although a .gitignore names them. */
  ignoredButTracked(): string[] {
    return this.files(['ls-files', '--cached', '--ignored', '--exclude-standard', '-z']);
  }

  /** What differs from the point where this branch left `revision`, committed or not. */
  filesChangedSince(revision: string): string[] {
    if (revision.startsWith('-')) throw new UsageError(`--since needs a branch or a commit, not ${quote(revision)}.`);
    const [base] = answer(this.place, ['merge-base', revision, 'HEAD']) ?? [];
    if (!base) throw new UsageError(this.whyNoBase(revision));
    return [...this.files([...DIFF, base, '--']), ...this.files(['ls-files', '--others', '--exclude-standard', '-z'])];
  }

  private whyNoBase(revision: string): string {
    const exists = (name: string): boolean =>
      Boolean(answer(this.place, ['rev-parse', '--verify', `${name}^{commit}`]));
    if (!exists('HEAD')) return '--since needs a commit to compare, and this branch has none yet.';
    const fault = exists(revision)
      ? `--since finds no commit that this branch shares with ${revision}`
      : `--since finds no branch or commit ${revision}`;
    if (exists(`origin/${revision}`) && !exists(revision)) return `${fault}; did you mean origin/${revision}?`;
    if (answer(this.place, ['rev-parse', '--is-shallow-repository'])?.[0] !== 'true') return `${fault}.`;
    const fetch = 'git fetch --unshallow origin "+refs/heads/*:refs/remotes/origin/*"';
    return `${fault}, as the clone is shallow; set \`fetch-depth: 0\` on GitHub or \`GIT_DEPTH: 0\` on GitLab, or run \`${fetch}\`.`;
  }
}

/** The way from the repository's root to the current folder. Empty outside a repository, or without git. */
export function folderInRepository(host: Place): string {
  return answer(withoutHookVariables(host), ['rev-parse', '--show-prefix'])?.[0] ?? '';
}
