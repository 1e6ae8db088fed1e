/** Moves every file but the functions. */
import { getOrMake, groupBy } from '../core/collections.js';
import { toVersion, type Version } from '../core/era.js';
import { folderOf } from '../game/kinds.js';
import { ifReadable } from '../load/sources/faults.js';
import { historyOfKind } from '../schemas/data-migrations.js';
import { migrate, type Note } from '../schemas/vocabulary/migration.js';
import type { Job, Sheet } from './job.js';
import { LINKED_CHANGES } from './linked.js';
import { isJson, makeStrict, type OpenFile, openFile } from './open-files.js';
import { followRename, reportIfIdle } from './vanilla-files.js';

/** One file on its way. Most go the whole way at once, and only those that a linked change asks for stay open. */
class Traveller {
  readonly file: OpenFile | undefined;
  private reached: Version;
  private removal: Note | undefined;

  constructor(
    private readonly sheet: Sheet,
    private readonly job: Job,
  ) {
    this.file = historyOfKind(sheet.kind.name) && openFile(sheet);
    this.reached = sheet.from.version;
  }

  goTo(to: Version): this {
    const { sheet, job, file, reached: from } = this;
    if (from >= to) return this;
    const [history, notes] = [historyOfKind(sheet.kind.name), [] as Note[]];
    const journey = { from, to, notes, defines: job.defines, mayBeDone: job.mayBeDone(sheet.pack) };
    if (file && history) ifReadable(() => migrate(history, file.root, journey, { owner: sheet.id }));
    sheet.record(notes);
    this.removal = followRename(sheet, from, to) ?? this.removal;
    this.reached = to;
    return this;
  }

  arrive(): void {
    const { sheet, job, file } = this.goTo(this.job.to.version);
    if (file && sheet.tallies.size) {
      sheet.isDeleted = file.root.kind === 'scalar' && file.root.scalar === null;
      if (!sheet.isDeleted) sheet.text = file.print();
    }
    if (folderOf(sheet.kind, job.targetOf(job.to)) === undefined)
      sheet.kind = job.kindNamed(sheet.kind.name.replace('configured_structure_feature', 'structure'));
    if (isJson(sheet)) makeStrict(sheet, job);
    if (!sheet.isDeleted && !sheet.isNew) reportIfIdle(job, sheet, this.removal);
  }
}

export function upgradeData(job: Job): void {
  const waiting = new Map<Sheet, Traveller>();
  for (const { release, after, apply } of LINKED_CHANGES) {
    const version = toVersion(release);
    const older = version > job.to.version ? [] : job.files.filter(({ from }) => from.version < version);
    const open = (sheet: Sheet): OpenFile | never[] =>
      getOrMake(waiting, sheet, () => new Traveller(sheet, job)).goTo(after ? toVersion(after) : version - 1).file ??
      [];
    for (const inPack of groupBy(older, ({ pack }) => pack).values())
      apply(
        (name, sign) =>
          inPack.filter((sheet) => sheet.kind.name === name && (sign?.test(sheet.text) ?? true)).flatMap(open),
        job,
      );
  }
  for (const sheet of job.files) (waiting.get(sheet) ?? new Traveller(sheet, job)).arrive();
}
