import { type Finding, type SourceFile, severityOf } from '../core/finding.js';
import { historyOf } from '../game/renames.js';
import type { Target } from '../game/target.js';
import { unknownCommand } from '../semantics/commands/rules.js';
import { badEncoding, internalError, jsonSyntax, unreadableFile } from '../syntax/file-rules.js';
import type { Claim } from './claims.js';

const TIMELESS_RULES = [badEncoding, internalError, unknownCommand, unreadableFile];
const ERRORS_TO_A_FILE = 4;
const MOST_FOR_ONE_FILE = 3;
/** The least weight. As a power of two it adds up exactly. */
export const WEIGHT_OF_WARNINGS = 1 / 16;

function isDatable({ rule, missing }: Finding, file: SourceFile, target: Target): boolean {
  if (TIMELESS_RULES.includes(rule)) return false;
  if (rule === jsonSyntax) return file.path.endsWith('.mcfunction');
  return !missing || historyOf(missing.registry, missing.id, target) !== undefined;
}

/** Whether a finding is an error of a sort that another release may not have. A slip of the pen is not. */
export function mayBeDated(finding: Finding, file: SourceFile, target: Target): boolean {
  return severityOf(finding) === 'error' && isDatable(finding, file, target);
}

/**
 * How much the findings of a file tell against a release. A file with many errors counts as a few. Warnings count only
 * where the release is a guess. `lacking` is the number of further errors.
 */
export function weightOf(
  findings: readonly Finding[],
  file: SourceFile,
  target: Target,
  claim: Claim | undefined,
  lacking = 0,
): number {
  const errors = lacking + findings.filter((finding) => mayBeDated(finding, file, target)).length;
  if (errors) return Math.min(MOST_FOR_ONE_FILE, Math.ceil(errors / ERRORS_TO_A_FILE));
  const isTelling = (finding: Finding): boolean =>
    severityOf(finding) === 'warning' && isDatable(finding, file, target);
  return claim?.basis === 'guess' && findings.some(isTelling) ? WEIGHT_OF_WARNINGS : 0;
}
