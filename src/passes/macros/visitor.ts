import type { Span } from '../../core/finding.js';
import { executorAt, frequencyAt, mayReturn } from '../../semantics/commands/executor.js';
import type { CommandVisitor, LineContext } from '../../semantics/commands/visitor.js';
import { CALLS, type Call, callOf, PLAIN_VARIABLES, sourceOf } from '../../semantics/functions/calls.js';
import type { FileContext, VisitorFactory } from '../../semantics/pass.js';
import type { Command } from '../../syntax/commands/command.js';
import { MACROS } from '../../syntax/eras.js';
import { DIALOG_INPUT, inputsIn } from './dialog-inputs.js';
import { KnownStorage } from './known-storage.js';
import { NumberVariables } from './numbers.js';

const VARIABLE = /\$(?:\([\p{L}\p{Nd}_]+\)|\{[\p{L}\p{Nd}_]+\})/u;
/** The same for ASCII. Compiling Unicode's classes takes as long as checking a hundred lines. */
const ASCII_VARIABLE = /\$(?:\(\w+\)|\{\w+\})/;
const NOT_ASCII = /[\u0080-\ufffe]/;
/** The template of a dialog's action has variables of its own. */
const DIALOG_TEMPLATE = 'dynamic/run_command';

class MacrosVisitor implements CommandVisitor {
  private readonly calls: Call[] = [];
  private readonly plainVariables: { text: string; at: Span }[] = [];
  private readonly storage: KnownStorage | undefined;
  private mayHaveReturned = false;
  private numbers: NumberVariables | undefined;

  constructor(private readonly file: FileContext) {
    this.storage = file.text.includes(' with storage ') ? new KnownStorage() : undefined;
  }

  command(command: Command, line: LineContext): void {
    for (const clause of command.clauses) {
      const call = callOf(clause, command);
      if (!call) continue;
      const isFromStorage = clause.words === 'function with storage' && command.isWhole;
      const args = isFromStorage ? (this.storage?.argumentsOf(clause) ?? call.args) : call.args;
      this.calls.push({
        registry: call.registry,
        role: call.role,
        id: call.id,
        isTag: call.isTag,
        by: call.by,
        args,
        source: command.isWhole ? sourceOf(clause) : undefined,
        executor: executorAt(clause, command),
        frequency: this.mayHaveReturned ? 'depends' : frequencyAt(clause, command),
        at: line.place(call.at),
      });
    }
    this.mayHaveReturned ||= mayReturn(command);
    this.storage?.apply(command);
    if (line.isMacro) for (const key of inputsIn(command.text)) line.emit(DIALOG_INPUT, key);
    if (command.fault) return;
    if (command.text.includes('$(') || command.text.includes('${')) this.notePlainVariable(command.text, line);
    if (line.isMacro && command.clauses.length && !command.doubt) {
      this.numbers ??= new NumberVariables();
      this.numbers.check(command.text, line);
    }
  }

  private notePlainVariable(text: string, line: LineContext): void {
    const found = (NOT_ASCII.test(text) ? VARIABLE : ASCII_VARIABLE).exec(text);
    if (!found || !line.target.has(MACROS) || text.includes(DIALOG_TEMPLATE)) return;
    this.plainVariables.push({
      text: found[0],
      at: line.place({ start: found.index, end: found.index + found[0].length }),
    });
  }

  end(): void {
    if (this.calls.length) this.file.emit(CALLS, this.calls);
    if (this.plainVariables.length) this.file.emit(PLAIN_VARIABLES, this.plainVariables);
  }
}

export const macrosVisitor: VisitorFactory = (file) => new MacrosVisitor(file);
