import { compareText } from '../../core/collections.js';

/** Fabric's version: any number of parts, and a pre-release that may be empty. */
interface Semver {
  readonly parts: readonly number[];
  readonly preRelease: string | undefined;
}

const LARGEST_PART = 2 ** 31 - 1;

function parse(text: string): Semver | undefined {
  const [, core, preRelease] = /^(\d+(?:\.\d+)*)(?:-([\da-zA-Z.-]*))?(?:\+.*)?$/s.exec(text) ?? [];
  const parts = core?.split('.').map(Number);
  if (!parts || parts.some((part) => part > LARGEST_PART) || /^\.|\.\.|\.$/.test(preRelease ?? '')) return undefined;
  return { parts, preRelease };
}

function comparePreReleases(a: string, b: string): number {
  const [left, right] = [a ? a.split('.') : [], b ? b.split('.') : []];
  for (let at = 0; at < Math.min(left.length, right.length); at++) {
    const [x, y] = [left[at] as string, right[at] as string];
    const [xIsNumber, yIsNumber] = [x, y].map((part) => /^(?:0|[1-9]\d*)$/.test(part));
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

interface Term {
  readonly operator: string | undefined;
  readonly text: string;
  /** The parts before a wildcard, as in `1.21.x`. */
  readonly stem: Semver | undefined;
}

function termsOf(range: string): Term[] {
  const words = range.split(' ').map((word) => word.trim());
  return words
    .filter((word) => word && word !== '*')
    .map((word) => {
      const [, operator, text = ''] = /^(>=|<=|[><=~^])?(.*)$/s.exec(word) ?? [];
      return { operator, text, stem: parse(/^([\d.]*\d)(?:\.[xX*])+(?:\+.*)?$/.exec(text)?.[1] ?? '') };
    });
}

function meets(given: string, { operator: written, text, stem }: Term, bareOperator: string): boolean {
  const version = parse(given);
  const wanted = stem ?? parse(text);
  if (!version || !wanted) return given === text;
  const operator = written ?? bareOperator;
  if (stem && (!written || written === '='))
    return (
      compare(version, { ...stem, preRelease: '' }) >= 0 && sharesParts(version, stem, Math.min(stem.parts.length, 2))
    );
  const order = compare(version, wanted);
  if (operator === '~' || operator === '^') return order >= 0 && sharesParts(version, wanted, operator === '~' ? 2 : 1);
  return operator.includes(order === 0 ? '=' : order > 0 ? '>' : '<');
}

/** Why Fabric refuses a range, if it does. */
export function faultOfFabricRange(range: string): string | undefined {
  for (const { operator = '=', text, stem } of termsOf(range)) {
    if (!text) return `no version follows ${operator} directly`;
    if (stem && operator !== '=') return `a version with a wildcard takes no ${operator}`;
    if (!stem && !parse(text) && (operator === '<' || operator === '>'))
      return `${operator} needs a version of numbers and dots`;
  }
  return undefined;
}

/** Whether a version meets every term of a range. A bare version is exact on Fabric, and means `^` on Quilt. */
export function inSemverRange(version: string, range: string, bareOperator: '=' | '^'): boolean {
  return termsOf(range).every((term) => meets(version, term, bareOperator));
}
