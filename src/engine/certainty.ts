import { type FileFinding, type Finding, impactOf, severityOf } from '../core/finding.js';
import { isVanilla, pathOf } from '../core/id.js';
import type { Target } from '../game/target.js';
import { nameOf } from '../load/paths.js';
import type { Pack } from '../load/workspace.js';
import { wrongVersionSyntax } from '../passes/functions/rules.js';
import { invalidValue, missingField, unknownId, wrongType } from '../schemas/vocabulary/rules.js';
import type { FileContext } from '../semantics/pass.js';
import { badEncoding, internalError, jsonSyntax, unreadableFile } from '../syntax/file-rules.js';
import { asBlanked } from './blank-files.js';
import { asUnbuilt, isGenerating, isOfPlaceholder, withoutGuesswork } from './build-source.js';
import { mayBeDated } from './dated.js';
import { releasesInName } from './named-releases.js';

interface Verdict {
  readonly findings: readonly Finding[];
  readonly rejection: Finding | undefined;
}

const UNREAD = [badEncoding, internalError, unreadableFile];

function isError(finding: Finding): boolean {
  return severityOf(finding) === 'error' && !UNREAD.includes(finding.rule);
}

function withoutPlaceholders<T extends Verdict>(result: T, file: FileContext): T {
  const isPlaceholder = (finding: Finding): boolean => isOfPlaceholder(finding, file);
  const findings = result.findings.filter((finding) => !isPlaceholder(finding));
  const rejection = result.rejection && (isPlaceholder(result.rejection) ? findings.find(isError) : result.rejection);
  return { ...result, findings, rejection };
}

/** Packs keep a function for each release, named after it, or find out where they run by which ones load. */
function isOfOtherRelease(error: Finding, { resource: { kind, id, file }, target }: FileContext): boolean {
  const named = kind.name === 'function' ? releasesInName(nameOf(pathOf(id))) : [];
  return (
    named.length > 0 && mayBeDated(error, file, target) && !named.some(({ family }) => family === target.release.family)
  );
}

function perhapsChanged<T extends Finding>(finding: T): T {
  const effect = `unless the newer release takes it, ${finding.effect ?? 'it fails'}`;
  return { ...finding, severity: 'info', impact: 'none', effect, fix: undefined };
}

/** A newer release may take any shape. It will not take broken JSON, a form that is gone, or a file that is not there. */
function outlastsReleases({ rule, missing }: Finding, { resource }: FileContext): boolean {
  if (rule === jsonSyntax) return resource.kind.extension !== '.mcfunction';
  return rule === wrongVersionSyntax || rule === unknownId || (missing !== undefined && !isVanilla(missing.id));
}

/** An error needs the certainty that the game reads this very text, by these rules, and that it is no removal. */
export function weighInFile<T extends Verdict>(found: T, file: FileContext): T {
  const result = found.findings.length && isGenerating(file.resource.pack) ? withoutPlaceholders(found, file) : found;
  const errors = result.findings.length ? result.findings.filter(isError) : result.findings;
  if (!errors.length) return result;
  const unbuilt = asUnbuilt(file, errors);
  if (unbuilt) return { ...result, findings: [unbuilt], rejection: undefined };
  if (errors.every((error) => isOfOtherRelease(error, file))) {
    const effect = 'the game drops this function, as its name suggests that it is meant to';
    const asMeant = (finding: Finding): Finding => ({
      ...finding,
      severity: 'info',
      impact: impactOf(finding),
      effect,
      fix: undefined,
    });
    return { ...result, findings: result.findings.map((finding) => (isError(finding) ? asMeant(finding) : finding)) };
  }
  const blanked = asBlanked(file, errors);
  if (blanked) return { ...result, findings: [blanked] };
  if (!file.target.environment.beyondKnown) return result;
  const stands = (finding: Finding): boolean => !isError(finding) || outlastsReleases(finding, file);
  // The round bears the name of the newest known release, of which these findings need not hold.
  const findings = result.findings.map((finding) => ({
    ...(stands(finding) ? finding : perhapsChanged(finding)),
    versioned: false,
  }));
  return { ...result, findings, rejection: result.rejection && findings.find((each) => severityOf(each) === 'error') };
}

/** The same for what only the whole stack shows. */
export function weighInStack(
  found: readonly FileFinding[],
  packs: readonly Pack[],
  target: Target,
): readonly FileFinding[] {
  const sources = packs.filter(isGenerating);
  const findings = sources.length ? withoutGuesswork(found, sources) : found;
  if (!target.environment.beyondKnown) return findings;
  const isShape = (finding: Finding): boolean => [wrongType, missingField, invalidValue].includes(finding.rule);
  return findings.map((finding) => (isError(finding) && isShape(finding) ? perhapsChanged(finding) : finding));
}
