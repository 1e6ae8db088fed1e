import { addTo, getOrMake } from '../../core/collections.js';
import type { FileFinding } from '../../core/finding.js';
import { isLegalPath } from '../../core/id.js';
import { counted } from '../../core/words.js';
import { parentOf } from '../../load/paths.js';
import type { StrayFile } from '../../load/stack.js';
import type { Pack } from '../../load/workspace.js';
import type { StackContext } from '../../semantics/pass.js';
import { wrongEnding } from './extensions.js';
import { folderNamesOf } from './folder-names.js';
import { FolderDiagnosis } from './folders.js';
import { illegalName, isValidatedByKubeJs } from './illegal-paths.js';
import { type Misfiling, splitStray } from './misfiling.js';

/** Past this, the like faults of one folder become one finding. */
const MOST_IN_ONE_FOLDER = 5;
const LITTER = /(?:^|\/)(?:\.[^/]*|__MACOSX|thumbs\.db|desktop\.ini)(?:\/|$)/i;

function diagnose(stray: StrayFile, folders: FolderDiagnosis, context: StackContext): Misfiling | undefined {
  if (LITTER.test(stray.innerPath)) return undefined;
  const path = splitStray(stray);
  const isRefused = isValidatedByKubeJs(stray, context.target) && !isLegalPath(path.name);
  if (stray.illegalAs || isRefused) return illegalName(path, context.target);
  const readers = context.derive(folderNamesOf).current.readersOf(path.side, path.folders.slice(1).join('/'));
  const kinds = path.folders.length ? readers.map(({ kind }) => kind) : [];
  return kinds.length ? wrongEnding(path, kinds) : folders.explain(path);
}

function condensed(findings: readonly FileFinding[]): readonly FileFinding[] {
  const [first] = findings;
  if (!first || findings.length <= MOST_IN_ONE_FOLDER) return findings;
  return [
    {
      ...first,
      message: `${first.message}; ${counted(findings.length - 1, 'other')} in this folder have a like fault`,
      fix: undefined,
    },
  ];
}

/** Says why the game passes over files that were meant for it, once for each cause. */
export function checkStrays(pack: Pack, strays: readonly StrayFile[], context: StackContext): void {
  if (!strays.length) return;
  const folders = new FolderDiagnosis(pack, context);
  const causes = new Map<string, { readonly misfiling: Misfiling; readonly files: StrayFile[] }>();
  for (const stray of strays) {
    const misfiling = diagnose(stray, folders, context);
    if (misfiling) getOrMake(causes, misfiling.subject, () => ({ misfiling, files: [] })).files.push(stray);
  }
  const byFolder = new Map<string, FileFinding[]>();
  for (const [subject, { misfiling, files }] of causes) {
    const [finding, first] = [misfiling.finding(files), files[0] as StrayFile];
    if (!finding) continue;
    const key = subject === first.path ? `${parentOf(subject)} ${finding.rule.id} ${finding.severity}` : subject;
    addTo(byFolder, key, { ...finding, file: first.file });
  }
  for (const findings of byFolder.values()) for (const finding of condensed(findings)) context.report(finding);
}
