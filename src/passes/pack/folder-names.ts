import { addTo, getOrMake } from '../../core/collections.js';
import type { Era } from '../../core/era.js';
import { slipsBetween } from '../../core/near-miss.js';
import { folderOf, type Kind } from '../../game/kinds.js';
import { KindFolders } from '../../load/kind-folders.js';
import type { StackContext } from '../../semantics/pass.js';

/** What people write for a folder's name, with its plural and underscores taken off. */
const SYNONYMS: Readonly<Record<string, string>> = { entity: 'entitytype', mcfunction: 'function', loot: 'loottable' };
const DEEPEST_FOLDER = 3;

/** A kind that the first folders of a path name, or were meant to. */
export interface FolderMatch {
  readonly kind: Kind;
  /** Those folders as they are written. */
  readonly written: string;
  /** Where this release reads the kind, if it does. */
  readonly proper: string | undefined;
}

interface NamedFolder {
  readonly kind: Kind;
  readonly name: string;
  readonly era: Era;
}

/** The name without what people get wrong most: capitals, word breaks, plurals and the `worldgen` level. */
function essence(folder: string): string {
  return folder
    .toLowerCase()
    .split('/')
    .map((name) => name.replace(/[-_ ]/g, '').replace(/ies$/, 'y').replace(/s$/, ''))
    .map((name) => (Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name] : name))
    .filter((name, at, all) => name !== 'worldgen' || at === all.length - 1)
    .join('/');
}

/** Long names are a slip or two apart by accident less often than short ones. */
function isSlip(written: string, proper: string): boolean {
  const shortest = Math.min(written.length, proper.length) - proper.lastIndexOf('/') - 1;
  const allowed = shortest < 4 ? 0 : shortest < 9 ? 1 : 2;
  return Math.abs(written.length - proper.length) <= allowed && slipsBetween(written, proper) <= allowed;
}

/** The folders of every kind in every release, for telling what a stray folder was meant to be. */
export class FolderNames {
  readonly current: KindFolders;
  private readonly byName = new Map<string, NamedFolder[]>();
  private readonly byEssence = new Map<string, NamedFolder[]>();
  private readonly resemblances = new Map<string, readonly NamedFolder[]>();

  constructor(private readonly context: StackContext) {
    this.current = new KindFolders(context.kinds, context.target);
    for (const kind of context.kinds) {
      for (const { name, era } of kind.folders.filter((folder) => folder.name)) {
        addTo(this.byName, `${kind.side}/${name}`, { kind, name, era });
        addTo(this.byEssence, `${kind.side}/${essence(name)}`, { kind, name, era });
      }
    }
  }

  private match(
    folders: readonly string[],
    file: string,
    candidatesOf: (written: string) => readonly NamedFolder[],
  ): (FolderMatch & { readonly era: Era }) | undefined {
    for (let depth = Math.min(folders.length, DEEPEST_FOLDER); depth > 0; depth--) {
      const written = folders.slice(0, depth).join('/');
      const matches = candidatesOf(written)
        .filter(({ kind }) => file.endsWith(kind.extension))
        .map(({ kind, era }) => ({ kind, era, written, proper: folderOf(kind, this.context.target) }));
      if (matches.length) return matches.find(({ proper }) => proper !== undefined) ?? matches[0];
    }
    return undefined;
  }

  /** The kind that some release reads from these folders, and the era in which it does. */
  exact(side: string, folders: readonly string[], file: string): (FolderMatch & { readonly era: Era }) | undefined {
    return this.match(folders, file, (written) => this.byName.get(`${side}/${written}`) ?? []);
  }

  /** The kind whose folder these are a slip or a mistaken level away from. */
  similar(side: string, folders: readonly string[], file: string): FolderMatch | undefined {
    return this.match(folders, file, (written) =>
      getOrMake(this.resemblances, `${side}/${essence(written)}`, (key) => {
        const same = this.byEssence.get(key);
        if (same) return same.toSorted((a, b) => slipsBetween(written, a.name) - slipsBetween(written, b.name));
        return [...this.byEssence].find(([other]) => isSlip(key, other))?.[1] ?? [];
      }),
    );
  }
}

export function folderNamesOf(context: StackContext): FolderNames {
  return new FolderNames(context);
}
