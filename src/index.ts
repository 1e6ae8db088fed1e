export { type Analysis, type FileUpdate, openAnalysis } from './analysis/analysis.js';
export { compat } from './compat/compat.js';
export { readBaseline, updateBaseline } from './config/baseline-file.js';
export { findConfig } from './config/find.js';
export { type Config, type ConfigOptions, loadConfig } from './config/load.js';
export type { PackCompat, ReleaseCompat } from './core/compat.js';
export type {
  Diagnostic,
  DiagnosticFix,
  Excerpt,
  LintResult,
  Location,
  PackSummary,
  TextEdit,
} from './core/diagnostic.js';
export type { Dump, DumpedConflict, DumpedResource, DumpedTag } from './core/dump.js';
export type { FileChange } from './core/file-change.js';
export type { Impact, Severity } from './core/rule.js';
export type { Tally, Task, UpgradedPack, UpgradeResult } from './core/upgrade.js';
export { allRules } from './engine/catalogue.js';
export { type DumpOptions, dump } from './engine/dump.js';
export type { Progress } from './engine/options.js';
export { type FixOptions, type FixResult, fix } from './fix/fix.js';
export * from './plugin-api.js';
export type { Baseline, BaselineEntry } from './policy/baseline.js';
export { lint } from './policy/lint.js';
export type { Changes, Override, RuleSettings, RunOptions as LintOptions } from './policy/options.js';
export { type UpgradeOptions, upgrade } from './upgrade/upgrade.js';
