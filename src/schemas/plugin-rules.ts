/** The rules for faults of shape, which plugins get as `rules`. */

export {
  ignoredValue,
  invalidId,
  invalidValue,
  missingField,
  missingReference,
  suspiciousId,
  unknownId,
  unknownKey,
  wrongType,
} from './vocabulary/rules.js';
