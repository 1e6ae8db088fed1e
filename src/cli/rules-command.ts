import type { Command } from 'commander';
import { UsageError } from '../core/errors.js';
import { quote } from '../core/words.js';
import { allRules, ruleGroups } from '../engine/catalogue.js';
import { helpForUnknownRule } from '../policy/settings.js';
import { toJson } from '../report/json.js';
import { explanation, ruleList } from '../report/rule-text.js';
import { internalError } from '../syntax/file-rules.js';
import { type Host, wantsColor } from './host.js';
import { pluginsOf } from './run-settings.js';
import { addColorFlags, addConfigFlags, type ColorFlags, type ConfigFlags, choice } from './target-flags.js';

interface RulesFlags extends ConfigFlags, ColorFlags {
  readonly format?: 'text' | 'json';
}

const PROSE_WIDTH = 100;

export function addRulesFlags(command: Command): Command {
  return addConfigFlags(addColorFlags(command).description('list the rules')).addOption(
    choice('-f, --format <name>', 'the form of the list', ['text', 'json']),
  );
}

export async function runRules(flags: RulesFlags, host: Host): Promise<number> {
  const groups = ruleGroups(await pluginsOf(flags, host));
  const entries = groups.flatMap(({ name: group, rules }) =>
    rules.map(({ id, severity, summary, game }) => ({ id, group, severity, summary, game })),
  );
  await host.stdout.write(flags.format === 'json' ? toJson(entries) : ruleList(groups, wantsColor(host, flags.color)));
  return 0;
}

export function addExplainFlags(command: Command): Command {
  return addConfigFlags(
    addColorFlags(command).description('say what a rule finds and what the game does, with an example'),
  ).argument('<rule>', 'the id of a rule');
}

export async function runExplain(id: string, flags: ConfigFlags & ColorFlags, host: Host): Promise<number> {
  const rules = new Map([...allRules(await pluginsOf(flags, host)), internalError].map((rule) => [rule.id, rule]));
  const rule = rules.get(id);
  if (!rule) throw new UsageError(`There is no rule ${quote(id)}; ${helpForUnknownRule(id, rules.keys())}`);
  const width = Math.min(host.stdout.columns ?? PROSE_WIDTH, PROSE_WIDTH);
  await host.stdout.write(explanation(rule, wantsColor(host, flags.color), width));
  return 0;
}
