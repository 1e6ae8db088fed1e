import type { Id } from './id.js';
import type { BlockStates, IdAdvice, IdStatus, Ids } from './ids.js';

/** Passes questions on to an index, and remembers the answers. */
export class RecordedIds implements Ids {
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
