/** Who uses each shader, and whether what programs and post effects name exists. */
import { defineFact } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import { type Id, isVanilla, namespaceOf, parseId, pathOf } from '../../core/id.js';
import { didYouMean } from '../../core/near-miss.js';
import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { SHADER_PROGRAMS, SHADERS_HAVE_IDS } from '../../game/behaviour/assets.js';
import { nounOf } from '../../game/nouns.js';
import { hasShader, removalOf, shadersOf } from '../../game/shaders.js';
import type { Resource } from '../../load/stack.js';
import { ASSET_USE } from '../../schemas/assets/parts.js';
import type { FileContext, StackContext } from '../../semantics/pass.js';
import { FRAGMENT, failureOf, PROGRAMS, SHADER_KINDS, type Use, VERTEX, winnersOf } from './files.js';
import { missingShader } from './rules.js';

interface Link {
  readonly registry: string;
  readonly id: Id;
  readonly at: Place;
}

const LINK = defineFact<Link>('shader link');
/** A macro that a program sets for its shaders. */
export const PROGRAM_DEFINE = defineFact<string>('shader define');

export function noteProgram(file: FileContext): void {
  const { json, target } = file;
  const hasIds = target.has(SHADERS_HAVE_IDS);
  const link = (registry: string, folder: string, ...path: (string | number)[]): void => {
    const written = parseId(stringOf(valueAt(json, ...path)) ?? '');
    if (!written || !pathOf(written)) return;
    const id = hasIds ? written : `${namespaceOf(written)}:${folder}/${pathOf(written)}`;
    file.emit(LINK, { registry, id, at: { path } });
  };
  const [folder = ''] = pathOf(file.resource.id).split('/');
  link(VERTEX, folder, 'vertex');
  link(FRAGMENT, folder, 'fragment');
  if (!hasIds)
    for (const index of elementsOf(valueAt(json, 'passes')).keys()) link(PROGRAMS, 'program', 'passes', index, 'name');
  const values = valueAt(json, 'defines', 'values');
  const names: Value[] = [
    ...Object.keys(isCompound(values) ? values : {}),
    ...elementsOf(valueAt(json, 'defines', 'flags')),
  ];
  for (const name of names) file.emit(PROGRAM_DEFINE, String(name));
}

function endingOf(registry: string): string {
  return Object.keys(SHADER_KINDS).find((ending) => SHADER_KINDS[ending] === registry) ?? '';
}

function useByName({ target, stack }: StackContext, { id, kind, pack }: Resource): Use {
  const path = pathOf(id);
  const hasIds = target.has(SHADERS_HAVE_IDS);
  if (kind.name === PROGRAMS && !hasIds && path.startsWith('post/')) return 'named';
  if (!isVanilla(id) || !hasShader(path + kind.extension, target))
    return pack.type === 'mod' && kind.name === PROGRAMS ? 'named' : 'idle';
  // The pack's own program of that name says which shaders it takes.
  if (kind.name !== PROGRAMS && !hasIds && stack.winner(PROGRAMS, id)) return 'idle';
  return path.startsWith('core/') ? 'core' : 'named';
}

function adviceOn({ stack, target }: StackContext, { registry, id }: Link, from: Resource): string | undefined {
  const [ending, path] = [endingOf(registry), pathOf(id)];
  const removal = isVanilla(id) ? removalOf(path + ending, target) : undefined;
  if (removal) return `it was removed in ${removal.release}${removal.heir ? `; ${removal.heir} does its work` : ''}`;
  const known = [...stack.ofKind(registry).keys(), ...shadersOf(ending, target).map((name) => `minecraft:${name}`)];
  const name = path.replace(/^(?:shaders\/|program\/)|\.\w+$/g, '');
  const tried = [namespaceOf(id), namespaceOf(from.id)].flatMap((namespace) =>
    ['', 'core/', 'post/'].map((folder) => `${namespace}:${folder}${name}`),
  );
  const meant = target.has(SHADERS_HAVE_IDS) ? tried.find((other) => known.includes(other)) : undefined;
  return meant
    ? `write ${meant}: since 1.21.2 this is an id below shaders/, without the ending`
    : didYouMean(id, known);
}

function reportIfMissing(context: StackContext, link: Link, from: Resource, use: Use): void {
  const { registry, id, at } = link;
  const { target, ids } = context;
  if (isVanilla(id) && hasShader(pathOf(id) + endingOf(registry), target) !== false) return;
  const help = adviceOn(context, link, from);
  const isSure = isVanilla(id)
    ? !target.environment.modded && !target.environment.beyondKnown
    : ids.status(registry, id) !== 'unknown';
  if (!isSure && !help) return;
  context.report({
    rule: missingShader,
    file: from.file,
    at,
    message: `there is no ${nounOf(registry)} ${id}`,
    versioned: isVanilla(id),
    help,
    missing: { registry, id },
    ...failureOf(use, context),
  });
}

/** Reports the links that lead nowhere, and gives the use of each shader and program that the game would read. */
export function followPrograms(context: StackContext): ReadonlyMap<Resource, Use> {
  const kinds = context.target.has(SHADER_PROGRAMS) ? [PROGRAMS, VERTEX, FRAGMENT] : [VERTEX, FRAGMENT];
  const uses = new Map(winnersOf(context, ...kinds).map((resource) => [resource, useByName(context, resource)]));
  const ofEffects = context
    .facts(ASSET_USE)
    .filter(({ value }) => kinds.includes(value.registry))
    .map(({ value: { registry, written, at }, resource }) => ({ value: { registry, id: written, at }, resource }));
  const links = [...ofEffects, ...context.facts(LINK)];
  for (const kind of kinds) {
    for (const { value: link, resource: from } of links.filter(({ value }) => value.registry === kind)) {
      const use = uses.get(from) ?? 'named';
      const named = context.stack.winner(kind, link.id);
      if (!named) reportIfMissing(context, link, from, use);
      else if (use !== 'idle' && uses.get(named) !== 'core') uses.set(named, use);
    }
  }
  return uses;
}
