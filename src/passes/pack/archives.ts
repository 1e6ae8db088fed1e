import { RUNS_ON_JAVA_21 } from '../../game/behaviour/packs.js';
import { unsupportedArchive } from '../../load/rules.js';
import type { Pack } from '../../load/workspace.js';
import type { StackContext } from '../../semantics/pass.js';

/** A launcher or the user unpacks any other archive, so only one that is itself a pack has to suit Java. */
export function checkArchive({ source, type }: Pack, context: StackContext): void {
  if (!source.refusal) return;
  const { cause, isOfNewerJava } = source.refusal;
  // Forge and Fabric open jars in different ways, which agree only on the older faults.
  const isCertain = !isOfNewerJava || (type !== 'mod' && context.target.has(RUNS_ON_JAVA_21));
  const effect = type === 'mod' ? 'the loader cannot read the mod' : 'the game loads none of the pack';
  context.report({
    rule: unsupportedArchive,
    severity: isCertain ? undefined : 'warning',
    file: source.file(''),
    message: `Java cannot open ${source.name}: ${cause}`,
    impact: type === 'mod' ? 'start' : 'pack',
    effect: isCertain ? effect : `with a current Java, ${effect}`,
    help: 'unpack it and zip it again, with only ASCII in its names or with a tool that writes UTF-8',
  });
}
