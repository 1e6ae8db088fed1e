import type { Pass } from '../pass.js';
import { checkFunction } from './check-function.js';
import { FUNCTION_RULES } from './rules.js';
import { reportOddSounds } from './sounds.js';

export const functionsPass: Pass = {
  name: 'functions',
  rules: FUNCTION_RULES,
  files: { function: checkFunction },
  readsLibraries: ['function'],
  stack: reportOddSounds,
};
