import type { Clock } from '../../core/era.js';
import { type Compound, HOLE, isCompound, UNKNOWN, type Value } from '../../core/value.js';
import { counted, quote } from '../../core/words.js';
import { either } from './either.js';
import { invalidId, invalidValue } from './rules.js';
import { type Schema, Type } from './schema.js';
import type { Issue, Walk } from './walk.js';

class List implements Schema {
  constructor(
    private readonly element: Schema,
    private readonly min: number,
    private readonly max: number,
  ) {}

  check(value: Value, walk: Walk): void {
    if (!Array.isArray(value)) {
      walk.mismatch(this, value);
      return;
    }
    if ((value.length < this.min || value.length > this.max) && !walk.partial && !value.includes(UNKNOWN)) {
      walk.fail({ rule: invalidValue, message: `${walk.subject()} must have ${this.size()}, not ${value.length}` });
    }
    for (let index = 0; index < value.length; index++) walk.child(index, this.element, value[index] as Value);
  }

  private size(): string {
    if (this.max === Infinity) return `at least ${counted(this.min, 'entry', 'entries')}`;
    const most = counted(this.max, 'entry', 'entries');
    if (this.min === this.max) return most;
    return this.min ? `${this.min} to ${most}` : `at most ${most}`;
  }

  types(): number {
    return Type.list;
  }

  describe(_clock: Clock): string {
    return this.min === this.max ? `a list of ${this.min}` : 'a list';
  }
}

export function list(element: Schema, min = 0, max = Infinity): Schema {
  return new List(element, min, max);
}

export function oneOrList(element: Schema, min = 0, max = Infinity): Schema {
  return either(element, list(element, min, max));
}

type ValueSchema = Schema | ((key: string, walk: Walk) => Schema);

function hasGameNamespace(key: string): boolean {
  return key.includes('minecraft:');
}

class Mapping implements Schema {
  constructor(
    private readonly keys: Schema,
    private readonly values: ValueSchema,
  ) {}

  check(value: Value, walk: Walk): void {
    if (!isCompound(value)) {
      walk.mismatch(this, value);
      return;
    }
    const keys = Object.keys(value);
    const mayRepeat = keys.length > 1 && keys.some(hasGameNamespace);
    for (const key of keys) if (!key.includes(HOLE)) this.checkEntry(value, key, mayRepeat, walk);
  }

  private checkEntry(value: Compound, key: string, mayRepeat: boolean, walk: Walk): void {
    const first = walk.issues.length;
    walk.child(key, this.keys, key);
    for (let index = first; index < walk.issues.length; index++) {
      walk.issues[index] = { ...(walk.issues[index] as Issue), key: true };
    }
    if (walk.issues.length > first && walk.failedSince(first)) return;
    if (mayRepeat && !key.includes(':')) this.refuseSecondSpelling(value, key, walk);
    walk.child(key, typeof this.values === 'function' ? this.values(key, walk) : this.values, value[key] as Value);
  }

  /** A codec takes `stone` and `minecraft:stone` for one key, and refuses to have it twice. */
  private refuseSecondSpelling(value: Compound, key: string, walk: Walk): void {
    const full = key.startsWith('!') ? `!minecraft:${key.slice(1)}` : `minecraft:${key}`;
    if (!Object.hasOwn(value, full) || walk.reading === 'hand' || !this.hasIdsAsKeys(walk)) return;
    const message = `${quote(key)} and ${quote(full)} are the same key`;
    walk.fail({ rule: invalidValue, message, help: 'remove one of them', below: [key], key: true });
  }

  private hasIdsAsKeys(walk: Walk): boolean {
    const mark = walk.mark();
    this.keys.check('Not An Id', walk);
    const areIds = walk.issues.slice(mark.issues).some(({ rule }) => rule === invalidId);
    walk.rewind(mark);
    return areIds;
  }

  types(): number {
    return Type.object;
  }

  describe(): string {
    return 'an object';
  }
}

/** An object with keys of the author's choosing. The schema of a value may depend on its key. */
export function map(keys: Schema, values: ValueSchema): Schema {
  return new Mapping(keys, values);
}
