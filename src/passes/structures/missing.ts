import type { Finding } from '../../core/finding.js';
import { parseId } from '../../core/id.js';
import type { Ids } from '../../core/ids.js';
import { listed } from '../../core/words.js';
import { idProblem } from '../../schemas/vocabulary/index.js';

/** One finding for all the ids of a registry that a template names in vain, as it has no lines to point at. */
export function missingFrom(ids: Ids, registry: string, names: Iterable<string>, effect: string): Finding | undefined {
  const problems = [...new Set([...names].flatMap((name) => parseId(name) ?? []))].flatMap((name) => {
    const problem = idProblem(ids, registry, name, false, effect);
    return problem ? [{ name, finding: problem.finding }] : [];
  });
  const [first, ...rest] = problems;
  if (!first) return undefined;
  const others = rest.length
    ? `, nor ${listed(
        rest.map(({ name }) => name),
        'or',
        5,
      )}`
    : '';
  return { ...first.finding, message: first.finding.message + others, effect };
}
