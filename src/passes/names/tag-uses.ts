import { defineFact } from '../../core/fact.js';
import type { Span } from '../../core/finding.js';
import { parseId } from '../../core/id.js';
import { elementsOf, HOLE, stringOf, type Value, valueAt } from '../../core/value.js';
import { typeSelected } from '../../semantics/commands/executor.js';
import type { LineContext } from '../../semantics/commands/visitor.js';
import type { Clause, Command } from '../../syntax/commands/command.js';
import type { Selector } from '../../syntax/commands/values.js';

/** A use of an entity tag of which more is known than its name. */
export interface TagUse {
  readonly name: string;
  /** `search` is a test in `@e` or `@n` that the entity has it. */
  readonly how: 'add' | 'search' | 'remove';
  /** The type of the entity, as `typeSelected` gives it. */
  readonly type: string | undefined;
  readonly at: Span;
  count: number;
}

export const TAG_USES = defineFact<readonly TagUse[]>('tag uses');

/** Collects them for one function. */
export class TagRecorder {
  readonly found = new Map<string, TagUse>();

  constructor(private readonly line: LineContext) {}

  private add(name: string, how: TagUse['how'], written: string | undefined, { start, end }: Span): void {
    const type = written?.includes(HOLE) ? undefined : written;
    const key = `${how} ${type} ${name}`;
    const use = this.found.get(key);
    if (use) use.count++;
    else this.found.set(key, { name, how, type, at: this.line.place({ start, end }), count: 1 });
  }

  selector({ base, options, entityType }: Selector): void {
    if (base !== 'e' && base !== 'n') return;
    for (const option of options)
      if (option.key === 'tag' && option.value && !option.negated) this.add(option.value, 'search', entityType, option);
  }

  clause(clause: Clause, command: Command): void {
    const { words, args } = clause;
    if (words !== 'summon' && words !== 'tag add' && words !== 'tag remove') return;
    const [entity, name, data] = args;
    if (words === 'summon' && entity?.type === 'id' && data?.type === 'data')
      this.summoned(entity.value.id, data.value.value, data);
    if (words === 'summon' || name?.type !== 'word') return;
    const type = entity?.type === 'selector' ? typeSelected(entity.value, clause, command) : undefined;
    this.add(name.value, words === 'tag add' ? 'add' : 'remove', type, name);
  }

  private summoned(type: string | undefined, data: Value, at: Span): void {
    for (const tag of elementsOf(valueAt(data, 'Tags'))) if (typeof tag === 'string') this.add(tag, 'add', type, at);
    for (const passenger of elementsOf(valueAt(data, 'Passengers')))
      this.summoned(parseId(stringOf(valueAt(passenger, 'id')) ?? '?'), passenger, at);
  }
}
