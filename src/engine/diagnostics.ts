import { compareText, getOrMake, groupBy } from '../core/collections.js';
import type { Diagnostic, DiagnosticFix, Location } from '../core/diagnostic.js';
import type { FileFinding, SourceFile } from '../core/finding.js';
import { impactOf, severityOf } from '../core/finding.js';
import { shownPath } from '../core/paths.js';
import { perFile } from '../core/per-file.js';
import { describeReleases } from '../core/release-names.js';
import { RELEASE_NAMES } from '../game/releases.js';
import type { Pack } from '../load/workspace.js';
import { LocatedText } from './located-text.js';
import type { Project } from './project.js';

export interface DatedFinding {
  readonly finding: FileFinding;
  readonly releases: readonly string[];
}

interface Merged {
  /** As the newest release has it. */
  finding: FileFinding;
  readonly location: Location;
  readonly releases: Set<string>;
  fix: DiagnosticFix | null;
  rounds: number;
}

const locatedText = perFile((file) => new LocatedText(file));

function resolveFix({ fix, at }: FileFinding, text: LocatedText, cwd: string): DiagnosticFix | null {
  if (!fix || 'later' in fix) return null;
  if ('move' in fix) {
    return { move: { from: shownPath(cwd, fix.move.from), to: shownPath(cwd, fix.move.to) } };
  }
  const edits = 'edits' in fix ? fix.edits : at ? [{ at, text: fix.replace }] : [];
  const resolved = edits.map((edit) => ({ ...text.span(edit.at), text: edit.text }));
  return resolved.length
    ? { edits: resolved.map(({ start, end, text: inserted }) => ({ start, end, text: inserted })) }
    : null;
}

function lateFix(finding: FileFinding, text: LocatedText, cwd: string): DiagnosticFix | null {
  const { fix } = finding;
  return fix && 'later' in fix ? resolveFix({ ...finding, fix: fix.later() }, text, cwd) : null;
}

/** The same finding in several releases is one. */
function merge(findings: readonly DatedFinding[], text: LocatedText, cwd: string): Merged[] {
  const merged = new Map<string, Merged>();
  for (const { finding, releases } of findings) {
    const location = text.location(finding.at);
    const fix = resolveFix(finding, text, cwd);
    const key = [finding.rule.id, finding.severity, location.line, location.column, finding.message].join(' ');
    const entry = getOrMake(merged, key, () => ({ finding, location, releases: new Set<string>(), fix, rounds: 0 }));
    if (entry.fix !== fix && JSON.stringify(entry.fix) !== JSON.stringify(fix)) entry.fix = null;
    entry.finding = finding;
    entry.rounds++;
    for (const release of releases) entry.releases.add(release);
  }
  return [...merged.values()];
}

export function byPlace(a: Diagnostic, b: Diagnostic): number {
  return (
    compareText(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.rule, b.rule) ||
    compareText(a.message, b.message)
  );
}

/** Fixes for a guessed release could break a sound pack. Only those of pack.mcmeta are made, which may name the real one. */
function fixesMetadata({ path }: SourceFile, fix: DiagnosticFix | null): boolean {
  return /(?:^|\/)pack\.mcmeta$/.test(fix && 'move' in fix ? fix.move.to : path);
}

/** A build would overwrite a fix in its output, and a folder that only looks like a pack may be anything. */
function isOwnWork(pack: Pack | undefined): boolean {
  return pack?.role !== 'output' && !pack?.isPresumed;
}

/** Gives findings their positions, in a stable order. `releasesOf` says which releases a file was checked for. */
export function toDiagnostics(
  findings: readonly DatedFinding[],
  project: Project,
  releasesOf: (file: SourceFile) => readonly string[],
  plan = project.plan,
): Diagnostic[] {
  const relatedTexts = new Map<string, LocatedText>();
  const diagnostics: Diagnostic[] = [];
  for (const inFile of groupBy(findings, ({ finding }) => finding.file.path).values()) {
    const { file } = (inFile[0] as DatedFinding).finding;
    const text = locatedText(file);
    const pack = project.packOf(file);
    const textOf = (other: SourceFile): LocatedText =>
      other.path === file.path ? text : getOrMake(relatedTexts, other.path, () => locatedText(other));
    for (const { finding, location, releases, fix, rounds } of merge(inFile, text, project.cwd)) {
      const names = RELEASE_NAMES.filter((name) => releases.has(name));
      const isFixable =
        file.diskPath !== undefined &&
        releasesOf(file).every((name) => releases.has(name)) &&
        (fixesMetadata(file, fix) || (plan.isSureOf(pack) && isOwnWork(pack)));
      diagnostics.push({
        rule: finding.rule.id,
        severity: severityOf(finding),
        message: finding.versioned
          ? `${finding.message} in ${describeReleases(names, RELEASE_NAMES)}`
          : finding.message,
        effect: finding.effect ?? null,
        impact: impactOf(finding),
        help: finding.help ?? null,
        meant: finding.meant ?? null,
        versioned: finding.versioned === true,
        file: location.file,
        line: location.line,
        column: location.column,
        endLine: location.endLine,
        endColumn: location.endColumn,
        pack: pack?.name ?? null,
        releases: names,
        excerpt: text.excerpt(finding.at),
        related: (finding.related ?? []).map((site) => ({
          ...textOf(site.file).location(site.at),
          message: site.message,
        })),
        fix: isFixable ? (fix ?? (rounds === 1 ? lateFix(finding, text, project.cwd) : null)) : null,
        missing: finding.missing ?? null,
      });
    }
    text.dropTree();
  }
  return diagnostics.sort(byPlace);
}
