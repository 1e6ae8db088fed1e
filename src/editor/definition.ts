import type { Site } from '../core/finding.js';
import { buildGraph } from '../semantics/graph/graph.js';
import { mergeStorages } from '../semantics/names/storages.js';
import type { Document } from './document.js';
import { macroVariablesOf } from './function-header.js';
import { functionsOf } from './known.js';
import type { Expectation } from './probe/expected.js';
import { expectationsAt } from './probe/index.js';
import { around, type FileSpan, type Project, type ProjectOnDemand, spansOf } from './project.js';
import { type PackSymbol, symbolAt } from './symbol.js';

/** The files of an id, the one that wins first, or the commands that make a name. */
export function definitionsOf({ registry, id }: PackSymbol, project: Project): Site[] {
  return project.stacks.flatMap((stack) => {
    const sites = stack.derive(buildGraph).definitionsOf(registry, id);
    return sites.some(({ at }) => at) ? sites : sites.reverse();
  });
}

/** Where a key is given its meaning: the use of a macro's argument, or the write to a storage. */
function definitionsOfKey(place: Expectation, word: string, project: Project): Site[] {
  const [stack] = project.stacks;
  if (stack && place.type === 'macro-argument') {
    return functionsOf(place.callee, stack).flatMap(({ file }) => {
      const at = macroVariablesOf(project.textOf(file), stack.target).find(({ name }) => name === word);
      return at ? { file, at } : [];
    });
  }
  if (!stack || place.type !== 'storage-key') return [];
  const root = stack.derive(mergeStorages).roots.get(place.storage);
  const write = [...place.below, word].reduce((key, name) => key?.keys.get(name), root)?.write;
  return write ? [write, ...write.others] : [];
}

export async function definitionsAt(document: Document, offset: number, whole: ProjectOnDemand): Promise<FileSpan[]> {
  const symbol = symbolAt(document, offset);
  const [key] = symbol ? [] : expectationsAt(document, offset);
  if (!symbol && !key) return [];
  const project = around(await whole(), document.resource);
  const sites = key ? definitionsOfKey(key, document.text.slice(key.start, key.end), project) : [];
  return spansOf(symbol ? definitionsOf(symbol, project) : sites, project);
}
