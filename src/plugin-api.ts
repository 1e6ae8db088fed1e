export { era } from './core/era.js';
export { defineFact } from './core/fact.js';
export type { Finding } from './core/finding.js';
export type { Kind } from './game/kinds.js';
export type { FileContext, Pass, StackContext } from './passes/pass.js';
export type { Plugin } from './passes/plugin.js';
export * as schema from './schemas/vocabulary/index.js';
