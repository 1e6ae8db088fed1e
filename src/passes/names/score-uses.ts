import { getOrMake } from '../../core/collections.js';
import { defineFact } from '../../core/fact.js';
import type { Span } from '../../core/finding.js';
import { HOLE } from '../../core/value.js';
import type { LineContext } from '../../semantics/commands/visitor.js';
import type { Argument, Clause, Command } from '../../syntax/commands/command.js';

/** What commands do with a score, as bits. A finding goes to the use with the highest. */
export const Did = { reset: 1, set: 2, compute: 4, read: 8, operand: 16, divide: 32 } as const;
export const WRITTEN = Did.set | Did.compute;
export const READ = Did.read | Did.operand | Did.divide;

/** Stands for any selector, and for `*`. */
export const ENTITIES = '@';
/** Stands for a display slot, which shows every holder. */
export const DISPLAY = ' ';

export interface ScoreUse {
  did: number;
  /** How often a command spells the holder and the objective out. */
  count: number;
  at: Span;
  /** The holder that the command right after a stored result reads instead. */
  readNext?: string | undefined;
}

/** By objective and holder. Either may hold a `HOLE`. */
export type ScoreUses = Map<string, Map<string, ScoreUse>>;

export const SCORES = defineFact<ScoreUses>('scores');

/** What each clause does with its holders, but for `set` and `operation`, whose arguments decide. */
const DEEDS: ReadonlyMap<string, number> = new Map([
  ['execute store result score', Did.compute],
  ['execute store success score', Did.set],
  ['scoreboard players add', Did.set],
  ['scoreboard players remove', Did.set],
  ['scoreboard players enable', Did.set],
  ['scoreboard players reset', Did.reset],
]);

function deedOf({ words, args }: Clause, index: number): number {
  const value = args[2];
  if (words === 'scoreboard players set')
    return value?.type === 'number' && !Number.isNaN(value.value) ? Did.set : Did.compute;
  if (words !== 'scoreboard players operation') return DEEDS.get(words) ?? Did.read;
  const operator = value?.type === 'word' ? value.value : '><';
  if (operator === '><' || operator.includes(HOLE)) return Did.compute | Did.read;
  if (index === 0) return Did.compute;
  return operator === '/=' || operator === '%=' ? Did.divide : Did.operand;
}

function newHolders(): Map<string, ScoreUse> {
  return new Map();
}

interface Result {
  readonly objective: string;
  readonly holder: string;
}

/** Collects the scores of one function. */
export class ScoreRecorder {
  readonly found: ScoreUses = new Map();

  /** The result that the command before this one stored, and the one that this one stores. */
  private lastResult: Result | undefined;
  private result: Result | undefined;

  constructor(private readonly line: LineContext) {}

  add(objective: string, holder: string, did: number, { start, end }: Span, count = 1): void {
    const holders = getOrMake(this.found, objective, newHolders);
    const use = holders.get(holder);
    if (!use) holders.set(holder, { did, count, at: this.line.place({ start, end }) });
    else {
      if (did > use.did) use.at = this.line.place({ start, end });
      use.did |= did;
      use.count += count;
    }
  }

  endCommand(): void {
    this.lastResult = this.result;
    this.result = undefined;
  }

  private follow(objective: string, holder: string, did: number, isStore: boolean): void {
    const last = this.lastResult;
    const stored =
      did & READ && last?.objective === objective ? this.found.get(objective)?.get(last.holder) : undefined;
    if (stored) stored.readNext ??= holder;
    if (isStore) this.result = { objective, holder };
  }

  clause(clause: Clause, command: Command): void {
    const { words, args } = clause;
    if (words === 'scoreboard objectives setdisplay' && args[1])
      this.add(args[1].type === 'word' ? args[1].value : HOLE, DISPLAY, Did.read, args[1]);
    if (args[0]?.parser !== 'score_holder' || words.startsWith('team')) return;
    for (let index = 0; index < args.length; index++) {
      const holder = args[index] as Argument;
      const objective = args[index + 1];
      if (holder.parser !== 'score_holder' || (!objective && command.isWhole)) continue;
      const isNamed = holder.type === 'name' && holder.value !== '*';
      // What a command returns is the score that it leaves.
      const isReturned = clause === command.clauses.at(-1) && command.clauses.some(takesResult);
      const name = objective?.type === 'word' ? objective.value : HOLE;
      const did = deedOf(clause, index) | (isReturned ? Did.read : 0);
      this.add(name, isNamed ? holder.value : holder.type === 'hole' ? HOLE : ENTITIES, did, holder);
      if (isNamed) this.follow(name, holder.value, did, words === 'execute store result score');
    }
  }
}

function takesResult({ words }: Clause): boolean {
  return words.startsWith('execute store') || words === 'return run';
}
