import type { LintResult, Location } from '../core/diagnostic.js';
import type { Rule } from '../core/rule.js';
import { listedIn } from './findings.js';
import { toJson } from './json.js';
import type { ReportOptions } from './options.js';
import { annotationOf, fingerprinter, repositoryFile } from './repository.js';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

/** In a SARIF message, braces mark placeholders and `[text](target)` is a link. */
function message(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, '$&$&').replaceAll('](', '\\]\\(') };
}

function physicalLocation(location: Location, options: ReportOptions): object {
  const { path, hasLines } = repositoryFile(location, options);
  const { line: startLine, column: startColumn, endLine, endColumn } = location;
  // The round trip replaces lone surrogates, which a URI cannot hold.
  const uri = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
  return {
    artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
    region: hasLines ? { startLine, startColumn, endLine, endColumn } : { startLine: 1 },
  };
}

function descriptor(id: string, rule: Rule | undefined): object {
  if (!rule) return { id };
  return {
    id,
    shortDescription: message(rule.summary),
    fullDescription: message(`${rule.summary} ${rule.game}`),
    help: message(`${rule.game} \`packlint explain ${id}\` shows an example.`),
    defaultConfiguration: { level: LEVELS[rule.severity] },
  };
}

/** SARIF 2.1.0. */
export function sarif(result: LintResult, options: ReportOptions): string {
  const diagnostics = listedIn(result, options);
  const known = new Map(options.rules().map((rule) => [rule.id, rule]));
  const ids = [...new Set(diagnostics.map(({ rule }) => rule))].sort();
  const fingerprintOf = fingerprinter();
  const results = diagnostics.map((diagnostic) => ({
    ruleId: diagnostic.rule,
    ruleIndex: ids.indexOf(diagnostic.rule),
    level: LEVELS[diagnostic.severity],
    message: message(annotationOf(diagnostic, result, options).join('\n')),
    locations: [{ physicalLocation: physicalLocation(diagnostic, options) }],
    relatedLocations: diagnostic.related.map((site, id) => ({
      id,
      physicalLocation: physicalLocation(site, options),
      message: message(site.message),
    })),
    partialFingerprints: { 'packlint/v1': fingerprintOf(diagnostic) },
    properties: { pack: diagnostic.pack, releases: diagnostic.releases },
  }));
  const driver = { name: 'packlint', version: options.version, rules: ids.map((id) => descriptor(id, known.get(id))) };
  const notices = result.notices.map((notice) => ({ level: 'note', message: message(notice) }));
  const invocations = [{ executionSuccessful: true, toolExecutionNotifications: notices }];
  const run = { tool: { driver }, invocations, columnKind: 'utf16CodeUnits', results, properties: result.target };
  return toJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}
