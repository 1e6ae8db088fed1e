import { defineFact } from '../../core/fact.js';
import type { Span } from '../../core/finding.js';
import { mayReturn } from '../../semantics/commands/executor.js';
import type { CommandVisitor, LineContext } from '../../semantics/commands/visitor.js';
import { type Call, callOf } from '../../semantics/functions/calls.js';
import type { FileContext, VisitorFactory } from '../../semantics/pass.js';
import type { Clause, Command } from '../../syntax/commands/command.js';
import { unreachableCommand } from './rules.js';

/** The calls that a function makes every time it runs. */
export const CERTAIN_CALLS = defineFact<readonly Call[]>('certain calls');

/** Subcommands that always go on, exactly once. */
const ALWAYS_GOES_ON = /^(?:return run|execute store|execute (?:align|anchored|facing|in|positioned|rotated)$)/;
const FOLLOWS_ENTITY = /^execute (?:as|at|positioned as|rotated as)$/;

function alwaysGoesOn({ words }: Clause): boolean {
  return ALWAYS_GOES_ON.test(words);
}

/** It goes on for as long as the function has an executor. */
function followsExecutor({ words, args: [entity] }: Clause): boolean {
  return (
    entity?.type === 'selector' &&
    entity.value.base === 's' &&
    !entity.value.options.length &&
    FOLLOWS_ENTITY.test(words)
  );
}

function isReturn({ words }: Clause): boolean {
  return words.startsWith('return');
}

class FlowVisitor implements CommandVisitor {
  private readonly certainCalls: Call[] = [];
  private mayHaveEnded = false;
  private finalReturn: Span | undefined;
  private hasReportedRest = false;
  /** An earlier command may have taken the executor away. */
  private mayBeKilled = false;
  /** A `return` after a plain one. It is reported at the end, unless it fences off macro lines. */
  private secondReturn: Span | undefined;
  private endsPlainly = false;

  constructor(private readonly file: FileContext) {}

  command(command: Command, line: LineContext): void {
    const { clauses, text } = command;
    const returning =
      command.fault || !text.includes('return')
        ? undefined
        : clauses.find((clause) => isReturn(clause) || !alwaysGoesOn(clause));
    const returns = returning !== undefined && isReturn(returning);
    if (this.finalReturn && !this.hasReportedRest && !command.fault) {
      const at = line.place({ start: 0, end: text.length });
      if (line.isMacro) this.endsPlainly = false;
      else if (returns) this.secondReturn ??= at;
      else this.reportRest(at);
    }
    if (!this.mayHaveEnded) this.noteCertainCall(command, line);
    if (!this.finalReturn && returns) {
      this.finalReturn = line.place(returning);
      this.endsPlainly = returning.words !== 'return run';
    }
  }

  private noteCertainCall(command: Command, line: LineContext): void {
    const { clauses } = command;
    const last = clauses.at(-1)?.words ?? '';
    if (command.isWhole && command.text.includes('function ')) {
      const reached = clauses.find((clause) => !alwaysGoesOn(clause) && (this.mayBeKilled || !followsExecutor(clause)));
      const call = reached && callOf(reached, command);
      if (call && call.by !== 'schedule') this.certainCalls.push({ ...call, at: line.place(call.at) });
      this.mayBeKilled = true;
    }
    this.mayBeKilled ||= last === 'kill' || last.startsWith('damage');
    this.mayHaveEnded = mayReturn(command);
  }

  private reportRest(at: Span): void {
    this.hasReportedRest = true;
    this.file.report({
      rule: unreachableCommand,
      message: 'this command comes after a `return` that has no condition',
      effect: 'it never runs, nor does anything after it',
      help: 'move it above the `return`, or put the `return` behind `execute if`',
      at,
      related: [{ file: this.file.resource.file, at: this.finalReturn, message: 'the function ends here' }],
    });
  }

  end(): void {
    if (this.secondReturn && this.endsPlainly && !this.hasReportedRest) this.reportRest(this.secondReturn);
    if (this.certainCalls.length) this.file.emit(CERTAIN_CALLS, this.certainCalls);
  }
}

export const flowVisitor: VisitorFactory = (file) => new FlowVisitor(file);
