import {
  elementsOf,
  getOrMake,
  type Id,
  isCompound,
  parseId,
  type Source,
  type SourceFile,
  UsageError,
  type Value,
  valueAt,
} from '../../plugin-api.js';

/** Ids by registry. A registry that is not among them was not dumped. */
export type Dump = ReadonlyMap<string, ReadonlySet<Id>>;

const TYPINGS = [
  '.probe/@special/types/index.d.ts',
  ...['server', 'startup', 'client'].map((side) => `.probe/${side}/probe-types/global/registry_type.d.ts`),
  'kubejs/probe/generated/globals.d.ts',
];
const TYPED_REGISTRY = /\btype (Item|Block|Fluid|EntityType|MobEffect|Enchantment|Potion)(Tag)? =[\s(|]*(["'][^;=]*)/g;
const ENTRY_ROOTS = ['registry_builtin', 'registry_runtime'];
const TAG_ROOT = 'registry_tags_expanded';
const ENTRIES_FILE = /^[^/]+\/([^/]+)\/(.+)\/_entries\.(?:txt|json)$/;
const TAG_FILE = /^[^/]+\/([^/]+)\/(.+)\.(?:txt|json)$/;

/** Registries go by their newest names here, and these gave theirs to the configured things. */
const NEWEST_NAMES: ReadonlyMap<string, string> = new Map([
  ['worldgen/feature', 'worldgen/feature_type'],
  ['worldgen/carver', 'worldgen/carver_type'],
  ['worldgen/configured_feature', 'worldgen/feature'],
  ['worldgen/configured_carver', 'worldgen/carver'],
]);

function registryName(namespace: string, path: string): string {
  return namespace === 'minecraft' ? (NEWEST_NAMES.get(path) ?? path) : `${namespace}:${path}`;
}

function notUnderstood(file: SourceFile, why: string): UsageError {
  return new UsageError(`--registry-dump: ${file.path} is not understood: ${why}.`);
}

function jsonIn(file: SourceFile): Value {
  try {
    return JSON.parse(file.text().trim());
  } catch (error) {
    throw error instanceof SyntaxError ? notUnderstood(file, 'it is not JSON') : error;
  }
}

function namesInJson(file: SourceFile): readonly Value[] {
  const json = jsonIn(file);
  const entries = isCompound(json) ? (json.entries ?? json.values ?? Object.values(json).find(Array.isArray)) : json;
  if (!Array.isArray(entries)) throw notUnderstood(file, 'it holds no list of ids');
  return entries.map((entry) => (isCompound(entry) ? (entry.id ?? null) : entry));
}

function namesInText(file: SourceFile): readonly string[] {
  const lines = file.text().split(/\r\n?|\n/);
  return lines.map((line) => line.trim().split(/\s/, 1)[0] ?? '').filter((word) => word && !word.startsWith('#'));
}

function idsIn(file: SourceFile): Id[] {
  return (file.path.endsWith('.json') ? namesInJson(file) : namesInText(file)).map((name) => {
    const id = typeof name === 'string' && name.includes(':') ? parseId(name) : undefined;
    if (id === undefined) throw notUnderstood(file, `${JSON.stringify(name).slice(0, 60)} is not an id`);
    return id;
  });
}

/** Both the registry and the tag may hold slashes, so the path is split after a registry that is known. */
function splitTagPath(namespace: string, path: string, registries: ReadonlySet<string>): [string, Id] | undefined {
  const steps = path.split('/');
  const known = steps.findIndex((_, end) => registries.has(`${namespace}:${steps.slice(0, end).join('/')}`));
  const length = known > 0 ? known : steps[0] === 'worldgen' ? 2 : 1;
  if (steps.length < length + 2) return undefined;
  const tag = `${steps[length]}:${steps.slice(length + 1).join('/')}`;
  return [registryName(namespace, steps.slice(0, length).join('/')), tag];
}

/** The ids in a dump of Registry Dumper 3000. */
function readDumper(dump: Source): Dump {
  const registries = new Map<string, Set<Id>>();
  const dumped = new Set<string>();
  for (const path of ENTRY_ROOTS.flatMap((root) => dump.files(root))) {
    const [, namespace, name] = ENTRIES_FILE.exec(path) ?? [];
    if (!namespace || !name) continue;
    dumped.add(`${namespace}:${name}`);
    const ids = getOrMake(registries, registryName(namespace, name), () => new Set());
    for (const id of idsIn(dump.file(path))) ids.add(id);
  }
  for (const path of dump.files(TAG_ROOT)) {
    const [, namespace, rest] = TAG_FILE.exec(path) ?? [];
    const split = namespace && rest && !rest.endsWith('_summary') ? splitTagPath(namespace, rest, dumped) : undefined;
    if (split) getOrMake(registries, `tags/${split[0]}`, () => new Set()).add(split[1]);
  }
  return registries;
}

/** The folder that `/kubejs export debug` writes. It names a registry by its path alone. */
function readExport(folder: Source): Dump {
  const registries = new Map<string, Set<Id>>();
  const add = (registry: string, id: Id): unknown => getOrMake(registries, registry, () => new Set()).add(id);
  const inner = (root: string): string[] =>
    folder.files(root).flatMap((path) => (path.endsWith('.json') ? path.slice(root.length + 1, -'.json'.length) : []));
  const names = inner('registries');
  for (const name of names) {
    const file = folder.file(`registries/${name}.json`);
    const json = jsonIn(file);
    if (!isCompound(json)) throw notUnderstood(file, 'it is not an object whose keys are ids');
    registries.set(registryName('minecraft', name), new Set(Object.keys(json)));
  }
  const known = new Set(names.map((name) => `minecraft:${name}`));
  for (const path of inner('tags/minecraft')) {
    const split = splitTagPath('minecraft', path, known);
    if (split) add(`tags/${split[0]}`, split[1]);
  }
  // What scripts removed was there for them to remove.
  for (const root of folder.hasFolder('recipes') ? ['recipes', 'removed_recipes'] : [])
    for (const path of inner(root)) add('recipe', path.replace('/', ':'));
  return registries;
}

/** The one file that KubeJS exports in 1.18.2. */
function readOldExport(file: SourceFile): Dump {
  const json = jsonIn(file);
  const lists = ['item', 'block', 'fluid', 'entity_type'].map(
    (name) => [name, elementsOf(valueAt(json, 'registries', `${name}s`))] as const,
  );
  return new Map(lists.filter(([, ids]) => ids.length).map(([name, ids]) => [name, new Set(ids.map(String))]));
}

function idsAmong(text: string): Set<Id> {
  return new Set(text.match(/[a-z0-9_.-]+:[a-z0-9_./-]+/g));
}

/** ProbeJS writes each registry as a union of strings. */
function readTypings(file: SourceFile): Dump {
  const registries = new Map<string, Set<Id>>();
  for (const [, name = '', tag, union = ''] of file.text().matchAll(TYPED_REGISTRY)) {
    const registry = (tag ? 'tags/' : '') + name.replace(/\B[A-Z]/g, '_$&').toLowerCase();
    const ids = idsAmong(union);
    if (ids.size > (registries.get(registry)?.size ?? 0)) registries.set(registry, ids);
  }
  return registries;
}

/** ProbeJS's snippet for a stack offers every item. */
function readSnippets(file: SourceFile): Dump {
  const items = idsAmong(/\}x \$\{2\|([^|]*)\|/.exec(file.text())?.[1] ?? '');
  return new Map(items.size ? [['item', items]] : []);
}

/** A dump that lies somewhere, not yet read. */
export interface DumpPlace {
  readonly path: string;
  /** A file that changes whenever the dump is made anew. */
  readonly witness: SourceFile;
  /** Throws `UsageError` and `UnreadableFile`. */
  read(): Dump;
}

/** The dumps in a folder, or in their usual places below it, the fullest first. */
export function dumpsIn(root: Source): DumpPlace[] {
  const inFolders = (paths: readonly string[], signs: readonly string[], read: (folder: Source) => Dump): DumpPlace[] =>
    paths.flatMap((path) => {
      const folder = path ? root.hasFolder(path) && root.folder(path) : root;
      const [first] = folder ? signs.flatMap((sign) => folder.files(sign)) : [];
      return folder && first ? { path: folder.path, witness: folder.file(first), read: () => read(folder) } : [];
    });
  const inFiles = (paths: readonly string[], read: (file: SourceFile) => Dump): DumpPlace[] =>
    paths
      .flatMap((path) => path.split('/').map((_, skipped, steps) => steps.slice(skipped).join('/')))
      .filter((path) => root.hasFile(path))
      .map((path) => root.file(path))
      .map((file) => ({ path: file.path, witness: file, read: () => read(file) }));
  return [
    ...inFolders(['', 'export', 'kubejs/export', 'local/kubejs/export'], ['registries'], readExport),
    ...inFolders(['', 'dump'], [...ENTRY_ROOTS, TAG_ROOT], readDumper),
    ...inFiles(['kubejs/exported/kubejs-server-export.json'], readOldExport),
    ...inFiles(TYPINGS, readTypings),
    ...inFiles(['.vscode/probe.code-snippets', '.vscode/probejs.code-snippets'], readSnippets),
  ];
}

/** The ids in the dump that the user names. */
export function readRegistryDump(given: Source): Dump {
  for (const place of dumpsIn(given)) {
    const dump = place.read();
    if (dump.size) return dump;
  }
  throw new UsageError(
    `--registry-dump ${given.path || '.'} holds no registry: give KubeJS's local/kubejs/export, ProbeJS's .probe, or the dump folder of Registry Dumper 3000, which has registry_builtin in it.`,
  );
}
