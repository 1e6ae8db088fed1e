import type { JsonPlace, Span } from '../../core/finding.js';
import type { SpanTree } from './parse.js';

/** The span of a place. If the path leads nowhere, that of the last value on it that exists. */
export function spanIn(root: SpanTree, place: JsonPlace): Span {
  let tree = root;
  for (const step of place.path) {
    const child = tree.children?.get(step);
    if (!child) return { start: tree.start, end: tree.end };
    tree = child;
  }
  const { start, end } = (place.key && tree.key) || tree;
  return { start, end };
}
