import { getOrMake } from '../../core/collections.js';
import { type Era, includes, versionName } from '../../core/era.js';
import type { Finding } from '../../core/finding.js';
import { listed } from '../../core/words.js';
import { folderOf, isTagKind, type Kind } from '../../game/kinds.js';
import { RELEASES } from '../../game/releases.js';
import { holdsFormat } from '../../load/metadata/formats.js';
import { nameOf } from '../../load/paths.js';
import type { StrayFile } from '../../load/stack.js';
import type { Pack } from '../../load/workspace.js';
import type { StackContext } from '../../semantics/pass.js';
import { type FolderMatch, type FolderNames, folderNamesOf } from './folder-names.js';
import { type Misfiling, moveFix, passedOver, type StrayPath } from './misfiling.js';
import { otherVersionFolder, unreadFolder } from './rules.js';

/** The game's own feature packs lie in `datapacks`, and a mod runs the functions in `test`. */
const FOLDERS_OF_OTHERS = new Set(['datapacks', 'resourcepacks', 'test', 'tests', 'gametest']);

function declares({ formats }: Pack, era: Era): boolean {
  if (!formats) return false;
  return RELEASES.some(
    (release) => includes(era, release.version) && holdsFormat(formats, release.formats[formats.side]),
  );
}

/** Whether the pack is meant for this release and for some in `era` alike. */
function spans(pack: Pack, era: Era, { target }: StackContext): boolean {
  const { formats } = pack;
  return formats !== undefined && holdsFormat(formats, target.release.formats[formats.side]) && declares(pack, era);
}

/** The folder was copied to its other name, and some files were not. They may be dead, so nothing is moved. */
function leftBehind(files: readonly StrayFile[], written: string, history: string, proper: string): Finding {
  const names = listed(
    files.map(({ path }) => nameOf(path)),
    'and',
    3,
  );
  return {
    rule: otherVersionFolder,
    message: `only the folder ${written} has ${names}, and it is not read`,
    versioned: true,
    effect: passedOver(files),
    help: `${history}; move what is still needed to ${proper}`,
  };
}

/** For each kind, the packs that have a file of it. */
function holdersOfKinds({ stack }: StackContext): (kind: Kind) => ReadonlySet<Pack> {
  const holders = new Map<Kind, Set<Pack>>();
  return (kind) =>
    getOrMake(holders, kind, () => new Set([...stack.ofKind(kind.name).values()].flat().map(({ pack }) => pack)));
}

/** Says why the files of one pack lie in folders that the game does not read. */
export class FolderDiagnosis {
  private readonly names: FolderNames;
  private readonly modded: boolean;

  constructor(
    private readonly pack: Pack,
    private readonly context: StackContext,
  ) {
    this.names = context.derive(folderNamesOf);
    this.modded = context.target.environment.modded;
  }

  explain(path: StrayPath): Misfiling | undefined {
    const { side, name, folders } = path;
    const below = folders.slice(1);
    if (FOLDERS_OF_OTHERS.has(below[0] ?? '')) return undefined;
    const exact = this.names.exact(side, below, name);
    if (exact) return this.otherVersion(path, exact, exact.era);
    if (this.context.target.environment.beyondKnown) return undefined;
    const similar = this.names.similar(side, below, name);
    if (similar?.proper !== undefined) return this.misspelt(path, similar);
    return this.wrongLevel(path) ?? (side === 'data' ? this.unknown(path) : undefined);
  }

  private has(kind: Kind): boolean {
    return this.context.derive(holdersOfKinds)(kind).has(this.pack);
  }

  /** The files that are not also in the folder that is read. */
  private withoutTwin(files: readonly StrayFile[], { kind, written }: FolderMatch): StrayFile[] {
    return files.filter(({ innerPath }) => {
      const namespace = innerPath.split('/', 2)[1];
      const name = innerPath.slice(`${kind.side}/${namespace}/${written}/`.length, -kind.extension.length);
      return !this.context.stack
        .ofKind(kind.name)
        .get(`${namespace}:${name}`)
        ?.some(({ pack }) => pack === this.pack);
    });
  }

  private otherVersion({ top, folders }: StrayPath, match: FolderMatch, era: Era): Misfiling {
    const { kind, written, proper } = match;
    const namespace = `${top}/${folders[0]}`;
    const subject = `${namespace}/${written}`;
    const isTooNew = this.context.target.has({ since: 0, until: era.since });
    const history = isTooNew
      ? `it is read from ${versionName(era.since)} on`
      : `it was read before ${versionName(era.until)}`;
    const finding = (files: readonly StrayFile[]): Finding | undefined => {
      const isMeant = spans(this.pack, era, this.context);
      const left = this.withoutTwin(files, match);
      // A pack that is checked for another release than it declares may serve both with the folders of both.
      const servesBoth = isMeant ? this.has(kind) : left.length < files.length && declares(this.pack, era);
      if (proper === undefined ? isMeant || this.modded : servesBoth || !left.length) return undefined;
      if (left.length < files.length) return leftBehind(left, written, history, `${namespace}/${proper}`);
      const remedy = isMeant ? `add a copy named ${proper}` : `rename it to ${proper}`;
      return {
        rule: otherVersionFolder,
        // Resource packs often carry the next version's files ahead of time.
        severity: proper === undefined && kind.side === 'assets' ? 'info' : undefined,
        message: `the folder ${written} is not read`,
        versioned: true,
        effect: passedOver(files),
        help: proper === undefined ? history : `${history}; ${remedy}`,
        fix: proper === undefined || isMeant ? undefined : moveFix(this.pack.source, subject, `${namespace}/${proper}`),
      };
    };
    return { subject, finding };
  }

  private misspelt({ top, folders }: StrayPath, match: FolderMatch): Misfiling {
    const { kind, written, proper } = match;
    const namespace = `${top}/${folders[0]}`;
    const subject = `${namespace}/${written}`;
    // Mods have folders such as `dialogs` or `biomes` for things of their own, but leave the common kinds alone.
    const isOfPlugin = kind.name.includes(':');
    const mayBeMods =
      this.modded && !isOfPlugin && kind.side === 'data' && !isTagKind(kind) && kind.folders.length === 1;
    const isCertain = written.toLowerCase() === proper;
    return {
      subject,
      finding: (files) => ({
        rule: unreadFolder,
        severity: mayBeMods || this.withoutTwin(files, match).length < files.length ? 'info' : undefined,
        message: `the game reads no folder named ${written}`,
        effect: passedOver(files),
        help: `did you mean ${namespace}/${proper}?`,
        fix: isCertain ? moveFix(this.pack.source, subject, `${namespace}/${proper}`) : undefined,
      }),
    };
  }

  private misplaced(subject: string, message: string, help: string, severity?: 'info'): Misfiling {
    return {
      subject,
      finding: (files) => ({ rule: unreadFolder, severity, message, help, effect: passedOver(files) }),
    };
  }

  /** A known folder with the namespace above it missing, or with a level too many. */
  private wrongLevel({ side, top, folders, name }: StrayPath): Misfiling | undefined {
    const bare = this.names.exact(side, folders, name);
    // A folder that only another release reads may as well be a mod's namespace.
    if (bare && (bare.proper !== undefined || !this.modded)) {
      const help = `move it to ${top}/<namespace>/${bare.proper ?? bare.written}`;
      return this.misplaced(`${top}/${bare.written}`, `there is no namespace folder above ${bare.written}`, help);
    }
    for (const depth of [2, 3]) {
      const deep = this.names.exact(side, folders.slice(depth), name);
      const above = folders.slice(0, depth);
      // Mods keep folders such as `recipes` or `textures` inside their own.
      const isGames = above.includes(side) || above[1] === 'minecraft' || deep?.kind.name.endsWith('function');
      if (!deep || !isGames) continue;
      const subject = [top, ...above, deep.written].join('/');
      const namespace = above.findLast((folder) => folder !== side);
      const help = `move it to ${top}/${namespace}/${deep.proper ?? deep.written}`;
      return this.misplaced(
        subject,
        `${subject} lies too deep to be read`,
        help,
        this.has(deep.kind) && !above.includes(side) ? 'info' : undefined,
      );
    }
    return undefined;
  }

  private unknown({ top, folders, name }: StrayPath): Misfiling | undefined {
    const { kinds, target } = this.context;
    const [namespace = '<namespace>', first] = folders;
    const subject = [top, ...folders.slice(0, first === 'tags' || first === 'worldgen' ? 3 : 2)].join('/');
    const functions = kinds.find((kind) => kind.name === 'function') as Kind;
    const functionFolder = folderOf(functions, target);
    if (name.endsWith(functions.extension)) {
      const isParked = first !== undefined && (this.modded || this.has(functions));
      const help = `functions belong in ${top}/${namespace}/${functionFolder}`;
      return this.misplaced(
        subject,
        `the game reads no functions from ${subject}`,
        help,
        isParked ? 'info' : undefined,
      );
    }
    if (!name.endsWith('.json')) return undefined;
    if (first === 'tags' && folders.length === 2) {
      const help = `move it into the folder of what it lists, such as tags/${functionFolder}`;
      return this.misplaced(subject, 'the game reads no file directly in tags', help);
    }
    // Every registry can have tags, and not all are known here.
    if (this.modded || first === 'tags') return undefined;
    return this.misplaced(
      subject,
      `the game reads nothing from ${subject}`,
      'that is right if it is meant for a mod',
      'info',
    );
  }
}
