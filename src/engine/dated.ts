import { type Finding, type SourceFile, severityOf } from '../core/finding.js';
import { historyOf } from '../game/renames.js';
import type { Target } from '../game/target.js';
import { unknownCommand } from '../semantics/commands/rules.js';
import { badEncoding, internalError, jsonSyntax, unreadableFile } from '../syntax/file-rules.js';

const TIMELESS_RULES = [badEncoding, internalError, unknownCommand, unreadableFile];
const ERRORS_TO_A_FILE = 4;
const MOST_FOR_ONE_FILE = 3;

/** Whether an error is of a sort that another release may not have. A slip of the pen is not. */
export function mayBeDated(finding: Finding, file: SourceFile, target: Target): boolean {
  const { rule, missing } = finding;
  if (severityOf(finding) !== 'error' || TIMELESS_RULES.includes(rule)) return false;
  if (rule === jsonSyntax) return file.path.endsWith('.mcfunction');
  return !missing || historyOf(missing.registry, missing.id, target) !== undefined;
}

/** How much a file with so many errors tells against a release. One with many counts as a few files. */
export function weightOf(errors: number): number {
  return Math.min(MOST_FOR_ONE_FILE, Math.ceil(errors / ERRORS_TO_A_FILE));
}
