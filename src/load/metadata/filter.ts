import { isCompound, type Value, valueAt } from '../../core/value.js';
import { JavaPattern, type TimeBudget, timeBudget } from '../java-pattern.js';

interface FilterEntry {
  /** An absent pattern matches everything. */
  readonly namespace: JavaPattern | undefined;
  readonly path: JavaPattern | undefined;
}

/** The `filter` section, which hides files of lower packs. */
export class Filter {
  /** The game ignores the whole section for one bad pattern. */
  private readonly isValid: boolean;

  constructor(readonly entries: readonly FilterEntry[]) {
    this.isValid = entries.every(({ namespace, path }) => !namespace?.fault && !path?.fault);
  }

  prepare(paths: () => readonly string[]): void {
    for (const { path } of this.entries) path?.prepare(paths);
  }

  /** `path` includes the kind's folder and the ending. The game does not pair an entry's two patterns. */
  hides(namespace: string, path: string): boolean {
    return (
      this.isValid &&
      this.entries.some((entry) => entry.namespace?.test(namespace) ?? true) &&
      this.entries.some((entry) => entry.path?.test(path) ?? true)
    );
  }
}

const filters = new WeakMap<readonly Value[], Filter>();

function patternOf(value: Value | undefined, budget: TimeBudget): JavaPattern | undefined {
  return typeof value === 'string' ? new JavaPattern(value, 'anywhere', budget) : undefined;
}

function isEntry(value: Value): boolean {
  return isCompound(value) && [value.namespace, value.path].every((field) => typeof (field ?? '') === 'string');
}

/** Undefined if the section is absent or of the wrong shape. Each is compiled once. */
export function filterOf(metadata: Value | undefined): Filter | undefined {
  const block = valueAt(metadata, 'filter', 'block');
  if (!Array.isArray(block) || !block.every(isEntry)) return undefined;
  const budget = timeBudget();
  const filter =
    filters.get(block) ??
    new Filter(
      block.map((entry) => ({
        namespace: patternOf(valueAt(entry, 'namespace'), budget),
        path: patternOf(valueAt(entry, 'path'), budget),
      })),
    );
  filters.set(block, filter);
  return filter;
}
