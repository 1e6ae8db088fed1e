import { severityOf } from '../../core/finding.js';
import { reportSuspects } from '../../semantics/names/suspects.js';
import type { Pass, StackContext } from '../../semantics/pass.js';
import { uncreatedNames } from './created.js';
import { reportUnknownCriteria } from './criteria.js';
import { unaddedTags } from './entity-tags.js';
import { slipsInData } from './in-files.js';
import { reportUnwrittenArguments } from './macro-keys.js';
import { reportMisusedObjectives } from './objective-criteria.js';
import { oneSidedNames } from './one-sided.js';
import { misspeltName, unaddedTag, uncreatedName, unknownCriterion, unreadScore, unsetScore } from './rules.js';
import { oneSidedScores } from './scores.js';
import { StorageKeys } from './storage-keys.js';
import { namesVisitor } from './visitor.js';

function checkNames(context: StackContext): void {
  const storages = new StorageKeys(context);
  reportUnwrittenArguments(storages, context);
  const slips = [...oneSidedNames(context), ...storages.find(), ...uncreatedNames(context), ...slipsInData(context)];
  // A near twin says more than that one side is missing.
  const named = new Set(slips.flatMap(({ name, finding }) => (severityOf(finding) === 'info' ? [] : name)));
  const others = [...oneSidedScores(context), ...unaddedTags(context)];
  reportSuspects([...slips, ...others.filter(({ name }) => !named.has(name.split(' ')[0] ?? ''))], context);
  reportUnknownCriteria(context);
  reportMisusedObjectives(context);
}

export const namesPass: Pass = {
  name: 'names',
  rules: [uncreatedName, misspeltName, unknownCriterion, unsetScore, unreadScore, unaddedTag],
  visitor: namesVisitor,
  stack: checkNames,
};
