import { NBT_RULES } from '../../schemas/nbt/rules.js';
import { Visitors } from '../../semantics/commands/visitor.js';
import type { Pass } from '../../semantics/pass.js';
import { copiesVisitor, reportTestsOfCopies } from './copies.js';
import { reportUnwrittenData } from './custom-data.js';
import { unwrittenData } from './rules.js';
import { reportStoredIds, storedIdsVisitor } from './stored-ids.js';
import { visitCommandData } from './visitor.js';

/** Its other checks run inside those of the JSON files that hold NBT, components or text. */
export const nbtPass: Pass = {
  name: 'nbt',
  rules: [...NBT_RULES, unwrittenData],
  command: visitCommandData,
  visitor: () => new Visitors().add(copiesVisitor).add(storedIdsVisitor),
  stack(context) {
    reportTestsOfCopies(context);
    reportUnwrittenData(context);
    reportStoredIds(context);
  },
};
