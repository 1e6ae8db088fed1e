import type { Rule } from '../../core/rule.js';
import { jsonInText, unknownNbtPath, unmatchableNbt } from '../../schemas/nbt/rules.js';
import {
  ignoredValue,
  invalidValue,
  missingField,
  missingReference,
  unknownId,
  unknownKey,
  wrongType,
} from '../../schemas/vocabulary/rules.js';
import { invalidBlockState } from './rules.js';

/** The rules whose findings old data can be the cause of. */
export const ABOUT_DATA: ReadonlySet<Rule> = new Set([
  ignoredValue,
  invalidBlockState,
  invalidValue,
  jsonInText,
  missingField,
  missingReference,
  unknownId,
  unknownKey,
  unknownNbtPath,
  unmatchableNbt,
  wrongType,
]);
