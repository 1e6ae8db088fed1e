import { type Finding, loadConditions, type Site, type StackContext } from '../../../plugin-api.js';
import type { Placed } from '../folders.js';
import type { Branch, Spot } from '../follow/values.js';

export function siteOf({ script, node: { start, end } }: Spot): Site {
  return { file: script.file, at: { start, end } };
}

/** Whether a test of what is installed stands before the code, and is not known to pass. */
export function isGuarded({ target }: StackContext, { guards }: Branch): boolean {
  return guards.some((mod) => loadConditions.isInstalled(mod, target.environment) !== true);
}

/** Reports a fault that makes a script fail. It is an error only where the game certainly meets it. */
export function reportFailure(context: StackContext, placed: Placed, finding: Finding & Site, isReached = true): void {
  const isCertain = isReached && placed.loads === true;
  const stopsGame = placed.folder === 'startup' && isReached;
  context.report({
    ...finding,
    severity: isCertain ? finding.severity : 'warning',
    impact: stopsGame ? 'start' : (finding.impact ?? 'file'),
    effect: stopsGame ? 'a startup script fails, so a server stops and a client shows an error screen' : finding.effect,
  });
}
