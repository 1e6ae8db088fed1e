import { type Id, namespaceOf, parseId, pathOf } from '../../core/id.js';
import { elementsOf, stringOf, type Value, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { STRICT_OPTIONAL_FIELDS } from '../../game/behaviour/json.js';
import { JavaPattern, type TimeBudget } from '../../load/java-pattern.js';
import { invalidValue } from '../../schemas/vocabulary/rules.js';
import type { FileContext } from '../../semantics/pass.js';

function patternOf(source: Value, key: string, budget?: TimeBudget): JavaPattern | undefined {
  const text = stringOf(valueAt(source, 'pattern', key));
  return text === undefined ? undefined : new JavaPattern(text, 'anywhere', budget);
}

/** Whether a `filter` source takes a sprite out. One with a pattern that cannot be run takes nothing. */
export function spriteFilterOf(source: Value, budget: TimeBudget): (sprite: Id) => boolean {
  const [namespace, path] = [patternOf(source, 'namespace', budget), patternOf(source, 'path', budget)];
  return (sprite) => (namespace?.test(namespaceOf(sprite)) ?? true) && (path?.test(pathOf(sprite)) ?? true);
}

export function checkAtlasFilters(file: FileContext): void {
  elementsOf(valueAt(file.json, 'sources')).forEach((source, index) => {
    if (parseId(stringOf(valueAt(source, 'type')) ?? '') !== 'minecraft:filter') return;
    for (const key of ['namespace', 'path']) {
      const pattern = patternOf(source, key);
      if (!pattern?.fault) continue;
      const finding = {
        rule: invalidValue,
        message: `${quote(pattern.text)} is not a regular expression: ${pattern.fault}`,
        at: { path: ['sources', index, 'pattern', key] },
      };
      if (file.target.has(STRICT_OPTIONAL_FIELDS)) file.reject(finding);
      else file.report({ ...finding, severity: 'warning', effect: `the filter matches every ${key}` });
    }
  });
}
