import path from 'node:path';
import { groupBy } from '../core/collections.js';
import type { Diagnostic, LintResult } from '../core/diagnostic.js';
import { includes } from '../core/era.js';
import type { FileChange } from '../core/file-change.js';
import { declaredReleases } from '../engine/claims.js';
import { examineProject } from '../engine/lint.js';
import { Project } from '../engine/project.js';
import { SINGULAR_FOLDERS } from '../game/behaviour/packs.js';
import { RELEASES, type Release } from '../game/releases.js';
import { usesSingularFolders } from '../load/discovery/likely-releases.js';
import { viewingDraft } from '../load/sources/draft-view.js';
import type { Pack } from '../load/workspace.js';
import { otherVersionFolder } from '../passes/pack/rules.js';
import type { RunOptions } from '../policy/options.js';
import type { Draft } from './draft.js';

/** Fixes that must not be made. Paths are absolute, and as they are on disk. */
export interface Harm {
  readonly pack: string;
  /** Where it is enough to leave single files as they are. */
  readonly files?: readonly string[] | undefined;
  /** To follow "was left as it is:". */
  readonly reason: string;
}

/** How one pack fares in one release. */
interface State {
  readonly errors: readonly Diagnostic[];
  readonly unreadFolders: number;
}

type States = (pack: Pack, release: Release) => State;

async function statesIn(options: RunOptions, releases: readonly Release[], owner: Project): Promise<States> {
  const mc = releases.map(({ name }) => name);
  const { result } = await examineProject(await Project.open({ ...options, mc, onProgress: undefined }));
  const byPack = groupBy(result.diagnostics, ({ file }) => owner.packOf({ path: file }));
  return (pack, { name }) => {
    const found = (byPack.get(pack) ?? []).filter((each) => each.releases.includes(name));
    return {
      errors: found.filter(({ severity }) => severity === 'error'),
      unreadFolders: found.filter(({ rule, severity }) => rule === otherVersionFolder.id && severity !== 'info').length,
    };
  };
}

function loads({ errors, unreadFolders }: State): boolean {
  return !errors.length && !unreadFolders;
}

/** The changes to one pack. */
class Case {
  private readonly newest: Release;

  constructor(
    readonly pack: Pack,
    private readonly changes: readonly FileChange[],
    /** The releases that the fixes are for. */
    private readonly checked: readonly Release[],
    private readonly options: RunOptions,
    private readonly cwd: string,
  ) {
    this.newest = checked.at(-1) ?? (RELEASES[0] as Release);
  }

  private get isChosen(): boolean {
    return Boolean(this.options.mc?.length || this.options.game);
  }

  /** Whoever names a release may leave the older ones behind. A release that reads none of the folders has no say. */
  releasesAtStake(): Release[] {
    const isSingular = usesSingularFolders([this.pack]);
    const readsFolders = ({ version }: Release): boolean => includes(SINGULAR_FOLDERS, version) === isSingular;
    return RELEASES.filter(
      (release) =>
        this.checked.includes(release) ||
        (release.name === release.family &&
          (isSingular === undefined || readsFolders(release)) &&
          (!this.isChosen || release.version > this.newest.version)),
    );
  }

  private harm(reason: string, culprits: readonly Diagnostic[] = []): Harm {
    const edited = new Set(this.changes.flatMap(({ from, to }) => (from === to ? from : [])));
    const isLocal = culprits.length > 0 && culprits.every(({ file }) => edited.has(file));
    const files = isLocal ? culprits.map(({ file }) => path.resolve(this.cwd, file)) : undefined;
    return { pack: path.resolve(this.cwd, this.pack.source.path), files, reason };
  }

  /** A later release reads the pack as it is, and would no longer. */
  private undoneUpgrade(release: Release, before: State, after: State, remaining: number): Harm | undefined {
    const faulty = new Set(before.errors.map(({ file }) => file));
    const edited = new Set(this.changes.flatMap(({ from, to }) => (from === to && !faulty.has(from) ? from : [])));
    const broken = after.errors.filter(({ file }) => edited.has(file));
    const isMovedBack = after.unreadFolders > before.unreadFolders;
    if (!broken.length && !isMovedBack) return undefined;
    // A release that is named on the command line is believed against one file, unless more speaks against it.
    const isAsked = this.isChosen && this.options.mcReason === undefined;
    const files =
      new Set(broken.map(({ file }) => file)).size +
      (isMovedBack ? this.changes.filter(({ from, to }) => from !== to).length : 0);
    const declaresLater = declaredReleases(this.pack)?.some(({ family }) => family === release.family);
    if (isAsked && !(loads(before) && (files > 1 || remaining > 0 || declaresLater))) return undefined;
    const reason = `it is written for ${release.name}, and the fixes for ${this.newest.name} would take it back`;
    return this.harm(reason, isMovedBack || isAsked ? [] : broken);
  }

  judge(before: States, after: States): Harm | undefined {
    const { pack, checked } = this;
    const releases = this.releasesAtStake();
    const errorsIn = (states: States): number =>
      Math.max(0, ...checked.map((each) => states(pack, each).errors.length));
    for (const release of releases.filter(({ version }) => version > this.newest.version)) {
      const harm = this.undoneUpgrade(release, before(pack, release), after(pack, release), errorsIn(after));
      if (harm) return harm;
    }
    if (this.isChosen) return undefined;
    const remedy = `--mc ${this.newest.name} makes them all the same`;
    const loading = releases.filter((release) => loads(before(pack, release))).reverse();
    for (const release of loading) {
      const { errors } = after(pack, release);
      if (errors.length)
        return this.harm(`it loads in ${release.name}, and would not after its fixes; ${remedy}`, errors);
    }
    if (!loading.length || errorsIn(before) || !errorsIn(after)) return undefined;
    return this.harm(`it loads in ${loading[0]?.name}, and after its fixes would load nowhere; ${remedy}`);
  }
}

/**
 * Tries the packs that a draft changes in the other releases, before and after. `first` is the report that the fixes
 * came from, and `later` the options that follow the moves.
 */
export async function findHarm(
  draft: Draft,
  first: LintResult,
  options: RunOptions,
  later: RunOptions,
): Promise<Harm[]> {
  const project = await Project.open(options);
  const { cwd } = project;
  const cases = [...groupBy(draft.changes(cwd), ({ from }) => project.packOf({ path: from }))].flatMap(
    ([pack, changes]) => {
      const names = first.packs.find(({ path: place }) => place === (pack?.source.path || '.'))?.releases ?? [];
      const checked = RELEASES.filter(({ name }) => names.includes(name));
      return pack ? new Case(pack, changes, checked, options, cwd) : [];
    },
  );
  const atStake = new Set(cases.flatMap((each) => each.releasesAtStake()));
  if (!atStake.size) return [];
  const before = await statesIn(options, [...atStake], project);
  const after = await viewingDraft(draft, () => statesIn(later, [...atStake], project));
  return cases.flatMap((each) => each.judge(before, after) ?? []);
}
