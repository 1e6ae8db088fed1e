import type { ChalkInstance } from 'chalk';
import { groupBy } from '../core/collections.js';
import type { Diagnostic, LintResult } from '../core/diagnostic.js';
import { counted } from '../core/words.js';
import { FIXABLE, listedIn, placeOf, releasesToName, repeatKeyOf } from './findings.js';
import { sourceFrame } from './frame.js';
import type { ReportOptions } from './options.js';
import { proposalsOf, typeset, wrap } from './prose.js';
import { summaryLines } from './summary.js';
import { paletteFor, printable, tintOf } from './terminal-text.js';

const MOST_RELATED = 5;

/** The lines under the frame. `more` are the repeats that are left out after this one. */
function notesOf(
  diagnostic: Diagnostic,
  releases: string | undefined,
  more: readonly Diagnostic[],
  palette: ChalkInstance,
): string[] {
  const { effect, help, related, fix } = diagnostic;
  const notes = effect ? [typeset(effect, palette)] : [];
  if (releases) notes.push(`${palette.bold('releases')}: ${releases}`);
  for (const site of related.slice(0, MOST_RELATED)) {
    notes.push(`${palette.bold('see')}: ${palette.cyan(printable(placeOf(site)))}: ${typeset(site.message, palette)}`);
  }
  if (related.length > MOST_RELATED)
    notes.push(palette.dim(`and ${counted(related.length - MOST_RELATED, 'more place')}`));
  if (help) notes.push(`${palette.green.bold('help')}: ${typeset(help, palette, proposalsOf(diagnostic))}`);
  if (fix) notes.push(palette.green(FIXABLE));
  if (more.length) {
    const files = counted(new Set(more.map(({ file }) => file)).size, 'file');
    notes.push(palette.dim(`the same ${counted(more.length, 'more time')} in ${files} (--max-repeats 0 lists them)`));
  }
  return notes;
}

function block(
  diagnostic: Diagnostic,
  notes: readonly string[],
  { width, proseWidth }: ReportOptions,
  palette: ChalkInstance,
): string {
  const { severity, rule, message, line, file, excerpt } = diagnostic;
  const tint = tintOf(severity, palette);
  const number = String(line).padStart(2);
  const margin = ' '.repeat(number.length);
  const frame = sourceFrame(diagnostic, width - number.length - 3, tint);
  const bar = palette.dim(`${margin} |`);
  return [
    wrap(
      `${tint.bold(`${severity}[${rule}]`)}${palette.bold(`: ${typeset(message, palette)}`)}`,
      proseWidth,
      `${margin}   `,
    ),
    `${margin}${palette.dim('-->')} ${palette.cyan(printable(excerpt ? placeOf(diagnostic) : file))}`,
    ...(frame ? [bar, `${palette.dim(`${number} |`)} ${frame[0]}`, `${bar} ${frame[1]}`] : []),
    ...notes.map(
      (note) =>
        `${margin} ${palette.dim('=')} ${wrap(note, proseWidth && proseWidth - margin.length - 3).replaceAll('\n', `\n${margin}   `)}`,
    ),
    '',
  ].join('\n');
}

/** Each finding that is shown, with the repeats that it stands for. */
function capRepeats(diagnostics: readonly Diagnostic[], most: number): Map<Diagnostic, readonly Diagnostic[]> {
  const shown = new Map<Diagnostic, readonly Diagnostic[]>(diagnostics.map((diagnostic) => [diagnostic, []]));
  if (most === 0) return shown;
  for (const same of groupBy(diagnostics, repeatKeyOf).values()) {
    const more = same.slice(most);
    for (const repeat of more) shown.delete(repeat);
    if (more.length) shown.set(same[most - 1] as Diagnostic, more);
  }
  return shown;
}

export function pretty(result: LintResult, options: ReportOptions): string {
  const palette = paletteFor(options.color);
  const blocks = [...capRepeats(listedIn(result, options), options.maxRepeats)].map(([diagnostic, more]) => {
    const notes = notesOf(diagnostic, releasesToName(diagnostic, result, options), more, palette);
    return block(diagnostic, notes, options, palette);
  });
  return [...blocks, ...summaryLines(result, options).map((line) => wrap(line, options.proseWidth, '  ')), ''].join(
    '\n',
  );
}
