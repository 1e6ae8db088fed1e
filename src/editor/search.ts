/**
 * Finds every place that spells a symbol. The graph keeps one rough place for each file, and none for what no pass
 * follows, which is not enough to rewrite a pack by. So the text is searched, and the parsers judge each match.
 */
import type { SourceFile } from '../core/finding.js';
import { isVanilla, pathOf } from '../core/id.js';
import type { Resource } from '../load/stack.js';
import type { StackContext } from '../semantics/pass.js';
import { type Document, isFunction, isJson } from './document.js';
import { statementAt } from './lines.js';
import type { Expectation } from './probe/expected.js';
import { expectationsAt } from './probe/index.js';
import { documentOf, type Project } from './project.js';
import { isSame, occurrenceIn, type PackSymbol } from './symbol.js';

export interface Match {
  readonly file: SourceFile;
  readonly offset: number;
  /** Undefined for text that reads like the symbol where nothing is known to be expected, as in a macro's argument. */
  readonly place: Expectation | undefined;
}

const IN_WORD = /[\w+-]/;
const QUOTE = /["'\\]/;

/** What every way to write the symbol holds. */
function needleOf({ registry, id }: PackSymbol): string {
  if (registry.startsWith('assets/')) return pathOf(id).slice(pathOf(id).lastIndexOf('/') + 1);
  return isVanilla(id) ? pathOf(id) : id;
}

function isInComment({ text, resource }: Document, offset: number): boolean {
  return isFunction(resource) && text.slice(statementAt(text, offset).start, offset).trimStart().startsWith('#');
}

/** A whole id is hardly there by chance, and nor is a name that is all of a string. */
function mayMean({ id }: PackSymbol, text: string, start: number, end: number): boolean {
  if (id.includes(':')) return text.endsWith(id, end) && !/^[./]\w/.test(text.slice(end, end + 2));
  return (
    QUOTE.test(text.charAt(start - 1)) && QUOTE.test(text.charAt(end)) && !/^\\*["']\s*:/.test(text.slice(end, end + 9))
  );
}

/** The matches in one file, in order. It yields nothing now and then, for its caller to pause. */
function* matchesIn(document: Document, symbol: PackSymbol): Generator<Match | undefined> {
  const { text, resource } = document;
  const needle = needleOf(symbol);
  for (
    let start = needle ? text.indexOf(needle) : -1;
    start >= 0;
    start = text.indexOf(needle, start + needle.length)
  ) {
    const end = start + needle.length;
    if (IN_WORD.test(text.charAt(start - 1)) || IN_WORD.test(text.charAt(end))) continue;
    const expectations = expectationsAt(document, end);
    const place = expectations.find((expectation) => {
      const found = occurrenceIn(expectation, text);
      return found && isSame(found, symbol);
    });
    const isDoubtful = !expectations.length && mayMean(symbol, text, start, end) && !isInComment(document, start);
    yield place || isDoubtful ? { file: resource.file, offset: place?.start ?? start, place } : undefined;
  }
}

/** Each linted text file once, with the newest stack that reads it as its pack means it to be read. */
function searchedFiles(project: Project, { registry }: PackSymbol): Iterable<readonly [Resource, StackContext]> {
  const files = new Map<string, readonly [Resource, StackContext]>();
  for (const context of project.stacks) {
    const kinds = context.stack.kinds.filter(({ side }) => side === 'data' || registry.startsWith('assets/'));
    for (const resource of kinds.flatMap(({ name }) => [...context.stack.ofKind(name).values()].flat())) {
      if (!resource.pack.linted || !(isFunction(resource) || isJson(resource))) continue;
      const earlier = files.get(resource.file.path)?.[1];
      if (!earlier || earlier.targetOf(resource.pack) !== earlier.target)
        files.set(resource.file.path, [resource, context]);
    }
  }
  return files.values();
}

export async function search(symbol: PackSymbol, project: Project): Promise<Match[]> {
  const found = new Map<string, Match>();
  for (const [resource, stack] of searchedFiles(project, symbol)) {
    for (const match of matchesIn(documentOf(resource, stack, project), symbol)) {
      if (match) found.set(`${match.offset} ${match.file.path}`, match);
      await project.pause();
    }
    await project.pause();
  }
  return [...found.values()];
}
