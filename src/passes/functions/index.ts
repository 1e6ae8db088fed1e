import type { Pass } from '../../semantics/pass.js';
import { checkSyntaxAndIds } from './check-command.js';
import { checkFunction } from './check-function.js';
import { meaningsVisitor, reportChangedMeanings } from './outdated/meanings.js';
import { FUNCTION_RULES } from './rules.js';
import { reportOddSounds } from './sounds.js';

export const functionsPass: Pass = {
  name: 'functions',
  rules: FUNCTION_RULES,
  files: { function: checkFunction },
  command: checkSyntaxAndIds,
  readsLibraries: ['function'],
  visitor: () => meaningsVisitor,
  stack(context) {
    reportOddSounds(context);
    reportChangedMeanings(context);
  },
};
