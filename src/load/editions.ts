import { addTo, getOrMake, groupBy } from '../core/collections.js';
import { parentOf } from './paths.js';
import type { Pack } from './workspace.js';

/** Files that many packs add to. Sharing such a file shows no kinship. */
const MERGED = /^[^/]+\/(?:(?:tags?|lang|atlases?|font)\/|sounds\.json$)/;
const VERSION_WORDS = /\.(?:zip|jar)$|\b(?:mc|v)?\d[\w.]*|\b(?:old|new|copy|backup|dev|latest|legacy|release)\b/g;
/** Each file is compared with that of so many earlier packs, which keeps the time linear. */
const MOST_RIVALS = 16;

/** The files that make a pack what it is, under names that do not change with the release. */
function ownFiles({ source }: Pack): Set<string> {
  const all = ['data', 'assets'].flatMap((side) =>
    source.files(side).map((file) => file.slice(side.length + 1).replace(/^([^/]+\/(?:tags\/)?[a-z_]+)s\//, '$1/')),
  );
  const own = all.filter((file) => !MERGED.test(file));
  return new Set(own.length ? own : all.filter((file) => !file.startsWith('minecraft/')));
}

/** A pack's name without its versions. */
function stemOf({ name }: Pack): string {
  return name.toLowerCase().replaceAll('_', ' ').replace(VERSION_WORDS, '').replace(/\P{L}/gu, '');
}

/** Whether it is plain without a look at their files that no pack is an edition or the output of another. */
export function areNamedApart(packs: readonly Pack[]): boolean {
  return (
    packs.every(({ isNamed, role }) => isNamed && role !== 'output') && new Set(packs.map(stemOf)).size === packs.length
  );
}

/** Which packs are editions of one pack: its versions, its release zips and the copies that a build makes. */
export class Editions {
  private readonly files = new Map<Pack, ReadonlySet<string>>();
  private readonly leaders = new Map<Pack, Pack>();
  private readonly members: ReadonlyMap<Pack, readonly Pack[]>;

  constructor(packs: readonly Pack[]) {
    const holders = new Map<string, Pack[]>();
    for (const pack of packs) {
      const shared = new Map<Pack, number>();
      for (const file of this.filesOf(pack)) {
        for (const other of holders.get(file)?.slice(-MOST_RIVALS) ?? [])
          shared.set(other, (shared.get(other) ?? 0) + 1);
        addTo(holders, file, pack);
      }
      for (const [other, count] of shared)
        if (this.areEditions(pack, other, count)) this.leaders.set(this.leaderOf(other), this.leaderOf(pack));
    }
    this.members = groupBy(packs, (pack) => this.leaderOf(pack));
  }

  filesOf(pack: Pack): ReadonlySet<string> {
    return getOrMake(this.files, pack, ownFiles);
  }

  /** The pack and its editions. */
  of(pack: Pack): readonly Pack[] {
    return this.members.get(this.leaderOf(pack)) ?? [pack];
  }

  private leaderOf(pack: Pack): Pack {
    let leader = pack;
    for (let next = this.leaders.get(leader); next && next !== leader; next = this.leaders.get(leader)) leader = next;
    if (leader !== pack) this.leaders.set(pack, leader);
    return leader;
  }

  /** Packs that are installed together, or were named together, override each other on purpose. */
  private areEditions(a: Pack, b: Pack, shared: number): boolean {
    if (a.group !== undefined && a.group === b.group) return false;
    const sizes = [this.filesOf(a).size, this.filesOf(b).size];
    if (stemOf(a) === stemOf(b) && shared * 3 >= Math.min(...sizes)) return true;
    const addsOnly = MERGED.test(this.filesOf(a).values().next().value ?? '');
    const areSideBySide =
      [a, b].every(({ source }) => source.diskPath) && parentOf(a.source.path) === parentOf(b.source.path);
    if (addsOnly || (shared === 1 && areSideBySide)) return false;
    return !(a.isNamed && b.isNamed) && shared * 2 >= Math.max(...sizes);
  }
}
