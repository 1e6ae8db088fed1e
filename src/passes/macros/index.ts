import type { Id } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { missingMacroArgument } from '../../semantics/commands/rules.js';
import { type Callees, findCallees, type Macro } from '../../semantics/functions/callees.js';
import { CALLS, PLAIN_VARIABLES } from '../../semantics/functions/calls.js';
import type { Pass, StackContext } from '../../semantics/pass.js';
import { checkBuiltId } from './built-ids.js';
import { inputsOfMacroDialogs } from './dialog-inputs.js';
import { Instantiator } from './instantiate.js';
import { badMacroArgument, unmarkedMacroLine, unmatchedMacroId } from './rules.js';
import { keyNeverSaved } from './sources.js';
import { macrosVisitor } from './visitor.js';
import { reportMacrosInData, reportMacrosInEntryPoints, reportNoArguments } from './without-arguments.js';

const CALLERS = { schedule: '`schedule`', condition: '`execute if function`' };

function checkCalls(callees: Callees, context: StackContext): void {
  const told = new Set<Macro>();
  let instantiator: Instantiator | undefined;
  for (const { value: calls, resource } of context.facts(CALLS)) {
    if (!resource.pack.linted || context.targetOf(resource.pack) !== context.target) continue;
    for (const call of calls) {
      if (call.id.includes(HOLE)) checkBuiltId(call, resource, callees, context);
      const [macro] = callees.macrosOf(call);
      if (!macro) continue;
      const site = { file: resource.file, at: call.at };
      if (call.by !== 'function') reportNoArguments(macro, CALLERS[call.by], site, context);
      else {
        instantiator ??= new Instantiator(callees, context.scope);
        const fault = instantiator.faultOf(call) ?? (call.source && keyNeverSaved(macro, call.source, context.scope));
        const lost = fault || told.has(macro) ? undefined : instantiator.lostSuffixOf(macro, call);
        if (fault) context.report({ ...fault, ...site });
        if (!lost) continue;
        told.add(macro);
        const related = [{ ...site, message: 'this call passes a stored number' }];
        context.report(macro.resource.pack.linted ? { ...lost, related } : { ...lost, ...site });
      }
    }
  }
}

/** In a function that is only ever called without arguments, the placeholder may well be meant as text. */
function reportPlainVariables(callees: Callees, context: StackContext): void {
  const facts = context.facts(PLAIN_VARIABLES);
  const getsArguments = new Map<Id, boolean>();
  for (const call of facts.length ? context.facts(CALLS).flatMap(({ value }) => value) : []) {
    getsArguments.set(call.id, getsArguments.get(call.id) || call.args !== undefined);
  }
  for (const { value: variables, resource } of facts) {
    const isMacro = callees.macrosOf({ id: resource.id, isTag: false }).length > 0;
    for (const { text, at } of variables) {
      const isInBraces = text.endsWith('}');
      const isPlain =
        (!isMacro && !(getsArguments.get(resource.id) ?? !isInBraces)) ||
        (!isInBraces && context.derive(inputsOfMacroDialogs).has(text.slice(2, -1)));
      const cause = isInBraces ? 'a variable needs round brackets' : 'the line does not start with $';
      context.report({
        rule: unmarkedMacroLine,
        severity: isPlain ? 'info' : undefined,
        contradictsCaller: getsArguments.get(resource.id),
        message: `${quote(text)} is plain text here, as ${cause}`,
        effect: 'the game does not put a value in its place',
        help: isInBraces
          ? `write $(${text.slice(2, -1)}), on a line that starts with $`
          : 'start the line with $ to make it a macro line',
        file: resource.file,
        at,
      });
    }
  }
}

function checkMacros(context: StackContext): void {
  const callees = context.derive(findCallees);
  checkCalls(callees, context);
  reportMacrosInEntryPoints(callees, context);
  reportMacrosInData(callees, context);
  reportPlainVariables(callees, context);
}

export const macrosPass: Pass = {
  name: 'macros',
  rules: [missingMacroArgument, badMacroArgument, unmarkedMacroLine, unmatchedMacroId],
  visitor: macrosVisitor,
  stack: checkMacros,
};
