import type { JsonPlace, Span } from '../../core/finding.js';
import type { SpanTree } from './parse.js';

function memberSpan(parent: SpanTree, member: SpanTree): Span {
  const siblings = [...(parent.children?.values() ?? [])].sort((a, b) => a.start - b.start);
  const index = siblings.indexOf(member);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  if (previous) return { start: previous.end, end: member.end };
  return { start: (member.key ?? member).start, end: next ? (next.key ?? next).start : member.end };
}

/** The span of a place. If the path leads nowhere, that of the last value on it that exists. */
export function spanIn(root: SpanTree, place: JsonPlace): Span {
  let parent: SpanTree | undefined;
  let tree = root;
  for (const step of place.path) {
    const child = tree.children?.get(step);
    if (!child) return { start: tree.start, end: tree.end };
    parent = tree;
    tree = child;
  }
  if (place.member && parent) return memberSpan(parent, tree);
  const { start, end } = (place.key && tree.key) || tree;
  return { start, end };
}
