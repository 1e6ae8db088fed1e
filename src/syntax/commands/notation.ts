/**
 * The notation in which the grammar is declared. It reads like the game's own usage lines:
 *
 *     word                 a literal; word!3 needs permission level 3
 *     <name:type(detail)>  an argument; <type> if it is named as its type. The detail is bounds or a registry
 *     (a | b c)  [a]       alternatives, and an optional part
 *     term@1.14..1.17      only from 1.14 and before 1.17; either end may be left out
 *     ->execute  ->        goes on as after `execute`, or with any command
 */
import { type Era, era, toVersion } from '../../core/era.js';
import { type ArgumentSpec, argumentSpec, type Step } from './grammar.js';

/** Given the steps that may follow a term, the steps that may start it. */
type Term = (following: readonly Step[]) => readonly Step[];

const TOKEN = /"[^"]*"|<[^>]*>|->\w*|@[\d.]+|[()[\]|]|[^\s()[\]|@]+/g;
const ARGUMENT = /^<(\w+)(?::(\w+))?(?:\((.*)\))?>$/;
const END: readonly Step[] = [{ type: 'end', era: era.always }];

const SHORTHANDS: Readonly<Record<string, readonly [parser: string, details?: Partial<ArgumentSpec>]>> = {
  int: ['integer'],
  id: ['resource_location'],
  compound: ['nbt_compound_tag'],
  entity: ['entity', { single: true }],
  entities: ['entity'],
  player: ['entity', { single: true, playersOnly: true }],
  players: ['entity', { playersOnly: true }],
  holder: ['score_holder', { single: true }],
  holders: ['score_holder'],
  word: ['string'],
  phrase: ['string', { phrasing: 'phrase' }],
  greedy: ['string', { phrasing: 'greedy' }],
  time: ['time', { min: 0 }],
  function: ['function', { registry: 'function' }],
  dimension: ['dimension', { registry: 'dimension' }],
};

function detailsOf(text: string | undefined): Partial<ArgumentSpec> {
  if (!text?.includes('..')) return text ? { registry: text } : {};
  const [min, max] = text.split('..');
  return { min: min ? Number(min) : -Infinity, max: max ? Number(max) : Infinity };
}

function specOf(token: string): ArgumentSpec {
  const [, name = '', type = name, detail] = ARGUMENT.exec(token) ?? [];
  const [parser, details] = SHORTHANDS[type] ?? [type];
  return argumentSpec(name, parser, { ...details, ...detailsOf(detail) });
}

function eraOf(range: string): Era {
  const [since, until] = range.split('..');
  return { since: since ? toVersion(since) : 0, until: until ? toVersion(until) : Infinity };
}

function within(span: Era, steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => {
    const both = { since: Math.max(span.since, step.era.since), until: Math.min(span.until, step.era.until) };
    return both.since < both.until ? [{ ...step, era: both }] : [];
  });
}

/** `tokens` is a stack, with the next token last. */
function readAlternatives(tokens: string[]): Term {
  const sequences: Term[][] = [[]];
  for (let token = tokens.pop(); token !== undefined && token !== ')' && token !== ']'; token = tokens.pop()) {
    if (token === '|') sequences.push([]);
    else sequences.at(-1)?.push(readTerm(token, tokens));
  }
  return (following) => sequences.flatMap((terms) => terms.reduceRight((next, term) => term(next), following));
}

function readPlainTerm(token: string, tokens: string[]): Term {
  if (token === '(' || token === '[') return readAlternatives(tokens);
  if (token.startsWith('->')) return () => [{ type: 'redirect', to: token.slice(2) || undefined, era: era.always }];
  if (token.startsWith('<')) {
    const spec = specOf(token);
    return (following) => [{ type: 'argument', spec, next: () => following, era: era.always }];
  }
  const [word = '', level = 0] = token.replaceAll('"', '').split('!');
  return (following) => [{ type: 'literal', word, level: Number(level), next: () => following, era: era.always }];
}

function readTerm(token: string, tokens: string[]): Term {
  const plain = readPlainTerm(token, tokens);
  const span = tokens.at(-1)?.startsWith('@') ? eraOf((tokens.pop() as string).slice(1)) : undefined;
  const dated: Term = span ? (following) => within(span, plain(following)) : plain;
  return token === '[' ? (following) => [...dated(following), ...following] : dated;
}

function compile(notation: string): readonly Step[] {
  return readAlternatives((notation.match(TOKEN) ?? []).reverse())(END);
}

/** The first steps of commands, given as `name!level@era` and what follows it. The rest is compiled on first use. */
export function declareCommands(commands: Readonly<Record<string, string>>): Step[] {
  return Object.entries(commands).map(([head, notation]) => {
    const [name = '', range = '..'] = head.split('@');
    const [word = '', level = 0] = name.split('!');
    return { type: 'literal', word, level: Number(level), era: eraOf(range), next: () => compile(notation) };
  });
}
