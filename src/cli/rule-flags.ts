import { type Command, InvalidArgumentError } from 'commander';
import { SEVERITIES } from '../core/rule.js';
import { listed } from '../core/words.js';
import type { RuleSettings, RunOptions } from '../policy/options.js';

export interface RuleFlags {
  readonly rule?: RuleSettings;
  readonly only?: string[];
}

function withSetting(text: string, earlier: RuleSettings = {}): RuleSettings {
  const [id, word, ...rest] = text.split('=');
  const levels = [...SEVERITIES, 'off' as const];
  const level = levels.find((name) => name === (word === 'warn' ? 'warning' : word));
  if (!id || !level || rest.length)
    throw new InvalidArgumentError(`It must be a rule, = and ${listed(levels, 'or')}, as in unknown-key=off.`);
  return { ...earlier, [id]: level };
}

export function addRuleFlags(command: Command): Command {
  return command
    .option('--rule <id=severity>', 'set a rule to error, warning, info or off (repeatable)', withSetting)
    .option('--only <id>', 'report and fix this rule alone (repeatable)', (text, earlier: string[] = []) => [
      ...earlier,
      ...text.split(','),
    ]);
}

/** A flag wins over the config and its overrides, and a rule that `--only` asks for is not left off. */
export function withRuleFlags(options: RunOptions, { rule, only }: RuleFlags): RunOptions {
  if (!rule && !only) return options;
  const unflagged = (rules: RuleSettings = {}): RuleSettings =>
    Object.fromEntries(Object.entries(rules).filter(([id]) => !rule || !Object.hasOwn(rule, id)));
  const general = Object.entries(options.rules ?? {}).filter(([id, level]) => level !== 'off' || !only?.includes(id));
  const { baseline } = options;
  return {
    ...options,
    only,
    rules: { ...Object.fromEntries(general), ...rule },
    overrides: options.overrides?.map(({ files, rules }) => ({ files, rules: unflagged(rules) })),
    // The known findings of other rules cannot come up, and must not be called stale for it.
    baseline: baseline && {
      ...baseline,
      entries: baseline.entries.filter((entry) => only?.includes(entry.rule) ?? true),
    },
  };
}
