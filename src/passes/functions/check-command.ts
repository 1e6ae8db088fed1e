import { quote } from '../../core/words.js';
import { FUNCTION_PERMISSION_LEVEL } from '../../game/behaviour/commands.js';
import type { CommandContext } from '../../semantics/commands/visitor.js';
import type { Command } from '../../syntax/commands/command.js';
import type { Fault } from '../../syntax/reader.js';
import { checkValues, problemsOfValues } from './check-values.js';
import { reportFault } from './faults.js';
import { explainOutdated } from './outdated/index.js';
import { withOtherReleases } from './outdated/other-releases.js';
import { permissionLevel } from './rules.js';
import { findSlip } from './slips.js';

/** One line gets one error for not parsing: the cause if one is recognised, or else whatever comes first. */
function explainFault(command: Command, fault: Fault, context: CommandContext): void {
  const slip = findSlip(command, fault, context.target);
  const outdated = slip ? undefined : explainOutdated(command, fault, context);
  if (slip || outdated) {
    reportFault(command, slip ?? fault, context, outdated);
    return;
  }
  const earlier = problemsOfValues(command, context).find(({ fails }) => fails);
  if (earlier) context.reject(earlier.finding);
  else reportFault(command, withOtherReleases(command.text, fault, context.target), context);
}

export function checkSyntaxAndIds(command: Command, context: CommandContext): void {
  if (command.fault) explainFault(command, command.fault, context);
  else checkValues(command, context);
}

export function checkFunctionPermission({ permission, text }: Command, context: CommandContext): void {
  if (!permission) return;
  const granted = context.target.environment.permissionLevel;
  const { level, start, end } = permission;
  if (level <= (granted ?? FUNCTION_PERMISSION_LEVEL)) return;
  const finding = {
    rule: permissionLevel,
    at: { start, end },
    message: `${quote(text.slice(start, end))} needs permission level ${level}, but functions have ${granted ?? FUNCTION_PERMISSION_LEVEL}`,
    help: `set function-permission-level=${level} in server.properties`,
  };
  if (granted !== undefined) context.reject(finding);
  else
    context.report({
      ...finding,
      severity: 'warning',
      effect: 'unless a server raises the level, the game cannot parse the command',
    });
}
