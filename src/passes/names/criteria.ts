import { didYouMean, nearest } from '../../core/near-miss.js';
import { listed, quote } from '../../core/words.js';
import { CRITERION_USE } from '../../schemas/names.js';
import { ADVANCEMENT_CRITERIA } from '../../semantics/facts.js';
import type { StackContext } from '../../semantics/pass.js';
import { unknownCriterion } from './rules.js';

export function reportUnknownCriteria(context: StackContext): void {
  const uses = context.facts(CRITERION_USE);
  const loaded = uses.length
    ? context.facts(ADVANCEMENT_CRITERIA).filter(({ resource }) => !context.rejection(resource))
    : [];
  const advancements = new Map(
    loaded.map(({ value, resource }) => [resource.id, { file: resource.file, criteria: new Set(value) }]),
  );
  for (const { value, resource } of uses) {
    const known = advancements.get(value.advancement);
    if (!known || known.criteria.has(value.criterion)) continue;
    context.report({
      rule: unknownCriterion,
      message: `the advancement ${value.advancement} has no criterion ${quote(value.criterion)}`,
      effect: 'a command that names it fails, and a selector that tests it matches nothing',
      meant: nearest(value.criterion, known.criteria),
      help: didYouMean(value.criterion, known.criteria) ?? `its criteria are ${listed([...known.criteria], 'and')}`,
      file: resource.file,
      at: value.at,
      related: [{ file: known.file, at: { path: ['criteria'], key: true }, message: 'its criteria' }],
    });
  }
}
