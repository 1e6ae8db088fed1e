import { defineFact } from '../../core/fact.js';
import type { Span } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import type { Clause, Command } from '../../syntax/commands/command.js';
import type { CommandVisitor, LineContext, VisitorFactory } from '../functions/visitor.js';
import { type Call, callOf } from '../macros/calls.js';
import type { FileContext } from '../pass.js';
import { checkFailures } from './failing.js';
import { functionsNamedIn } from './mentions.js';
import { unreachableCommand } from './rules.js';

/** The calls that a function makes every time it runs. */
export const CERTAIN_CALLS = defineFact<readonly Call[]>('certain calls');
/** The functions that it names in text, such as a click event. */
export const NAMED_FUNCTIONS = defineFact<readonly Id[]>('named functions');

/** Subcommands that always go on, exactly once. */
const ALWAYS_GOES_ON = /^(?:return run|execute (?:align|anchored|facing|in|positioned|rotated)$)/;

function isReturn({ words }: Clause): boolean {
  return words.startsWith('return');
}

class FlowVisitor implements CommandVisitor {
  private readonly certainCalls: Call[] = [];
  private readonly named: Id[] = [];
  private mayHaveEnded = false;
  private finalReturn: Span | undefined;
  private hasReportedRest = false;

  constructor(private readonly file: FileContext) {}

  command(command: Command, line: LineContext): void {
    const { clauses, text } = command;
    const returns = clauses[0] !== undefined && isReturn(clauses[0]);
    // A second `return` only fences off the macro lines below it.
    if (this.finalReturn && !line.isMacro && !returns && !this.hasReportedRest && !command.fault)
      this.reportRest(text, line);
    if (!command.fault) checkFailures(command, line);
    const last = clauses.at(-1);
    if (!this.mayHaveEnded) this.noteCertainCall(command, line);
    if (!this.finalReturn && clauses[0] && returns && !command.fault) this.finalReturn = line.place(clauses[0]);
    const isPlainCall = command.isWhole && last?.words === 'function' && last.args.length === 1;
    if (!isPlainCall && text.includes('function ')) for (const id of functionsNamedIn(text)) this.named.push(id);
  }

  private noteCertainCall(command: Command, line: LineContext): void {
    const { clauses } = command;
    const last = clauses.at(-1);
    const call = last?.words === 'function' && !line.isMacro ? callOf(last, command) : undefined;
    if (call && clauses.every((clause) => clause === last || ALWAYS_GOES_ON.test(clause.words))) {
      this.certainCalls.push({ ...call, at: line.place(call.at) });
    }
    this.mayHaveEnded = !command.isWhole || clauses.some(isReturn);
  }

  private reportRest(text: string, line: LineContext): void {
    this.hasReportedRest = true;
    line.report({
      rule: unreachableCommand,
      message: 'this command comes after a `return` that has no condition',
      effect: 'it never runs, nor does anything after it',
      help: 'move it above the `return`, or put the `return` behind `execute if`',
      at: { start: 0, end: text.length },
      related: [{ file: this.file.resource.file, at: this.finalReturn, message: 'the function ends here' }],
    });
  }

  end(): void {
    if (this.certainCalls.length) this.file.emit(CERTAIN_CALLS, this.certainCalls);
    if (this.named.length) this.file.emit(NAMED_FUNCTIONS, this.named);
  }
}

export const flowVisitor: VisitorFactory = (file) => new FlowVisitor(file);
