import { isUtf8 } from 'node:buffer';
import type { ExampleFiles, Rule } from '../core/rule.js';
import { counted } from '../core/words.js';
import { typeset, wrap } from './prose.js';
import { aligned, paletteFor, printable, tintOf } from './terminal-text.js';

const MOST_LINES = 40;
const LONGEST_LINE = 400;

/** A file of an example as a reader is shown it: its lines, or what it is. */
export type ShownFile = { readonly name: string } & ({ readonly lines: string[] } | { readonly remark: string });

interface ExampleSection {
  readonly title: string;
  readonly verdict: 'bad' | 'good' | 'neither';
  readonly files: readonly ShownFile[];
}

/** The page of the manual that holds a group of rules. */
export function rulePageName(group: string): string {
  return `${group.toLowerCase().replace(/[^a-z0-9]+/g, '-')}.md`;
}

function shownFile(name: string, content: ExampleFiles[string]): ShownFile {
  if (typeof content !== 'string' && 'linkTo' in content) return { name, remark: `a link to ${content.linkTo}` };
  if (typeof content !== 'string' && (!isUtf8(content) || content.includes(0)))
    return { name, remark: `${counted(content.length, 'byte')} that are not UTF-8 text` };
  const text = Buffer.from(content).toString();
  if (!text) return { name, remark: 'empty' };
  const lines = text.replace(/\n$/, '').split('\n');
  const kept = lines.slice(0, MOST_LINES).map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, 100)}…` : line));
  return { name, lines: [...kept.map(printable), ...(lines.length > MOST_LINES ? ['…'] : [])] };
}

/** An example may differ from its fixed form only by a file that is there or is not. */
export function exampleSections({ example: { mc, loader, bad, good, common = {} } }: Rule): ExampleSection[] {
  const section = (title: string, verdict: ExampleSection['verdict'], files: ExampleFiles): ExampleSection[] => {
    const shown = Object.entries(files).map(([name, content]) => shownFile(name, content));
    return shown.length ? [{ title, verdict, files: shown }] : [];
  };
  const target = [mc && `Minecraft ${mc}`, loader].filter(Boolean).join(' with ');
  const badTitle = target ? `Bad, in ${target}` : 'Bad';
  if (!Object.keys(bad).length)
    return [...section(badTitle, 'bad', common), ...section('Good, with this added', 'good', good)];
  if (!Object.keys(good).length)
    return [
      ...section(badTitle, 'bad', { ...bad, ...common }),
      ...section('Good, if only this remains', 'good', common),
    ];
  return [
    ...section(badTitle, 'bad', bad),
    ...section('Good', 'good', good),
    ...section('With both', 'neither', common),
  ];
}

export function explanation(rule: Rule, color: boolean, width: number): string {
  const palette = paletteFor(color);
  const wrapped = (text: string): string => `${wrap(typeset(text, palette), width)}\n`;
  const tints = { bad: palette.red, good: palette.green, neither: palette };
  const examples = exampleSections(rule).map(({ title, verdict, files }) => {
    const lines = files.flatMap((file) => {
      const name = `  ${palette.cyan(printable(file.name))}`;
      return 'remark' in file ? `${name} (${file.remark})` : [name, ...file.lines.map((line) => `    ${line}`)];
    });
    return [tints[verdict].bold(title), ...lines, ''].join('\n');
  });
  return [
    `${palette.bold(rule.id)} (${tintOf(rule.severity, palette)(rule.severity)})\n${wrapped(rule.summary)}`,
    `${palette.bold('What the game does')}\n${wrapped(rule.game)}`,
    ...examples,
  ].join('\n');
}

export function ruleList(groups: readonly { name: string; rules: readonly Rule[] }[], color: boolean): string {
  const palette = paletteFor(color);
  const sections = groups.map(({ name, rules }) => {
    const cells = aligned(rules.map(({ id, severity, summary }) => [id, severity, summary].map(printable)));
    const rows = rules.map(({ severity }, at) => {
      const [id, level, summary] = cells[at] ?? [];
      return `  ${palette.cyan(id)}  ${tintOf(severity, palette)(level)}  ${summary}`;
    });
    return [palette.bold(printable(name)), ...rows, ''].join('\n');
  });
  const total = counted(groups.flatMap(({ rules }) => rules).length, 'rule');
  return [...sections, `${total}. \`packlint explain RULE\` says what the game does, with an example.\n`].join('\n');
}
