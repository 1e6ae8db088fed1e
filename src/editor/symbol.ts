import { parseId } from '../core/id.js';
import { nounOf } from '../game/nouns.js';
import type { Document } from './document.js';
import type { Expectation } from './probe/expected.js';
import { expectationsAt } from './probe/index.js';

/** An id or a name, as the graph has it. */
export interface PackSymbol {
  readonly registry: string;
  readonly id: string;
}

export interface Occurrence extends PackSymbol {
  readonly place: Expectation;
}

const NOUNS: Readonly<Record<string, string>> = { tag: 'entity tag', holder: 'score holder', bossbar: 'boss bar' };

export function nounOfSymbol({ registry }: PackSymbol): string {
  return NOUNS[registry] ?? nounOf(registry);
}

export function showSymbol({ registry, id }: PackSymbol): string {
  return registry.startsWith('tags/') ? `#${id}` : id;
}

export function isSame(a: PackSymbol, b: PackSymbol): boolean {
  return a.registry === b.registry && a.id === b.id;
}

/** The symbol that stands in the place of an expectation, if it is one for a symbol. */
export function occurrenceIn(place: Expectation, text: string): Occurrence | undefined {
  const word = text.slice(place.start, place.end);
  if (word === '') return undefined;
  if (place.type === 'name') return { registry: place.kind, id: word, place };
  if (place.type !== 'id') return undefined;
  const { registry, folder = '', ending = '', isDotted } = place;
  const bare = word.endsWith(ending) ? word.slice(0, word.length - ending.length) : word;
  const id = parseId(isDotted ? bare.replace('.', ':') : bare)?.replace(':', `:${folder}`);
  return id === undefined ? undefined : { registry, id, place };
}

export function symbolAt(document: Document, offset: number): Occurrence | undefined {
  const { text, scope } = document;
  const at = (inside: number): Occurrence[] =>
    expectationsAt(document, inside).flatMap((place) => occurrenceIn(place, text) ?? []);
  const found = [...(text[offset] === '#' ? at(offset + 1) : []), ...at(offset)];
  return found.find(({ registry, id }) => scope.ids.status(registry, id) === 'present') ?? found[0];
}
