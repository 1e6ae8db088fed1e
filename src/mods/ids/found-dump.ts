import {
  counted,
  getOrMake,
  type Id,
  type IdContext,
  type IdSource,
  type IdStatus,
  namespaceOf,
  once,
  type Plugin,
  perFile,
  type StackContext,
  UnreadableFile,
  UsageError,
} from '../../plugin-api.js';
import { perIndex } from './per-index.js';
import { type Dump, type DumpPlace, dumpsIn } from './registry-dump.js';

/** With fewer ids that cannot be judged, a dump is not worth a word. */
const MANY_UNJUDGED = 50;

/** Holds a dump for as long as its witness is unchanged. */
const shelfOf = perFile((): { dump?: Dump } => ({}));

function readOrNothing(place: DumpPlace): Dump {
  try {
    return place.read();
  } catch (error) {
    if (error instanceof UsageError || error instanceof UnreadableFile) return new Map();
    throw error;
  }
}

const findDump = perIndex((context): { readonly path: string; readonly dump: Dump } | undefined => {
  const { gameFolders, projectFolders } = context.workspace;
  for (const place of [...gameFolders, ...projectFolders].flatMap(dumpsIn)) {
    const shelf = shelfOf(place.witness);
    shelf.dump ??= readOrNothing(place);
    if (shelf.dump.has('item')) return { path: place.path, dump: shelf.dump };
  }
  return undefined;
});

function dumpedIds(context: IdContext): IdSource {
  const found = once(() => findDump(context)?.dump);
  const namespaces = new Map<string, ReadonlySet<string>>();
  return {
    status(registry: string, id: Id): IdStatus | undefined {
      const dumped = registry.startsWith('assets/') ? undefined : found()?.get(registry);
      if (!dumped || dumped.has(id)) return dumped && 'present';
      const namespace = namespaceOf(id);
      const covered = getOrMake(namespaces, registry, () => new Set(Array.from(dumped, namespaceOf)));
      const isNewer = !covered.has(namespace) && context.stack.packs.some(({ modIds }) => modIds.includes(namespace));
      return namespace === 'minecraft' || isNewer ? undefined : 'doubtful';
    },
    known: (registry) => found()?.get(registry) ?? [],
  };
}

/** Says how to make a dump, if one would let many more ids be judged. `holders` is as in `scripts`. */
export function adviseDump(context: StackContext, unjudged: number, holders: string): void {
  if (unjudged < MANY_UNJUDGED) return;
  context.notice(
    `${counted(unjudged, 'item')} of mods in ${holders} could not be judged. Run "/kubejs export debug" in the game once; packlint then finds the export by itself.`,
  );
}

function tellOfDump(context: StackContext): void {
  const found = findDump(context);
  if (!found) return;
  context.notice(
    `Ids of mods were judged by ${found.path}. It may be out of date, so what it lacks is a warning; with --registry-dump that is an error.`,
  );
}

/** A dump that nobody named may be older than the mods, so it proves nothing absent. */
export const foundDump: Plugin = {
  name: 'found dump',
  enabled: ({ environment }, { gameFolders }) => environment.modded && gameFolders.length > 0,
  ids: dumpedIds,
  passes: [{ name: 'found dump', rules: [], stack: tellOfDump }],
};
