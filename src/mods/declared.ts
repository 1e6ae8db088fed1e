import {
  cycles,
  type Id,
  type IdSource,
  type IdStatus,
  type Ids,
  namespaceOf,
  type Plugin,
  parseId,
  quote,
  type Source,
  UsageError,
} from '../plugin-api.js';
import { foundDump } from './ids/found-dump.js';
import { readRegistryDump } from './ids/registry-dump.js';

/** What the user says the game holds beyond its files. */
interface Declarations {
  readonly registryDump: Source | undefined;
  /** By registry. `mod:*` stands for a whole namespace. */
  readonly extraIds: Readonly<Record<string, readonly string[]>>;
  /** By registry, old id to new id. They may form chains. */
  readonly aliases: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

type ByRegistry<T> = ReadonlyMap<string, T>;

function byRegistry<T, U>(table: Readonly<Record<string, T>>, read: (entry: T) => U): ByRegistry<U> {
  return new Map(Object.entries(table).map(([name, entry]) => [name.replace(/^minecraft:/, ''), read(entry)]));
}

function declaredId(text: string): Id {
  const id = parseId(text.replace(/^#/, ''));
  if (id === undefined) throw new UsageError(`The declared id ${quote(text)} is not a valid id.`);
  return id;
}

function readExtraIds(names: readonly string[]): ReadonlySet<string> {
  return new Set(names.map((name) => (name.endsWith(':*') ? name.replace(/^#/, '') : declaredId(name))));
}

/** Each old id, with the id at the end of its chain. */
function readAliases(table: Readonly<Record<string, string>>): ReadonlyMap<Id, Id> {
  const next = new Map(Object.entries(table).map(([from, to]) => [declaredId(from), declaredId(to)]));
  const [loop] = cycles(next.keys(), (id) => [next.get(id) ?? []].flat());
  if (loop) throw new UsageError(`The aliases form a loop: ${[...loop, loop[0]].join(' -> ')}.`);
  const ends = new Map<Id, Id>();
  for (const start of next.keys()) {
    const chain: Id[] = [];
    let end = start;
    for (let to = next.get(end); to !== undefined; to = next.get(end)) {
      chain.push(end);
      end = ends.get(end) ?? to;
    }
    for (const id of chain) ends.set(id, end);
  }
  return ends;
}

/** Throws `UsageError` for a dump that cannot be understood, or aliases that form a loop. */
export function declaredPlugins(declarations: Declarations): readonly Plugin[] {
  const dump = declarations.registryDump && readRegistryDump(declarations.registryDump);
  const extra = byRegistry(declarations.extraIds, readExtraIds);
  const aliases = byRegistry(declarations.aliases, readAliases);
  if (!dump && !extra.size && !aliases.size) return [foundDump];
  const source = (ids: Ids): IdSource => ({
    status(registry: string, id: Id): IdStatus | undefined {
      const declared = extra.get(registry);
      const dumped = dump?.get(registry);
      if (dumped?.has(id) || declared?.has(id) || declared?.has(`${namespaceOf(id)}:*`)) return 'present';
      const meant = aliases.get(registry)?.get(id);
      if (meant) return ids.status(registry, meant);
      return dumped && 'absent';
    },
    known: (registry) => [
      ...(dump?.get(registry) ?? []),
      ...[...(extra.get(registry) ?? [])].filter((id) => !id.endsWith('*')),
    ],
  });
  return [{ name: 'declared ids', ids: ({ ids }) => source(ids) }, ...(dump ? [] : [foundDump])];
}
