import path from 'node:path';
import { groupBy, once } from '../core/collections.js';
import type { LintResult } from '../core/diagnostic.js';
import { includes } from '../core/era.js';
import type { FileChange } from '../core/file-change.js';
import { declaredReleases } from '../engine/claims.js';
import { Project } from '../engine/project.js';
import { SINGULAR_FOLDERS } from '../game/behaviour/packs.js';
import { RELEASES, type Release } from '../game/releases.js';
import { usesSingularFolders } from '../load/discovery/likely-releases.js';
import { viewingDraft } from '../load/sources/draft-view.js';
import type { Pack } from '../load/workspace.js';
import type { RunOptions } from '../policy/options.js';
import type { Draft } from './draft.js';
import { PackState } from './pack-state.js';

/** Fixes that must not be made. Paths are absolute, and as they are on disk. */
export interface Harm {
  readonly pack: string;
  /** Where it is enough to leave single files as they are. */
  readonly files?: readonly string[] | undefined;
  /** To follow "was left as it is:". */
  readonly reason: string;
}

/** A pack that fails in a release mostly does so in one of its first changed files. */
const FIRST_FILES = 20;

/** The changes to one pack. The cheap questions come first, and a whole release is checked only to confirm a harm. */
class Case {
  private readonly newest: Release;
  private readonly isChosen: boolean;
  private readonly edited: readonly string[];
  private readonly moved: readonly FileChange[];

  constructor(
    private readonly pack: Pack,
    private readonly changes: readonly FileChange[],
    /** The releases that the fixes are for. */
    checked: readonly Release[],
    private readonly before: PackState,
    private readonly after: PackState,
    private readonly options: RunOptions & { readonly cwd: string },
  ) {
    this.newest = checked.at(-1) ?? (RELEASES[0] as Release);
    this.isChosen = Boolean(options.mc?.length || options.game);
    this.edited = changes.flatMap(({ from, to }) => (from === to ? from : []));
    this.moved = changes.filter(({ from, to }) => from !== to);
  }

  /** Newest first. A release that reads none of the folders has no say. */
  private releasesAtStake(): Release[] {
    const isSingular = usesSingularFolders([this.pack]);
    const reads = ({ version }: Release): boolean => isSingular !== !includes(SINGULAR_FOLDERS, version);
    return RELEASES.filter((release) => release.name === release.family && reads(release)).reverse();
  }

  private harm(reason: string, culprits: readonly string[] = []): Harm {
    const { cwd } = this.options;
    const edited = new Set(this.edited);
    const isLocal = culprits.length > 0 && culprits.every((file) => edited.has(file));
    const files = isLocal ? culprits.map((file) => path.resolve(cwd, file)) : undefined;
    return { pack: path.resolve(cwd, this.pack.source.path), files, reason };
  }

  private async mayHaveLoaded(release: Release, count = FIRST_FILES): Promise<boolean> {
    const files = this.changes.slice(0, count).map(({ from }) => from);
    return !(await this.before.failing(release, files, 1)).length;
  }

  private async loaded(release: Release): Promise<boolean> {
    return (await this.mayHaveLoaded(release, Infinity)) && this.before.loads(release);
  }

  /** A later release reads the pack as it is, and would no longer. */
  private async undoneUpgrade(release: Release): Promise<Harm | undefined> {
    const { before, after, moved, options } = this;
    // A release that is named on the command line is believed, unless more than one file speaks against it.
    const isAsked = this.isChosen && options.mcReason === undefined;
    if (isAsked && !(await this.mayHaveLoaded(release))) return undefined;
    const faulty = new Set(await before.failing(release, this.edited));
    const broken = await after.failing(
      release,
      this.edited.filter((file) => !faulty.has(file)),
    );
    const movedBack = moved.length ? Math.max(0, (await after.unread(release)) - (await before.unread(release))) : 0;
    if (!broken.length && !movedBack) return undefined;
    const reason = `it is written for ${release.name}, and the fixes for ${this.newest.name} would take it back`;
    if (!isAsked) return this.harm(reason, movedBack ? [] : broken);
    const isContradicted =
      broken.length + movedBack > 1 ||
      declaredReleases(this.pack)?.some(({ family }) => family === release.family) ||
      (await after.errors(this.newest)).length > 0;
    return isContradicted && (await this.loaded(release)) ? this.harm(reason) : undefined;
  }

  /** The files with errors in a release in which the pack loaded. A move can break files that stay. */
  private async newErrors(release: Release): Promise<readonly string[]> {
    const { after, changes, moved } = this;
    if (!(await this.mayHaveLoaded(release))) return [];
    const culprits = await after.failing(
      release,
      changes.map(({ to }) => to),
    );
    const mayBreakOthers = !culprits.length && moved.length > 0 && (await after.hasFiles(release));
    const failing = mayBreakOthers ? await after.errors(release) : culprits;
    return failing.length && (await this.loaded(release)) ? failing : [];
  }

  async judge(): Promise<Harm | undefined> {
    const releases = this.releasesAtStake();
    for (const release of releases.filter(({ version }) => version > this.newest.version).reverse()) {
      const harm = await this.undoneUpgrade(release);
      if (harm) return harm;
    }
    // Whoever names a release may leave the older ones behind.
    if (this.isChosen) return undefined;
    const remedy = `--mc ${this.newest.name} makes them all the same`;
    for (const release of releases) {
      const culprits = await this.newErrors(release);
      if (culprits.length)
        return this.harm(`it loads in ${release.name}, and would not after its fixes; ${remedy}`, culprits);
    }
    const { newest, before, after } = this;
    if (!this.moved.length || !(await after.errors(newest)).length || (await before.errors(newest)).length)
      return undefined;
    for (const release of releases) {
      if (await this.loaded(release))
        return this.harm(`it loads in ${release.name}, and after its fixes would load nowhere; ${remedy}`);
    }
    return undefined;
  }
}

/**
 * Tries the packs that a draft changes in the other releases, before and after. `packs` are of the report that the
 * fixes came from, and `later` the options that follow the moves.
 */
export async function findHarm(
  draft: Draft,
  allChanges: readonly FileChange[],
  packs: LintResult['packs'],
  options: RunOptions,
  later: RunOptions,
): Promise<Harm[]> {
  const project = await Project.open({ ...options, onProgress: undefined });
  const { cwd } = project;
  const changed = groupBy(allChanges, ({ from }) => project.packOf({ path: from }));
  const places = new Set([...changed.keys()].flatMap((pack) => pack?.source.path ?? []));
  const before = PackState.of(
    places,
    async () => project,
    (work) => work(),
  );
  const opening = once(() => Project.open({ ...later, onProgress: undefined }));
  const after = PackState.of(places, opening, (work) => viewingDraft(draft, work));
  const harms: Harm[] = [];
  for (const [pack, changes] of changed) {
    if (!pack) continue;
    const place = pack.source.path;
    const names = packs.find((each) => each.path === (place || '.'))?.releases ?? [];
    const checked = RELEASES.filter(({ name }) => names.includes(name));
    const harm = await new Case(pack, changes, checked, before(place), after(place), { ...options, cwd }).judge();
    if (harm) harms.push(harm);
  }
  return harms;
}
