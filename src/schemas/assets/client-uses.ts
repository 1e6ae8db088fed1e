/** What a data pack names and only a resource pack defines. The server never looks, so it is judged with the stack. */
import { defineFact, type FactType } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import { type Id, namespaceOf, parseId, pathOf } from '../../core/id.js';
import { elementsOf, HOLE, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { around, dependent, type Schema } from '../vocabulary/index.js';

export interface ClientUse {
  /** A kind of asset, `sound_event` or `translation_key`. */
  readonly registry: string;
  readonly id: string;
  readonly at: Place;
}

export const CLIENT_USE = defineFact<ClientUse>('client use');

/** An id of an asset. `folder` lies between the namespace and the path. */
export function ofClient(registry: string, schema: Schema, folder = ''): Schema {
  return around(schema, (value, walk, checkInner) => {
    checkInner();
    const id = typeof value === 'string' ? parseId(value) : undefined;
    if (id) walk.emit(CLIENT_USE, { registry, id: `${namespaceOf(id)}:${folder}${pathOf(id)}`, at: walk.here() });
  });
}

/** A base for translated text. With a fallback, the author may mean the key for others to fill. */
export function notingTranslation(): Schema {
  return dependent(({ translate, fallback }, walk) => {
    if (typeof translate === 'string' && fallback === undefined)
      walk.emit(CLIENT_USE, { registry: 'translation_key', id: translate, at: walk.here('translate') });
    return undefined;
  });
}

export interface ModelData {
  /** The item model definition that draws the stack. */
  readonly definition: Id;
  /** The lists of `custom_model_data` that hold anything. */
  readonly lists: readonly string[];
  readonly at: Place;
}

export const MODEL_DATA = defineFact<ModelData>('custom model data');

interface Emitter {
  emit<T>(type: FactType<T>, value: T): void;
}

export function componentOf(components: Value | undefined, name: string): Value | undefined {
  return isCompound(components) ? (components[name] ?? components[`minecraft:${name}`]) : undefined;
}

/** `model` is the stack's `item_model`, or else its item. A list may be wrapped in `values`, as in loot. */
export function noteModelData(scope: Emitter, model: Value | undefined, data: Value | undefined, at: Place): void {
  const written = stringOf(model);
  const definition = written && !written.includes(HOLE) ? parseId(written) : undefined;
  if (!definition || !isCompound(data)) return;
  const lists = ['floats', 'strings', 'flags', 'colors'].filter(
    (key) => elementsOf(valueAt(data, key, 'values') ?? data[key]).length,
  );
  if (lists.length) scope.emit(MODEL_DATA, { definition, lists, at });
}

/** A base for a whole stack. */
export function notingModelData(): Schema {
  return dependent(({ id, components }, walk) => {
    const data = walk.partial ? undefined : componentOf(components, 'custom_model_data');
    if (data) noteModelData(walk, componentOf(components, 'item_model') ?? id, data, walk.here('components'));
    return undefined;
  });
}
