import type { Identifier, Program } from 'acorn';
import type { ScriptFault } from './parse.js';
import { type Declared, type Scope, ScopeReader } from './scope-reader.js';

/** A use of a name that the script does not declare there. */
export interface FreeName {
  readonly id: Identifier;
  readonly isAssigned: boolean;
}

/** What a script declares and uses, by Rhino's scopes: `var` ends with its block, and `switch` and `catch` open none. */
export interface Names {
  /** The first thing for which Rhino does not compile it. */
  readonly fault: ScriptFault | undefined;
  readonly globals: ReadonlyMap<string, Declared>;
  /** The names of all its scopes. */
  readonly declared: ReadonlySet<string>;
  readonly free: readonly FreeName[];
  /** Names that it tests with `typeof`, or sets on the global object. */
  readonly optional: ReadonlySet<string>;
  /** Names used as a group of events is: `name.event(function)`, outside any function. */
  readonly listenedTo: ReadonlySet<string>;
  readonly reassigned: ReadonlySet<string>;
  /** The shared names (see `sharedNameOf`) that it assigns to, and those whose list or object it changes. */
  readonly replaced: ReadonlySet<string>;
  readonly changed: ReadonlySet<string>;
  /** Constants in blocks, which Rhino gets wrong: they throw, or in a loop keep their first value. */
  readonly traps: readonly { readonly id: Identifier; readonly throws: boolean }[];
  /** With `eval` or `with`, any name may exist. */
  readonly isDynamic: boolean;
}

function scopeOf(name: string, from: Scope): Scope | undefined {
  let scope: Scope | undefined = from;
  while (scope && !scope.names.has(name)) scope = scope.parent;
  return scope;
}

export function namesIn(program: Program, text: string): Names {
  const reader = new ScopeReader(text);
  reader.all(program.body);
  const { fault, top, declared, optional, reassigned, isDynamic } = reader;
  for (const { id, scope } of reader.hoisted) {
    if (!scope.names.has(id.name)) scope.names.set(id.name, { id, isConstant: false });
  }
  const shared = reader.changes.filter(({ name, scope }) => (scopeOf(name, scope) ?? top) === top);
  const sharedNames = (whole: boolean): Set<string> =>
    new Set(shared.filter(({ isWhole }) => isWhole === whole).map(({ name }) => name));
  return {
    fault,
    globals: top.names,
    declared,
    free: reader.uses
      .filter(({ id, scope }) => !scopeOf(id.name, scope))
      .map(({ id, isAssigned }) => ({ id, isAssigned })),
    listenedTo: reader.listenedTo,
    optional,
    reassigned,
    replaced: sharedNames(true),
    changed: sharedNames(false),
    traps: reader.blockConstants
      .filter(({ frame, mayGoStale }) => frame.isActivated || mayGoStale)
      .map(({ id, frame }) => ({ id, throws: frame.isActivated })),
    isDynamic,
  };
}
