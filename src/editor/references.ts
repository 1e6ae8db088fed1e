import { groupBy } from '../core/collections.js';
import { buildGraph } from '../semantics/graph/graph.js';
import { definitionsOf } from './definition.js';
import type { Document } from './document.js';
import { around, type FileSpan, type ProjectOnDemand, spansOf } from './project.js';
import { search } from './search.js';
import { symbolAt } from './symbol.js';

/** Anywhere but on a symbol, it is the file itself whose references are wanted. */
export async function referencesAt(
  document: Document,
  offset: number,
  withDefinitions: boolean,
  whole: ProjectOnDemand,
): Promise<FileSpan[]> {
  const { resource } = document;
  const symbol = symbolAt(document, offset) ?? { registry: resource.kind.name, id: resource.id };
  const project = around(await whole(), resource);
  const matches = (await search(symbol, project)).flatMap(({ file, place }) => (place ? { file, at: place } : []));
  const searched = new Set(matches.map(({ file }) => file.path));
  // Libraries, scripts and binary files are not searched, but the graph knows of them.
  const others = project.stacks
    .flatMap((stack) => stack.derive(buildGraph).mentionsOf(symbol.registry, symbol.id))
    .filter(({ file }) => !searched.has(file.path));
  const uses = spansOf([...matches, ...others], project);
  const definitions = spansOf(definitionsOf(symbol, project), project);
  if (withDefinitions) return [...definitions.filter(({ end }) => end === 0), ...uses];
  const byFile = groupBy(definitions, ({ path }) => path);
  return uses.filter((use) => !byFile.get(use.path)?.some(({ start, end }) => start <= use.start && use.end <= end));
}
