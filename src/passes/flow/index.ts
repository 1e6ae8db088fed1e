import { unlikelyValue } from '../../schemas/unlikely.js';
import { failingCommand } from '../../semantics/commands/rules.js';
import { Visitors } from '../../semantics/commands/visitor.js';
import type { Pass, StackContext } from '../../semantics/pass.js';
import { bossBarVisitor, reportBossBarsForEach } from './boss-bars.js';
import { checkDistances } from './distances.js';
import { reportEnchantLevels } from './enchant-levels.js';
import { reportMisnamedEntryPoints } from './entry-points.js';
import { checkFailures } from './failing.js';
import { ownEntityVisitor, reportPlayerDataChanges, reportWrongExecutors } from './own-entity.js';
import { reportRecursion } from './recursion.js';
import { endlessRecursion, misnamedEntryPoint, unreachableCommand, unusedFunction, wrongExecutor } from './rules.js';
import { reportUnusedFunctions } from './unused.js';
import { flowVisitor } from './visitor.js';

function checkFlow(context: StackContext): void {
  reportRecursion(context);
  reportPlayerDataChanges(context);
  reportWrongExecutors(context);
  reportBossBarsForEach(context);
  reportEnchantLevels(context);
  reportUnusedFunctions(context);
  reportMisnamedEntryPoints(context);
}

export const flowPass: Pass = {
  name: 'flow',
  rules: [
    endlessRecursion,
    failingCommand,
    misnamedEntryPoint,
    unreachableCommand,
    unusedFunction,
    unlikelyValue,
    wrongExecutor,
  ],
  command(command, context) {
    checkFailures(command, context);
    checkDistances(command, context);
  },
  visitor: (file) => new Visitors().add(flowVisitor(file)).add(ownEntityVisitor(file)).add(bossBarVisitor(file)),
  stack: checkFlow,
};
