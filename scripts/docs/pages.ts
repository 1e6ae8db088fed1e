import { configJsonSchema } from '../../src/config/schema.js';
import type { Rule } from '../../src/core/rule.js';
import { type RuleGroup, ruleGroups } from '../../src/engine/catalogue.js';
import { exampleSections, rulePageName, type ShownFile } from '../../src/report/rule-text.js';

export const RULES_FOLDER = 'docs/rules';
export const SCHEMA_FILE = 'packlint.schema.json';

const GENERATED = '<!-- Written by `npm run docs` from the rules in src/. Edit those. -->';

/** Escapes what Markdown would take for markup, outside code spans. */
function prose(text: string): string {
  return text.replace(/`[^`]*`|[<*$]/g, (match) => (match.length > 1 ? match : `\\${match}`));
}

function fileBlock(file: ShownFile): string {
  if ('remark' in file) return `\`${file.name}\`: ${prose(file.remark)}`;
  const language = /\.(\w+)$/.exec(file.name)?.[1]?.replace('mcmeta', 'json') ?? '';
  return [`\`${file.name}\``, '', `\`\`\`${language}`, ...file.lines, '```'].join('\n');
}

function ruleSection(rule: Rule): string[] {
  return [
    `## ${rule.id}`,
    `**${rule.severity}**: ${prose(rule.summary)}`,
    prose(rule.game),
    ...exampleSections(rule).flatMap(({ title, files }) => [`**${title}**:`, ...files.map(fileBlock)]),
  ];
}

function groupTable(group: RuleGroup): string {
  const rows = group.rules.map(
    ({ id, severity, summary }) =>
      `| [${id}](${rulePageName(group.name)}#${id}) | ${severity} | ${prose(summary).replaceAll('|', '\\|')} |`,
  );
  return [`## ${group.name}`, '', '| Rule | Severity | Finds |', '| --- | --- | --- |', ...rows].join('\n');
}

function page(title: string, blocks: readonly string[]): string {
  return `${[GENERATED, `# ${title}`, ...blocks].join('\n\n')}\n`;
}

/** An index, and a page a group with a section a rule, by path. */
export function rulePages(groups: readonly RuleGroup[] = ruleGroups()): Map<string, string> {
  const intro =
    '`packlint explain RULE` prints the same text. [The config](../config.md) sets a severity, or turns a rule off.';
  return new Map([
    [`${RULES_FOLDER}/README.md`, page('Rules', [intro, ...groups.map(groupTable)])],
    ...groups.map(
      (group) =>
        [
          `${RULES_FOLDER}/${rulePageName(group.name)}`,
          page(`Rules: ${group.name}`, group.rules.flatMap(ruleSection)),
        ] as const,
    ),
  ]);
}

export async function schemaText(): Promise<string> {
  return `${JSON.stringify(await configJsonSchema(), null, 2)}\n`;
}
