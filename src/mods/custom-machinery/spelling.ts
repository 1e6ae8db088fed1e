import { type Id, isCompound, parseId, stringOf, type Target, type Value, type ValuePath } from '../../plugin-api.js';
import { LENIENT } from './eras.js';

export const MOD = 'custommachinery';

/** The mod ignores case, underscores and spaces in most keys. */
export function fold(key: string): string {
  return key.toLowerCase().replace(/[_ ]/g, '');
}

/** A type id, which is the mod's own unless it names a namespace. */
export function typeId(text: string, target: Target): Id | undefined {
  return parseId(text.includes(':') || !target.has(LENIENT) ? text : `${MOD}:${text}`);
}

/** One of the mod's own types by its path, and any other by its id. */
export function shortType(id: Id): string {
  return id.startsWith(`${MOD}:`) ? id.slice(MOD.length + 1) : id;
}

/** A value in a file, read as loosely as the mod reads it, that knows where it lies. */
export class Node {
  constructor(
    readonly value: Value | undefined,
    readonly path: ValuePath,
    private readonly target: Target,
  ) {}

  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get text(): string | undefined {
    return stringOf(this.value);
  }

  get word(): string | undefined {
    return this.text?.toLowerCase();
  }

  get id(): Id | undefined {
    return this.text === undefined ? undefined : parseId(this.text);
  }

  get type(): string | undefined {
    const id = this.text === undefined ? undefined : typeId(this.text, this.target);
    return id && shortType(id);
  }

  get number(): number | undefined {
    const number = typeof this.value === 'number' ? this.value : Number.parseFloat(this.text ?? '');
    return Number.isNaN(number) ? undefined : number;
  }

  /** One value stands for a list of one. */
  get entries(): Node[] {
    if (!Array.isArray(this.value)) return this.exists ? [this] : [];
    return this.value.map((entry, index) => new Node(entry, [...this.path, index], this.target));
  }

  field(name: string): Node {
    const object = isCompound(this.value) ? this.value : {};
    const isLoose = !Object.hasOwn(object, name) && this.target.has(LENIENT);
    const key = (isLoose && Object.keys(object).find((other) => fold(other) === fold(name))) || name;
    return new Node(Object.hasOwn(object, key) ? object[key] : undefined, [...this.path, key], this.target);
  }
}
