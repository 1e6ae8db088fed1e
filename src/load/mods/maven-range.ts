/** Qualifiers in Maven's order. The empty one is the release itself, and any other comes after all of these. */
const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const ALIASES: Readonly<Record<string, string>> = { cr: 'rc', ga: '', final: '', release: '' };
const ABBREVIATIONS: Readonly<Record<string, string>> = { a: 'alpha', b: 'beta', m: 'milestone' };
const RESTRICTION = /([[(])([^[\]()]*)([\])])/g;

type Item = number | string;
/** A hyphen, or a change between letters and digits, starts a group that counts for less than a dot does. */
type Groups = readonly (readonly Item[])[];

function parse(version: string): Groups {
  const groups: Item[][] = [[]];
  const tokens = version.toLowerCase().match(/\d+|[^\d.-]+|[.-]/g) ?? [];
  tokens.forEach((token, at) => {
    if (token === '.') return;
    if (token === '-' || !/^[.-]$/.test(tokens[at - 1] ?? '.')) groups.push([]);
    if (token === '-') return;
    const abbreviated = /^\d/.test(tokens[at + 1] ?? '') ? ABBREVIATIONS[token] : undefined;
    const alias = Object.hasOwn(ALIASES, token) ? ALIASES[token] : undefined;
    groups.at(-1)?.push(/^\d/.test(token) ? Number(token) : (abbreviated ?? alias ?? token));
  });
  for (const group of groups) while (group.length && !group.at(-1)) group.pop();
  return groups;
}

function rank(qualifier: string): string {
  const known = QUALIFIERS.indexOf(qualifier);
  return known < 0 ? `${QUALIFIERS.length}${qualifier}` : `${known}`;
}

function compareItems(a: Item | undefined, b: Item | undefined): number {
  if (typeof a !== 'string' && typeof b !== 'string') return (a ?? 0) - (b ?? 0);
  if (typeof a === 'number' || typeof b === 'number') return typeof a === 'number' ? 1 : -1;
  const [left, right] = [rank(a ?? ''), rank(b ?? '')];
  return left < right ? -1 : left > right ? 1 : 0;
}

export function compareMaven(a: string, b: string): number {
  const [left, right] = [parse(a), parse(b)];
  for (let group = 0; group < Math.max(left.length, right.length); group++) {
    for (let at = 0; at < Math.max(left[group]?.length ?? 0, right[group]?.length ?? 0); at++) {
      const order = compareItems(left[group]?.[at], right[group]?.[at]);
      if (order) return order;
    }
  }
  return 0;
}

/** Whether a range such as `[1.2,2)` holds a version. A bare version holds any. Undefined if it is malformed. */
export function inMavenRange(version: string, range: string): boolean | undefined {
  if (!/^\s*[[(]/.test(range)) return true;
  if (/[^,\s]/.test(range.replace(RESTRICTION, ''))) return undefined;
  return [...range.matchAll(RESTRICTION)].some(([, opening, ends = '', closing]) => {
    const [low = '', high = low] = ends.split(',').map((end) => end.trim());
    const aboveLow = low ? compareMaven(version, low) : 1;
    const belowHigh = high ? compareMaven(high, version) : 1;
    return (
      (aboveLow > 0 || (aboveLow === 0 && opening === '[')) && (belowHigh > 0 || (belowHigh === 0 && closing === ']'))
    );
  });
}
