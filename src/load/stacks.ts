import { getOrMake, groupBy, once } from '../core/collections.js';
import { namespaceOf, pathOf } from '../core/id.js';
import { sideOfFolder } from './discovery/manifests.js';
import { areNamedApart, Editions } from './editions.js';
import { isWithin, join, parentOf } from './paths.js';
import type { Pack, Workspace } from './workspace.js';

function isFolder({ source }: Pack): boolean {
  return source.diskPath !== undefined;
}

function holdsIds(packs: () => readonly Pack[]): NonNullable<Workspace['mayLieElsewhere']> {
  return ({ side, folders, extension }, id) => {
    const files = folders.map(({ name }) => join(`${side}/${namespaceOf(id)}`, join(name, pathOf(id) + extension)));
    return packs().some(({ source }) => files.some((file) => source.hasFile(file)));
  };
}

/** The packs that are not checked with the others, by the world, modpack or folder in which they belong together. */
function setApart(packs: readonly Pack[], editions: Editions): Pack[][] {
  const isWorkingCopy = (pack: Pack): boolean => isFolder(pack) && pack.role !== 'output' && pack.group === undefined;
  const workingCopies = new Map<readonly Pack[], number>();
  const isEdition = (pack: Pack): boolean => {
    const all = editions.of(pack);
    const count = getOrMake(workingCopies, all, () => all.filter(isWorkingCopy).length);
    return pack.role === 'output' || (all.length > 1 && !(isWorkingCopy(pack) && count === 1));
  };
  const groups = groupBy(packs, ({ group }) => group);
  const sets = [...groups].flatMap(([group, members]) =>
    group !== undefined && members.some(isEdition) ? [members] : [],
  );
  const single = (groups.get(undefined) ?? []).filter(isEdition);
  // A version's folder holds packs for one game, unless two of them have the same file.
  const shelves = new Map<string, { members: Pack[]; files: Set<string> }>();
  for (const pack of single) {
    const files = [...editions.filesOf(pack)];
    const place = parentOf(pack.source.path);
    const shelf = getOrMake(shelves, place, () => ({ members: [], files: new Set<string>() }));
    const clashes = files.some((file) => shelf.files.has(file));
    if (!isFolder(pack) || clashes || editions.of(pack).some((other) => shelf.members.includes(other)))
      sets.push([pack]);
    else {
      shelf.members.push(pack);
      for (const file of files) shelf.files.add(file);
    }
  }
  return [...sets, ...Array.from(shelves.values(), ({ members }) => members).filter((members) => members.length)];
}

/** The workspace with only some of its packs, and the worlds and game folders that `keeps`. */
function narrowed(workspace: Workspace, has: (pack: Pack) => boolean, keeps: (place: string) => boolean): Workspace {
  return {
    ...workspace,
    packs: workspace.packs.filter(has),
    gameFolders: workspace.gameFolders.filter(({ path }) => keeps(path)),
    projectFolders: workspace.projectFolders.filter(({ path }) => keeps(path)),
    worlds: workspace.worlds.filter(({ source }) => keeps(source.path)),
    installations: workspace.installations.filter(({ jars }) => jars.every(({ source }) => keeps(source.path))),
  };
}

function byEdition(workspace: Workspace): Workspace[] {
  const own = workspace.packs.filter((pack) => pack.linted && pack.type !== 'mod');
  const mayHaveEditions = new Set(own.map(({ group, source }) => group ?? source.path)).size > 1;
  if (!mayHaveEditions || areNamedApart(own)) return [workspace];
  const editions = new Editions(own);
  const sets = setApart(own, editions);
  if (!sets.length) return [workspace];
  const apart = new Set(sets.flat());
  const groupsApart = new Set(sets.flatMap(([first]) => first?.group ?? []));
  const isApart = (pack: Pack): boolean => apart.has(pack) || (pack.group !== undefined && groupsApart.has(pack.group));
  const withNeighbours = (stack: Workspace, isBuilt: boolean): Workspace => {
    const neighbours = once(() => {
      // Far fewer files than another edition has may be meant to be laid over it.
      const isWhole = (pack: Pack, other: Pack): boolean =>
        editions.filesOf(pack).size * 3 >= editions.filesOf(other).size;
      const rivals = new Set(stack.packs.flatMap((pack) => editions.of(pack).filter((other) => isWhole(pack, other))));
      return workspace.packs.filter(
        (pack) => pack.linted && !rivals.has(pack) && pack.role !== (isBuilt ? 'source' : 'output'),
      );
    });
    return { ...stack, mayLieElsewhere: holdsIds(neighbours) };
  };
  const rest = narrowed(
    workspace,
    (pack) => !isApart(pack),
    (place) => ![...groupsApart].some((group) => isWithin(place, group)),
  );
  const others = sets.map((members) => {
    const { group, role } = members[0] as Pack;
    const isLibrary = (pack: Pack): boolean => !pack.linted && (pack.group === group || !isApart(pack));
    const stack = narrowed(
      { ...workspace, ownMods: [] },
      (pack) => members.includes(pack) || isLibrary(pack),
      (place) => group !== undefined && isWithin(place, group),
    );
    return withNeighbours(stack, role === 'output');
  });
  const isNeeded = rest.packs.some(({ linted }) => linted) || rest.gameFolders.length > 0;
  return isNeeded ? [withNeighbours(rest, false), ...others] : others;
}

/** A client and a server each get their own part of a modpack. Resources for the client alone change nothing. */
function bySide(workspace: Workspace): Workspace[] {
  const sides = new Map(
    workspace.gameFolders.flatMap(({ path, name }) => {
      const side = sideOfFolder(name);
      return side ? [[path, side] as const] : [];
    }),
  );
  const sideOf = (place: string): string | undefined => [...sides].find(([folder]) => isWithin(place, folder))?.[1];
  const differ = workspace.packs.some(({ source }) => {
    const side = sideOf(source.path);
    return side === 'server' || (side === 'client' && source.hasFolder('data'));
  });
  if (!differ) return [workspace];
  const without = (side: string): Workspace => {
    const keeps = (place: string): boolean => sideOf(place) !== side;
    return narrowed(workspace, ({ source }) => keeps(source.path), keeps);
  };
  const mayLieElsewhere: Workspace['mayLieElsewhere'] = (kind, id) =>
    kind.side === 'assets' || workspace.mayLieElsewhere?.(kind, id) === true;
  return [without('server'), { ...without('client'), mayLieElsewhere }];
}

/** The parts of a workspace that each go into a game of their own. Most workspaces are one. */
export function separateStacks(workspace: Workspace): Workspace[] {
  return byEdition(workspace).flatMap(bySide);
}
