export type { Diagnostic, DiagnosticFix, LintResult, Location, PackSummary } from './core/diagnostic.js';
export type { Dump, DumpedConflict, DumpedResource, DumpedTag } from './core/dump.js';
export { UsageError } from './core/errors.js';
export type { Rule, Severity } from './core/rule.js';
export { allRules } from './engine/catalogue.js';
export { type DumpOptions, dump } from './engine/dump.js';
export { lint } from './engine/lint.js';
export type { LintOptions, Progress } from './engine/options.js';
export * from './plugin-api.js';
