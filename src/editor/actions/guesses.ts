/** A "did you mean" is no certain fix, so only an editor makes it, and only when it is asked to. */

import type { Diagnostic } from '../../core/diagnostic.js';
import type { Span } from '../../core/finding.js';
import { qualify } from '../../core/id.js';
import { nearest, slipsBetween } from '../../core/near-miss.js';
import { applyEdits } from '../../fix/edits.js';
import { candidatesFor } from '../candidates.js';
import type { Action } from '../change.js';
import type { Document } from '../document.js';
import type { Expectation } from '../probe/expected.js';
import { expectationsAt } from '../probe/index.js';
import { spelt, writtenId } from '../spelling.js';
import { occurrenceIn } from '../symbol.js';
import type { PlacedDiagnostic, Subject } from './subject.js';

interface Guess extends Span {
  readonly word: string;
  readonly text: string;
}

const MOST_WORDS = 16;
const LONGEST_SPAN = 10_000;

function runsIn(text: string, { start, end }: Span, run: RegExp): Span[] {
  const found = text.slice(start, Math.min(end, start + LONGEST_SPAN)).matchAll(run);
  return Array.from(found, ({ 0: word, index }) => ({ start: start + index, end: start + index + word.length }));
}

/** The finding says what was meant, and it takes the place of the word in the span that is most like it. */
function statedGuess(meant: string, span: Span, { text, document }: Subject): Guess[] {
  const words = [/[\p{L}\p{N}_]+/gu, /[\w.:/-]+/g, /[^\s"'[\]{},=:]+/g, /[^\s"'[\]{}<>,=]+/g].flatMap((run) =>
    runsIn(text, span, run),
  );
  const slips = ({ start, end }: Span): number =>
    slipsBetween(text.slice(start, end).toLowerCase(), meant.toLowerCase());
  const [likest] = [span, ...words]
    .filter(({ start, end }) => end > start && end - start <= LONGEST_SPAN && text.slice(start, end) !== meant)
    .sort((a, b) => slips(a) - slips(b));
  if (!likest || slips(likest) > Math.min(meant.length - 1, Math.max(3, meant.length / 3))) return [];
  // The parser knows best where the word starts, and whether it needs quotes.
  const [place] = document ? expectationsAt(document, likest.end) : [];
  if (!place) return [{ ...likest, word: meant, text: meant }];
  const word = place.type === 'id' ? meant.replace(/^#/, '') : meant;
  const written = place.type === 'id' && word.includes(':') ? writtenId(word, place) : undefined;
  return [{ start: place.start, end: place.end, word, text: spelt(written ?? word, place) }];
}

/** A macro's argument is only one word of the id that it goes into. */
function partialGuess({ missing }: Diagnostic, span: Span, { text, scope }: Document): Guess[] {
  const meant = missing ? scope.ids.advise(missing.registry, missing.id)?.nearest : undefined;
  const [wrong, right] = [missing?.id.split(/\W/) ?? [], meant?.split(/\W/) ?? []];
  const [index, ...more] = [...wrong.keys()].filter((at) => wrong[at] !== right[at]);
  const word = index === undefined || more.length || wrong.length !== right.length ? undefined : right[index];
  const found = runsIn(text, span, /\w+/g).findLast(({ start, end }) => text.slice(start, end) === wrong[index ?? -1]);
  return word && found ? [{ ...found, word, text: word }] : [];
}

function missingIdGuess(place: Expectation, { missing }: Diagnostic, { text, scope }: Document): string | undefined {
  const symbol = occurrenceIn(place, text);
  if (place.type !== 'id' || !symbol || symbol.id !== missing?.id) return undefined;
  const advice = scope.ids.advise(symbol.registry, symbol.id);
  const meant = advice?.renamedTo ?? advice?.nearest;
  return meant && writtenId(meant, place);
}

/** The nearest of all that may stand in the place of a word which is none of it. */
async function nearestGuess(
  places: readonly Expectation[],
  document: Document,
  subject: Subject,
): Promise<string | undefined> {
  const [first] = places as [Expectation];
  const written = document.text.slice(first.start, first.end);
  const word = first.type === 'id' && !first.isDotted ? qualify(written) : written;
  const words: string[] = [];
  for (const place of places)
    for (const each of await candidatesFor(place, document, subject.whole)) words.push(each.word);
  // A number that is out of range is no slip for another.
  const stem = (text: string): string => text.replace(/\d+/g, '');
  return words.some((other) => stem(other) === stem(word)) ? undefined : nearest(word, words);
}

/** The parsers know what may stand at each word of the span. */
async function foundGuesses(
  { diagnostic, ...span }: PlacedDiagnostic,
  document: Document,
  subject: Subject,
): Promise<Guess[]> {
  const guesses: Guess[] = [];
  let done = -1;
  for (const { start, end } of runsIn(document.text, span, /\w+/g).slice(0, MOST_WORDS)) {
    const [first, ...others] = start < done ? [] : expectationsAt(document, end);
    if (!first) continue;
    done = first.end;
    const places = [first, ...others.filter((place) => place.start === first.start && place.end === first.end)];
    const word =
      places.flatMap((place) => missingIdGuess(place, diagnostic, document) ?? [])[0] ??
      (await nearestGuess(places, document, subject));
    if (word) guesses.push({ start: first.start, end: first.end, word, text: spelt(word, first) });
  }
  return guesses;
}

/** A fix may instead take the slip out, which is safe but hardly what was meant. */
function isCoveredByFix(guess: Guess, { fix }: Diagnostic, text: string): boolean {
  if (!fix || !('edits' in fix)) return false;
  const isSame = applyEdits(text, [fix.edits]).text === applyEdits(text, [[guess]]).text;
  return isSame || fix.edits.some((edit) => edit.text.includes(guess.word));
}

export async function guessesFor(placed: PlacedDiagnostic, subject: Subject): Promise<Action[]> {
  const { diagnostic, start, end } = placed;
  const { document, path } = subject;
  let guesses = diagnostic.meant ? statedGuess(diagnostic.meant, { start, end }, subject) : [];
  if (!guesses.length && document) guesses = await foundGuesses(placed, document, subject);
  if (!guesses.length && document) guesses = partialGuess(diagnostic, { start, end }, document);
  return guesses
    .filter((guess) => !isCoveredByFix(guess, diagnostic, subject.text))
    .map(({ word, ...edit }) => ({ title: `Change to ${word}`, edits: [{ ...edit, path }], moves: [] }));
}
