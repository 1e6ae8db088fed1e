import { isVanilla } from '../../core/id.js';
import type { Rule } from '../../core/rule.js';
import type { Target } from '../../game/target.js';
import { invalidId } from '../../schemas/vocabulary/rules.js';
import { commandSyntax, FAILS_WHEN_RUN, unknownCommand } from '../../semantics/commands/rules.js';
import type { CommandContext, CommandFinding } from '../../semantics/commands/visitor.js';
import type { Command } from '../../syntax/commands/command.js';
import { INCOMPLETE_COMMANDS_REFUSED, PARTICLE_COMPOUNDS } from '../../syntax/eras.js';
import { jsonSyntax } from '../../syntax/file-rules.js';
import type { Fault, FaultKind } from '../../syntax/reader.js';
import type { LineRun } from './line-run.js';
import { incompleteCommand, selectorSyntax, snbtSyntax, uncheckedCommand, wrongVersionSyntax } from './rules.js';

const RULES: Readonly<Record<FaultKind, Rule>> = {
  syntax: commandSyntax,
  snbt: snbtSyntax,
  json: jsonSyntax,
  selector: selectorSyntax,
  id: invalidId,
  'unknown-command': unknownCommand,
  incomplete: incompleteCommand,
};

export function findingOf({ kind, era, start, end, message, help, meant, replacement }: Fault): CommandFinding {
  const rule = era && kind !== 'incomplete' ? wrongVersionSyntax : RULES[kind];
  const fix = replacement === undefined ? undefined : { replace: replacement };
  return { rule, message, help, meant, fix, at: { start, end } };
}

/** Up to 1.20.4 a mod's particle read options of its own after its id, and nothing says how many. */
function followsModdedParticle({ clauses }: Command, target: Target): boolean {
  const first = clauses.at(-1)?.args[0];
  return first?.type === 'particle' && !isVanilla(first.value.id.id) && !target.has(PARTICLE_COMPOUNDS);
}

/** Whether a mod may supply what is missing. Mods also bring the commands of newer releases to older ones. */
function mayBeModded({ kind, era, isExtensible }: Fault, target: Target): boolean {
  const { modded, commandTree } = target.environment;
  if (!modded || commandTree) return false;
  return (
    isExtensible || (kind === 'unknown-command' && era !== undefined && target.has({ since: 0, until: era.since }))
  );
}

/** Reports a fault as gravely as what is known of the game allows. `outdated` words it, if it is older syntax. */
export function reportFault(command: Command, fault: Fault, context: CommandContext, outdated?: CommandFinding): void {
  const { target } = context;
  const finding = outdated ?? findingOf(fault);
  if (followsModdedParticle(command, target)) return;
  const isModded = mayBeModded(fault, target) && (!outdated || fault.kind === 'unknown-command');
  if (isModded || (target.environment.beyondKnown && !outdated)) {
    const effect = `unless ${isModded ? 'a mod adds it' : 'the newer release takes it'}, the game cannot parse the command`;
    const isSuspect = outdated || fault.meant || (isModded && !fault.isExtensible);
    context.report(
      isSuspect
        ? { ...finding, effect, severity: 'warning', fix: undefined }
        : { ...finding, effect, rule: uncheckedCommand, help: 'the rest of the line was not checked', fix: undefined },
    );
  } else if (fault.kind === 'incomplete' && !target.has(INCOMPLETE_COMMANDS_REFUSED)) {
    context.report({ ...finding, effect: FAILS_WHEN_RUN });
  } else if (fault.kind === 'unknown-command' && fault.isExtensible && !finding.help) {
    context.reject({ ...finding, help: 'if a mod or a plugin adds it, list it under extraCommands in packlint.json' });
  } else context.reject(finding);
}

export function reportDoubt(doubt: Fault, run: LineRun): void {
  if (!mayBeModded(doubt, run.target) && !run.target.environment.beyondKnown) run.doubt(findingOf(doubt));
}
