import type { Pass, StackContext } from '../pass.js';
import { reportEnchantLevels } from './enchant-levels.js';
import { reportMisnamedEntryPoints } from './entry-points.js';
import { reportPlayerDataChanges } from './player-functions.js';
import { reportRecursion } from './recursion.js';
import { endlessRecursion, failingCommand, misnamedEntryPoint, unreachableCommand, unusedFunction } from './rules.js';
import { reportUnusedFunctions } from './unused.js';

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
  stack: checkFlow,
};
