/** Functions and function tags call; whatever names one, such as an advancement, is its caller. */
import { groupBy } from '../core/collections.js';
import { HOLE } from '../core/value.js';
import { buildGraph } from '../semantics/graph/graph.js';
import type { Mention } from '../semantics/pass.js';
import { definitionsOf } from './definition.js';
import type { Document } from './document.js';
import { around, type FileSpan, type Project, spansOf } from './project.js';
import { type PackSymbol, symbolAt } from './symbol.js';

export interface Callable extends PackSymbol {
  /** The absolute path of its file. */
  readonly path: string;
}

export interface Calls {
  readonly other: Callable;
  /** In the caller's file. */
  readonly spans: readonly FileSpan[];
}

const CALLED = ['function', 'tags/function'];

function filesOf({ registry, id }: PackSymbol, project: Project): Callable[] {
  return spansOf(definitionsOf({ registry, id }, project), project).map(({ path }) => ({ registry, id, path }));
}

/** What is called at an offset, or else the file itself. */
export function callablesAt(document: Document, offset: number, project: Project): Callable[] {
  const { kind, id, file } = document.resource;
  const symbol = symbolAt(document, offset);
  if (symbol && CALLED.includes(symbol.registry)) return filesOf(symbol, around(project, document.resource));
  return CALLED.includes(kind.name) && file.diskPath ? [{ registry: kind.name, id, path: file.diskPath }] : [];
}

/** A call whose id a macro builds counts where it may lead here, unless it may lead anywhere. */
function isTelling({ id }: Mention): boolean {
  return !id.includes(HOLE) || id.indexOf(HOLE) > id.indexOf(':') + 1;
}

export function incomingCalls({ registry, id }: Callable, project: Project): Calls[] {
  const mentions = project.stacks.flatMap((stack) => {
    const graph = stack.derive(buildGraph);
    return [...graph.mentionsOf(registry, id), ...graph.buildersOf(registry, id).filter(isTelling)];
  });
  return [...groupBy(mentions, ({ file }) => file.path).values()].flatMap((ofFile) => {
    const { resource, file } = ofFile[0] as Mention;
    if (file.diskPath === undefined) return [];
    const other = { registry: resource?.kind.name ?? 'script', id: resource?.id ?? file.path, path: file.diskPath };
    return { other, spans: spansOf(ofFile, project) };
  });
}

export function outgoingCalls({ path }: Callable, project: Project): Calls[] {
  const calls = project.stacks.flatMap((stack) => {
    const graph = stack.derive(buildGraph);
    const own = CALLED.flatMap((registry) => [...graph.mentionsIn(registry).values()].flat()).filter(
      (mention) => mention.file.diskPath === path && isTelling(mention),
    );
    return own.flatMap((call) =>
      call.id.includes(HOLE) ? graph.matching(call.registry, call.id).map((id) => ({ ...call, id })) : call,
    );
  });
  return [...groupBy(calls, ({ registry, id }) => `${registry} ${id}`).values()]
    .flatMap((same) => filesOf(same[0] as Mention, project).map((other) => ({ other, spans: spansOf(same, project) })))
    .sort((a, b) => (a.spans[0]?.start ?? 0) - (b.spans[0]?.start ?? 0));
}
