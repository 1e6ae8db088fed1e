import type { Pass, StackContext } from '../pass.js';
import { reportRecursion } from './recursion.js';
import { endlessRecursion, failingCommand, unreachableCommand, unusedFunction } from './rules.js';
import { reportUnusedFunctions } from './unused.js';

function checkFlow(context: StackContext): void {
  reportRecursion(context);
  reportUnusedFunctions(context);
}

export const flowPass: Pass = {
  name: 'flow',
  rules: [endlessRecursion, failingCommand, unreachableCommand, unusedFunction],
  stack: checkFlow,
};
