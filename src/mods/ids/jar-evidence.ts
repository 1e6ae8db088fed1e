import {
  addTo,
  getOrMake,
  type Id,
  type IdContext,
  type IdSource,
  type IdStatus,
  namespaceOf,
  nearest,
  type Pack,
  type Plugin,
  pathOf,
  readText,
} from '../../plugin-api.js';

/** Where a mod's assets show the ids of a registry. A block is nearly always an item too. */
const SIGNS: ReadonlyMap<string, { readonly langKeys: readonly string[]; readonly folders: readonly string[] }> =
  new Map([
    ['item', { langKeys: ['item', 'block'], folders: ['models/item', 'items'] }],
    ['block', { langKeys: ['block'], folders: ['blockstates'] }],
    ['entity_type', { langKeys: ['entity'], folders: [] }],
    ['mob_effect', { langKeys: ['effect'], folders: [] }],
    ['fluid', { langKeys: ['fluid', 'fluid_type'], folders: [] }],
  ]);

interface Evidence {
  readonly paths: ReadonlyMap<string, ReadonlySet<string>>;
  /** Every word of the mod's ids and lang keys. */
  readonly words: ReadonlySet<string>;
}

function wordsOf(name: string): string[] {
  return name.split(/[^a-z]+/).filter(Boolean);
}

function gather(namespace: string, packs: readonly Pack[]): Evidence {
  const root = `assets/${namespace}`;
  const langPath = `${root}/lang/en_us.json`;
  const langKeys = packs
    .filter(({ source }) => source.hasFile(langPath))
    .flatMap(({ source }) => [...(readText(source.file(langPath)) ?? '').matchAll(/"([\w./-]+)"\s*:/g)])
    .map((match) => match[1] ?? '');
  const paths = new Map<string, ReadonlySet<string>>();
  for (const [registry, signs] of SIGNS) {
    const named = signs.langKeys.flatMap((kind) => {
      const prefix = `${kind}.${namespace}.`;
      return langKeys
        .filter((key) => key.startsWith(prefix))
        .map((key) => key.slice(prefix.length).replaceAll('.', '/'));
    });
    const drawn = signs.folders.flatMap((folder) =>
      packs
        .flatMap(({ source }) => source.files(`${root}/${folder}`))
        .filter((file) => file.endsWith('.json'))
        .map((file) => file.slice(`${root}/${folder}/`.length, -'.json'.length)),
    );
    paths.set(registry, new Set([...named, ...drawn]));
  }
  const names = [...langKeys, ...[...paths.values()].flatMap((shown) => [...shown])];
  return { paths, words: new Set(names.flatMap(wordsOf)) };
}

/** By registry, the paths of the ids that the packs' assets show in a namespace. */
export function shownIds(namespace: string, packs: readonly Pack[]): Evidence['paths'] {
  return gather(namespace, packs).paths;
}

/**
 * Mods make whole families of ids in code, such as `lv_motor` beside `mv_motor`. So a near miss counts only if it holds
 * a word that the mod uses nowhere, and that is long enough not to be such a tier.
 */
function looksMisspelt(path: string, shown: ReadonlySet<string>, words: ReadonlySet<string>): boolean {
  const strange = wordsOf(path).filter((word) => !words.has(word));
  return strange.length === 1 && (strange[0] ?? '').length > 3 && nearest(path, shown, 1) !== undefined;
}

function evidenceSource({ stack, target }: IdContext): IdSource {
  const mods = new Set(stack.packs.flatMap((pack) => pack.modIds));
  const found = new Map<string, Evidence>();
  const holders = new Map<string, Pack[]>();
  for (const pack of stack.packs) for (const { name } of pack.source.entries('assets')) addTo(holders, name, pack);
  const evidenceOf = (namespace: string): Evidence =>
    getOrMake(found, namespace, () => gather(namespace, holders.get(namespace) ?? []));
  return {
    status(registry: string, id: Id): IdStatus | undefined {
      const namespace = namespaceOf(id);
      if (!mods.has(namespace) || namespace === 'minecraft') return undefined;
      if (SIGNS.has(registry)) {
        const { paths, words } = evidenceOf(namespace);
        if (looksMisspelt(pathOf(id), paths.get(registry) ?? new Set(), words)) return 'doubtful';
      }
      // Even in a complete stack, a mod's code registers more than its files show.
      return target.environment.complete ? 'unknown' : undefined;
    },
    known: (registry) =>
      (SIGNS.has(registry) ? [...mods] : []).flatMap((mod) =>
        Array.from(evidenceOf(mod).paths.get(registry) ?? [], (path) => `${mod}:${path}`),
      ),
  };
}

/** A jar never proves that an id is absent, but a near miss of one that it shows is very likely a slip. */
export const jarEvidence: Plugin = {
  name: 'mod jars',
  enabled: (_target, { packs }) => packs.some((pack) => pack.modIds.length > 0),
  ids: evidenceSource,
};
