import { compareText } from '../../core/collections.js';

/** Fabric's version: any number of parts, and a pre-release that may be empty. */
interface Semver {
  readonly parts: readonly number[];
  readonly preRelease: string | undefined;
}

function parse(text: string): Semver | undefined {
  const [, core, preRelease] = /^(\d+(?:\.\d+)*)(?:-([\da-zA-Z.-]*))?(?:\+.*)?$/.exec(text) ?? [];
  return core === undefined ? undefined : { parts: core.split('.').map(Number), preRelease };
}

function comparePreReleases(a: string, b: string): number {
  const [left, right] = [a ? a.split('.') : [], b ? b.split('.') : []];
  for (let at = 0; at < Math.min(left.length, right.length); at++) {
    const [x, y] = [left[at] as string, right[at] as string];
    const [xIsNumber, yIsNumber] = [/^\d+$/.test(x), /^\d+$/.test(y)];
    const order =
      xIsNumber && yIsNumber ? Number(x) - Number(y) : Number(yIsNumber) - Number(xIsNumber) || compareText(x, y);
    if (order) return order;
  }
  return left.length - right.length;
}

function compare(a: Semver, b: Semver): number {
  for (let at = 0; at < Math.max(a.parts.length, b.parts.length); at++) {
    const order = (a.parts[at] ?? 0) - (b.parts[at] ?? 0);
    if (order) return order;
  }
  if (a.preRelease !== undefined && b.preRelease !== undefined) return comparePreReleases(a.preRelease, b.preRelease);
  return Number(a.preRelease === undefined) - Number(b.preRelease === undefined);
}

function sharesParts(a: Semver, b: Semver, count: number): boolean {
  return Array.from({ length: count }).every((_, at) => (a.parts[at] ?? 0) === (b.parts[at] ?? 0));
}

function meets(text: string, term: string, bareOperator: string): boolean {
  if (term === '*') return true;
  const [, written, wantedText = ''] = /^(>=|<=|[><=~^])?(.*)$/s.exec(term) ?? [];
  const version = parse(text);
  const stem = parse(/^([\d.]*\d)(?:\.[xX*])+(?:\+.*)?$/.exec(wantedText)?.[1] ?? '');
  const wanted = stem ?? parse(wantedText);
  if (!version || !wanted) return text === wantedText;
  const operator = written ?? bareOperator;
  if (stem && (!written || written === '=')) return sharesParts(version, stem, stem.parts.length);
  const order = compare(version, wanted);
  if (operator === '~' || operator === '^') return order >= 0 && sharesParts(version, wanted, operator === '~' ? 2 : 1);
  return operator.includes(order === 0 ? '=' : order > 0 ? '>' : '<');
}

/** Whether a version meets every term of a range. A bare version is exact on Fabric, and means `^` on Quilt. */
export function inSemverRange(version: string, range: string, bareOperator: '=' | '^'): boolean {
  return range.split(' ').every((term) => !term || meets(version, term, bareOperator));
}
