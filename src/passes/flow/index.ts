import { failingCommand } from '../../semantics/commands/rules.js';
import type { Pass, StackContext } from '../../semantics/pass.js';
import { reportEnchantLevels } from './enchant-levels.js';
import { reportMisnamedEntryPoints } from './entry-points.js';
import { checkFailures } from './failing.js';
import { reportPlayerDataChanges } from './player-functions.js';
import { reportRecursion } from './recursion.js';
import { endlessRecursion, misnamedEntryPoint, unreachableCommand, unusedFunction } from './rules.js';
import { reportUnusedFunctions } from './unused.js';
import { flowVisitor } from './visitor.js';

function checkFlow(context: StackContext): void {
  reportRecursion(context);
  reportPlayerDataChanges(context);
  reportEnchantLevels(context);
  reportUnusedFunctions(context);
  reportMisnamedEntryPoints(context);
}

export const flowPass: Pass = {
  name: 'flow',
  rules: [endlessRecursion, failingCommand, misnamedEntryPoint, unreachableCommand, unusedFunction],
  command: checkFailures,
  visitor: flowVisitor,
  stack: checkFlow,
};
