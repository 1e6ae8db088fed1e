import {
  getOrMake,
  type Id,
  isCompound,
  parseId,
  type Source,
  type SourceFile,
  UsageError,
  type Value,
} from '../../plugin-api.js';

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

function namesInJson(file: SourceFile): readonly Value[] {
  let json: Value;
  try {
    json = JSON.parse(file.text().trim());
  } catch (error) {
    throw error instanceof SyntaxError ? notUnderstood(file, 'it is not JSON') : error;
  }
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

function rootOf(given: Source): Source {
  const isRoot = (source: Source): boolean =>
    source.entries().some(({ name }) => name === TAG_ROOT || ENTRY_ROOTS.includes(name));
  if (isRoot(given)) return given;
  const hasDump = given.entries().some(({ name, isFolder }) => isFolder && name === 'dump');
  return hasDump ? given.folder('dump') : given;
}

/** The ids in a dump of Registry Dumper 3000, by registry. A registry without a file was not dumped. */
export function readRegistryDump(given: Source): ReadonlyMap<string, ReadonlySet<Id>> {
  const dump = rootOf(given);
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
  if (registries.size) return registries;
  throw new UsageError(
    `--registry-dump ${given.path || '.'} holds no registry: give the dump folder of Registry Dumper 3000, which has registry_builtin in it.`,
  );
}
