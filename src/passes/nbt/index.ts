import { NBT_RULES } from '../../schemas/nbt/rules.js';
import type { Pass } from '../pass.js';
import { reportTestsOfCopies } from './copies.js';

/** Its other checks run inside those of functions and of the JSON files that hold NBT, components or text. */
export const nbtPass: Pass = { name: 'nbt', rules: NBT_RULES, stack: reportTestsOfCopies };
