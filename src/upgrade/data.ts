/** Moves every file but the functions. */
import { groupBy } from '../core/collections.js';
import { includes, type Version } from '../core/era.js';
import type { Id } from '../core/id.js';
import { ATLASES_ARE_LISTED, ITEM_MODEL_DEFINITIONS } from '../game/behaviour/assets.js';
import { folderOf } from '../game/kinds.js';
import { ifReadable } from '../load/sources/faults.js';
import { historyOfKind } from '../schemas/data-migrations.js';
import { migrate, type Note } from '../schemas/vocabulary/migration.js';
import { listSprites } from './atlases.js';
import { defineItems } from './item-definitions.js';
import type { Job, Sheet } from './job.js';
import { isJson, makeStrict, type OpenFile, openFile } from './open-files.js';
import { followRename, reportIfIdle } from './vanilla-files.js';

/** The files that are on their way, which have all come as far as the same release. */
class Convoy {
  private readonly open = new Map<Sheet, OpenFile>();
  private readonly removals = new Map<Sheet, Note>();
  private readonly own: ReadonlySet<string>;
  private reached: Version = 0;

  constructor(private readonly job: Job) {
    this.own = new Set(job.files.map(({ kind, id }) => `${kind.name} ${id}`));
    for (const sheet of job.files) this.add(sheet);
  }

  add(sheet: Sheet): void {
    const file = historyOfKind(sheet.kind.name) && openFile(sheet);
    if (file) this.open.set(sheet, file);
  }

  /** The open files of a kind, a list for each pack. */
  ofKind(kind: string): OpenFile[][] {
    const files = [...this.open.values()].filter(({ sheet }) => sheet.kind.name === kind);
    return [...groupBy(files, ({ sheet }) => sheet.pack).values()];
  }

  goTo(to: Version): void {
    const defines = (registry: string, id: Id): boolean => this.own.has(`${registry} ${id}`);
    for (const sheet of this.job.files) {
      const from = Math.max(this.reached, sheet.from.version);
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
  // A change that takes several files sees them as the release before it has them.
  if (includes(ITEM_MODEL_DEFINITIONS, job.to.version)) {
    convoy.goTo(ITEM_MODEL_DEFINITIONS.since);
    for (const models of convoy.ofKind('assets/models')) {
      const defined = job.ofKind('assets/items').filter(({ pack }) => pack === models[0]?.sheet.pack);
      for (const sheet of defineItems(job, models, new Set(defined.map(({ id }) => id)))) convoy.add(sheet);
    }
  }
  convoy.goTo(job.to.version);
  if (includes(ATLASES_ARE_LISTED, job.to.version))
    for (const models of convoy.ofKind('assets/models')) listSprites(job, models);
  convoy.arrive();
}
