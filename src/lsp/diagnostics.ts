import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { DiagnosticSeverity, type Diagnostic as Published, type Range } from 'vscode-languageserver';
import { SettingsError } from '../config/settings-file.js';
import { once } from '../core/collections.js';
import type { Diagnostic, Location } from '../core/diagnostic.js';
import { IN_ARCHIVE } from '../core/paths.js';
import type { Rule, Severity } from '../core/rule.js';
import { allRules, ruleGroups } from '../engine/catalogue.js';
import { rulePageName } from '../report/rule-text.js';
import type { Buffers } from './buffers.js';
import type { Folder } from './folder.js';
import type { FolderSettings } from './folder-settings.js';
import { START_OF_FILE } from './ranges.js';

export const SOURCE = 'packlint';

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** The manual's page of each built-in rule. It lies beside the bundle's folder, in the package and in the extension. */
const rulePages = once(() => {
  const pages = ruleGroups().flatMap((group) => {
    const page = ['..', '../..'].map((up) => new URL(`${up}/docs/rules/${rulePageName(group.name)}`, import.meta.url));
    const found = page.find((url) => fs.existsSync(fileURLToPath(url)));
    return found ? group.rules.map(({ id }) => [id, `${found.href}#${id}`] as const) : [];
  });
  return new Map(pages);
});

export function ruleOf({ rule }: Diagnostic, folder: Folder): Rule | undefined {
  return allRules(folder.settings?.options.plugins).find(({ id }) => id === rule);
}

export function rangeOf(location: Location, folder: Folder, buffers: Buffers): Range {
  if (IN_ARCHIVE.test(location.file)) return START_OF_FILE;
  const { file, line, column, endLine, endColumn } = location;
  const mark = line === 1 && endColumn > 1 ? Number(buffers.hidesMark(folder.pathOf(file))) : 0;
  return {
    start: { line: line - 1, character: Math.max(0, column - 1 - mark) },
    end: { line: endLine - 1, character: Math.max(0, endColumn - 1 - (endLine === 1 ? mark : 0)) },
  };
}

function placed(location: Location & { readonly message: string }): string {
  const { file, line, column, message } = location;
  return IN_ARCHIVE.test(file) ? `${file}:${line}:${column}: ${message}` : message;
}

export function toPublished(diagnostic: Diagnostic, folder: Folder, buffers: Buffers): Published {
  const { rule, severity, effect, help, related } = diagnostic;
  const href = rulePages().get(rule);
  return {
    range: rangeOf(diagnostic, folder, buffers),
    severity: SEVERITIES[severity],
    code: rule,
    ...(href && { codeDescription: { href } }),
    source: SOURCE,
    message: [placed(diagnostic), effect, help && `help: ${help}`].filter(Boolean).join('\n'),
    relatedInformation: related.map((other) => ({
      location: { uri: buffers.uriOf(folder.pathOf(other.file)), range: rangeOf(other, folder, buffers) },
      message: placed(other),
    })),
  };
}

/** The fault of a config, on the config. */
export function settingsFaultIn(file: string, { settings }: Folder): Published[] {
  const fault = settings?.fault;
  if (!fault || file !== faultyFileOf(settings)) return [];
  const { line = 1, column = 1 } = fault instanceof SettingsError ? fault : {};
  const start = { line: line - 1, character: column - 1 };
  const message = `${fault.message}\npacklint goes on without this file`;
  return [{ range: { start, end: start }, severity: DiagnosticSeverity.Error, source: SOURCE, message }];
}

export function faultyFileOf(settings: FolderSettings | undefined): string | undefined {
  if (!settings?.fault) return undefined;
  return settings.fault instanceof SettingsError ? settings.fault.file : settings.configFile;
}
