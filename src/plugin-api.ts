/** All that a plugin may use. The built-in support for mods and loaders is written against this alone. */

export { addTo, compareText, getOrMake, once } from './core/collections.js';
export { type Era, era } from './core/era.js';
export { LimitExceeded, UnreadableFile, UsageError } from './core/errors.js';
export { defineFact } from './core/fact.js';
export type { Finding, Place, Site, SourceFile, Span } from './core/finding.js';
export { cycles } from './core/graph.js';
export { fitsPattern } from './core/holes.js';
export { type Id, namespaceOf, parseId, pathOf, whyIllegal } from './core/id.js';
export type { IdStatus, Ids } from './core/ids.js';
export { LIMITS, tooMany } from './core/limits.js';
export { didYouMean, nearest, slipsBetween, suggesting } from './core/near-miss.js';
export { perFile } from './core/per-file.js';
export type { Rule, RuleExample } from './core/rule.js';
export {
  type Compound,
  elementsOf,
  HOLE,
  isCompound,
  stringOf,
  type Value,
  type ValuePath,
  valueAt,
} from './core/value.js';
export { counted, listed, quote } from './core/words.js';
export type { Kind } from './game/kinds.js';
export type { Environment, Loader, Target } from './game/target.js';
export type { Truth } from './load/mods/conditions.js';
export * as loadConditions from './load/mods/conditions.js';
export type { Source } from './load/source.js';
export type { Resource } from './load/stack.js';
export type { Pack, Workspace } from './load/workspace.js';
export * as rules from './schemas/plugin-rules.js';
export * as schema from './schemas/plugin-vocabulary.js';
export * as vanilla from './schemas/vanilla.js';
export type { Fields, Issue, Schema, Walk } from './schemas/vocabulary/index.js';
export type { FileContext, Mention, Pass, StackContext } from './semantics/pass.js';
export type { Admission, IdContext, IdSource, Plugin } from './semantics/plugin.js';
export { checkJson, checkLooseValue, readLooseJson, readText, readWith, readYaml } from './semantics/plugin-tools.js';
export { explainNotText, offsetOfBadByte } from './syntax/encoding.js';
export { badEncoding } from './syntax/file-rules.js';
export * as javascript from './syntax/javascript/index.js';
export { readJsonFile } from './syntax/json/file.js';
export * as questData from './syntax/quest-data/index.js';
export * as zenscript from './syntax/zenscript/index.js';
