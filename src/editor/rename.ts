import { UsageError } from '../core/errors.js';
import type { Span } from '../core/finding.js';
import { namespaceOf, parseId, pathOf, whyIllegal } from '../core/id.js';
import { quote } from '../core/words.js';
import { Draft } from '../fix/draft.js';
import { Guards } from '../fix/guards.js';
import type { Resource } from '../load/stack.js';
import { buildGraph } from '../semantics/graph/graph.js';
import type { StackContext } from '../semantics/pass.js';
import { LONGEST_SHORT_NAME } from '../syntax/commands/arguments.js';
import { SHORT_NAMES } from '../syntax/eras.js';
import type { Change, FileEdit } from './change.js';
import type { Document } from './document.js';
import { isMadeByCommands } from './known.js';
import { namesFile, pathInstead } from './paths.js';
import { around, type Project, type ProjectOnDemand } from './project.js';
import { caveatsOf } from './rename-caveats.js';
import { type Match, search } from './search.js';
import { spelt, writtenId } from './spelling.js';
import { nounOfSymbol, type Occurrence, type PackSymbol, showSymbol, symbolAt } from './symbol.js';

export interface Rename extends Change {
  /** Sentences on the places that may mean the symbol too, and that were left as they are. */
  readonly caveats: readonly string[];
}

function filesOf({ registry, id }: PackSymbol, project: Project): Resource[] {
  const all = project.stacks.flatMap(({ stack }) => stack.ofKind(registry).get(id) ?? []);
  return [...new Map(all.map((resource) => [resource.file.path, resource])).values()];
}

function whyFixed(symbol: PackSymbol, project: Project): string | undefined {
  const { registry, id } = symbol;
  if (isMadeByCommands(registry)) {
    const sites = project.stacks.flatMap((stack) => stack.derive(buildGraph).definitionsOf(registry, id));
    const isTheirs = sites.length > 0 && sites.every(({ resource }) => resource?.pack.linted === false);
    return isTheirs ? `only the library ${sites[0]?.resource?.pack.name} makes it` : undefined;
  }
  const isEntryPoint = registry === 'tags/function' && /^minecraft:(?:load|tick)$/.test(id);
  if (isEntryPoint || project.stacks.some(({ target }) => target.data.list(registry)?.ids.has(id)))
    return 'the game knows it by this name';
  const files = filesOf(symbol, project);
  const foreign = files.find(({ pack, file }) => !pack.linted || file.diskPath === undefined);
  if (foreign) return `${foreign.file.path} lies in a library or an archive`;
  return files.length ? undefined : 'no file here defines it';
}

async function renamable(document: Document, offset: number, whole: ProjectOnDemand): Promise<[Occurrence, Project]> {
  const symbol = symbolAt(document, offset);
  if (!symbol) throw new UsageError('There is no id or name here to rename.');
  const project = around(await whole(), document.resource);
  const reason = whyFixed(symbol, project);
  if (reason) throw new UsageError(`The ${nounOfSymbol(symbol)} ${showSymbol(symbol)} cannot be renamed: ${reason}.`);
  return [symbol, project];
}

/** The word that a rename would replace. Throws `UsageError`, which says why there is none. */
export async function renameRangeAt(document: Document, offset: number, whole: ProjectOnDemand): Promise<Span> {
  return (await renamable(document, offset, whole))[0].place;
}

/** An id without a namespace stays in its own. */
function newIdOf({ id: old, place }: Occurrence, wish: string): string {
  const written = wish.replace(/^#/, '');
  const id = parseId(written.includes(':') ? written : `${namespaceOf(old)}:${written}`);
  if (id === undefined) throw new UsageError(`${quote(wish)} is not a valid id: ${whyIllegal(written)}.`);
  if (!namesFile(id)) throw new UsageError(`${quote(wish)} cannot name a file, as a part of it is empty or only dots.`);
  const { folder = '', ending = '' } = place.type === 'id' ? place : {};
  const path = pathOf(id).endsWith(ending) ? pathOf(id).slice(0, pathOf(id).length - ending.length) : pathOf(id);
  return `${namespaceOf(id)}:${folder}${path}`;
}

function newNameOf({ registry }: Occurrence, wish: string, stacks: readonly StackContext[]): string {
  if (registry === 'holder' ? !/^[^\s@*"'\\][^\s"'\\]*$/.test(wish) || wish.includes('$(') : !/^[\w.+-]+$/.test(wish)) {
    const rule = registry === 'holder' ? 'no spaces, quotes or macro variables' : 'only letters, digits and _ - . +';
    throw new UsageError(`${quote(wish)} is not a valid name, which may hold ${rule}.`);
  }
  const isLimited =
    (registry === 'objective' || registry === 'team') && stacks.some(({ target }) => target.has(SHORT_NAMES));
  if (isLimited && wish.length > LONGEST_SHORT_NAME)
    throw new UsageError(`${quote(wish)} has more than the ${LONGEST_SHORT_NAME} characters that this release allows.`);
  return wish;
}

function isTaken({ registry, id }: PackSymbol, stack: StackContext): boolean {
  if (!isMadeByCommands(registry)) return stack.ids.status(registry, id) === 'present';
  return stack.derive(buildGraph).definitionsOf(registry, id).length > 0;
}

function editOf({ file, place }: Match, id: string): FileEdit[] {
  if (!place || file.diskPath === undefined) return [];
  const written = place.type === 'id' ? writtenId(id, place) : id;
  if (written === undefined) throw new UsageError(`${file.path} could not name ${id}, which lies in another folder.`);
  return [{ path: file.diskPath, start: place.start, end: place.end, text: spelt(written, place) }];
}

function movesOf(symbol: PackSymbol, id: string, project: Project): Change['moves'] {
  const guards = new Guards(new Draft(), project.cwd, []);
  return filesOf(symbol, project).map((resource) => {
    const move = { from: resource.file.diskPath as string, to: pathInstead(resource, id) };
    const objection = guards.againstMove(move);
    if (objection) throw new UsageError(`${resource.file.path} cannot be moved: ${objection}.`);
    return move;
  });
}

/** Throws `UsageError` for a rename that would change what the packs do. */
export async function renameAt(
  document: Document,
  offset: number,
  wish: string,
  whole: ProjectOnDemand,
): Promise<Rename> {
  const [symbol, project] = await renamable(document, offset, whole);
  const id = symbol.place.type === 'id' ? newIdOf(symbol, wish) : newNameOf(symbol, wish, project.stacks);
  if (id === symbol.id) return { edits: [], moves: [], caveats: [] };
  const renamed = { registry: symbol.registry, id };
  if (project.stacks.some((stack) => isTaken(renamed, stack)))
    throw new UsageError(`The ${nounOfSymbol(renamed)} ${showSymbol(renamed)} already exists.`);
  const moves = movesOf(symbol, id, project);
  const matches = await search(symbol, project);
  return { edits: matches.flatMap((match) => editOf(match, id)), moves, caveats: caveatsOf(symbol, matches, project) };
}
