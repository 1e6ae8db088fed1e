import type { core } from 'zod';
import type { UsageError } from '../core/errors.js';
import { nearest } from '../core/near-miss.js';
import { isCompound, type Value, type ValuePath, valueAt } from '../core/value.js';
import { describeValue, listed, quote } from '../core/words.js';
import { type ConfigContent, configJsonSchema, configSchema } from './schema.js';
import type { SettingsFile } from './settings-file.js';

/** What people who know other linters write. */
const OTHER_WORDS: Readonly<Record<string, string>> = {
  version: 'mc',
  minecraft: 'mc',
  target: 'mc',
  targets: 'mc',
  paths: 'packs',
  include: 'packs',
  libraries: 'with',
  exclude: 'ignore',
  warn: 'warning',
};

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: 'a list',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'an object',
  record: 'an object',
  string: 'text in quotes',
};

function suggest(word: string, candidates: readonly string[]): string | undefined {
  const guess = candidates.find((candidate) => candidate === OTHER_WORDS[word]) ?? nearest(word, candidates);
  return guess && `did you mean ${quote(guess)}?`;
}

async function keysAt(path: ValuePath): Promise<string[]> {
  const steps = path.flatMap((step) => (typeof step === 'number' ? ['items'] : ['properties', step]));
  const properties = valueAt((await configJsonSchema()) as Value, ...steps, 'properties');
  return properties && isCompound(properties) ? Object.keys(properties) : [];
}

function complaint(issue: core.$ZodIssue, found: Value | undefined): string {
  if (found === undefined) return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${describeValue(found)}`;
    case 'invalid_value': {
      const names = issue.values.map(String);
      const guess = typeof found === 'string' && suggest(found, names);
      return `must be ${listed(names.map(quote), 'or')}, not ${describeValue(found)}${guess ? `; ${guess}` : ''}`;
    }
    case 'too_small':
      return typeof found === 'number' ? `must be at least ${issue.minimum}` : 'must not be empty';
    case 'too_big':
      return `must be at most ${issue.maximum}`;
    default:
      return issue.message;
  }
}

async function toError(issue: core.$ZodIssue, file: SettingsFile): Promise<UsageError> {
  const path = issue.path.filter((step) => typeof step !== 'symbol');
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    const keys = (await keysAt(path)).filter((known) => known !== '$schema');
    const help = suggest(key, keys) ?? `there are ${listed(keys, 'and', keys.length)}`;
    return file.errorAt({ path: [...path, key], key: true }, `${quote(key)} is not a setting; ${help}`);
  }
  const name = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
  return file.errorAt({ path }, `${name.slice(1) || 'the file'} ${complaint(issue, valueAt(file.value, ...path))}`);
}

/** Throws `UsageError` for the first fault. A misspelt key comes first, as it also makes the right one missing. */
export async function validateConfig(file: SettingsFile): Promise<ConfigContent> {
  const { success, data, error } = (await configSchema()).safeParse(file.value);
  if (success) return data;
  const issue = error.issues.find(({ code }) => code === 'unrecognized_keys') ?? (error.issues[0] as core.$ZodIssue);
  throw await toError(issue, file);
}
