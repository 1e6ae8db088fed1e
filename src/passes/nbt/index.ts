import { NBT_RULES } from '../../schemas/nbt/rules.js';
import type { Pass } from '../../semantics/pass.js';
import { copiesVisitor, reportTestsOfCopies } from './copies.js';
import { visitCommandData } from './visitor.js';

/** Its other checks run inside those of the JSON files that hold NBT, components or text. */
export const nbtPass: Pass = {
  name: 'nbt',
  rules: NBT_RULES,
  command: visitCommandData,
  visitor: copiesVisitor,
  stack: reportTestsOfCopies,
};
