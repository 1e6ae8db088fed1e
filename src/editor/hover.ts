import type { Span } from '../core/finding.js';
import type { Rule } from '../core/rule.js';
import { counted } from '../core/words.js';
import type { StackContext } from '../semantics/pass.js';
import { resolveTags } from '../semantics/tags/resolve.js';
import { definitionsOf } from './definition.js';
import type { Document } from './document.js';
import { leadingCommentOf, macroArgumentsOf } from './function-header.js';
import { isMadeByCommands } from './known.js';
import { lineAt } from './lines.js';
import { code, codeBlock, prose } from './markdown.js';
import { expectationsAt } from './probe/index.js';
import { around, type Project, type ProjectOnDemand } from './project.js';
import { nounOfSymbol, type PackSymbol, showSymbol, symbolAt } from './symbol.js';

export interface Hover extends Span {
  /** Paragraphs of Markdown. */
  readonly blocks: readonly string[];
}

const MOST_ENTRIES = 60;
const MOST_COMMENT_LINES = 40;
const LONGEST_LINE = 200;

function aboutFunction({ id }: PackSymbol, stack: StackContext, project: Project): string[] {
  const file = stack.stack.winner('function', id)?.file;
  if (!file) return [];
  const text = project.textOf(file);
  const comment = leadingCommentOf(text).slice(0, MOST_COMMENT_LINES).join('\n').replace(/^\n+/, '').trimEnd();
  const names = macroArgumentsOf(text, stack.target);
  return [
    ...(comment ? [codeBlock(comment)] : []),
    ...(names.length ? [`Macro arguments: ${names.map(code).join(', ')}`] : []),
  ];
}

function aboutTag({ registry, id }: PackSymbol, stack: StackContext): string[] {
  if (stack.ids.status(registry, id) !== 'present') return [];
  const tags = stack.derive(resolveTags).of(registry.slice('tags/'.length));
  const lines = (entries: readonly string[]): string[] => {
    const more = entries.length > MOST_ENTRIES ? [`- and ${entries.length - MOST_ENTRIES} more`] : [];
    return entries.length ? [[...entries.slice(0, MOST_ENTRIES), ...more].join('\n')] : [];
  };
  const { members, unknownTags } = tags.expand(id);
  const written = tags.merged.get(id)?.layers.flatMap(({ entries }) => entries) ?? [];
  if (tags.isDropped(id))
    return [
      'The game drops this tag. It lists:',
      ...lines(written.map((entry) => `- ${code((entry.isTag ? '#' : '') + entry.id)}`)),
    ];
  const entries = [...members].map(([member, { pack, via }]) => {
    const origin = [via !== id && `through ${code(`#${via}`)}`, pack && `from ${prose(pack.name)}`].filter(Boolean);
    return `- ${[code(member), ...origin].join(' ')}`;
  });
  if (!members.size && unknownTags.size) return ['Its entries are not known for this release.'];
  const unknown = unknownTags.size ? ', and perhaps more that are not known' : '';
  return [`${counted(members.size, 'entry', 'entries')} with all packs merged${unknown}.`, ...lines(entries)];
}

/** The command that makes a name says the most about it, such as an objective's criterion. */
function aboutName(symbol: PackSymbol, project: Project): string[] {
  const [first] = definitionsOf(symbol, project);
  if (!first?.at || 'path' in first.at) return [];
  const text = project.textOf(first.file);
  const { start, end } = lineAt(text, first.at.start);
  return [codeBlock(text.slice(start, Math.min(end, start + LONGEST_LINE)).trim(), 'mcfunction')];
}

function aboutSymbol(symbol: PackSymbol, project: Project): string[] {
  const { registry } = symbol;
  const stack = project.stacks.find((each) => each.stack.winner(registry, symbol.id)) ?? project.stacks[0];
  if (!stack) return [];
  const [first] = definitionsOf(symbol, project);
  const origin = first ? [`In ${code(first.file.path)}`] : [];
  if (registry === 'function') return [...aboutFunction(symbol, stack, project), ...origin];
  if (registry.startsWith('tags/')) return aboutTag(symbol, stack);
  return [...(isMadeByCommands(registry) ? aboutName(symbol, project) : []), ...origin];
}

function keyHover(document: Document, offset: number): Hover | undefined {
  for (const place of expectationsAt(document, offset)) {
    const word = document.text.slice(place.start, place.end);
    const key = place.type === 'key' ? place.keys.find(({ name }) => name === word) : undefined;
    if (key)
      return {
        start: place.start,
        end: place.end,
        blocks: [`${code(word)}: ${prose(key.holds)}${key.isRequired ? ', required' : ''}`],
      };
  }
  return undefined;
}

export async function hoverAt(document: Document, offset: number, whole: ProjectOnDemand): Promise<Hover | undefined> {
  const symbol = symbolAt(document, offset);
  if (!symbol) return keyHover(document, offset);
  const title = `${nounOfSymbol(symbol)} ${code(showSymbol(symbol))}`;
  const { start, end } = symbol.place;
  return { start, end, blocks: [title, ...aboutSymbol(symbol, around(await whole(), document.resource))] };
}

/** A rule's own text is Markdown already. */
export function explanationOf({ id, summary, game }: Rule): string[] {
  const escaped = (text: string): string =>
    text.replace(/`[^`]*`|[<*]/g, (match) => (match.length > 1 ? match : `\\${match}`));
  return [`**${prose(id)}**: ${escaped(summary)}`, escaped(game)];
}
