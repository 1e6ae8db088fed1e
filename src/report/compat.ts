import type { ChalkInstance } from 'chalk';
import type { PackCompat, ReleaseCompat } from '../core/compat.js';
import { describeReleases } from '../core/release-names.js';
import { describeFaults, placeOf } from './findings.js';
import { aligned, paletteFor, printable } from './terminal-text.js';

/** Neighbouring releases that fare alike share a row. */
function rowsOf(releases: readonly ReleaseCompat[]): { names: string[]; outcome: ReleaseCompat }[] {
  const rows: { names: string[]; outcome: ReleaseCompat }[] = [];
  for (const outcome of releases) {
    const last = rows.at(-1);
    const { errors, warnings, first } = last?.outcome ?? {};
    if (errors === outcome.errors && warnings === outcome.warnings && first === outcome.first)
      last?.names.push(outcome.release);
    else rows.push({ names: [outcome.release], outcome });
  }
  return rows;
}

function table({ releases }: PackCompat, known: readonly string[], palette: ChalkInstance): string[] {
  const rows = rowsOf(releases);
  const cells = aligned(
    rows.map(({ names, outcome }) => [
      describeReleases(names, known),
      describeFaults(outcome.errors, outcome.warnings),
      '',
    ]),
  );
  return rows.flatMap(({ outcome: { errors, warnings, first } }, at) => {
    const [names = '', counts = ''] = cells[at] ?? [];
    const tint = errors ? palette.red : warnings ? palette.yellow : palette.green;
    if (!first) return `  ${names}  ${tint(counts.trimEnd())}`;
    const place = ' '.repeat(names.length + counts.length + 6) + palette.dim(printable(placeOf(first)));
    return [`  ${names}  ${tint(counts)}  ${printable(first.message)}`, place];
  });
}

function advice({ declared, supported, metadata }: PackCompat, known: readonly string[]): string[] {
  const claim = `  It claims ${describeReleases(declared, known) || 'no release'}`;
  if (!supported.length) return [`${claim}, and fits none of the releases that were checked.`];
  if (supported.join() === declared.join()) return [`${claim}, which is true.`];
  const truth = `${claim}, and fits ${describeReleases(supported, known)}`;
  if (!metadata) return [`${truth}.`];
  const fields = Object.entries(metadata).map(
    ([key, value]) => `"${key}": ${JSON.stringify(value).replace(',', ', ')}`,
  );
  return [`${truth}. For pack.mcmeta:`, `    ${fields.join(', ')}`];
}

export function compatText(packs: readonly PackCompat[], known: readonly string[], color: boolean): string {
  const palette = paletteFor(color);
  return packs
    .map((pack) => {
      const title = palette.bold(printable(pack.path === '.' ? pack.name : pack.path));
      return [title, ...table(pack, known, palette), '', ...advice(pack, known), ''].join('\n');
    })
    .join('\n');
}
