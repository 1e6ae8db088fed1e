import path from 'node:path';
import { getOrMake, once } from '../core/collections.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { UsageError } from '../core/errors.js';
import { didYouMean } from '../core/near-miss.js';
import { quote } from '../core/words.js';
import { allRules } from '../engine/catalogue.js';
import type { Plugin } from '../semantics/plugin.js';
import { internalError } from '../syntax/file-rules.js';
import { globMatcher } from './globs.js';
import type { RuleSettings, RunOptions } from './options.js';

export function ruleIdsOf(plugins: readonly Plugin[] | undefined): Set<string> {
  return new Set([...allRules(plugins), internalError].map(({ id }) => id));
}

export function helpForUnknownRule(id: string, known: Iterable<string>): string {
  return didYouMean(id, known) ?? '`packlint rules` lists them.';
}

/** The user's `ignore`, `rules` and `overrides`. */
export class Settings {
  readonly ruleIds = once(() => ruleIdsOf(this.options.plugins));
  private readonly isIgnored: (file: string) => boolean;
  private readonly overrides: readonly { matches: (file: string) => boolean; rules: RuleSettings }[];
  private readonly byFile = new Map<string, { ignored: boolean; rules: RuleSettings }>();

  /** Throws `UsageError` for a rule that does not exist. */
  constructor(private readonly options: RunOptions) {
    const cwd = path.resolve(options.cwd ?? '.');
    const root = path.resolve(cwd, options.root ?? '.');
    this.isIgnored = globMatcher(options.ignore ?? [], cwd, root);
    this.overrides = (options.overrides ?? []).map(({ files, rules }) => ({
      matches: globMatcher(files, cwd, root),
      rules,
    }));
    const named = [options, ...this.overrides]
      .flatMap(({ rules }) => Object.keys(rules ?? {}))
      .concat(options.only ?? []);
    const unknown = options.allowUnknownRules ? undefined : named.find((id) => !this.ruleIds().has(id));
    if (unknown !== undefined)
      throw new UsageError(`There is no rule ${quote(unknown)}; ${helpForUnknownRule(unknown, this.ruleIds())}`);
  }

  /** A failure of packlint's own may sit on any file, so only naming its rule silences it. */
  settingFor(file: string, rule: string): RuleSettings[string] | undefined {
    const { ignored, rules } = getOrMake(this.byFile, file, () => ({
      ignored: this.isIgnored(file),
      rules: Object.assign(
        Object.create(null),
        this.options.rules,
        ...this.overrides.filter(({ matches }) => matches(file)).map((override) => override.rules),
      ),
    }));
    return ignored && rule !== internalError.id ? 'off' : rules[rule];
  }

  apply(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const { only } = this.options;
    return diagnostics.flatMap((diagnostic) => {
      if (only && !only.includes(diagnostic.rule) && diagnostic.rule !== internalError.id) return [];
      const severity = this.settingFor(diagnostic.file, diagnostic.rule);
      if (severity === 'off') return [];
      return severity ? { ...diagnostic, severity } : diagnostic;
    });
  }
}
