import fs from 'node:fs';
import path from 'node:path';
import { lintUnfolded } from '../analysis/once.js';
import { UsageError } from '../core/errors.js';
import { isWithin, shownPath } from '../core/paths.js';
import { isCompound } from '../core/value.js';
import { type Baseline, type BaselineEntry, compareEntries, matchBaseline, toEntries } from '../policy/baseline.js';
import type { RunOptions } from '../policy/options.js';
import { readSettingsFile } from './settings-file.js';
import { writeAtomically } from './write-file.js';

export const BASELINE_NAME = 'packlint-baseline.json';
const FORMAT_VERSION = 1;

function isEntry(value: unknown): value is BaselineEntry {
  const { file, rule, message, source, count } = (value ?? {}) as Record<string, unknown>;
  const texts = [file, rule, message, source];
  return texts.every((text) => typeof text === 'string') && Number.isInteger(count) && Number(count) > 0;
}

/** Throws `UsageError` if the file is missing or is no baseline. */
export function readBaseline(file: string, cwd = '.'): Baseline {
  const { value, name } = readSettingsFile(file, cwd);
  const { version, findings } = isCompound(value) ? value : { version: undefined, findings: undefined };
  if (typeof version === 'number' && version > FORMAT_VERSION)
    throw new UsageError(`${name} has format version ${version}, which needs a newer packlint.`);
  const entries: unknown = findings;
  if (version !== FORMAT_VERSION || !Array.isArray(entries) || !entries.every(isEntry))
    throw new UsageError(`${name} is not a packlint baseline; name another file, or delete it and write a new one.`);
  return { folder: path.dirname(path.resolve(cwd, file)), entries };
}

/**
 * Records today's errors and warnings in `file`, and gives their number. Entries for files outside `changed`, or
 * else `paths`, are kept. A file that is no baseline is never overwritten.
 */
export async function updateBaseline(file: string, options: RunOptions = {}): Promise<number> {
  const cwd = path.resolve(options.cwd ?? '.');
  const target = path.resolve(cwd, file);
  const folder = path.dirname(target);
  const earlier = fs.existsSync(target) ? readBaseline(target, cwd).entries : [];
  const { diagnostics } = await lintUnfolded({ ...options, baseline: undefined });
  const named = options.changed ?? (options.paths?.length ? options.paths : ['.']);
  const scope = named.map((given) => path.resolve(cwd, given));
  const outside = earlier.filter((entry) => !scope.some((given) => isWithin(path.resolve(folder, entry.file), given)));
  // A named file may break one outside the scope, whose entries are kept and may know of that already.
  const { known } = matchBaseline(diagnostics, outside, cwd, folder);
  const fresh = diagnostics.filter((diagnostic) => !known.has(diagnostic));
  const findings = [...outside, ...toEntries(fresh, cwd, folder)].sort(compareEntries);
  const content = `${JSON.stringify({ version: FORMAT_VERSION, findings }, null, 2)}\n`;
  writeAtomically([{ file: target, content, name: shownPath(cwd, target) }]);
  return findings.reduce((sum, { count }) => sum + count, 0);
}
