import type { Era } from '../core/era.js';
import type { SourceFile } from '../core/finding.js';
import type { Id } from '../core/id.js';
import type { BlockStates, IdAdvice, IdStatus, Ids } from '../core/ids.js';
import { perFile } from '../core/per-file.js';
import type { Release } from '../game/releases.js';
import type { Target } from '../game/target.js';
import type { Resource } from '../load/stack.js';
import { Circumstances } from './circumstances.js';
import { type FileResult, FileRun } from './file-run.js';
import type { Toolkit } from './toolkit.js';

/** Passes questions on to an index, and remembers the answers. */
class RecordedIds implements Ids {
  private readonly statuses = new Map<string, Map<Id, IdStatus>>();
  private readonly others: ((ids: Ids) => boolean)[] = [];
  private repeatable = true;

  constructor(private ids: Ids | undefined) {}

  private get index(): Ids {
    return this.ids as Ids;
  }

  status(registry: string, id: Id): IdStatus {
    const status = this.index.status(registry, id);
    const known = this.statuses.get(registry);
    if (known) known.set(id, status);
    else this.statuses.set(registry, new Map([[id, status]]));
    return status;
  }

  advise(registry: string, id: Id): IdAdvice | undefined {
    const advice = this.index.advise(registry, id);
    this.others.push((ids) => ids.advise(registry, id)?.help === advice?.help);
    return advice;
  }

  all(registry: string): Iterable<Id> {
    this.repeatable = false;
    return this.index.all(registry);
  }

  blockStates(block: Id): BlockStates | undefined {
    const states = this.index.blockStates(block);
    this.others.push((ids) => ids.blockStates(block) === states);
    return states;
  }

  stackSize(item: Id): number | undefined {
    const size = this.index.stackSize(item);
    this.others.push((ids) => ids.stackSize(item) === size);
    return size;
  }

  /** Lets go of the index, and with it of that release's stack. */
  close(): void {
    this.ids = undefined;
  }

  isAnsweredAlikeBy(ids: Ids): boolean {
    if (!this.repeatable) return false;
    for (const [registry, answers] of this.statuses) {
      for (const [id, status] of answers) if (ids.status(registry, id) !== status) return false;
    }
    return this.others.every((holds) => holds(ids));
  }
}

interface Entry {
  readonly result: FileResult;
  readonly holds: Era;
  readonly questions: RecordedIds;
  readonly circumstances: Circumstances;
}

const keptEntries = perFile(() => new Map<Release, Entry>());

/**
 * A file's result stands while every question of its check gets the same answer: in another release, and in an open
 * analysis after other files have changed.
 */
export class SharedResults {
  private readonly last = new Map<SourceFile, Entry>();

  check(resource: Resource, target: Target, ids: Ids, toolkit: Toolkit): FileResult {
    const { file } = resource;
    const stands = (entry: Entry | undefined): entry is Entry =>
      entry !== undefined &&
      target.within(entry.holds) &&
      entry.circumstances.hold(resource, target, toolkit) &&
      entry.questions.isAnsweredAlikeBy(ids);
    const kept = file.kept && keptEntries(file);
    const own = kept?.get(target.release);
    if (stands(own)) return own.result;
    const last = kept ? [...kept.values()].at(-1) : this.last.get(file);
    const entry = last !== own && stands(last) ? last : checkAnew(resource, target, ids, toolkit);
    if (kept) kept.set(target.release, entry);
    else this.last.set(file, entry);
    return entry.result;
  }
}

function checkAnew(resource: Resource, target: Target, ids: Ids, toolkit: Toolkit): Entry {
  const questions = new RecordedIds(ids);
  const { value: result, holds } = target.track(() => new FileRun(resource, target, questions, toolkit).run());
  questions.close();
  return { result, holds, questions, circumstances: new Circumstances(resource, target, toolkit) };
}
