import type { Era } from '../../core/era.js';
import { defineFact } from '../../core/fact.js';
import { nearest } from '../../core/near-miss.js';
import { type Compound, HOLE, NbtNumber, numberOf, type Value, valueAt } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import type { FieldSet } from './field-set.js';
import { missingField, unknownKey } from './rules.js';
import type { Remark, Walk } from './walk.js';

/** JSON has no comments, so authors leave notes under keys like these. Loaders and mods use keys with a namespace. */
const DELIBERATE_KEY =
  /^(?:[_$#/].*|(?:.*_)?comments?(?:\d*|_.*)|credits?|author|note|(?!minecraft:)[a-z0-9_.-]+:.+)$/i;

function isDeliberateKey(key: string): boolean {
  return DELIBERATE_KEY.test(key);
}

/** Judges a key that no release reads in `object` and that is no slip for one. `unused` are the fields left out. */
export type LeftoverTest = (object: Compound, key: string, unused: readonly string[]) => boolean;

/** Provided by `withLeftovers`. */
export const IS_LEFTOVER = defineFact<LeftoverTest>('is-leftover');

interface Advice {
  readonly help: string | undefined;
  readonly meant?: string | undefined;
  readonly safeToRename?: boolean | undefined;
  readonly harmless?: boolean | undefined;
  readonly hasCounterpart?: boolean | undefined;
  /** `meant` is a guess at a slip, and not the key of another release. */
  readonly isSlip?: boolean;
  readonly isRenamed?: boolean;
  readonly known?: readonly string[] | undefined;
}

/** The key that this release reads where a later one reads `newKey`. */
function predecessorOf(set: FieldSet, newKey: string): string | undefined {
  return set.tables.flatMap((table) => [...table.fields]).find(([, field]) => field.successor === newKey)?.[0];
}

/** A file for several releases gives a renamed field under its old and its new key, and each release reads one. */
function hasBothNames(set: FieldSet, value: Compound, key: string, newKey: string | undefined): boolean {
  if (newKey !== undefined) return Object.hasOwn(value, newKey) || valueAt(value, ...newKey.split('.')) !== undefined;
  return Object.keys(value).some((other) => set.field(other)?.successor?.split('.')[0] === key);
}

/** Whether a key that came when this one went, or went when it came, stands beside it. */
function hasCounterpart(set: FieldSet, value: Compound, { since, until }: Era): boolean {
  return Object.keys(value).some((other) => {
    const span = set.field(other)?.era;
    return span !== undefined && (span.since === until || span.until === since);
  });
}

/** Whether ignoring the value may well lose nothing. */
function isBlank(value: Value | undefined): boolean {
  if (typeof value === 'object' && value !== null && !(value instanceof NbtNumber)) return !Object.keys(value).length;
  return value === false || value === '' || numberOf(value) === 0;
}

function advise(set: FieldSet, value: Compound, key: string, walk: Walk): Advice {
  for (const table of set.tables) {
    const gate = table.closed.get(key);
    if (!gate) continue;
    const meant = gate.isPast(walk.target) ? gate.retirement.renamedTo : undefined;
    const safeToRename = meant !== undefined && gate.retirement.sameValue && !Object.hasOwn(value, meant);
    const { defaultsTo } = gate.retirement;
    const isDefault = defaultsTo !== undefined && numberOf(value[key]) === defaultsTo;
    const harmless =
      ((gate.retirement.harmless || isDefault) && gate.isPast(walk.target)) || hasBothNames(set, value, key, meant);
    const instead = gate.isPast(walk.target) ? gate.retirement.movedInto : predecessorOf(set, key);
    return {
      help: gate.explainAbsence(key, walk.target),
      meant: meant ?? instead,
      safeToRename,
      harmless,
      isRenamed: meant !== undefined,
      hasCounterpart: !meant && hasCounterpart(set, value, gate.era),
    };
  }
  const known = [...new Set(set.tables.flatMap((table) => [...table.fields.keys()]))];
  const unused = known.filter((name) => !Object.hasOwn(value, name));
  const meant = nearest(key, unused, key.length < 6 ? 1 : 2);
  if (meant) return { help: `did you mean ${meant}?`, meant, isSlip: true };
  const harmless = walk.provided(IS_LEFTOVER)?.(value, key, unused);
  if (!known.length) return { help: 'this object has no fields', harmless };
  if (known.length > 8) return { help: undefined, harmless };
  return { help: `the keys here are ${listed(known, 'and')}`, harmless, known };
}

function isReadElsewhere(key: string, walk: Walk): boolean {
  const { ownKeys, path } = walk.options;
  return ownKeys !== undefined && walk.path.length === (path?.length ?? 0) && ownKeys.includes(key);
}

/** A misspelt or renamed required key is one fault, and not a missing key beside an unknown one. */
export function reportStrayKeys(
  set: FieldSet,
  value: Compound,
  unknown: readonly string[],
  missing: readonly string[],
  walk: Walk,
): void {
  const unexplained = new Set(missing);
  for (const key of unknown) {
    if (key.includes(HOLE) || isReadElsewhere(key, walk)) continue;
    if (!unexplained.size && (set.open || isDeliberateKey(key))) continue;
    const advice = advise(set, value, key, walk);
    const { help, meant, safeToRename, harmless } = advice;
    const fix = safeToRename && meant ? { replace: walk.syntax === 'json' ? JSON.stringify(meant) : meant } : undefined;
    const remark: Omit<Remark, 'rule' | 'message'> = {
      below: [key],
      key: true,
      help,
      meant: advice.isSlip ? meant : undefined,
      fix,
    };
    if (meant && unexplained.delete(meant)) {
      walk.fail({
        ...remark,
        rule: missingField,
        message: `the key ${quote(meant)} is missing, and ${quote(key)} is not read`,
      });
    } else if (!set.open && !isDeliberateKey(key) && !walk.target.environment.beyondKnown) {
      walk.warn({
        ...remark,
        rule: unknownKey,
        severity: harmless ? 'info' : undefined,
        message: `the key ${quote(key)} is not read here`,
        effect: isBlank(value[key]) ? 'the game ignores it, and its value is empty, false or 0' : 'the game ignores it',
        hasCounterpart: advice.hasCounterpart,
        stray: { isBlank: isBlank(value[key]), isRenamed: advice.isRenamed === true, listed: advice.known },
      });
    }
  }
  for (const key of unexplained) {
    const expected = set.field(key)?.schema.describe(walk.target);
    walk.fail({
      rule: missingField,
      message: `the key ${quote(key)} is missing`,
      help: `add ${quote(key)} with ${expected}`,
    });
  }
}
