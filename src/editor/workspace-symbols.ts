import type { Site } from '../core/finding.js';
import { LIMITS } from '../core/limits.js';
import { HOLE } from '../core/value.js';
import { buildGraph } from '../semantics/graph/graph.js';
import { NAME_KINDS } from '../semantics/names/uses.js';
import type { StackContext } from '../semantics/pass.js';
import { isSubsequence } from './lines.js';
import { type FileSpan, type Project, spansOf } from './project.js';
import { type PackSymbol, showSymbol } from './symbol.js';

export interface DefinedSymbol extends PackSymbol, FileSpan {}

function* definedIn(context: StackContext): Generator<PackSymbol & Site> {
  for (const { name: registry } of context.stack.kinds) {
    for (const [id, files] of context.stack.ofKind(registry))
      for (const { file, pack } of files) if (pack.linted) yield { registry, id, file };
  }
  for (const registry of NAME_KINDS) {
    for (const [id, mentions] of context.derive(buildGraph).mentionsIn(registry)) {
      const first = mentions.find(({ role, resource }) => role === 'defines' && resource?.pack.linted);
      if (first && !id.includes(HOLE)) yield first;
    }
  }
}

/** The files and the names whose letters hold those of the query, in order. The closest come first. */
export function workspaceSymbols(query: string, project: Project): DefinedSymbol[] {
  const letters = query.toLowerCase();
  const found = new Map<string, PackSymbol & Site>();
  for (const stack of project.stacks) {
    for (const symbol of definedIn(stack))
      if (isSubsequence(letters, showSymbol(symbol).toLowerCase()))
        found.set(`${symbol.registry} ${symbol.id} ${symbol.file.path}`, symbol);
  }
  const isScattered = ({ id }: PackSymbol): number => Number(!id.toLowerCase().includes(letters));
  return [...found.values()]
    .sort((a, b) => isScattered(a) - isScattered(b) || a.id.length - b.id.length)
    .slice(0, LIMITS.completions)
    .flatMap(({ registry, id, ...site }) => spansOf([site], project).map((span) => ({ registry, id, ...span })));
}
