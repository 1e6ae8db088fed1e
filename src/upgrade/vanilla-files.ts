/** A pack's file that has the name of one of the game's replaces it, or adds to it, and so must keep that name. */
import { type Version, versionName } from '../core/era.js';
import { type Id, isVanilla } from '../core/id.js';
import { withArticle } from '../core/words.js';
import { folderOf } from '../game/kinds.js';
import { registryOfOverride } from '../game/overrides.js';
import { type Note, stepsOf } from '../schemas/vocabulary/migration.js';
import type { Job, Sheet } from './job.js';

function isGone(job: Job, sheet: Sheet, registry: string, id: Id): boolean {
  const [before, after] = [sheet.from, job.to].map((release) => job.targetOf(release).data.list(registry));
  return (
    before?.ids.has(sheet.resource.id) === true &&
    after !== undefined &&
    after.trust !== 'partial' &&
    !after.ids.has(id)
  );
}

/** Renames the file as the game's was, between two releases. */
export function followRename(sheet: Sheet, from: Version, to: Version): Note | undefined {
  if (!isVanilla(sheet.id)) return undefined;
  const [registry, notes] = [registryOfOverride(sheet.kind), [] as Note[]];
  for (const step of stepsOf({ from, to, notes })) {
    const renamed = step.newName(registry, sheet.id);
    if (!renamed) continue;
    sheet.id = renamed;
    sheet.changed(`files of the game were renamed in ${versionName(step.release)}`, step.release);
  }
  return notes.find(({ todo }) => todo);
}

export function reportIfIdle(job: Job, sheet: Sheet, removal: Note | undefined): void {
  const { kind, id } = sheet;
  if (kind.name === 'assets/models' && job.defines('assets/items', id.replace(':item/', ':'))) return;
  if (folderOf(kind, job.targetOf(job.to)) === undefined)
    sheet.todo(
      undefined,
      `the game no longer reads ${withArticle(kind.noun)}`,
      'say it in another kind of file, and delete this one',
    );
  else if (removal || (isVanilla(id) && isGone(job, sheet, registryOfOverride(kind), id))) {
    const message = `the game no longer has ${withArticle(kind.noun)} of this name, so the file changes nothing of the game's`;
    sheet.todo(
      undefined,
      message,
      removal?.todo ?? 'unless the pack uses it itself, move it to what took its place, or delete it',
    );
  }
}
