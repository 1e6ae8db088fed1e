import { quote } from '../../core/words.js';
import { FILTERS } from '../../game/behaviour/packs.js';
import type { JavaPattern } from '../../load/java-pattern.js';
import { filterOf } from '../../load/metadata/filter.js';
import { lazy, list, opt, string, struct } from '../../schemas/vocabulary/index.js';
import { isSet } from './format-rules.js';
import type { MetadataCheck } from './metadata-check.js';
import { invalidFilter } from './rules.js';

const FILTER_IS_IGNORED = 'the game ignores the whole filter';
/** As long as vanilla's longest, on which the game would try every pattern. */
const SAMPLE_PATH = 'advancement/recipes/building_blocks/waxed_weathered_cut_copper_stairs_from_stonecutting.json';

const section = lazy(() => struct({ block: list(struct({ namespace: opt(string()), path: opt(string()) })) }));

function checkPattern(check: MetadataCheck, pattern: JavaPattern, index: number, key: string): void {
  const common = { rule: invalidFilter, at: { path: ['filter', 'block', index, key] } };
  if (pattern.fault) {
    check.report({
      ...common,
      message: `${quote(pattern.text)} is not a regular expression: ${pattern.fault}`,
      effect: FILTER_IS_IGNORED,
      help: pattern.text.startsWith('*') ? 'write .* for any text' : undefined,
    });
    return;
  }
  if (key === 'path') pattern.test(SAMPLE_PATH);
  if (!pattern.isTooSlow) return;
  check.report({
    ...common,
    severity: 'warning',
    message: `matching ${quote(pattern.text)} takes too long, so the filter was not applied in full`,
    effect: 'the game may stall on it while loading',
    help: 'avoid repeating a group that itself holds a repetition',
  });
}

export function checkFilter(check: MetadataCheck): void {
  if (!isSet(check.root, 'filter') || !check.target.has(FILTERS)) return;
  if (!check.fits(['filter'], section, { effect: FILTER_IS_IGNORED })) return;
  filterOf(check.pack.metadata)?.entries.forEach(({ namespace, path }, index) => {
    if (namespace) checkPattern(check, namespace, index, 'namespace');
    if (path) checkPattern(check, path, index, 'path');
  });
}
