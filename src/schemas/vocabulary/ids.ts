import type { Era } from '../../core/era.js';
import type { Finding } from '../../core/finding.js';
import { type Id, parseId, whyIllegal } from '../../core/id.js';
import type { Ids } from '../../core/ids.js';
import { EXPECTED_ID, overhear } from '../../core/overhear.js';
import { REFERENCE } from '../../core/reference.js';
import { quote, withArticle } from '../../core/words.js';
import { MISSING_TAG_FAILS } from '../../game/behaviour/json.js';
import { REFERENCES_MAKE_ENTRIES } from '../../game/behaviour/worldgen.js';
import { DATA_KINDS } from '../../game/data-kinds.js';
import { nounOf } from '../../game/nouns.js';
import { list } from './collections.js';
import { either } from './either.js';
import { string } from './primitives.js';
import { invalidId, missingReference, suspiciousId, unknownId } from './rules.js';
import { type Schema, Type } from './schema.js';
import type { Walk } from './walk.js';

interface IdProblem {
  /** It has no place and no fix yet. */
  readonly finding: Finding;
  readonly fails: boolean;
  readonly renamedTo: Id | undefined;
}

/** The one verdict on an id, for files and commands alike. `fails` says whether the game refuses a missing one. */
export function idProblem(ids: Ids, registry: string, id: Id, fails: boolean, effect?: string): IdProblem | undefined {
  const status = ids.status(registry, id);
  if (status === 'present' || status === 'unknown') return undefined;
  const advice = ids.advise(registry, id);
  const named = `${nounOf(registry)} ${registry.startsWith('tags/') ? '#' : ''}${id}`;
  const common = { help: advice?.help, meant: advice?.nearest, missing: { registry, id } };
  if (status === 'doubtful') {
    const finding = { ...common, rule: suspiciousId, message: `nothing here defines the ${named}` };
    return { finding, fails: false, renamedTo: undefined };
  }
  const finding = {
    ...common,
    rule: fails ? unknownId : missingReference,
    message: `there is no ${named}`,
    versioned: id.startsWith('minecraft:'),
    effect: fails ? undefined : (effect ?? 'it loads, but the reference does nothing'),
  };
  return { finding, fails, renamedTo: advice?.renamedTo };
}

export interface IdOptions {
  /** Whether, or in which releases, the game refuses a missing id. The default is always; for a tag, as codecs do. */
  readonly fails?: boolean | Era;
  /** What a missing id does where it does not fail. */
  readonly effect?: string;
  /** Keeps the reference in the graph, although no file of a data pack can define the id. */
  readonly track?: boolean;
}

function readId(text: string, walk: Walk): Id | undefined {
  const id = parseId(text);
  if (id !== undefined) return id;
  const help = /^[\w.-]+:#[\w./-]+$/.test(text) ? `a tag starts with its #: #${text.replace('#', '')}` : undefined;
  walk.fail({ rule: invalidId, message: `${quote(text)} is not a valid id: ${whyIllegal(text)}`, help });
  return undefined;
}

/** Naming a file of a registry makes its entry, and one that stays empty is fatal even if the field is dropped. */
function leavesHole(registry: string, { options, target }: Walk): boolean {
  if (!options.fillsRegistries || !target.has(REFERENCES_MAKE_ENTRIES)) return false;
  const fatal = DATA_KINDS.find(({ name }) => name === registry || `tags/${name}` === registry)?.fatal;
  return fatal !== undefined && target.has(fatal);
}

function checkId(registry: string, text: string, prefix: string, options: IdOptions, walk: Walk): void {
  const id = readId(text, walk);
  if (id === undefined) return;
  const isKept = options.track || walk.scope.extensions.keepsReferences?.(registry);
  const isPresent = walk.ids.status(registry, id) === 'present';
  if (isPresent && !isKept) return;
  const isTag = registry.startsWith('tags/');
  const when = options.fails ?? (isTag ? MISSING_TAG_FAILS : true);
  const fails = typeof when === 'boolean' ? when : walk.target.has(when);
  if (isKept) walk.emit(REFERENCE, { registry, id, role: fails ? 'needs' : 'uses', at: walk.here() });
  if (isPresent) return;
  const problem = idProblem(
    walk.ids,
    registry,
    id,
    fails,
    options.effect ?? (isTag ? 'the game takes the tag as empty' : undefined),
  );
  if (!problem) return;
  const fix = problem.renamedTo ? { replace: JSON.stringify(prefix + problem.renamedTo) } : undefined;
  if (problem.fails) walk.fail({ ...problem.finding, fix, escape: leavesHole(registry, walk) ? 'thrown' : undefined });
  else walk.warn({ ...problem.finding, fix });
}

/** A legal id that is not looked up. */
export const anyId: Schema = string('an id', readId);

/** The same, where it is known what it names. */
export function anyIdOf(registry: string): Schema {
  return string('an id', (text, walk) => {
    overhear?.(EXPECTED_ID, text, { registry });
    const id = readId(text, walk);
    if (id !== undefined && walk.scope.extensions.keepsReferences?.(registry))
      walk.emit(REFERENCE, { registry, id, role: 'uses', at: walk.here() });
  });
}

export function id(registry: string, options: IdOptions = {}): Schema {
  return string(
    () => `${withArticle(nounOf(registry))} id`,
    (text, walk) => checkId(registry, text, '', options, walk),
  );
}

/** A tag written without `#`. Such a field never looks the tag up while loading, unless `options` says so. */
export function bareTag(registry: string, options: IdOptions = {}): Schema {
  return id(`tags/${registry}`, { fails: false, ...options });
}

/** A tag written with `#`. Such a field never looks the tag up while loading, unless `options` says so. */
export function hashedTag(registry: string, options: IdOptions = {}): Schema {
  const tags = `tags/${registry}`;
  return string(`a #tag`, (text, walk) => {
    if (text.startsWith('#')) checkId(tags, text.slice(1), '#', { fails: false, ...options }, walk);
    else walk.fail({ rule: invalidId, message: `${quote(text)} is not a tag`, help: `write ${quote(`#${text}`)}` });
  });
}

export function idOrTag(registry: string, options: IdOptions = {}, tagOptions: IdOptions = options): Schema {
  const tags = `tags/${registry}`;
  return string(
    () => `${withArticle(nounOf(registry))} id or a #tag`,
    (text, walk) => {
      if (text.startsWith('#')) checkId(tags, text.slice(1), '#', tagOptions, walk);
      else checkId(registry, text, '', options, walk);
    },
  );
}

/** An id, or the thing itself written out. */
export function holder(registry: string, inline: Schema, options: IdOptions = {}): Schema {
  return either(id(registry, options), inline);
}

/** An id, a `#tag` or a list of ids (`HolderSetCodec`). With `inline`, elements may be written out too. */
export function holderSet(registry: string, inline?: Schema, options: IdOptions = {}): Schema {
  const element = inline ? holder(registry, inline, options) : id(registry, options);
  return either(idOrTag(registry, options), list(element), inline ?? moddedSet);
}

/** Forge and NeoForge add set types, which are objects. */
const moddedSet: Schema = {
  check: () => {},
  types: (walk) => (walk.target.environment.modded ? Type.object : 0),
  describe: () => "a loader's own set type",
};
