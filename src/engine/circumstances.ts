import type { Environment, Target } from '../game/target.js';
import type { Resource } from '../load/stack.js';
import type { Pack } from '../load/workspace.js';
import type { Toolkit } from './toolkit.js';

const descriptions = new WeakMap<object, string>();

function plain(_key: string, value: unknown): unknown {
  if (value instanceof Set || value instanceof Map) return [...value];
  if (typeof value === 'bigint') return String(value);
  // A file or a folder counts by its path alone.
  return value && typeof value === 'object' && 'diskPath' in value && 'path' in value ? value.path : value;
}

function describe<T extends object>(thing: T, essence: (thing: T) => unknown): string {
  let description = descriptions.get(thing);
  if (description === undefined) {
    description = JSON.stringify(essence(thing), plain);
    descriptions.set(thing, description);
  }
  return description;
}

const itself = (thing: Pack | Environment): unknown => thing;
const pluginNames = ({ plugins }: Toolkit): unknown => plugins.map(({ name }) => name);

/**
 * What a file's check depends on besides its bytes, the release and the ids. It is held by value, since a project that
 * is opened again has new objects for all of it.
 */
export class Circumstances {
  private readonly kind: Resource['kind'];
  private readonly id: string;
  private readonly pack: string;
  private readonly environment: string;
  private readonly plugins: string;

  constructor({ kind, id, pack }: Resource, target: Target, toolkit: Toolkit) {
    this.kind = kind;
    this.id = id;
    this.pack = describe(pack, itself);
    this.environment = describe(target.environment, itself);
    this.plugins = describe(toolkit, pluginNames);
  }

  hold({ kind, id, pack }: Resource, target: Target, toolkit: Toolkit): boolean {
    return (
      this.kind === kind &&
      this.id === id &&
      this.pack === describe(pack, itself) &&
      this.environment === describe(target.environment, itself) &&
      this.plugins === describe(toolkit, pluginNames)
    );
  }
}
