import { groupBy } from '../core/collections.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { valueAt } from '../core/value.js';
import { counted } from '../core/words.js';
import { NEWEST, RELEASE_NAMES, type Release } from '../game/releases.js';
import { describeFormat, evidentFormat, isOpenEnded } from '../load/metadata/formats.js';
import type { Pack } from '../load/workspace.js';
import { breaksInLaterRelease, otherVersionFolder } from '../passes/pack/rules.js';
import type { Claim } from './claims.js';
import { toDiagnostics } from './diagnostics.js';
import type { Plan } from './plan.js';
import type { Project } from './project.js';

/** A folder that is passed over hides the errors of all its files. */
const WEIGHT_OF_FOLDER = 1000;

function weightOf({ severity, rule }: Diagnostic): number {
  return severity === 'error' ? 1 : severity === 'warning' && rule === otherVersionFolder.id ? WEIGHT_OF_FOLDER : 0;
}

/** The oldest release that does best, but none before the last that the pack's own numbers point to. */
function writtenFor(pack: Pack, releases: readonly Release[], found: readonly Diagnostic[]): Release {
  const side = pack.formats?.side ?? 'data';
  const evident = pack.formats ? evidentFormat(pack.metadata, pack.formats) : 0;
  const pointedTo = releases.findLast(({ formats }) => formats[side].major <= evident);
  const weights = new Map<string, number>();
  for (const diagnostic of found)
    for (const name of diagnostic.releases) weights.set(name, (weights.get(name) ?? 0) + weightOf(diagnostic));
  return releases
    .filter(({ version }) => version >= (pointedTo?.version ?? 0))
    .reduce((best, next) => ((weights.get(next.name) ?? 0) < (weights.get(best.name) ?? 0) ? next : best));
}

function foldPack(pack: Pack, { releases }: Claim, found: readonly Diagnostic[], project: Project): Diagnostic[] {
  const { metadataFile: file, formats, metadata } = pack;
  const home = RELEASE_NAMES.indexOf(writtenFor(pack, releases, found).name);
  const startOf = (diagnostic: Diagnostic): number => RELEASE_NAMES.indexOf(diagnostic.releases[0] ?? '');
  const later = new Set(found.filter((each) => each.severity !== 'info' && startOf(each) > home));
  const folded = found.map((each): Diagnostic => (later.has(each) ? { ...each, severity: 'info', fix: null } : each));
  // A line that was at fault before is not what breaks the pack.
  const placeOf = ({ file, line }: Diagnostic): string => `${file}:${line}`;
  const faulty = new Set(found.filter((each) => each.severity !== 'info' && !later.has(each)).map(placeOf));
  const fresh = [...later].filter((each) => !faulty.has(placeOf(each)));
  const telling = fresh.some(weightOf) ? fresh.filter(weightOf) : fresh;
  if (!file || !formats || !telling.length) return folded;
  const first = telling.reduce((earliest, next) => (startOf(next) < startOf(earliest) ? next : earliest));
  const from = first.releases[0] as string;
  const last = releases.findLast(({ name }) => RELEASE_NAMES.indexOf(name) < startOf(first)) ?? NEWEST;
  const key = valueAt(metadata, 'pack', 'max_format') === undefined ? 'supported_formats' : 'max_format';
  const finding = {
    rule: breaksInLaterRelease,
    file,
    at: { path: ['pack', key] },
    message: `the range has no real end, but the pack breaks from ${from}`,
    effect: `the game offers the pack as compatible there, where it has ${counted(fresh.length, 'fault')}`,
    help: `end the range at ${describeFormat(last.formats[formats.side])}, or see the faults with --mc ${from}`,
  };
  const names = releases.map(({ name }) => name).filter((name) => RELEASE_NAMES.indexOf(name) >= startOf(first));
  const { line, column, endLine, endColumn, message } = first;
  const related = [{ file: first.file, line, column, endLine, endColumn, message }];
  const warnings = toDiagnostics([{ finding, releases: names }], project, () => names);
  return [...folded, ...warnings.map((warning) => ({ ...warning, related }))];
}

/**
 * A range that ends at 9999 says that the author hopes, not that the pack was tried. What fails only after the release
 * that it was written for is one warning, and the details are info. The order is lost.
 */
export function foldOpenRanges(
  diagnostics: readonly Diagnostic[],
  plan: Plan,
  project: Project,
): readonly Diagnostic[] {
  const open = new Map(
    plan.stacks.flatMap(({ claims }) =>
      [...claims].filter(
        ([{ linted, formats }, { basis }]) => linted && basis === 'metadata' && formats && isOpenEnded(formats),
      ),
    ),
  );
  if (!open.size) return diagnostics;
  return [...groupBy(diagnostics, ({ file }) => project.packOf({ path: file }))].flatMap(([pack, found]) => {
    const claim = pack && open.get(pack);
    return claim ? foldPack(pack, claim, found, project) : found;
  });
}
