import {
  addTo,
  getOrMake,
  type Id,
  type IdContext,
  type IdSource,
  type IdStatus,
  namespaceOf,
  nearest,
  once,
  type Pack,
  type Plugin,
  pathOf,
  readText,
} from '../../plugin-api.js';
import { perIndex } from './per-index.js';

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
  /** Whether any of the mod's ids and lang keys has the word. */
  hasWord(word: string): boolean;
}

const LANG_KEY = /"[\w./-]+"\s*:/g;

function wordsOf(name: string): string[] {
  return name.split(/[^a-z]+/).filter(Boolean);
}

function hasWholeWord(text: string, word: string): boolean {
  const isLetter = (at: number): boolean => text.charAt(at) >= 'a' && text.charAt(at) <= 'z';
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    if (!isLetter(at - 1) && !isLetter(at + word.length)) return true;
  return false;
}

function gather(namespace: string, packs: readonly Pack[]): Evidence {
  const root = `assets/${namespace}`;
  const langPath = `${root}/lang/en_us.json`;
  const langKeys = packs
    .filter(({ source }) => source.hasFile(langPath))
    .flatMap(({ source }) => (readText(source.file(langPath)) ?? '').match(LANG_KEY) ?? [])
    .map((key) => key.slice(1, key.indexOf('"', 1)));
  const paths = new Map<string, ReadonlySet<string>>();
  for (const [registry, signs] of SIGNS) {
    const shown = new Set<string>();
    for (const prefix of signs.langKeys.map((kind) => `${kind}.${namespace}.`))
      for (const key of langKeys) if (key.startsWith(prefix)) shown.add(key.slice(prefix.length).replaceAll('.', '/'));
    for (const folder of signs.folders.map((name) => `${root}/${name}`))
      for (const { source } of packs)
        for (const file of source.files(folder))
          if (file.endsWith('.json')) shown.add(file.slice(folder.length + 1, -'.json'.length));
    paths.set(registry, shown);
  }
  const allNames = once(() => [langKeys, ...paths.values()].map((names) => [...names].join(' ')).join(' '));
  const words = new Map<string, boolean>();
  const search = (word: string): boolean => hasWholeWord(allNames(), word);
  return { paths, hasWord: (word) => getOrMake(words, word, search) };
}

const evidenceIn = perIndex(({ stack }): ((namespace: string) => Evidence) => {
  const found = new Map<string, Evidence>();
  const holders = new Map<string, Pack[]>();
  for (const pack of stack.packs) for (const { name } of pack.source.entries('assets')) addTo(holders, name, pack);
  const gatherFor = (namespace: string): Evidence => gather(namespace, holders.get(namespace) ?? []);
  return (namespace) => getOrMake(found, namespace, gatherFor);
});

/** By registry, the paths of the ids that the packs' assets show in a namespace. */
export function shownIds(namespace: string, context: IdContext): Evidence['paths'] {
  return evidenceIn(context)(namespace).paths;
}

/**
 * Mods make whole families of ids in code, such as `lv_motor` beside `mv_motor`. So a near miss counts only if it holds
 * a word that the mod uses nowhere, and that is long enough not to be such a tier.
 */
function looksMisspelt(path: string, registry: string, { paths, hasWord }: Evidence): boolean {
  const shown = paths.get(registry);
  if (!shown || shown.has(path)) return false;
  const strange = wordsOf(path).filter((word) => !hasWord(word));
  return strange.length === 1 && (strange[0] ?? '').length > 3 && nearest(path, shown, 1) !== undefined;
}

function evidenceSource(context: IdContext): IdSource {
  const { stack, target } = context;
  const mods = new Set(stack.packs.flatMap((pack) => pack.modIds));
  return {
    status(registry: string, id: Id): IdStatus | undefined {
      const namespace = namespaceOf(id);
      if (!mods.has(namespace) || namespace === 'minecraft') return undefined;
      if (SIGNS.has(registry) && looksMisspelt(pathOf(id), registry, evidenceIn(context)(namespace))) return 'doubtful';
      // Even in a complete stack, a mod's code registers more than its files show.
      return target.environment.complete ? 'unknown' : undefined;
    },
    known: (registry) =>
      (SIGNS.has(registry) ? [...mods] : []).flatMap((mod) =>
        Array.from(shownIds(mod, context).get(registry) ?? [], (path) => `${mod}:${path}`),
      ),
  };
}

/** A jar never proves that an id is absent, but a near miss of one that it shows is very likely a slip. */
export const jarEvidence: Plugin = {
  name: 'mod jars',
  enabled: (_target, { packs }) => packs.some((pack) => pack.modIds.length > 0),
  ids: evidenceSource,
};
