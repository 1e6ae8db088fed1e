import type { Pass, StackContext } from '../../semantics/pass.js';
import { uncreatedNames } from './created.js';
import { reportUnknownCriteria } from './criteria.js';
import { slipsInData } from './in-files.js';
import { reportUnwrittenArguments } from './macro-keys.js';
import { reportMisusedObjectives } from './objective-criteria.js';
import { oneSidedNames } from './one-sided.js';
import { misspeltName, uncreatedName, unknownCriterion } from './rules.js';
import { StorageKeys } from './storage-keys.js';
import { reportSuspects } from './suspects.js';
import { namesVisitor } from './visitor.js';

function checkNames(context: StackContext): void {
  const storages = new StorageKeys(context);
  reportUnwrittenArguments(storages, context);
  reportSuspects(
    [...oneSidedNames(context), ...storages.find(), ...uncreatedNames(context), ...slipsInData(context)],
    context,
  );
  reportUnknownCriteria(context);
  reportMisusedObjectives(context);
}

export const namesPass: Pass = {
  name: 'names',
  rules: [uncreatedName, misspeltName, unknownCriterion],
  visitor: namesVisitor,
  stack: checkNames,
};
