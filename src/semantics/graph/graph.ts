import { addTo, getOrMake, once } from '../../core/collections.js';
import type { SourceFile } from '../../core/finding.js';
import { fitsPattern } from '../../core/holes.js';
import type { Id } from '../../core/id.js';
import { NameIndex } from '../../core/name-index.js';
import type { Reference } from '../../core/reference.js';
import { HOLE } from '../../core/value.js';
import type { Resource } from '../../load/stack.js';
import type { Mention, StackContext } from '../pass.js';
import { visitReferences } from './sources.js';

export function mentionIn(resource: Resource, { registry, id, role, at }: Reference): Mention {
  return { registry, id, role, at, file: resource.file, resource };
}

/** Who names what, across the stack. Each index is built when it is first asked for. */
export class Graph {
  private readonly indexes = new Map<string, ReadonlyMap<string, readonly Mention[]>>();
  private readonly fileNames = new Map<string, NameIndex>();
  private readonly matches = new Map<string, readonly Id[]>();

  /** What plugins find in files that are no resources, such as scripts. */
  readonly fromPlugins = once((): readonly Mention[] =>
    this.context.scope.extensions.passes.flatMap((pass) => [...(pass.mentions?.(this.context) ?? [])]),
  );

  private readonly resources = once(() => {
    const { stack } = this.context;
    const byFile = new Map<SourceFile, Resource>();
    for (const { name } of stack.kinds)
      for (const files of stack.ofKind(name).values()) for (const each of files) byFile.set(each.file, each);
    return byFile;
  });

  constructor(private readonly context: StackContext) {}

  resourceOf(file: SourceFile): Resource | undefined {
    return this.resources().get(file);
  }

  /**
   * Each id or name of a registry that anything mentions, patterns included. A place may be wider than the name, and
   * of a name only the first use in each role and file is kept.
   */
  mentionsIn(registry: string): ReadonlyMap<string, readonly Mention[]> {
    return getOrMake(this.indexes, registry, () => {
      const index = new Map<string, Mention[]>();
      const add = (resource: Resource, reference: Reference): void =>
        addTo(index, reference.id, mentionIn(resource, reference));
      visitReferences(this.context, (other) => other === registry, add);
      for (const mention of this.fromPlugins()) if (mention.registry === registry) addTo(index, mention.id, mention);
      return index;
    });
  }

  mentionsOf(registry: string, id: string): readonly Mention[] {
    return this.mentionsIn(registry).get(id) ?? [];
  }

  /** The files of an id, lowest pack first, or the places that create, add or set a name. */
  definitionsOf(registry: string, id: string): Mention[] {
    const files = this.context.stack.ofKind(registry).get(id) ?? [];
    return [
      ...files.map((resource) => mentionIn(resource, { registry, id, role: 'defines', at: undefined })),
      ...this.mentionsOf(registry, id).filter(({ role }) => role === 'defines'),
    ];
  }

  /** The macro lines that may build an id or a name. */
  buildersOf(registry: string, id: string): Mention[] {
    return [...this.mentionsIn(registry)].flatMap(([pattern, mentions]) =>
      pattern.includes(HOLE) && fitsPattern(pattern, id) ? mentions : [],
    );
  }

  /** The ids of the stack's files that one built by a macro can become. */
  matching(kind: string, pattern: string): readonly Id[] {
    return getOrMake(this.matches, `${kind} ${pattern}`, () =>
      getOrMake(this.fileNames, kind, () => new NameIndex(this.context.stack.ofKind(kind).keys()))
        .startingWith(pattern.slice(0, pattern.indexOf(HOLE)))
        .filter((id) => fitsPattern(pattern, id)),
    );
  }
}

/** Use it as `context.derive(buildGraph)`. */
export function buildGraph(context: StackContext): Graph {
  return new Graph(context);
}
