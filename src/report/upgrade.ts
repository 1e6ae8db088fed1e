import type { ChalkInstance } from 'chalk';
import { groupBy } from '../core/collections.js';
import type { Task, UpgradeResult } from '../core/upgrade.js';
import { counted, listed } from '../core/words.js';
import { countBySeverity } from './findings.js';
import { toJson } from './json.js';
import { aligned, paletteFor, printable } from './terminal-text.js';

function journey({ packs, to }: UpgradeResult, isDryRun: boolean): string[] {
  return [...groupBy(packs, ({ from, overlay }) => `${from} ${overlay}`).values()].map((alike) => {
    const names = printable(
      listed(
        alike.map(({ name }) => name),
        'and',
        4,
      ),
    );
    const { from, overlay } = alike[0] as (typeof alike)[number];
    if (from === to)
      return `${names} ${alike.length > 1 ? 'are' : 'is'} for ${to} already; if not, name the release with --from.`;
    const where = overlay === null ? '' : `, in the overlay ${overlay}`;
    return `${isDryRun ? 'Would upgrade' : 'Upgraded'} ${names} from ${from} to ${to}${where}.`;
  });
}

function changedRows({ changed }: UpgradeResult, palette: ChalkInstance): string[] {
  const width = String(changed[0]?.count ?? '').length;
  const rows = changed.map(({ what, count, files }) => [
    String(count).padStart(width),
    printable(what),
    files === count ? '' : palette.dim(`in ${counted(files, 'file')}`),
  ]);
  return rows.length
    ? ['', palette.bold('Changed'), ...aligned(rows).map((row) => `  ${row.join('  ')}`.trimEnd())]
    : [];
}

/** Every place is named, below one statement of what they share. */
function todoRows({ todo }: UpgradeResult, palette: ChalkInstance): string[] {
  const groups = [...groupBy(todo, ({ rule, message, help }) => `${rule} ${message} ${help}`).values()];
  const rows = groups.flatMap((tasks) => {
    const { level, rule, message, help } = tasks[0] as Task;
    const label = rule === null ? level : `${level}[${rule}]`;
    return [
      `  ${(level === 'error' ? palette.red : palette.yellow)(label)}: ${printable(message)}`,
      ...(help === null ? [] : [`    = ${printable(help)}`]),
      ...tasks.map(({ file, line }) => `    ${palette.dim('-->')} ${printable(file)}:${line}`),
    ];
  });
  return rows.length ? ['', palette.bold('To do'), ...rows] : [];
}

function verdict({ todo, result, to }: UpgradeResult): string {
  const { error, warning } = countBySeverity(result.diagnostics);
  const checks = todo.filter(({ level }) => level !== 'error').length;
  const left = [error && counted(error, 'error'), checks && `${counted(checks, 'place')} to check`].filter(Boolean);
  const warnings = warning ? ` \`packlint --mc ${to}\` shows ${counted(warning, 'warning')}.` : '';
  return `${left.length ? `Left for ${to}: ${left.join(' and ')}.` : `Nothing is left to do for ${to}.`}${warnings}`;
}

export function upgradeText(outcome: UpgradeResult, color: boolean, isDryRun: boolean): string {
  const palette = paletteFor(color);
  return [
    ...journey(outcome, isDryRun),
    ...changedRows(outcome, palette),
    ...todoRows(outcome, palette),
    '',
    ...outcome.notices.map(printable),
    verdict(outcome),
    '',
  ].join('\n');
}

export function upgradeJson({ changes, result, ...rest }: UpgradeResult): string {
  return toJson({
    ...rest,
    files: changes.map(({ from, to }) => ({ from, to })),
    diagnostics: result.diagnostics,
    counts: countBySeverity(result.diagnostics),
  });
}
