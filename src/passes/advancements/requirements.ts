import { didYouMean, nearest } from '../../core/near-miss.js';
import { elementsOf, valueAt } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import { EMPTY_REQUIREMENTS_MEAN_ALL } from '../../game/behaviour/advancements.js';
import { neverMatches } from '../../schemas/predicates/rules.js';
import type { FileContext } from '../../semantics/pass.js';
import { requirementsMismatch } from './rules.js';

function checkGroups(groups: readonly (readonly string[])[], criteria: readonly string[], file: FileContext): void {
  const defined = new Set(criteria);
  const leftOut = new Set(criteria);
  for (const group of groups) for (const name of group) leftOut.delete(name);
  groups.forEach((group, row) => {
    if (!group.length) {
      const effect = 'the advancement loads, but can never be completed';
      file.report({
        rule: neverMatches,
        message: 'this group of requirements is empty',
        effect,
        at: { path: ['requirements', row] },
      });
    }
    group.forEach((name, column) => {
      if (defined.has(name)) return;
      // A misspelt name also leaves the right one out, which is no second fault.
      const meant = nearest(name, leftOut) ?? (leftOut.size === 1 ? [...leftOut][0] : undefined);
      if (meant !== undefined) leftOut.delete(meant);
      file.reject({
        rule: requirementsMismatch,
        message: `there is no criterion ${quote(name)}`,
        meant: meant ?? nearest(name, criteria),
        help:
          meant === undefined
            ? (didYouMean(name, criteria) ?? `the criteria are ${listed(criteria, 'and')}`)
            : `did you mean ${meant}?`,
        at: { path: ['requirements', row, column] },
      });
    });
  });
  if (!leftOut.size) return;
  file.reject({
    rule: requirementsMismatch,
    message: `"requirements" leaves out ${listed([...leftOut].map(quote), 'and')}`,
    help: 'name every criterion there, or remove "requirements" to require them all',
    at: { path: ['requirements'], key: true },
  });
}

export function checkRequirements(criteria: readonly string[], file: FileContext): void {
  if (!criteria.length) {
    const help = 'add a criterion; the trigger minecraft:impossible never fires';
    file.reject({
      rule: requirementsMismatch,
      message: '"criteria" is empty',
      help,
      at: { path: ['criteria'] },
    });
    return;
  }
  const groups = valueAt(file.json, 'requirements');
  if (!Array.isArray(groups) || !groups.every(Array.isArray)) return;
  if (!groups.length && file.target.has(EMPTY_REQUIREMENTS_MEAN_ALL)) return;
  if (groups.every((group) => elementsOf(group).every((name) => typeof name !== 'object')))
    checkGroups(
      groups.map((group) => elementsOf(group).map(String)),
      criteria,
      file,
    );
}
