import type { Era } from '../core/era.js';
import type { SourceFile } from '../core/finding.js';
import type { Ids } from '../core/ids.js';
import { perFile } from '../core/per-file.js';
import { RecordedIds } from '../core/recorded-ids.js';
import type { Release } from '../game/releases.js';
import type { Target } from '../game/target.js';
import type { Resource } from '../load/stack.js';
import { Circumstances } from './circumstances.js';
import { type FileResult, FileRun } from './file-run.js';
import type { Toolkit } from './toolkit.js';

interface Entry {
  readonly result: FileResult;
  readonly holds: Era;
  readonly questions: RecordedIds;
  readonly circumstances: Circumstances;
}

/** The entry of each release that has checked a file. Most files have only one, for which a map would be too large. */
const keptEntries = perFile((): { byRelease: readonly (readonly [Release, Entry])[] } => ({ byRelease: [] }));

/**
 * A file's result stands while every question of its check gets the same answer: in another release, and in an open
 * analysis after other files have changed.
 */
export class SharedResults {
  private readonly last = new Map<SourceFile, Entry>();

  has(file: SourceFile): boolean {
    return file.kept ? keptEntries(file).byRelease.length > 0 : this.last.has(file);
  }

  check(resource: Resource, target: Target, ids: Ids, toolkit: Toolkit, text?: string): FileResult {
    const { file } = resource;
    const stands = (entry: Entry | undefined): entry is Entry =>
      entry !== undefined &&
      target.within(entry.holds) &&
      entry.circumstances.hold(resource, target, toolkit) &&
      entry.questions.isAnsweredAlikeBy(ids);
    const kept = file.kept && keptEntries(file);
    const own = kept?.byRelease.find(([release]) => release === target.release)?.[1];
    if (stands(own)) return own.result;
    const last = kept ? kept.byRelease.at(-1)?.[1] : this.last.get(file);
    const entry = last !== own && stands(last) ? last : checkAnew(resource, target, ids, toolkit, text);
    if (kept)
      kept.byRelease = kept.byRelease
        .filter(([release]) => release !== target.release)
        .concat([[target.release, entry]]);
    else this.last.set(file, entry);
    return entry.result;
  }
}

function checkAnew(resource: Resource, target: Target, ids: Ids, toolkit: Toolkit, text?: string): Entry {
  const questions = new RecordedIds(ids);
  const { value: result, holds } = target.track(() => new FileRun(resource, target, questions, toolkit, text).run());
  questions.close();
  return { result, holds, questions, circumstances: new Circumstances(resource, target, toolkit) };
}
