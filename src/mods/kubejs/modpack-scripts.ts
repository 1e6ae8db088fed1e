import { perIndex } from '../ids/per-index.js';
import { type Placed, placeScripts } from './folders.js';
import { SharedScope } from './shared-scope.js';
import type { Trace } from './trace.js';
import { traceOf } from './tracing.js';

export interface Followed extends Placed {
  readonly trace: Trace;
}

export interface Scripts {
  readonly all: readonly Placed[];
  /** Those that their header does not switch off. */
  readonly live: readonly Followed[];
}

export const scriptsOf = perIndex((context): Scripts => {
  const all = placeScripts(context);
  const loading = all.filter(({ loads }) => loads !== false);
  const scope = new SharedScope(loading);
  return { all, live: loading.map((placed) => ({ ...placed, trace: traceOf(placed, scope) })) };
});
