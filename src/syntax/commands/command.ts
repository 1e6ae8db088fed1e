import type { Span } from '../../core/finding.js';
import type { Data } from '../data.js';
import type { Fault } from '../reader.js';
import type { ArgumentType, ArgumentValues, Selector } from './values.js';

export interface ArgumentOf<T extends ArgumentType> extends Span {
  readonly type: T;
  /** As in the game's `commands.json`: `targets`, `nbt`, `targetPath`. */
  readonly name: string;
  /** As in `commands.json`, without the namespace: `nbt_compound_tag` (in 1.13 too), `component`, `objective`. */
  readonly parser: string;
  /** What an id here names, as `Ids` calls it. Besides registries: `storage`, `bossbar` and `stopwatch`. */
  readonly registry: string | undefined;
  /** It takes no entity but a player. */
  readonly playersOnly: boolean;
  readonly value: ArgumentValues[T];
}

export type Argument = { [T in ArgumentType]: ArgumentOf<T> }[ArgumentType];

/** A plain command, one subcommand of `execute`, or `return run`. Its span leaves out `execute` and an alias. */
export interface Clause extends Span {
  /** Its literals, with aliases resolved: `scoreboard players set`, `execute if score matches`, `teleport`. */
  readonly words: string;
  readonly args: readonly Argument[];
}

/** A literal that needs more than a function's usual permission level. */
export interface Permission extends Span {
  readonly level: number;
}

/** All spans count from the start of `text`. */
export interface Command {
  /** With continuations joined. In a macro line, without the `$` and with `HOLE` for each variable. */
  readonly text: string;
  /** `execute as @a at @s run say hi` is `execute as`, `execute at` and `say`. */
  readonly clauses: readonly Clause[];
  /**
   * Whether all of it was read. If not, clauses may be missing, and any clause may lack its last words and arguments:
   * there is a `fault`, or a macro variable or a mod's syntax hides the rest.
   */
  readonly isWhole: boolean;
  /** In a macro line, only a fault that no value could fix. */
  readonly fault: Fault | undefined;
  /** In a macro line, a fault that only a value far beyond what its place suggests could fix. */
  readonly doubt: Fault | undefined;
  readonly permission: Permission | undefined;
  /** Whether any of its SNBT may have `repeatedKeys`. */
  readonly repeatsKeys: boolean;
}

/** The argument of that name, if the clause has it and it is of that type. */
export function argumentOf<T extends ArgumentType>(clause: Clause, name: string, type: T): ArgumentOf<T> | undefined {
  for (const argument of clause.args) {
    if (argument.name === name) return argument.type === type ? (argument as ArgumentOf<T>) : undefined;
  }
  return undefined;
}

const NO_SELECTORS: readonly Selector[] = [];

export function selectorsOf(argument: Argument): readonly Selector[] {
  if (argument.type === 'selector') return [argument.value];
  return argument.type === 'message' ? argument.value : NO_SELECTORS;
}

/** The SNBT and JSON that an argument holds. */
export function dataIn(argument: Argument): readonly (Data | undefined)[] {
  switch (argument.type) {
    case 'data':
      return [argument.value];
    case 'block':
      return [argument.value.nbt];
    case 'item':
      return [argument.value.nbt, ...argument.value.components.map(({ data }) => data)];
    case 'particle':
      return [argument.value.options];
    case 'path':
      return argument.value.map((node) => (node.type === 'index' ? undefined : node.filter));
    default:
      return selectorsOf(argument).flatMap(({ options }) =>
        options.map((option) => (option.key === 'nbt' ? option.value : undefined)),
      );
  }
}
