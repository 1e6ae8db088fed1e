import { type FileFinding, impactOf, type SourceFile, severityOf } from '../../core/finding.js';
import { findReach } from '../../semantics/graph/reach.js';
import type { StackContext } from '../../semantics/pass.js';

function deadFiles(context: StackContext): ReadonlySet<SourceFile> {
  const reach = context.derive(findReach);
  return new Set([...reach.unreached].flatMap((resource) => (reach.isDead(resource) ? resource.file : [])));
}

/** What goes wrong only when a file is used is info in a file that nothing uses. */
export function asUnreached(finding: FileFinding, context: StackContext): FileFinding {
  if (severityOf(finding) !== 'warning' || finding.contradictsCaller) return finding;
  if (!context.derive(deadFiles).has(finding.file)) return finding;
  const impact = impactOf(finding);
  if (impact === 'start' || impact === 'pack') return finding;
  const effect = `nothing here leads to this file${finding.effect ? `; if anything does, ${finding.effect}` : ''}`;
  return { ...finding, severity: 'info', impact, effect };
}
