import type { Clock, Era } from '../../core/era.js';
import { nearest, suggesting } from '../../core/near-miss.js';
import { listed, quote } from '../../core/words.js';
import { Char, type Fault, type Reader } from '../reader.js';
import type { Argument } from './command.js';
import type { GrammarNode, LiteralEdge } from './grammar.js';

/** Where mods add literals of their own. */
const EXTENSIBLE = /^(?:gamerule|execute|execute (?:if|unless)|locate)$/;
const MOST_LISTED = 16;

export function edgeIn(edges: readonly LiteralEdge[] | undefined, clock: Clock): LiteralEdge | undefined {
  for (let index = 0; edges && index < edges.length; index++) {
    const edge = edges[index] as LiteralEdge;
    if (clock.has(edge.era)) return edge;
  }
  return undefined;
}

export function mayEnd(node: GrammarNode, clock: Clock): boolean {
  for (const span of node.branches.ends) if (clock.has(span)) return true;
  return false;
}

export function literalsOf(node: GrammarNode, clock: Clock): string[] {
  const words: string[] = [];
  for (const [word, edges] of node.branches.literals) if (edgeIn(edges, clock)) words.push(word);
  return words;
}

function argumentsOf(node: GrammarNode, clock: Clock): string[] {
  return node.branches.args.flatMap(({ era, spec }) => (clock.has(era) ? [`<${spec.name}>`] : []));
}

function describeNext(node: GrammarNode, clock: Clock): string {
  if (node.words === '') return 'a command';
  if (node.words === 'gamerule') return 'a game rule';
  return listed([...literalsOf(node, clock), ...argumentsOf(node, clock)], 'or', MOST_LISTED);
}

/** Of eras that the release lies outside, the last to have ended, or else the first to begin. */
function nearestEra(eras: readonly Era[], clock: Clock): Era | undefined {
  const sorted = eras.toSorted((a, b) => a.since - b.since);
  return sorted.findLast(({ until }) => clock.has({ since: until, until: Infinity })) ?? sorted[0];
}

/** The command has stopped where `next` has to follow. */
export function failIncomplete(reader: Reader, next: GrammarNode): undefined {
  const { text, clock } = reader;
  const start = text.lastIndexOf(' ') + 1;
  const message = `the command is incomplete: expected ${describeNext(next, clock)} after ${quote(text.slice(start))}`;
  return reader.fail(start, text.length, message, { kind: 'incomplete', era: nearestEra(next.branches.ends, clock) });
}

function failOtherRelease(reader: Reader, node: GrammarNode, word: string, span: Era): undefined {
  const end = reader.pos + word.length;
  if (node.words === '') {
    return reader.failOutside(span, reader.pos, end, `the command ${quote(word)}`, { kind: 'unknown-command' });
  }
  const subject = node.words === 'gamerule' ? `the game rule ${quote(word)}` : `${quote(word)} in ${quote(node.words)}`;
  const next = describeNext(node, reader.clock);
  const isReplaced = next && node.words !== 'gamerule' && reader.clock.has({ since: span.until, until: Infinity });
  const help = isReplaced ? `write ${next}` : undefined;
  return reader.failOutside(span, reader.pos, end, subject, { help });
}

/** The text at the cursor is nothing that may follow `node`. */
export function failUnexpected(reader: Reader, node: GrammarNode): undefined {
  const { pos, text, clock } = reader;
  const end = reader.nextBreak();
  const word = text.slice(pos, end);
  const elsewhen = nearestEra(node.branches.literals.get(word)?.map((edge) => edge.era) ?? [], clock);
  if (elsewhen) return failOtherRelease(reader, node, word, elsewhen);
  const next = describeNext(node, clock);
  if (word === '') return reader.expected(next || 'the end of the command');
  if (next === '')
    return reader.fail(pos, text.length, `the command is complete, but ${quote(text.slice(pos))} follows`);
  const ownRule = node.words === 'gamerule' ? 'game rules of your own went in 1.13; use a score' : undefined;
  const advice = suggesting(nearest(word, literalsOf(node, clock))) ?? { help: ownRule };
  if (node.words === '') {
    return reader.fail(pos, end, `there is no command ${quote(word)}`, {
      kind: 'unknown-command',
      ...advice,
      isExtensible: true,
    });
  }
  const message =
    node.words === 'gamerule' ? `there is no game rule ${quote(word)}` : `expected ${next}, but found ${quote(word)}`;
  return reader.fail(pos, end, message, { ...advice, isExtensible: EXTENSIBLE.test(node.words) });
}

/** An argument has been read, but its word goes on. */
export function failUnfinished(reader: Reader, { start, name, type }: Argument): undefined {
  const { pos, text } = reader;
  const end = reader.nextBreak();
  const read = pos > start ? `after ${quote(text.slice(start, pos))}` : `for <${name}>`;
  const isCloser = reader.peek() === Char.closeBrace || reader.peek() === Char.closeBracket;
  const wordHelp = type === 'word' || type === 'name' ? 'a name may hold only letters, digits and _ - . +' : undefined;
  const help = isCloser ? 'this bracket closes nothing' : wordHelp;
  return reader.fail(pos, end, `${quote(text.slice(pos, end))} is not expected ${read}`, { help });
}

/** Whether `fault` says more than a list of what may stand at `start` would. */
export function isTelling(fault: Fault, start: number, node: GrammarNode, reader: Reader): boolean {
  const { literals } = node.branches;
  if (fault.start > start || literals.size === 0) return true;
  const word = reader.text.slice(start, reader.nextBreak(start));
  return !literals.has(word) && (!/^[a-z_]+$/i.test(word) || literalsOf(node, reader.clock).length === 0);
}
