import { era } from '../../core/era.js';
import { defineFact } from '../../core/fact.js';
import type { JsonPlace } from '../../core/finding.js';
import { type Id, parseId } from '../../core/id.js';
import { elementsOf, isCompound, type Value, valueAt } from '../../core/value.js';
import type { FileContext } from '../pass.js';

export interface TagEntry {
  readonly id: Id;
  readonly isTag: boolean;
  readonly required: boolean;
  /** Its position in `values`. */
  readonly index: number;
  readonly isObject: boolean;
}

/** What one file adds to a tag. */
export interface TagPart {
  readonly replace: boolean;
  readonly entries: readonly TagEntry[];
  /** Forge's and NeoForge's `remove`. */
  readonly removals: readonly TagEntry[];
}

export const TAG_PART = defineFact<TagPart>('tag part');

/** The game makes the tag before it reads the fields, so valid JSON of the wrong shape leaves an empty one. */
export const EMPTY_PART: TagPart = { replace: false, entries: [], removals: [] };

export function entriesOf(values: readonly Value[], byHand = false): TagEntry[] {
  const entries: TagEntry[] = [];
  values.forEach((value, index) => {
    const isObject = isCompound(value);
    const written = isObject ? value.id : value;
    // The hand-written reader took a number for its text.
    const text = typeof written === 'number' ? String(written) : written;
    if (typeof text !== 'string') return;
    const isTag = text.startsWith('#');
    const id = parseId(isTag ? text.slice(1) : text);
    const required =
      !isObject || !(value.required === false || value.required === 0 || (byHand && value.required === 'false'));
    if (id !== undefined) entries.push({ id, isTag, required, index, isObject });
  });
  return entries;
}

export function placeOf({ index, isObject }: TagEntry): JsonPlace {
  return { path: isObject ? ['values', index, 'id'] : ['values', index] };
}

export function readTagPart(file: FileContext): void {
  const { json, target } = file;
  if (file.rejected) {
    file.emit(TAG_PART, EMPTY_PART);
    return;
  }
  const { loader } = target.environment;
  const replace = valueAt(json, 'replace');
  const byHand = target.has(file.resource.kind.handRead ?? era.never);
  file.emit(TAG_PART, {
    replace: replace === true || (replace === 'true' && byHand),
    entries: entriesOf(elementsOf(valueAt(json, 'values')), byHand),
    removals: loader === 'forge' || loader === 'neoforge' ? entriesOf(elementsOf(valueAt(json, 'remove'))) : [],
  });
}

export const ENTRY_POINT_TAGS = ['minecraft:load', 'minecraft:tick'] as const;
