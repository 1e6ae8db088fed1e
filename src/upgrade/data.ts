/** Moves every file but the functions. */
import { groupBy } from '../core/collections.js';
import { toVersion, type Version } from '../core/era.js';
import { folderOf } from '../game/kinds.js';
import { ifReadable } from '../load/sources/faults.js';
import { historyOfKind } from '../schemas/data-migrations.js';
import { migrate, type Note } from '../schemas/vocabulary/migration.js';
import type { Job, Sheet } from './job.js';
import { LINKED_CHANGES } from './linked.js';
import { isJson, makeStrict, type OpenFile, openFile } from './open-files.js';
import { followRename, reportIfIdle } from './vanilla-files.js';

/** The files that are on their way, which have all come as far as the same release. */
class Convoy {
  private readonly open = new Map<Sheet, OpenFile>();
  private readonly removals = new Map<Sheet, Note>();
  private reached: Version = 0;

  constructor(private readonly job: Job) {
    for (const sheet of job.files) this.add(sheet);
  }

  add(sheet: Sheet): void {
    const file = historyOfKind(sheet.kind.name) && openFile(sheet);
    if (file) this.open.set(sheet, file);
  }

  /** The open files that are written for an older release, by kind, for each pack. */
  olderThan(version: Version): Map<string, OpenFile[]>[] {
    const files = [...this.open.values()].filter(({ sheet }) => sheet.from.version < version);
    return Array.from(groupBy(files, ({ sheet }) => sheet.pack).values(), (inPack) =>
      groupBy(inPack, ({ sheet }) => sheet.kind.name),
    );
  }

  goTo(to: Version): void {
    const { defines } = this.job;
    for (const sheet of this.job.files) {
      const from = Math.max(this.reached, sheet.from.version);
      if (from >= to) continue;
      const [file, history, notes] = [this.open.get(sheet), historyOfKind(sheet.kind.name), [] as Note[]];
      const journey = { from, to, notes, defines, mayBeDone: this.job.mayBeDone(sheet.pack) };
      if (file && history) ifReadable(() => migrate(history, file.root, journey, { owner: sheet.id }));
      sheet.record(notes);
      const removal = followRename(sheet, from, to);
      if (removal) this.removals.set(sheet, removal);
    }
    this.reached = to;
  }

  arrive(): void {
    const { job } = this;
    for (const sheet of job.files) {
      const file = this.open.get(sheet);
      if (file && sheet.tallies.size) {
        sheet.isDeleted = file.root.kind === 'scalar' && file.root.scalar === null;
        if (!sheet.isDeleted) sheet.text = file.print();
      }
      if (folderOf(sheet.kind, job.targetOf(job.to)) === undefined)
        sheet.kind = job.kindNamed(sheet.kind.name.replace('configured_structure_feature', 'structure'));
      if (isJson(sheet)) makeStrict(sheet, job);
      if (!sheet.isDeleted && !sheet.isNew) reportIfIdle(job, sheet, this.removals.get(sheet));
    }
  }
}

export function upgradeData(job: Job): void {
  const convoy = new Convoy(job);
  for (const { release, after, apply } of LINKED_CHANGES) {
    const version = toVersion(release);
    if (version > job.to.version) break;
    convoy.goTo(after ? toVersion(after) : version - 1);
    for (const byKind of convoy.olderThan(version))
      for (const sheet of apply((kind) => byKind.get(kind) ?? [], job)) convoy.add(sheet);
  }
  convoy.goTo(job.to.version);
  convoy.arrive();
}
