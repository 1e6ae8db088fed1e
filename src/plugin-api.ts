/** All that a plugin may use. The built-in support for mods and loaders is written against this alone. */

export { addTo, getOrMake, once } from './core/collections.js';
export { type Era, era } from './core/era.js';
export { UsageError } from './core/errors.js';
export { defineFact } from './core/fact.js';
export type { Finding, Place, Site, SourceFile, Span } from './core/finding.js';
export { cycles } from './core/graph.js';
export { type Id, namespaceOf, parseId, pathOf } from './core/id.js';
export type { IdStatus, Ids } from './core/ids.js';
export { didYouMean, nearest } from './core/near-miss.js';
export type { Rule, RuleExample } from './core/rule.js';
export { type Compound, elementsOf, isCompound, stringOf, type Value, type ValuePath, valueAt } from './core/value.js';
export { listed, quote } from './core/words.js';
export type { Kind } from './game/kinds.js';
export type { Environment, Loader, Target } from './game/target.js';
export type { Source } from './load/source.js';
export type { Resource } from './load/stack.js';
export type { Pack, Workspace } from './load/workspace.js';
export type { FileContext, Pass, StackContext } from './passes/pass.js';
export type { Admission, IdContext, IdSource, Plugin } from './passes/plugin.js';
export { checkJson, checkLooseValue, readLooseJson, readText, readYaml } from './passes/plugin-tools.js';
export * as vanilla from './schemas/vanilla.js';
export type { Fields, Issue, Schema, Walk } from './schemas/vocabulary/index.js';
export * as schema from './schemas/vocabulary/index.js';
export * as rules from './schemas/vocabulary/rules.js';
export * as zenscript from './syntax/zenscript/index.js';
