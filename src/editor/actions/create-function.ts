import path from 'node:path';
import type { Diagnostic } from '../../core/diagnostic.js';
import { namespaceOf, pathOf } from '../../core/id.js';
import { Draft } from '../../fix/draft.js';
import { Guards } from '../../fix/guards.js';
import { folderOf } from '../../game/kinds.js';
import type { Action } from '../change.js';
import { homeOf, namesFile } from '../paths.js';
import { around } from '../project.js';
import type { Subject } from './subject.js';

/** It goes into the caller's pack, unless only another has functions in its namespace. */
export async function functionCreator({ missing }: Diagnostic, { document, whole, cwd }: Subject): Promise<Action[]> {
  if (missing?.registry !== 'function' || !namesFile(missing.id) || !document) return [];
  const { resource, scope } = document;
  const namespace = namespaceOf(missing.id);
  const [context] = around(await whole(), resource).stacks;
  const kind = context?.kinds.find(({ name }) => name === 'function');
  const folder = kind && folderOf(kind, scope.target);
  if (!context || !kind || folder === undefined) return [];
  const fellows = [...context.stack.ofKind('function').values()]
    .flat()
    .filter(({ id, pack, file }) => namespaceOf(id) === namespace && pack.linted && file.diskPath);
  const isAtHome = fellows.some(({ pack }) => pack.source.path === resource.pack.source.path);
  const { side } = homeOf((isAtHome ? undefined : fellows[0]) ?? resource);
  const file = path.join(side, namespace, folder, pathOf(missing.id) + kind.extension);
  if (new Guards(new Draft(), cwd, []).againstCreation(file)) return [];
  return [{ title: `Create the function ${missing.id}`, creates: [file], edits: [], moves: [] }];
}
