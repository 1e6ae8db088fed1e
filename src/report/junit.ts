import { groupBy } from '../core/collections.js';
import type { Diagnostic, LintResult } from '../core/diagnostic.js';
import { listedIn, placeOf, statementsOf } from './findings.js';
import { type Markup, markup } from './markup.js';
import type { ReportOptions } from './options.js';

function failingCase(diagnostic: Diagnostic, result: LintResult, options: ReportOptions): Markup {
  const { rule, file, severity, message } = diagnostic;
  const details = statementsOf(diagnostic, result, options).map((statement) => markup`\n${statement}`);
  return markup`
    <testcase name="${rule} at ${placeOf(diagnostic)}" classname="${file}" time="0">
      <failure type="${severity}" message="${message}">${placeOf(diagnostic)}${details}</failure>
    </testcase>`;
}

/** A suite a pack, and a failing case a finding. A clean pack has one that passes, as some services fail on none. */
export function junit(result: LintResult, options: ReportOptions): string {
  const diagnostics = listedIn(result, options);
  const byPack = groupBy(diagnostics, ({ pack }) => pack ?? 'other files');
  const names = [
    ...new Set([...result.packs.filter(({ linted }) => linted).map(({ name }) => name), ...byPack.keys()]),
  ];
  const suites = names.map((name) => {
    const failing = (byPack.get(name) ?? []).map((diagnostic) => failingCase(diagnostic, result, options));
    const cases = failing.length
      ? failing
      : [markup`\n    <testcase name="no findings" classname="${name}" time="0"/>`];
    return markup`
  <testsuite name="${name}" tests="${cases.length}" failures="${failing.length}" errors="0" skipped="0" time="0">${cases}
  </testsuite>`;
  });
  const tests = diagnostics.length + names.length - byPack.size;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="packlint" tests="${tests}" failures="${diagnostics.length}" errors="0">${suites}
</testsuites>
`.text;
}
