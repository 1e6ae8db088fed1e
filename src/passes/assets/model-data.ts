/** Holds the `custom_model_data` of a stack against what its item model definition reads. */
import { defineFact } from '../../core/fact.js';
import { parseId } from '../../core/id.js';
import { elementsOf, isCompound, stringOf, type Value, type ValuePath, valueAt } from '../../core/value.js';
import { listed } from '../../core/words.js';
import { componentOf, MODEL_DATA, noteModelData } from '../../schemas/assets/client-uses.js';
import type { FileContext, StackContext } from '../../semantics/pass.js';
import type { Causes } from './missing.js';
import { unreadModelData } from './rules.js';

const NAME = 'custom_model_data';
const READERS: Readonly<Record<string, string>> = {
  'minecraft:range_dispatch': 'floats',
  'minecraft:select': 'strings',
  'minecraft:condition': 'flags',
  [`minecraft:${NAME}`]: 'colors',
};

const READ_LISTS = defineFact<readonly string[]>('lists of custom model data');

function idAt(value: Value, key: string): string | undefined {
  return parseId(stringOf(valueAt(value, key)) ?? '');
}

function visitObjects(value: Value | undefined, path: ValuePath, visit: (value: Value, path: ValuePath) => void): void {
  if (isCompound(value)) visit(value, path);
  const entries = Array.isArray(value) ? value.entries() : isCompound(value) ? Object.entries(value) : [];
  for (const [step, inner] of entries) if (typeof inner === 'object') visitObjects(inner, [...path, step], visit);
}

export function noteReadLists(file: FileContext): void {
  if (file.rejected || !file.text.includes(NAME)) return;
  const lists = new Set<string>();
  visitObjects(file.json, [], (node) => {
    const type = idAt(node, 'type') ?? '';
    const isReader = type.endsWith(NAME) || idAt(node, 'property')?.endsWith(NAME);
    if (isReader && READERS[type]) lists.add(READERS[type]);
    if (idAt(node, 'component')?.endsWith(NAME)) for (const list of Object.values(READERS)) lists.add(list);
  });
  file.emit(READ_LISTS, [...lists]);
}

/** The entries that set the data once, and name no other table or modifier that may change the stack. */
export function noteLootModelData(file: FileContext): void {
  if (file.rejected) return;
  visitObjects(file.json, [], (entry, path) => {
    if (idAt(entry, 'type') !== 'minecraft:item') return;
    const functions = elementsOf(valueAt(entry, 'functions'));
    const dataOf = (each: Value): Value | undefined =>
      idAt(each, 'function')?.endsWith(NAME) ? each : componentOf(valueAt(each, 'components'), NAME);
    const [setter, second] = functions.filter((each) => dataOf(each) !== undefined);
    const isChanged = functions.some((each) =>
      /reference|sequence|set_item|filtered/.test(idAt(each, 'function') ?? 'sequence'),
    );
    const model = functions.map((each) => componentOf(valueAt(each, 'components'), 'item_model')).findLast(Boolean);
    if (!setter || second || isChanged) return;
    const at = { path: [...path, 'functions', functions.indexOf(setter)] };
    noteModelData(file, model ?? valueAt(entry, 'name'), dataOf(setter), at);
  });
}

export function checkModelData(context: StackContext, causes: Causes): void {
  const readers = new Map(context.facts(READ_LISTS).map((fact) => [fact.resource.id, fact.value]));
  for (const { value, resource } of readers.size ? context.facts(MODEL_DATA) : []) {
    const read = readers.get(value.definition);
    if (!read?.length || value.lists.some((list) => read.includes(list))) continue;
    causes.add(`${value.definition} ${value.lists}`, resource, {
      rule: unreadModelData,
      at: value.at,
      message: `this ${NAME} has ${listed(value.lists, 'and')}, but the definition of ${value.definition} reads only ${listed(read, 'and')}`,
      effect: 'the item gets the fallback model',
      help: '"select" reads the strings, "range_dispatch" the floats, and "condition" the flags',
    });
  }
}
