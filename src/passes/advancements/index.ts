import { parseId } from '../../core/id.js';
import { isCompound, valueAt } from '../../core/value.js';
import { advancement } from '../../schemas/advancements/advancement.js';
import { ADVANCEMENT_CRITERIA, ADVANCEMENT_PARENT } from '../../semantics/facts.js';
import type { FileContext, Pass } from '../../semantics/pass.js';
import { checkBackground } from './background.js';
import { changesVisitor } from './changes.js';
import { checkLogic, notePurpose } from './logic.js';
import { checkRequirements } from './requirements.js';
import {
  badBackground,
  missingParent,
  parentCycle,
  requirementsMismatch,
  ungrantedAdvancement,
  unrevokedTrigger,
} from './rules.js';
import { checkTree } from './tree.js';

function checkAdvancement(file: FileContext): void {
  const parent = valueAt(file.json, 'parent');
  const parentId = typeof parent === 'string' ? parseId(parent) : undefined;
  if (parentId !== undefined) file.emit(ADVANCEMENT_PARENT, parentId);
  const criteria = valueAt(file.json, 'criteria');
  if (isCompound(criteria)) {
    const names = Object.keys(criteria);
    file.emit(ADVANCEMENT_CRITERIA, names);
    checkRequirements(names, file);
  }
  checkBackground(file);
  notePurpose(file);
}

export const advancementsPass: Pass = {
  name: 'advancements',
  rules: [missingParent, parentCycle, requirementsMismatch, badBackground, ungrantedAdvancement, unrevokedTrigger],
  schemas: { advancement },
  files: { advancement: checkAdvancement },
  readsLibraries: ['advancement'],
  visitor: () => changesVisitor,
  stack(context) {
    checkTree(context);
    checkLogic(context);
  },
};
