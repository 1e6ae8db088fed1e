/** Qualifiers in Maven's order. The empty one is the release itself, and any other comes after all of these. */
const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const ALIASES: Readonly<Record<string, string>> = { cr: 'rc', ga: '', final: '', release: '' };
const ABBREVIATIONS: Readonly<Record<string, string>> = { a: 'alpha', b: 'beta', m: 'milestone' };

type Item = number | string;
/** A hyphen, or a change between letters and digits, starts a group that counts for less than a dot does. */
type Groups = readonly (readonly Item[])[];

function parse(version: string): Groups {
  const groups: Item[][] = [[]];
  const tokens = version.toLowerCase().match(/\d+|[^\d.-]+|[.-]/g) ?? [];
  tokens.forEach((token, at) => {
    const followsSeparator = /^[.-]$/.test(tokens[at - 1] ?? '.');
    const isSeparator = token === '.' || token === '-';
    if (isSeparator && followsSeparator) groups.at(-1)?.push(0);
    if (token === '-' || (!isSeparator && !followsSeparator)) groups.push([]);
    if (isSeparator) return;
    const abbreviated = token.length === 1 && /^\d/.test(tokens[at + 1] ?? '') ? ABBREVIATIONS[token] : undefined;
    const alias = Object.hasOwn(ALIASES, token) ? ALIASES[token] : undefined;
    groups.at(-1)?.push(/^\d/.test(token) ? Number(token) : (abbreviated ?? alias ?? token));
  });
  for (const group of groups) while (group.length && !group.at(-1)) group.pop();
  while (groups.at(-1)?.length === 0) groups.pop();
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

/** The order of maven-artifact 3.8.5, which the loaders ship. */
export function compareMaven(a: string, b: string): number {
  const [left, right] = [parse(a), parse(b)];
  for (let group = 0; group < Math.max(left.length, right.length); group++) {
    for (let at = 0; at < Math.max(left[group]?.length ?? 0, right[group]?.length ?? 0); at++) {
      const [x, y] = [left[group]?.[at], right[group]?.[at]];
      // A further group counts for less than any number, and for more than any word.
      if (x === undefined && left[group + 1]) return typeof y === 'number' ? -1 : 1;
      if (y === undefined && right[group + 1]) return typeof x === 'number' ? 1 : -1;
      const order = compareItems(x, y);
      if (order) return order;
    }
  }
  return 0;
}

/** An open end is undefined. */
interface Restriction {
  readonly low: string | undefined;
  readonly high: string | undefined;
  readonly takesLow: boolean;
  readonly takesHigh: boolean;
}

/** The parts of a range, or why Maven refuses it. A bare version holds any, and the empty text none. */
function restrictionsOf(range: string): Restriction[] | string {
  if (!/^[[(]|^$/.test(range)) return [{ low: undefined, high: undefined, takesLow: false, takesHigh: false }];
  const restrictions: Restriction[] = [];
  for (const part = /([[(])([^\])]*)([\])])\s*,?\s*/y; part.lastIndex < range.length; ) {
    const isOpened = /[[(]/.test(range[part.lastIndex] as string);
    const [, opening, ends, closing] = part.exec(range) ?? [];
    if (ends === undefined) return isOpened ? 'its bracket is not closed' : 'there is text after its last bracket';
    const [takesLow, takesHigh] = [opening === '[', closing === ']'];
    const comma = ends.indexOf(',');
    if (comma < 0 && !(takesLow && takesHigh)) return 'a single version needs square brackets';
    const [low, high] =
      comma < 0
        ? [ends.trim(), ends.trim()]
        : [ends.slice(0, comma).trim() || undefined, ends.slice(comma + 1).trim() || undefined];
    if (low && high && compareMaven(high, low) < 0) return 'it ends below its start';
    if (low && low === high && !(takesLow && takesHigh)) return 'it ends where it starts';
    const before = restrictions.at(-1)?.high;
    if (before !== undefined && (low === undefined || compareMaven(low, before) < 0)) return 'its parts overlap';
    restrictions.push({ low, high, takesLow, takesHigh });
  }
  return restrictions;
}

export function faultOfMavenRange(range: string): string | undefined {
  const restrictions = restrictionsOf(range);
  return typeof restrictions === 'string' ? restrictions : undefined;
}

/** Whether a range such as `[1.2,2)` holds a version. Undefined if it is malformed. */
export function inMavenRange(version: string, range: string): boolean | undefined {
  const restrictions = restrictionsOf(range);
  if (typeof restrictions === 'string') return undefined;
  return restrictions.some(({ low, high, takesLow, takesHigh }) => {
    const aboveLow = low === undefined ? 1 : compareMaven(version, low);
    const belowHigh = high === undefined ? 1 : compareMaven(high, version);
    return (aboveLow > 0 || (aboveLow === 0 && takesLow)) && (belowHigh > 0 || (belowHigh === 0 && takesHigh));
  });
}
