import path from 'node:path';
import {
  type CancellationToken,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Connection,
} from 'vscode-languageserver';
import { CONFIG_NAME } from '../config/find.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { UsageError } from '../core/errors.js';
import { fixAll } from '../editor/actions/fixes.js';
import { actionsFor } from '../editor/actions/index.js';
import type { Subject } from '../editor/actions/subject.js';
import type { Action } from '../editor/change.js';
import { commit } from '../fix/commit.js';
import { Draft } from '../fix/draft.js';
import { Guards } from '../fix/guards.js';
import { textOnDisk } from './buffers.js';
import { rangeOf, toPublished } from './diagnostics.js';
import type { Folder } from './folder.js';
import { touches } from './ranges.js';
import type { ServerState } from './state.js';
import { isPossible, toWorkspaceEdit } from './workspace-edit.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.packlint`;
/** For a client that cannot create files itself. */
export const CREATE_FUNCTION = 'packlint.createFunction';

/** More findings than this under one selection are for "fix all". */
const MOST_FINDINGS = 20;

async function subjectOf(file: string, folder: Folder, state: ServerState, token: CancellationToken): Promise<Subject> {
  const { text } = state.buffers.read(file);
  return {
    path: file,
    text,
    cwd: folder.root,
    document: await folder.documentOf(file, text),
    whole: () => state.projectOf(folder, token),
    config() {
      const config = folder.settings?.configFile ?? path.join(folder.root, CONFIG_NAME);
      return { path: config, text: state.buffers.get(config)?.text ?? textOnDisk(config) };
    },
    diagnosticsWith: (other) => folder.diagnosticsWith(file, other),
  };
}

function toCodeAction(action: Action, kind: string, state: ServerState): CodeAction[] {
  const { title, isPreferred, creates = [], edits } = action;
  if (isPossible(action, state)) return [{ title, kind, isPreferred, edit: toWorkspaceEdit(action, state) }];
  const command = { title, command: CREATE_FUNCTION, arguments: creates.map((file) => state.buffers.uriOf(file)) };
  return creates.length && !edits.length ? [{ title, kind, command }] : [];
}

async function codeActions(
  params: CodeActionParams,
  state: ServerState,
  token: CancellationToken,
): Promise<CodeAction[]> {
  const { textDocument, range, context } = params;
  const place = state.locate(textDocument.uri);
  if (!place) return [];
  const { file, folder } = place;
  const { buffers } = state;
  const version = buffers.get(file)?.document.version;
  const isWanted = (kind: string): boolean => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  const isAsked = (found: Diagnostic): boolean => {
    const own = rangeOf(found, folder, buffers);
    return (
      touches(own, range) || context.diagnostics.some((given) => given.code === found.rule && touches(given.range, own))
    );
  };
  const wantsAll = context.only !== undefined && isWanted(FIX_ALL);
  await folder.catchUp();
  // Editors ask after every key, and mostly there is nothing to offer.
  if (!wantsAll && !folder.findingsOf(file).some(isAsked)) return [];
  if (folder.isBehind(file) && (wantsAll || context.diagnostics.length)) await folder.settle();
  const all = folder.findingsOf(file);
  const subject = await subjectOf(file, folder, state, token);
  const buffer = buffers.read(file).frozen();
  const offered: CodeAction[] = [];
  for (const diagnostic of isWanted(CodeActionKind.QuickFix) ? all.filter(isAsked).slice(0, MOST_FINDINGS) : []) {
    const published = toPublished(diagnostic, folder, buffers);
    const span = { start: buffer.offsetAt(published.range.start), end: buffer.offsetAt(published.range.end) };
    const actions = await actionsFor({ diagnostic, ...span }, subject);
    for (const action of actions.flatMap((each) => toCodeAction(each, CodeActionKind.QuickFix, state)))
      offered.push({ ...action, diagnostics: [published] });
  }
  const hasSeveral = all.filter(({ fix }) => fix && 'edits' in fix).length > 1 && isWanted(CodeActionKind.QuickFix);
  const kinds = [...(hasSeveral ? [CodeActionKind.QuickFix] : []), ...(isWanted(FIX_ALL) ? [FIX_ALL] : [])];
  for (const action of kinds.length ? await fixAll(all, subject) : [])
    offered.push(...kinds.flatMap((kind) => toCodeAction(action, kind, state)));
  // An edit that was worked out for an older text would damage the new one.
  if (buffers.get(file)?.document.version !== version) return [];
  return [
    ...new Map(offered.map((action) => [JSON.stringify([action.title, action.kind, action.edit]), action])).values(),
  ];
}

function createFunction(uri: unknown, state: ServerState): void {
  const place = typeof uri === 'string' && uri.endsWith('.mcfunction') ? state.locate(uri) : undefined;
  if (!place) throw new UsageError('Only a function in the workspace can be created.');
  const { file, folder } = place;
  const draft = new Draft();
  const objection = new Guards(draft, folder.root, []).againstCreation(file);
  if (objection) throw new UsageError(`The function was not created: ${objection}.`);
  draft.create(file, Buffer.alloc(0));
  commit(draft, folder.root);
  state.folders.changedOnDisk([file]);
}

export function serveCodeActions(connection: Connection, state: ServerState): void {
  connection.onCodeAction((params, token) => state.answer(token, () => codeActions(params, state, token)));
  connection.onExecuteCommand(({ command, arguments: [uri] = [] }, token) =>
    state.answer(token, async () => {
      if (command === CREATE_FUNCTION) createFunction(uri, state);
      return null;
    }),
  );
}
