import { shaderProgram } from '../../schemas/assets/shader-program.js';
import { lazy } from '../../schemas/vocabulary/index.js';
import type { Pass, StackContext } from '../../semantics/pass.js';
import { PROGRAMS } from './files.js';
import { followPrograms, noteProgram } from './programs.js';
import { checkRetired } from './retired.js';
import * as rules from './rules.js';
import { checkSources } from './sources.js';

function checkStack(context: StackContext): void {
  if (!context.stack.kinds.some(({ name }) => /^assets\/.*(?:shader|post_effect)/.test(name))) return;
  const uses = followPrograms(context);
  checkSources(context, uses);
  checkRetired(context, uses);
}

export const shadersPass: Pass = {
  name: 'shaders',
  rules: Object.values(rules),
  schemas: { [PROGRAMS]: lazy(() => shaderProgram) },
  files: { [PROGRAMS]: (file) => noteProgram(file) },
  stack: checkStack,
};
