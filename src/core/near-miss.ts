import { distance } from 'fastest-levenshtein';
import { EXPECTED_WORD, overhear } from './overhear.js';

/** Edits between two names, where swapping two neighbours is one slip and not two. */
export function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}

/** Whether `slipsBetween` is 1, which takes far less to tell. */
export function isOneSlipApart(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  let same = 0;
  while (same < shorter && a.charCodeAt(same) === b.charCodeAt(same)) same++;
  let left = shorter - same;
  for (let back = 1; left > 0 && a.charCodeAt(a.length - back) === b.charCodeAt(b.length - back); back++) left--;
  if (a.length !== b.length) return left === 0 && Math.abs(a.length - b.length) === 1;
  return left === 1 || (left === 2 && a[same] === b[same + 1] && a[same + 1] === b[same]);
}

function slipsAllowed(name: string): number {
  const length = name.length - name.lastIndexOf(':') - 1;
  if (length < 3) return 0;
  return length < 6 ? 1 : length < 14 ? 2 : 3;
}

/** The candidate that `name` is most likely a slip for. A change of letter case is no slip at all. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  mostSlips = slipsAllowed(name),
): string | undefined {
  // Wherever a slip can be put right, an editor can complete.
  const words = overhear && [...candidates];
  if (words) overhear?.(EXPECTED_WORD, name, words);
  const folded = name.toLowerCase();
  let best: string | undefined;
  let fewest = mostSlips + 1;
  for (const candidate of words ?? candidates) {
    if (Math.abs(candidate.length - name.length) >= fewest || candidate === name) continue;
    const slips = slipsBetween(folded, candidate.toLowerCase());
    if (slips < fewest) {
      best = candidate;
      fewest = slips;
    }
  }
  return best;
}

export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  return suggesting(nearest(name, candidates))?.help;
}

/** The fields of a finding that offers a near miss. */
export function suggesting(meant: string | undefined): { readonly help: string; readonly meant: string } | undefined {
  return meant ? { help: `did you mean ${meant}?`, meant } : undefined;
}
