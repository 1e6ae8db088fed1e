/** Findings that the rest of the pack shows to be meant. */
import { addTo } from '../../core/collections.js';
import { type FileFinding, impactOf, severityOf } from '../../core/finding.js';
import { type Id, pathOf } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import type { Resource } from '../../load/stack.js';
import { CALLS } from '../../semantics/functions/calls.js';
import { buildGraph } from '../../semantics/graph/graph.js';
import type { StackContext } from '../../semantics/pass.js';

/** So many that are absent in one way are no accident. */
const FEWEST_COMPANIONS = 5;

/** Absent functions that are named after their callers, as `trophy/end/egg` is after `end/egg`, where many are so. */
function optionalCompanions(context: StackContext): ReadonlySet<Id> {
  const byFolder = new Map<string, Id[]>();
  for (const { resource, value } of context.facts(CALLS)) {
    const own = pathOf(resource.id);
    for (const { id, registry } of own.includes('/') ? value : []) {
      if (id.endsWith(own) && !id.includes(HOLE) && context.ids.status(registry, id) !== 'present')
        addTo(byFolder, id.slice(0, -own.length), id);
    }
  }
  return new Set([...byFolder.values()].flatMap((ids) => (new Set(ids).size < FEWEST_COMPANIONS ? [] : ids)));
}

/** A function tag is where other packs hook in, so one that nothing fills is no fault, unless it is a slip. */
function isHook({ missing, help, file }: FileFinding, context: StackContext): boolean {
  if (!missing || help || !file.path.endsWith('.mcfunction')) return false;
  if (missing.registry === 'tags/function') return true;
  return missing.registry === 'function' && context.derive(optionalCompanions).has(missing.id);
}

function isForSeveralReleases(resource: Resource | undefined): boolean {
  const { formats, releases } = resource?.pack ?? {};
  return releases ? releases.length > 1 : formats !== undefined && formats.min.major !== formats.max.major;
}

export function asDeliberate(finding: FileFinding, context: StackContext): FileFinding {
  if (severityOf(finding) !== 'warning') return finding;
  const info = { ...finding, severity: 'info', impact: impactOf(finding) } as const;
  if (isHook(finding, context)) return { ...info, effect: 'nothing runs here, unless another pack hooks in' };
  if (finding.hasCounterpart && isForSeveralReleases(context.derive(buildGraph).resourceOf(finding.file)))
    return { ...info, effect: 'this release ignores it, and reads the key beside it' };
  return finding;
}
