// An analysis that is asked once. It keeps nothing for a second question, and lets go of each release's stack.
import type { LintResult } from '../core/diagnostic.js';
import { examineProject } from '../engine/lint.js';
import { Project } from '../engine/project.js';
import type { RunOptions } from '../policy/options.js';
import { Policy } from '../policy/policy.js';

/** As `lint`, but each warning of a flood is still a warning. */
export async function lintUnfolded(options: RunOptions, policy = new Policy(options)): Promise<LintResult> {
  return policy.apply(await examineProject(await Project.open(policy.engineOptions)));
}

/** Says what the game will do with the packs. Throws `UsageError` if the run cannot happen. */
export async function lint(options: RunOptions = {}): Promise<LintResult> {
  const policy = new Policy(options);
  return policy.folded(await lintUnfolded(options, policy));
}
