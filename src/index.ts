export type { Analysis, FileUpdate } from './analysis/analysis.js';
export type { DumpOptions } from './analysis/dump.js';
export * from './api/functions.js';
export type { Config, ConfigOptions } from './config/load.js';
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
export type { Progress } from './engine/options.js';
export type { FixOptions, FixResult } from './fix/fix.js';
export * from './plugin-api.js';
export type { Baseline, BaselineEntry } from './policy/baseline.js';
export type { Changes, Override, RuleSettings, RunOptions as LintOptions } from './policy/options.js';
export type { UpgradeOptions } from './upgrade/upgrade.js';
