import { showPattern } from '../../core/holes.js';
import { type Id, isVanilla, namespaceOf } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import type { Resource } from '../../load/stack.js';
import type { Pass, StackContext } from '../pass.js';
import { type Callees, findCallees } from './callees.js';
import { CALLS, type Call, PLAIN_VARIABLES } from './calls.js';
import { Instantiator } from './instantiate.js';
import { badMacroArgument, missingMacroArgument, unmarkedMacroLine, unmatchedMacroId } from './rules.js';
import { reportMacrosInData, reportMacrosInEntryPoints, reportNoArguments } from './without-arguments.js';

const CALLERS = { schedule: '`schedule`', condition: '`execute if function`' };

function checkBuiltId(call: Call, { file }: Resource, callees: Callees, context: StackContext): void {
  const fixed = call.id.slice(0, call.id.indexOf(HOLE));
  // Without a namespace in the fixed part, the value may bring its own.
  if (!fixed.includes(':') || isVanilla(fixed) || callees.matching(call).length) return;
  const registry = call.isTag ? 'tags/function' : 'function';
  if (context.ids.status(registry, `${namespaceOf(fixed)}:${HOLE}`) !== 'absent') return;
  context.report({
    rule: unmatchedMacroId,
    message: `no ${call.isTag ? 'function tag' : 'function'} fits ${showPattern(call.id)}`,
    effect: 'the call finds nothing, whatever the value is',
    help: 'check the fixed parts of the id against the folders',
    file,
    at: call.at,
  });
}

function checkCalls(callees: Callees, context: StackContext): void {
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
        const fault = instantiator.faultOf(call);
        if (fault) context.report({ ...fault, ...site });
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
    const isPlain =
      getsArguments.get(resource.id) === false && !callees.macrosOf({ id: resource.id, isTag: false }).length;
    for (const { text, at } of variables) {
      context.report({
        rule: unmarkedMacroLine,
        severity: isPlain ? 'info' : undefined,
        message: `${quote(text)} is plain text here, as the line does not start with $`,
        effect: 'the game does not put a value in its place',
        help: 'start the line with $ to make it a macro line',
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
  stack: checkMacros,
};
