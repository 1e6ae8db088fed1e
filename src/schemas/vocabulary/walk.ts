import type { FactType } from '../../core/fact.js';
import type { Finding, Place } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import type { Ids } from '../../core/ids.js';
import { LIMITS, tooMany } from '../../core/limits.js';
import { HOLE, UNKNOWN, type Value, type ValuePath } from '../../core/value.js';
import { describeValue } from '../../core/words.js';
import type { Target } from '../../game/target.js';
import type { CommandCheck } from './commands.js';
import { ignoredValue, wrongType } from './rules.js';
import type { Schema } from './schema.js';

/** What the plugins that are on add to the schemas. */
export interface Extensions {
  variant(registry: string, id: Id): Schema | undefined;
  schema(name: string, base: Schema): Schema;
  /** Whether the graph wants the references to a registry. */
  keepsReferences?(registry: string): boolean;
  readonly commandChecks?: readonly CommandCheck[];
}

/** What a value is checked against. */
export interface Scope {
  readonly target: Target;
  readonly ids: Ids;
  readonly extensions: Extensions;
  emit<T>(type: FactType<T>, value: T): void;
}

/**
 * How the game reads fields. `hand` is hand-written Gson code. `strict-codec` refuses a bad optional field in every
 * release, and `codec` only in those where all codecs do.
 */
export type Reading = 'hand' | 'codec' | 'strict-codec';

/**
 * A failure that a lenient field does not forgive. `thrown` goes past every codec to the loader, and `crash` past most
 * loaders too. `validation` is found once the whole file is decoded, so only in a value that was kept.
 */
export type Escape = 'thrown' | 'crash' | 'validation';

export interface Remark extends Omit<Finding, 'at'> {
  /** Steps from the value that is being checked to the one at fault. */
  readonly below?: ValuePath | undefined;
  /** The fault is in the key and not in the value. */
  readonly key?: boolean | undefined;
  /** For a value of the wrong type: what the message calls it, and what it must be. */
  readonly mismatch?: { readonly subject: string; readonly expected: string } | undefined;
  /** For a key that is not read: whether this release has it under another name, whether its value is empty, false or 0, and the keys that `help` lists. */
  readonly stray?:
    | { readonly isRenamed: boolean; readonly isBlank: boolean; readonly listed: readonly string[] | undefined }
    | undefined;
  readonly escape?: Escape | undefined;
}

export interface Issue extends Omit<Remark, 'below'> {
  readonly path: ValuePath;
  /** The game refuses the whole value for it. */
  readonly fails: boolean;
}

interface WalkOptions {
  readonly syntax: 'json' | 'nbt';
  readonly reading?: Reading;
  /** The value is a fragment, as in a filter or a merge: no field is required and no list has a fixed length. */
  readonly partial?: boolean;
  /** Where the value lies, if it is not a whole JSON file. Facts are placed there. */
  readonly span?: Place;
  /** The way to the value from the root of its file. */
  readonly path?: ValuePath;
  /** The value is an entry of one of the game's registries, and is read while those are still being filled. */
  readonly fillsRegistries?: boolean;
  /** Top-level keys that something else reads. */
  readonly ownKeys?: readonly string[] | undefined;
}

/** A point that a walk can go back to. */
interface Mark {
  readonly issues: number;
  readonly facts: number;
}

/** One check of one value. Schemas report to it, and ask it where they are. */
export class Walk {
  readonly target: Target;
  readonly ids: Ids;
  readonly path: (string | number)[];
  readonly issues: Issue[] = [];
  readonly facts: { readonly type: FactType<unknown>; readonly value: unknown }[] = [];
  syntax: 'json' | 'nbt';
  reading: Reading;
  partial: boolean;
  private slots: Map<FactType<unknown>, unknown> | undefined;

  constructor(
    readonly scope: Scope,
    readonly options: WalkOptions,
  ) {
    this.target = scope.target;
    this.ids = scope.ids;
    this.path = options.path?.slice() ?? [];
    this.syntax = options.syntax;
    this.reading = options.reading ?? 'codec';
    this.partial = options.partial ?? false;
  }

  check(schema: Schema, value: Value): void {
    if (value === UNKNOWN || (typeof value === 'string' && this.options.span && value.includes(HOLE))) return;
    schema.check(value, this);
  }

  child(step: string | number, schema: Schema, value: Value): void {
    // Not through `check`, as this is the hottest call of all.
    if (value === UNKNOWN || (typeof value === 'string' && this.options.span && value.includes(HOLE))) return;
    this.path.push(step);
    schema.check(value, this);
    this.path.pop();
  }

  /** The game refuses the value. */
  fail(remark: Remark): void {
    this.add(remark, true);
  }

  /** The game accepts the value, but it is worth a word. */
  warn(remark: Remark): void {
    this.add(remark, false);
  }

  private add({ below = [], ...remark }: Remark, fails: boolean): void {
    if (this.issues.length >= LIMITS.shapeFaults) throw tooMany(LIMITS.shapeFaults, 'faults');
    this.issues.push({ ...remark, path: [...this.path, ...below], fails });
  }

  mismatch(schema: Schema, value: Value, help?: string): void {
    this.failType(schema.describe(this.target), value, help);
  }

  failType(expected: string, value: Value, help?: string): void {
    const subject = this.subject();
    const message = `${subject} must be ${expected}, not ${describeValue(value)}`;
    this.fail({ rule: wrongType, message, help, mismatch: { subject, expected } });
  }

  /** Names the value that is being checked, as in `"count"` or `an entry of "pools"`. */
  subject(): string {
    const key = this.path.findLast((step) => typeof step === 'string');
    const isEntry = typeof this.path.at(-1) === 'number';
    if (key === undefined) return isEntry ? 'an entry of the list' : 'the value';
    return `${isEntry ? 'an entry of ' : ''}${JSON.stringify(key)}`;
  }

  /** The place of the value that is being checked, for a fact. */
  here(...below: ValuePath): Place {
    return this.options.span ?? { path: below.length ? [...this.path, ...below] : this.path.slice() };
  }

  /** Facts of a branch that `either` gives up are dropped with it. */
  emit<T>(type: FactType<T>, value: T): void {
    this.facts.push({ type, value });
  }

  mark(): Mark {
    return { issues: this.issues.length, facts: this.facts.length };
  }

  rewind(mark: Mark): void {
    this.issues.length = mark.issues;
    this.facts.length = mark.facts;
  }

  /** Whether any issue from index `first` on fails. */
  failedSince(first: number): boolean {
    for (let index = first; index < this.issues.length; index++) if (this.issues[index]?.fails) return true;
    return false;
  }

  /** Whether the value decodes in spite of the issues from index `first` on. */
  decodedSince(first: number): boolean {
    for (let index = first; index < this.issues.length; index++) {
      const issue = this.issues[index] as Issue;
      if (issue.fails && issue.escape !== 'validation') return false;
    }
    return true;
  }

  /** Turns the failures from index `first` on into warnings: the game carries on without that value. */
  swallow(first: number, effect: string): void {
    if (this.decodedSince(first)) return;
    for (let index = first; index < this.issues.length; index++) {
      const { escape: passing, ...issue } = this.issues[index] as Issue;
      if (!issue.fails || (passing && passing !== 'validation')) continue;
      this.issues[index] = {
        ...issue,
        rule: ignoredValue,
        severity: undefined,
        impact: undefined,
        fails: false,
        effect,
      };
    }
  }

  /** Makes `value` known to the schemas that `work` runs, such as the loot context of a table. */
  providing<T>(slot: FactType<T>, value: T, work: () => void): void {
    this.slots ??= new Map();
    const outer = this.slots.get(slot);
    this.slots.set(slot, value);
    work();
    this.slots.set(slot, outer);
  }

  provided<T>(slot: FactType<T>): T | undefined {
    return this.slots?.get(slot) as T | undefined;
  }
}

/** Checks a value and passes its facts on. The caller turns the issues' paths into places and reports them. */
export function checkValue(schema: Schema, value: Value, scope: Scope, options: WalkOptions): readonly Issue[] {
  const walk = new Walk(scope, options);
  walk.check(schema, value);
  for (const fact of walk.facts) scope.emit(fact.type, fact.value);
  return walk.issues;
}

export function toFinding(
  { path: _path, key: _key, fails: _fails, escape: _escape, ...finding }: Issue,
  at: Place,
): Finding {
  return { ...finding, at };
}
