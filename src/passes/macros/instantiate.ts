import type { FileFinding, Finding, Span } from '../../core/finding.js';
import { severityOf } from '../../core/finding.js';
import { nearest } from '../../core/near-miss.js';
import { HOLE } from '../../core/value.js';
import { describeValue, listed, quote } from '../../core/words.js';
import type { Scope } from '../../schemas/vocabulary/index.js';
import type { CommandProblem } from '../../semantics/commands/check.js';
import { missingMacroArgument, unknownCommand } from '../../semantics/commands/rules.js';
import type { MacroLine } from '../../semantics/commands/visitor.js';
import type { Callees, Macro } from '../../semantics/functions/callees.js';
import { useOf } from '../../semantics/functions/callees.js';
import { type Arguments, type Call, callOf } from '../../semantics/functions/calls.js';
import type { Command } from '../../syntax/commands/command.js';
import { type FilledLine, fillLine } from './fill.js';
import { Outcomes } from './outcomes.js';
import { badMacroArgument } from './rules.js';
import { lostSuffix } from './suffixes.js';

/** For one call, with the calls that it leads to. It ends recursion, and keeps the cost linear in the calls. */
const MOST_LINES = 100;
const NOTHING_RUNS = 'the call fails, and no line of the function runs';

function describeVariables(names: Iterable<string>): string {
  return listed(Array.from(names, quote), 'and', 5);
}

/** For a macro function that is reached without some or all of its arguments. */
export function missingArguments(macro: Macro, args: Arguments | undefined, caller = 'this call'): Finding | undefined {
  if (args?.misfit !== undefined) {
    const message = `${macro.resource.id} needs a compound, but the path leads to ${describeValue(args.misfit)}`;
    return {
      rule: missingMacroArgument,
      message,
      effect: NOTHING_RUNS,
      help: 'name the compound that holds the value',
    };
  }
  if (args && !args.isClosed) return undefined;
  const given = args?.values ?? {};
  const missing = [...macro.variables().keys()].filter((name) => !Object.hasOwn(given, name));
  const [first] = missing;
  if (first === undefined) return undefined;
  const slip = nearest(
    first,
    Object.keys(given).filter((key) => !macro.variables().has(key)),
  );
  const needs = `${macro.resource.id} needs the ${missing.length > 1 ? 'arguments' : 'argument'} ${describeVariables(missing)}`;
  return {
    rule: missingMacroArgument,
    message: args ? `${needs}, which ${caller} lacks` : `${needs}, but gets none here`,
    effect: NOTHING_RUNS,
    meant: slip && first,
    help: slip ? `did you mean ${first} for ${slip}?` : `pass {${first}: …}, or a compound with \`with\``,
    related: [useOf(macro, first)],
  };
}

function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** Puts a call's values into the macro lines of its callee, as the game does, and parses the result. */
export class Instantiator {
  private readonly outcomes: Outcomes;
  private linesLeft = 0;

  constructor(
    private readonly callees: Callees,
    private readonly scope: Scope,
  ) {
    this.outcomes = new Outcomes(scope);
  }

  /** The first thing that goes wrong. It has no place yet. */
  faultOf(call: Call): Finding | undefined {
    this.linesLeft = MOST_LINES;
    return this.follow(call, true);
  }

  /** It lies in the macro, where the suffix has to go. */
  lostSuffixOf(macro: Macro, { args }: Call): FileFinding | undefined {
    return args && lostSuffix(macro, args, (text) => this.outcomes.of(text, macro.resource.file)?.problems ?? []);
  }

  /** A forwarding call that lacks a key whatever its values are is reported where it stands. */
  private follow(call: Call, checksKeys: boolean, caller?: string): Finding | undefined {
    for (const macro of this.callees.macrosOf(call)) {
      const missing = missingArguments(macro, call.args, caller);
      const fault = missing ? checksKeys && missing : call.args && this.fillAll(macro, call.args);
      if (fault) return fault;
    }
    return undefined;
  }

  private fillAll(macro: Macro, { values }: Arguments): Finding | undefined {
    if (macro.isBroken || !Object.keys(values).length) return undefined;
    let whenRun: Finding | undefined;
    let mayHaveReturned = false;
    for (const line of macro.lines()) {
      if (this.linesLeft-- <= 0) break;
      const filled = fillLine(line, values);
      const outcome = filled.pasted.length ? this.outcomes.of(filled.text, macro.resource.file) : undefined;
      const certainUpTo = filled.text.includes(HOLE) ? filled.text.indexOf(HOLE) : Infinity;
      const problems = outcome?.problems.filter(({ finding }) => finding.at.end < certainUpTo) ?? [];
      const refusal = problems.find(({ fails }) => fails);
      if (refusal) return this.describe(refusal, macro, line, filled);
      if (outcome && !mayHaveReturned) whenRun ??= this.faultWhenRun(outcome.command, problems, macro, line, filled);
      mayHaveReturned ||= /\breturn /.test(filled.text);
    }
    return whenRun;
  }

  /** A condition that holds a value may be there to keep the command from running with it. */
  private faultWhenRun(
    command: Command,
    problems: readonly CommandProblem[],
    macro: Macro,
    line: MacroLine,
    filled: FilledLine,
  ): Finding | undefined {
    const last = command.clauses.at(-1);
    const isPasted = (span: Span): boolean => filled.pasted.some((value) => touches(value, span));
    if (
      !last ||
      command.clauses.some(
        (clause) => clause !== last && /^execute (?:if|unless)/.test(clause.words) && isPasted(clause),
      )
    )
      return undefined;
    const problem = problems.find(({ finding }) => isPasted(finding.at) && severityOf(finding) !== 'info');
    if (problem) return this.describe(problem, macro, line, filled);
    const call = callOf(last, command);
    if (call?.by !== 'function' || !isPasted(last)) return undefined;
    const fault = this.follow(call, !this.namesItsKeys(macro, line), `its caller ${macro.resource.id}`);
    const step = { file: macro.resource.file, at: line.at, message: `the values are passed on to ${call.id} here` };
    return (
      fault && {
        ...fault,
        related: [step, ...(fault.related ?? [])],
      }
    );
  }

  /** Whether the line says, before any value is known, which function it calls and with which keys. */
  private namesItsKeys(macro: Macro, { segments }: MacroLine): boolean {
    const command = this.outcomes.of(segments.join(HOLE), macro.resource.file)?.command;
    const last = command?.clauses.at(-1);
    const call = command && last && callOf(last, command);
    return call !== undefined && !call.id.includes(HOLE) && call.args?.isClosed !== false;
  }

  private describe(
    { finding, fails }: CommandProblem,
    { resource }: Macro,
    line: MacroLine,
    { text }: FilledLine,
  ): Finding {
    // A macro is the one way to use a mod's command in a function that must also load without the mod.
    const mayBeOfMod = finding.rule === unknownCommand && !finding.meant && !this.scope.target.environment.complete;
    return {
      rule: fails ? badMacroArgument : finding.rule,
      severity: mayBeOfMod ? 'info' : fails ? undefined : finding.severity,
      message: `these arguments give ${resource.id} the line ${quote(text)}: ${finding.message}`,
      versioned: finding.versioned,
      effect: fails ? NOTHING_RUNS : finding.effect,
      impact: fails ? 'run' : finding.impact,
      help: finding.help,
      missing: finding.missing,
      related: [{ file: resource.file, at: line.at, message: 'the macro line' }],
    };
  }
}
