/** Commands that want something of `@s`, judged once it is known who runs their function. */
import { defineFact } from '../../core/fact.js';
import type { Finding, Span } from '../../core/finding.js';
import { isVanilla } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import type { Target } from '../../game/target.js';
import { typeHasKey } from '../../schemas/nbt/entities/index.js';
import { executorAt, INHERITED, keepsType, mayReturn, PLAYER } from '../../semantics/commands/executor.js';
import { failingCommand } from '../../semantics/commands/rules.js';
import type { CommandVisitor, LineContext } from '../../semantics/commands/visitor.js';
import { findExecutors, NOBODY, NON_PLAYERS } from '../../semantics/functions/executors.js';
import type { FileContext, StackContext } from '../../semantics/pass.js';
import type { Argument, Clause, Command } from '../../syntax/commands/command.js';
import { wrongExecutor } from './rules.js';
import { NEEDS_LIVING_ENTITY, OWN_DATA_CHANGE, PLAYER_DATA_HELP } from './wrong-entities.js';

interface Demand {
  readonly wants: 'entity' | 'player' | 'living';
  readonly command: string;
  readonly at: Span;
}

/** Of `entity` only the first, as one finding tells that nobody runs a function. */
const DEMANDS = defineFact<readonly Demand[]>('demands on @s');

function describeMisfit({ wants, command, at }: Demand, executor: string, target: Target): Finding | undefined {
  if (executor === NOBODY || executor === PLAYER || wants === 'entity') return undefined;
  const isLifeless = isVanilla(executor) && typeHasKey(executor, 'HurtTime', target) === false;
  if (wants === 'living' && !isLifeless) return undefined;
  const who = executor === NON_PLAYERS ? 'never a player' : `always ${executor}`;
  return {
    rule: wrongExecutor,
    message: `${quote(command)} takes only ${wants === 'player' ? 'players' : 'living entities'}, and @s is ${who} here`,
    effect: 'the command fails whenever it runs',
    help: 'select the entity that is meant; `execute at` moves the position, and only `execute as` changes @s',
    at,
  };
}

/** A test of `@s` may be there to find out whether anyone runs the function, or who does. */
function testsExecutor({ words, args: [entity] }: Clause): boolean {
  return (
    entity?.type === 'selector' && entity.value.base === 's' && /^execute (?:if|unless) (?:entity|data)/.test(words)
  );
}

class OwnEntityVisitor implements CommandVisitor {
  private readonly demands: Demand[] = [];
  private wantsEntity = false;
  private isGuarded = false;

  constructor(private readonly file: FileContext) {}

  command(command: Command, line: LineContext): void {
    if (this.isGuarded || command.fault || !command.text.includes('@s')) return;
    let isTested = false;
    for (const clause of command.clauses) {
      isTested ||= testsExecutor(clause) || clause.words.endsWith('predicate');
      if (!isTested) for (const argument of clause.args) this.note(argument, clause, command, line);
    }
    this.isGuarded = isTested && mayReturn(command);
  }

  private note(argument: Argument, clause: Clause, command: Command, line: LineContext): void {
    if (argument.type !== 'selector' || argument.value.base !== 's') return;
    const isLiving = argument === clause.args[0] && NEEDS_LIVING_ENTITY.test(clause.words);
    const wants = !keepsType(argument.value)
      ? 'entity'
      : argument.playersOnly
        ? 'player'
        : isLiving
          ? 'living'
          : 'entity';
    if (wants === 'entity' && this.wantsEntity) return;
    const executor = executorAt(clause, command);
    const demand = { wants, command: clause.words.split(' ', 1)[0] ?? '', at: argument } as const;
    if (executor === INHERITED) {
      this.wantsEntity = true;
      this.demands.push({
        wants,
        command: demand.command,
        at: line.place({ start: argument.start, end: argument.end }),
      });
    } else if (executor && wants === 'player' && !executor.includes(HOLE)) {
      const finding = describeMisfit(demand, executor, line.target);
      if (finding) line.report({ ...finding, fix: undefined, at: { start: argument.start, end: argument.end } });
    }
  }

  end(): void {
    if (this.demands.length) this.file.emit(DEMANDS, this.demands);
  }
}

export function ownEntityVisitor(file: FileContext): CommandVisitor {
  return new OwnEntityVisitor(file);
}

export function reportWrongExecutors(context: StackContext): void {
  for (const { value: demands, resource } of context.facts(DEMANDS)) {
    const { id, file, pack } = resource;
    const executor = pack.linted && !context.rejection(resource) ? context.derive(findExecutors).of(id) : undefined;
    if (executor === undefined) continue;
    if (executor === NOBODY) {
      context.report({
        rule: wrongExecutor,
        message: `@s is nobody here, as only the server runs ${id}`,
        effect: 'the selector matches nothing',
        help: 'the tick and load tags and `schedule` run a function with no entity; use `execute as`',
        file,
        at: demands[0]?.at,
      });
    }
    for (const demand of demands) {
      const finding = describeMisfit(demand, executor, context.target);
      if (finding) context.report({ ...finding, file });
    }
  }
}

export function reportPlayerDataChanges(context: StackContext): void {
  for (const { value: at, resource } of context.facts(OWN_DATA_CHANGE)) {
    if (context.derive(findExecutors).of(resource.id) !== PLAYER) continue;
    context.report({
      rule: failingCommand,
      severity: 'warning',
      message: `only players run ${resource.id}, and a player's data cannot be changed`,
      effect: 'the command fails whenever a player runs it',
      help: PLAYER_DATA_HELP,
      file: resource.file,
      at,
    });
  }
}
