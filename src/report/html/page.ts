import { groupBy } from '../../core/collections.js';
import type { Diagnostic, LintResult } from '../../core/diagnostic.js';
import { libraries } from '../../core/libraries.js';
import { SEVERITIES } from '../../core/rule.js';
import { counted } from '../../core/words.js';
import { countBySeverity, excerptParts, FIXABLE, listedIn, placeOf, releasesToName, repeatKeyOf } from '../findings.js';
import { Markup, markup } from '../markup.js';
import type { ReportOptions } from '../options.js';
import { proposalsOf, runsOf } from '../prose.js';
import { describeScope, describeTarget } from '../summary.js';
import { SCRIPT, STYLE } from './assets.js';
import { type Column, columnsOf, matrix, packNameOf, packNamesOf } from './matrix.js';

/** Lets the browser run this text and nothing else. */
function allowed(inline: string): Markup {
  return new Markup(`'sha256-${libraries.crypto().createHash('sha256').update(inline).digest('base64')}'`);
}

function excerpt(diagnostic: Diagnostic): Markup | undefined {
  const parts = excerptParts(diagnostic);
  if (!parts) return undefined;
  const [before, marked, after] = parts;
  return markup`<pre><span class="dim">${diagnostic.line}</span>${before}<mark>${marked || ' '}</mark>${after}</pre>`;
}

function sentence(text: string, known: readonly string[] = []): Markup {
  return markup`${runsOf(text, known).map((run) => (run.kind === 'prose' ? run.text : markup`<code>${run.text}</code>`))}`;
}

/** Where a finding lies, and what only this one of its repeats may say. */
function occurrence(diagnostic: Diagnostic, named: string | undefined, effect: string | null): Markup {
  const { help, related, fix } = diagnostic;
  return markup`<p class="dim"><samp>${placeOf(diagnostic)}</samp>${named && ` in ${named}`}${fix && markup` <span class="fixable">${FIXABLE}</span>`}</p>${[
    excerpt(diagnostic),
    effect && markup`<p>${sentence(effect)}</p>`,
    related.map((site) => markup`<p class="dim">see <samp>${placeOf(site)}</samp>: ${sentence(site.message)}</p>`),
    help && markup`<p><b>help:</b> ${sentence(help, proposalsOf(diagnostic))}</p>`,
  ]}`;
}

/** The first of some repeats, with the others folded under it. */
function article(repeats: readonly Diagnostic[], named: string | undefined, columns: readonly Column[]): Markup {
  const [first, ...others] = repeats as [Diagnostic, ...Diagnostic[]];
  const { severity, rule, message, effect } = first;
  const releases = columns.map(({ release }) => release).filter((release) => first.releases.includes(release));
  const files = counted(new Set(others.map(({ file }) => file)).size, 'file');
  const more = markup`<details><summary>The same ${counted(others.length, 'more time')} in ${files}</summary>${others.map((other) => occurrence(other, undefined, null))}</details>`;
  return markup`<article class="${severity}" data-severity="${severity}" data-rule="${rule}" data-pack="${packNameOf(first)}" data-releases="${releases.join(' ')}" data-count="${repeats.length}">
<h3><samp>${severity}[${rule}]</samp> ${sentence(message)}</h3>
${occurrence(first, named, effect)}${others.length > 0 && more}</article>
`;
}

/** Repeats are grouped only where every filter treats them alike. */
function articles(
  found: readonly Diagnostic[],
  result: LintResult,
  options: ReportOptions,
  columns: readonly Column[],
): Markup[] {
  const groups = groupBy(found, (each) => [repeatKeyOf(each), packNameOf(each), ...each.releases].join('\0'));
  return Array.from(groups.values(), (repeats) =>
    article(repeats, releasesToName(repeats[0] as Diagnostic, result, options), columns),
  );
}

function select(name: string, choices: readonly (readonly [value: string, label: string])[]): Markup {
  const options = choices.map(([value, label]) => markup`<option value="${value}">${label}</option>`);
  return markup`<select name="${name}" aria-label="${name}"><option value="">All ${name}s</option>${options}</select>`;
}

function filters(
  found: readonly Diagnostic[],
  packs: readonly string[],
  columns: readonly Column[],
  info: boolean,
): Markup {
  const counts = countBySeverity(found);
  const boxes = SEVERITIES.map((severity) => {
    const label = counted(counts[severity], severity, severity === 'info' ? severity : undefined);
    const checked = (info || severity !== 'info') && ' checked';
    return markup`<label class="${severity}"><input type="checkbox" name="${severity}"${checked}> ${label}</label>`;
  });
  const rules = [...groupBy(found, ({ rule }) => rule)].sort(([, a], [, b]) => b.length - a.length);
  const selects = [
    select(
      'pack',
      packs.map((name) => [name, name]),
    ),
    select(
      'rule',
      rules.map(([rule, { length }]) => [rule, `${rule} (${length})`]),
    ),
    select(
      'release',
      columns.map(({ release, name }) => [release, name]),
    ),
  ];
  return markup`<form hidden>${boxes}${selects}
<input type="search" name="search" placeholder="Search" aria-label="search"><output name="shown"></output></form>`;
}

/** One page that needs no network and no other file. */
export function html(result: LintResult, options: ReportOptions): string {
  const listed = listedIn(result, { quiet: options.quiet, info: true });
  const found = SEVERITIES.flatMap((gravity) => listed.filter(({ severity }) => severity === gravity));
  const columns = columnsOf(result, options.knownReleases);
  const packs = packNamesOf(result);
  const { error, warning } = countBySeverity(result.diagnostics);
  const title = `packlint: ${counted(error, 'error')}, ${counted(warning, 'warning')}`;
  const notes = result.notices.map((notice) => markup`<li>${sentence(notice)}</li>`);
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${allowed(STYLE)}; script-src ${allowed(SCRIPT)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="packlint ${options.version}">
<title>${title}</title>
<style>${new Markup(STYLE)}</style></head>
<body><h1>${title}</h1>
<p class="dim">Checked ${describeScope(result)} for ${describeTarget(result, options.knownReleases)}.</p>
${notes.length > 0 && markup`<details open><summary>Notes</summary><ul>${notes}</ul></details>`}
<details open><summary>Packs by release</summary>${matrix(result, packs, columns)}</details>
${filters(found, packs, columns, options.info)}
<main>${articles(found, result, options, columns)}</main>
<script>${new Markup(SCRIPT)}</script></body></html>
`.text;
}
