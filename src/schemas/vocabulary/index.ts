export { list, map, oneOrList } from './collections.js';
export { dispatch, dispatchOnName } from './dispatch.js';
export { decodes, either, orElse, swallowedOnceRead } from './either.js';
export { type Fields, lenient, opt, strictOpt } from './fields.js';
export { fromZod } from './from-zod.js';
export { between, changes, renamed, since, until } from './gates.js';
export { anyId, anyIdOf, bareTag, hashedTag, holder, holderSet, id, idOrTag, idProblem } from './ids.js';
export {
  anything,
  asFloat,
  asInt,
  bool,
  exactFloat,
  float,
  int,
  matching,
  oneOf,
  positiveFloat,
  string,
} from './primitives.js';
export { lazy, type Schema, Type } from './schema.js';
export { dependent, openStruct, struct } from './struct.js';
export { checkValue, type Issue, type Reading, type Scope, toFinding, type Walk } from './walk.js';
export { around, extensible, failsWhenUsed, readAs, refine, swallowed, withLeftovers } from './wrappers.js';
