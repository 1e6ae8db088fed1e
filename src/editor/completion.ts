import type { Span } from '../core/finding.js';
import { LIMITS } from '../core/limits.js';
import { type Candidate, candidatesFor, type Role } from './candidates.js';
import type { Document } from './document.js';
import { isSubsequence, startOfRun } from './lines.js';
import type { Expectation } from './probe/expected.js';
import { expectationsAt } from './probe/index.js';
import type { ProjectOnDemand } from './project.js';
import { spelt } from './spelling.js';

/** The span is that of the word which it replaces. */
export interface Completion extends Span {
  readonly label: string;
  readonly text: string;
  /** What an editor should hold the typed letters against. */
  readonly filter: string;
  readonly role: Role;
  readonly detail: string | undefined;
  readonly isLikely: boolean;
}

export interface Completions {
  readonly items: readonly Completion[];
  /** There were more than the limit. */
  readonly isCut: boolean;
}

/** A place, and whether the ids for it are tags that are written with `#`. */
type Place = Expectation & { readonly hash: '' | '#' };

const VANILLA = /^minecraft[:.](?=.)/;

function isTags(expectation: Expectation): boolean {
  return expectation.type === 'id' && expectation.registry.startsWith('tags/');
}

/** Only with a `#` in the text do the checks look for a tag, so it is tried with one. */
function tagPlaces(document: Document, offset: number, plain: readonly Expectation[]): Place[] {
  const { text } = document;
  const id = plain.find(({ type }) => type === 'id');
  const start = id?.start ?? startOfRun(text, offset, /[\w.:/-]/);
  if ((plain.length && !id) || text[start - 1] === '#' || text[start] === '#') return [];
  const hashed = { ...document, text: `${text.slice(0, start)}#${text.slice(start)}` };
  return expectationsAt(hashed, offset + 1)
    .filter((tags) => isTags(tags) && tags.start === start + 1)
    .map((tags) => ({ ...tags, start, end: tags.end - 1, hash: '#' }));
}

export function placesAt(document: Document, offset: number): Place[] {
  const { text } = document;
  const expectations = expectationsAt(document, offset);
  const asWritten = expectations.map((place): Place => {
    const isHashed = isTags(place) && text[place.start - 1] === '#';
    return isHashed ? { ...place, start: place.start - 1, hash: '#' } : { ...place, hash: '' };
  });
  const beforeHash = text[offset] === '#' ? placesAt(document, offset + 1).filter(({ hash }) => hash) : [];
  const places = [...asWritten, ...beforeHash, ...tagPlaces(document, offset, expectations)];
  // Several checks may ask the same of one word.
  return [...new Map(places.map((place) => [JSON.stringify({ ...place }), place])).values()];
}

function toCompletion({ word, role, detail, isLikely = false }: Candidate, place: Place, typed: string): Completion {
  const label = place.hash + word;
  const letters = typed.replace(/^#/, '');
  const short = place.type === 'id' ? word.replace(VANILLA, '') : word;
  // Someone who leaves out `minecraft:` goes on without it, but saved data only matches with it.
  const isShort = letters !== '' && !letters.includes(':') && (short.startsWith(letters) || !word.startsWith(letters));
  const filter = place.hash + (isShort ? short : word);
  const text = spelt(place.isInData ? label : filter, place);
  return { label, text, filter, role, detail, isLikely, start: place.start, end: place.end };
}

export async function completionsAt(document: Document, offset: number, whole: ProjectOnDemand): Promise<Completions> {
  const found = new Map<string, Completion>();
  // What a schema says of a key or an id is more than a list of words does, and the first of a label is kept.
  const places = placesAt(document, offset).sort((a, b) => Number(a.type === 'word') - Number(b.type === 'word'));
  const listed = new Set(places.flatMap((place) => (place.type === 'id' && place.known ? [place.registry] : [])));
  for (const place of places) {
    if (place.type === 'id' && !place.known && listed.has(place.registry)) continue;
    const typed = document.text.slice(place.start, offset);
    const letters = typed.toLowerCase();
    for (const candidate of await candidatesFor(place, document, whole)) {
      const label = place.hash + candidate.word;
      if (!found.has(label) && isSubsequence(letters, label.toLowerCase()))
        found.set(label, toCompletion(candidate, place, typed));
    }
  }
  const items = [...found.values()];
  if (items.length <= LIMITS.completions) return { items, isCut: false };
  const isThere = ({ label, start, end }: Completion): number =>
    Number(label.endsWith(document.text.slice(start, end)));
  return { items: items.sort((a, b) => isThere(b) - isThere(a)).slice(0, LIMITS.completions), isCut: true };
}
