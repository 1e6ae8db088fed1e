import { type CallHierarchyItem, type CancellationToken, type Connection, SymbolKind } from 'vscode-languageserver';
import { type Callable, type Calls, callablesAt, incomingCalls, outgoingCalls } from '../editor/call-hierarchy.js';
import { definitionsAt } from '../editor/definition.js';
import { isMadeByCommands } from '../editor/known.js';
import { around } from '../editor/project.js';
import { referencesAt } from '../editor/references.js';
import { nounOfSymbol, type PackSymbol, showSymbol } from '../editor/symbol.js';
import { workspaceSymbols } from '../editor/workspace-symbols.js';
import { START_OF_FILE } from './ranges.js';
import type { Session } from './session.js';

function kindOf({ registry }: PackSymbol): SymbolKind {
  if (registry === 'function') return SymbolKind.Function;
  if (registry.startsWith('tags/')) return SymbolKind.Array;
  return isMadeByCommands(registry) ? SymbolKind.Variable : SymbolKind.Object;
}

function toItem(callable: Callable, { buffers }: Session): CallHierarchyItem {
  const place = { uri: buffers.uriOf(callable.path), range: START_OF_FILE, selectionRange: START_OF_FILE };
  return { name: showSymbol(callable), kind: kindOf(callable), detail: nounOfSymbol(callable), ...place };
}

/** An item is its file, so a client need not keep any data of ours. */
async function callsOf(
  { uri }: CallHierarchyItem,
  find: typeof incomingCalls,
  session: Session,
  token: CancellationToken,
): Promise<Calls[]> {
  const place = session.locate(uri);
  const document = await place?.folder.documentOf(place.file, '');
  if (!place || !document) return [];
  const { kind, id } = document.resource;
  const project = around(await session.projectOf(place.folder, token), document.resource);
  return find({ registry: kind.name, id, path: place.file }, project);
}

export function serveNavigation(connection: Connection, session: Session): void {
  connection.onDefinition((params, token) =>
    session.answer(token, async () => {
      const cursor = await session.cursorAt(params, token);
      return cursor ? (await definitionsAt(cursor.document, cursor.offset, cursor.whole)).map(session.locator()) : null;
    }),
  );

  connection.onReferences((params, token) =>
    session.answer(token, async () => {
      const cursor = await session.cursorAt(params, token);
      if (!cursor) return null;
      const withDefinitions = params.context?.includeDeclaration === true;
      return (await referencesAt(cursor.document, cursor.offset, withDefinitions, cursor.whole)).map(session.locator());
    }),
  );

  connection.onWorkspaceSymbol(({ query }, token) =>
    session.answer(token, async () => {
      const projects = await Promise.all(session.folders.all().map((folder) => session.projectOf(folder, token)));
      const locate = session.locator();
      return projects
        .flatMap((project) => workspaceSymbols(query, project))
        .map((symbol) => ({
          name: showSymbol(symbol),
          kind: kindOf(symbol),
          containerName: nounOfSymbol(symbol),
          location: symbol.end ? locate(symbol) : { uri: session.buffers.uriOf(symbol.path), range: START_OF_FILE },
        }));
    }),
  );

  const { callHierarchy } = connection.languages;
  callHierarchy.onPrepare((params, token) =>
    session.answer(token, async () => {
      const cursor = await session.cursorAt(params, token);
      const callables = cursor ? callablesAt(cursor.document, cursor.offset, await cursor.whole()) : [];
      return callables.length ? callables.map((callable) => toItem(callable, session)) : null;
    }),
  );

  callHierarchy.onIncomingCalls(({ item }, token) =>
    session.answer(token, async () => {
      const locate = session.locator();
      const found = await callsOf(item, incomingCalls, session, token);
      return found.map(({ other, spans }) => ({
        from: toItem(other, session),
        fromRanges: spans.map((span) => locate(span).range),
      }));
    }),
  );

  callHierarchy.onOutgoingCalls(({ item }, token) =>
    session.answer(token, async () => {
      const locate = session.locator();
      const found = await callsOf(item, outgoingCalls, session, token);
      return found.map(({ other, spans }) => ({
        to: toItem(other, session),
        fromRanges: spans.map((span) => locate(span).range),
      }));
    }),
  );
}
