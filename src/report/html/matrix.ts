import { groupBy } from '../../core/collections.js';
import type { Diagnostic, LintResult } from '../../core/diagnostic.js';
import { describeReleases } from '../../core/release-names.js';
import { countBySeverity, describeFaults } from '../findings.js';
import { type Markup, markup } from '../markup.js';

/** Neighbouring releases for which the same packs were checked and the same was found. */
export interface Column {
  readonly name: string;
  /** The release that stands for them all. */
  readonly release: string;
}

export function packNameOf({ pack }: Diagnostic): string {
  return pack ?? 'other files';
}

export function columnsOf(result: LintResult, knownReleases: readonly string[]): Column[] {
  const holders = [...result.diagnostics, ...result.packs];
  const sets = [...groupBy(holders, ({ releases }) => releases.join(' ')).values()].map(
    (same) => same[0]?.releases ?? [],
  );
  const runs: string[][] = [];
  let previous: string | undefined;
  for (const release of result.target.releases) {
    const signature = sets.map((set) => Number(set.includes(release))).join('');
    if (signature === previous) runs.at(-1)?.push(release);
    else runs.push([release]);
    previous = signature;
  }
  return runs.map((run) => ({ name: describeReleases(run, knownReleases), release: run[0] ?? '' }));
}

function cell(pack: string, { release }: Column, found: readonly Diagnostic[], isChecked: boolean): Markup {
  const { error, warning } = countBySeverity(found.filter(({ releases }) => releases.includes(release)));
  if (!isChecked && !error && !warning) return markup`<td class="dim">not checked</td>`;
  const tint = error ? 'error' : warning ? 'warning' : 'ok';
  const label = describeFaults(error, warning);
  return markup`<td><button class="${tint}" data-pack="${pack}" data-release="${release}">${label}</button></td>`;
}

/** Every pack that is reported on, those with the most errors first. */
export function packNamesOf(result: LintResult): string[] {
  const byPack = groupBy(result.diagnostics, packNameOf);
  const names = new Set([...result.packs.filter(({ linted }) => linted).map(({ name }) => name), ...byPack.keys()]);
  return [...names]
    .map((name) => ({ name, ...countBySeverity(byPack.get(name) ?? []) }))
    .sort((a, b) => b.error - a.error || b.warning - a.warning)
    .map(({ name }) => name);
}

export function matrix(result: LintResult, packNames: readonly string[], columns: readonly Column[]): Markup {
  const byPack = groupBy(result.diagnostics, packNameOf);
  const summaries = groupBy(result.packs, ({ name }) => name);
  const rows = packNames.map((name) => {
    const checked = summaries.get(name)?.flatMap(({ releases }) => releases) ?? [];
    const cells = columns.map((column) => cell(name, column, byPack.get(name) ?? [], checked.includes(column.release)));
    return markup`<tr><th scope="row">${name}</th>${cells}</tr>\n`;
  });
  const heads = columns.map(({ name }) => markup`<th scope="col">${name}</th>`);
  return markup`<div class="matrix"><table><thead><tr><th scope="col">Pack</th>${heads}</tr></thead>
<tbody>${rows}</tbody></table></div>`;
}
