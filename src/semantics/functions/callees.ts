import { getOrMake, once } from '../../core/collections.js';
import type { Related } from '../../core/finding.js';
import type { Id } from '../../core/id.js';
import { NameIndex } from '../../core/name-index.js';
import { HOLE } from '../../core/value.js';
import type { Resource } from '../../load/stack.js';
import type { MacroVariable } from '../commands/visitor.js';
import { buildGraph } from '../graph/graph.js';
import type { StackContext } from '../pass.js';
import { resolveTags } from '../tags/resolve.js';
import type { Call } from './calls.js';
import { MACRO_FUNCTION, type MacroFunction } from './macros.js';

/** A function that loads and has macro lines. */
export interface Macro extends MacroFunction {
  readonly resource: Resource;
  /** The names that every call must supply, each with its first use. */
  variables(): ReadonlyMap<string, MacroVariable>;
}

const NO_MACROS: readonly Macro[] = [];

function macroOf(resource: Resource, macro: MacroFunction): Macro {
  const lines = once(macro.lines);
  const variables = once(() => {
    const firstUses = new Map<string, MacroVariable>();
    for (const line of lines())
      for (const use of line.variables) if (!firstUses.has(use.name)) firstUses.set(use.name, use);
    return firstUses;
  });
  return { isBroken: macro.isBroken, resource, lines, variables };
}

function foldersOf(ids: Iterable<Id>): NameIndex {
  const folders = new Set<string>();
  for (const id of ids) {
    for (let end = id.lastIndexOf('/'); end > 0; end = id.lastIndexOf('/', end - 1)) {
      const folder = id.slice(0, end + 1);
      if (folders.has(folder)) break;
      folders.add(folder);
    }
  }
  return new NameIndex(folders);
}

/** The functions that calls lead to. */
export class Callees {
  private readonly macros = new Map<Id, readonly [Macro]>();
  private readonly macrosOfTags = new Map<Id, readonly Macro[]>();
  private readonly functionFolders = once(() => foldersOf(this.context.stack.ofKind('function').keys()));
  private readonly tagFolders = once(() => foldersOf(this.context.stack.ofKind('tags/function').keys()));

  constructor(private readonly context: StackContext) {
    for (const { resource, value } of context.facts(MACRO_FUNCTION)) {
      if (!context.rejection(resource)) this.macros.set(resource.id, [macroOf(resource, value)]);
    }
  }

  members(tag: Id): Iterable<Id> {
    return this.context.derive(resolveTags).of('function').expand(tag).members.keys();
  }

  macrosOf({ id, isTag }: Pick<Call, 'id' | 'isTag'>): readonly Macro[] {
    if (!isTag || !this.macros.size) return isTag ? NO_MACROS : (this.macros.get(id) ?? NO_MACROS);
    return getOrMake(this.macrosOfTags, id, () =>
      [...this.members(id)].flatMap((member) => this.macros.get(member) ?? []),
    );
  }

  /** A folder that is a slip away from the fixed one of a built id. */
  nearestFolder({ id, isTag }: Pick<Call, 'id' | 'isTag'>): string | undefined {
    const folder = id.slice(0, id.lastIndexOf('/', id.indexOf(HOLE)) + 1);
    return folder ? (isTag ? this.tagFolders() : this.functionFolders()).nearest(folder, 2) : undefined;
  }

  /** The ids that one built by a macro can become. */
  matching({ id, isTag }: Pick<Call, 'id' | 'isTag'>): readonly Id[] {
    return this.context.derive(buildGraph).matching(isTag ? 'tags/function' : 'function', id);
  }
}

export function findCallees(context: StackContext): Callees {
  return new Callees(context);
}

export function useOf(macro: Macro, variable: string): Related {
  return { file: macro.resource.file, at: macro.variables().get(variable)?.at, message: 'it is used here' };
}
