import { compareText, groupBy, lowerBound, once } from './collections.js';
import { nearest } from './near-miss.js';

/** Up to this many names, a search tries them all. */
const FULL_SEARCH = 2000;
/** Beyond it, this many neighbours on each side in each sorted order. */
const NEIGHBOURS = 48;

/** Orders names as if each were written from its end. */
function compareBackwards(a: string, b: string): number {
  for (let back = 1; back <= a.length && back <= b.length; back++) {
    const difference = a.charCodeAt(a.length - back) - b.charCodeAt(b.length - back);
    if (difference) return difference;
  }
  return a.length - b.length;
}

function lastSegment(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('/'), name.indexOf(':')) + 1);
}

function around(sorted: readonly string[], name: string, compare: typeof compareText): readonly string[] {
  const position = lowerBound(sorted, name, String, compare);
  return sorted.slice(Math.max(0, position - NEIGHBOURS), position + NEIGHBOURS);
}

/**
 * Near-miss search whose cost does not grow with the number of names. A slip leaves the start or the end of a name
 * intact, so its twin lies close by when the names are sorted forwards or backwards.
 */
export class NameIndex {
  private readonly forwards: readonly string[];
  private readonly backwards = once(() => this.forwards.toSorted(compareBackwards));
  private readonly byLastSegment = once(() => groupBy(this.forwards, lastSegment));

  constructor(names: Iterable<string>) {
    this.forwards = [...names].sort();
  }

  /** The names that may be close to `name`. */
  candidates(name: string): readonly string[] {
    if (this.forwards.length <= FULL_SEARCH) return this.forwards;
    return [...around(this.forwards, name, compareText), ...around(this.backwards(), name, compareBackwards)];
  }

  startingWith(prefix: string): readonly string[] {
    return this.forwards.slice(
      lowerBound(this.forwards, prefix, String),
      lowerBound(this.forwards, `${prefix}\uffff`, String),
    );
  }

  nearest(name: string, mostSlips?: number): string | undefined {
    return nearest(name, this.candidates(name), mostSlips);
  }

  /** The only id with the same file name, in another folder or namespace. */
  moved(id: string): string | undefined {
    const sameName = this.byLastSegment().get(lastSegment(id));
    return sameName?.length === 1 && sameName[0] !== id ? sameName[0] : undefined;
  }
}
