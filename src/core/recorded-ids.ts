import type { Id } from './id.js';
import type { BlockStates, IdAdvice, IdStatus, Ids } from './ids.js';

const NO_ANSWERS: readonly string[] = [];

/** Passes questions on to an index, and remembers the answers. */
export class RecordedIds implements Ids {
  private statuses: Map<string, Map<Id, IdStatus>> | undefined = new Map();
  /** Once closed: a registry, an id and its status, again and again. A list is a fraction of the size of the maps. */
  private answers: readonly string[] = NO_ANSWERS;
  private others: ((ids: Ids) => boolean)[] | undefined;
  private repeatable = true;

  constructor(private ids: Ids | undefined) {}

  private get index(): Ids {
    return this.ids as Ids;
  }

  status(registry: string, id: Id): IdStatus {
    const status = this.index.status(registry, id);
    const known = this.statuses?.get(registry);
    if (known) known.set(id, status);
    else this.statuses?.set(registry, new Map<Id, IdStatus>().set(id, status));
    return status;
  }

  advise(registry: string, id: Id): IdAdvice | undefined {
    const advice = this.index.advise(registry, id);
    this.keep((ids) => ids.advise(registry, id)?.help === advice?.help);
    return advice;
  }

  all(registry: string): Iterable<Id> {
    this.repeatable = false;
    return this.index.all(registry);
  }

  blockStates(block: Id): BlockStates | undefined {
    const states = this.index.blockStates(block);
    this.keep((ids) => ids.blockStates(block) === states);
    return states;
  }

  stackSize(item: Id): number | undefined {
    const size = this.index.stackSize(item);
    this.keep((ids) => ids.stackSize(item) === size);
    return size;
  }

  private keep(holds: (ids: Ids) => boolean): void {
    if (this.others) this.others.push(holds);
    else this.others = [holds];
  }

  /** Lets go of the index, and with it of that release's stack. */
  close(): void {
    const answers: string[] = [];
    for (const [registry, known] of this.statuses ?? [])
      for (const [id, status] of known) answers.push(registry, id, status);
    // A copy has no room to grow.
    if (answers.length) this.answers = answers.slice();
    this.statuses = undefined;
    this.ids = undefined;
  }

  /** Ask only after `close`. */
  isAnsweredAlikeBy(ids: Ids): boolean {
    const { answers, others, repeatable } = this;
    if (!repeatable) return false;
    for (let at = 0; at < answers.length; at += 3)
      if (ids.status(answers[at] as string, answers[at + 1] as Id) !== answers[at + 2]) return false;
    return others?.every((holds) => holds(ids)) ?? true;
  }
}
