import { type CallHierarchyItem, type CancellationToken, type Connection, SymbolKind } from 'vscode-languageserver';
import { type Callable, type Calls, callablesAt, incomingCalls, outgoingCalls } from '../editor/call-hierarchy.js';
import { definitionsAt } from '../editor/definition.js';
import { isMadeByCommands } from '../editor/known.js';
import { around } from '../editor/project.js';
import { referencesAt } from '../editor/references.js';
import { nounOfSymbol, type PackSymbol, showSymbol } from '../editor/symbol.js';
import { workspaceSymbols } from '../editor/workspace-symbols.js';
import { START_OF_FILE } from './ranges.js';
import type { ServerState } from './state.js';

function kindOf({ registry }: PackSymbol): SymbolKind {
  if (registry === 'function') return SymbolKind.Function;
  if (registry.startsWith('tags/')) return SymbolKind.Array;
  return isMadeByCommands(registry) ? SymbolKind.Variable : SymbolKind.Object;
}

function toItem(callable: Callable, { buffers }: ServerState): CallHierarchyItem {
  const place = { uri: buffers.uriOf(callable.path), range: START_OF_FILE, selectionRange: START_OF_FILE };
  return { name: showSymbol(callable), kind: kindOf(callable), detail: nounOfSymbol(callable), ...place };
}

/** An item is its file, so a client need not keep any data of ours. */
async function callsOf(
  { uri }: CallHierarchyItem,
  find: typeof incomingCalls,
  state: ServerState,
  token: CancellationToken,
): Promise<Calls[]> {
  const place = state.locate(uri);
  const document = await place?.folder.documentOf(place.file, '');
  if (!place || !document) return [];
  const { kind, id } = document.resource;
  const project = around(await state.projectOf(place.folder, token), document.resource);
  return find({ registry: kind.name, id, path: place.file }, project);
}

export function serveNavigation(connection: Connection, state: ServerState): void {
  connection.onDefinition((params, token) =>
    state.answer(token, async () => {
      const cursor = await state.cursorAt(params, token);
      return cursor ? (await definitionsAt(cursor.document, cursor.offset, cursor.whole)).map(state.locator()) : null;
    }),
  );

  connection.onReferences((params, token) =>
    state.answer(token, async () => {
      const cursor = await state.cursorAt(params, token);
      if (!cursor) return null;
      const withDefinitions = params.context?.includeDeclaration === true;
      return (await referencesAt(cursor.document, cursor.offset, withDefinitions, cursor.whole)).map(state.locator());
    }),
  );

  connection.onWorkspaceSymbol(({ query }, token) =>
    state.answer(token, async () => {
      const projects = await Promise.all(state.folders.all().map((folder) => state.projectOf(folder, token)));
      const locate = state.locator();
      return projects
        .flatMap((project) => workspaceSymbols(query, project))
        .map((symbol) => ({
          name: showSymbol(symbol),
          kind: kindOf(symbol),
          containerName: nounOfSymbol(symbol),
          location: symbol.end ? locate(symbol) : { uri: state.buffers.uriOf(symbol.path), range: START_OF_FILE },
        }));
    }),
  );

  const { callHierarchy } = connection.languages;
  callHierarchy.onPrepare((params, token) =>
    state.answer(token, async () => {
      const cursor = await state.cursorAt(params, token);
      const callables = cursor ? callablesAt(cursor.document, cursor.offset, await cursor.whole()) : [];
      return callables.length ? callables.map((callable) => toItem(callable, state)) : null;
    }),
  );

  callHierarchy.onIncomingCalls(({ item }, token) =>
    state.answer(token, async () => {
      const locate = state.locator();
      const found = await callsOf(item, incomingCalls, state, token);
      return found.map(({ other, spans }) => ({
        from: toItem(other, state),
        fromRanges: spans.map((span) => locate(span).range),
      }));
    }),
  );

  callHierarchy.onOutgoingCalls(({ item }, token) =>
    state.answer(token, async () => {
      const locate = state.locator();
      const found = await callsOf(item, outgoingCalls, state, token);
      return found.map(({ other, spans }) => ({
        to: toItem(other, state),
        fromRanges: spans.map((span) => locate(span).range),
      }));
    }),
  );
}
