import { compareText } from '../core/collections.js';
import type { Rule } from '../core/rule.js';
import { LOAD_RULES } from '../load/rules.js';
import { BUILT_IN_PLUGINS } from '../mods/index.js';
import { PASSES } from '../passes/index.js';
import { SCHEMA_RULES } from '../schemas/vocabulary/rules.js';
import type { Plugin } from '../semantics/plugin.js';
import { FILE_RULES } from '../syntax/file-rules.js';

export interface RuleGroup {
  /** The name of the pass or the plugin. */
  readonly name: string;
  readonly rules: readonly Rule[];
}

function byId(a: Rule, b: Rule): number {
  return compareText(a.id, b.id);
}

/** Every rule once, under the first pass or plugin that has it. */
export function ruleGroups(plugins: readonly Plugin[] = []): RuleGroup[] {
  const seen = new Set<Rule>();
  const groups: RuleGroup[] = [
    { name: 'files', rules: [...FILE_RULES, ...LOAD_RULES] },
    { name: 'values', rules: SCHEMA_RULES },
    ...PASSES,
    ...[...BUILT_IN_PLUGINS, ...plugins].map(({ name, passes = [] }) => ({
      name,
      rules: passes.flatMap((pass) => pass.rules),
    })),
  ];
  return groups
    .map(({ name, rules }) => ({ name, rules: rules.filter((rule) => !seen.has(rule) && seen.add(rule)).sort(byId) }))
    .filter((group) => group.rules.length);
}

export function allRules(plugins: readonly Plugin[] = []): Rule[] {
  return ruleGroups(plugins)
    .flatMap((group) => group.rules)
    .sort(byId);
}
