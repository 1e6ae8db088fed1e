import {
  addTo,
  defineFact,
  elementsOf,
  type FileContext,
  type Id,
  namespaceOf,
  nearest,
  type Plugin,
  parseId,
  pathOf,
  type Resource,
  type StackContext,
  stringOf,
  suggesting,
  valueAt,
} from '../../plugin-api.js';
import { shownIds } from '../ids/jar-evidence.js';
import { tagNamesAbsentContent, tagNeedsOtherMod } from './rules.js';

interface Entry {
  readonly id: Id;
  readonly index: number;
  readonly isTag: boolean;
}

interface Placed extends Entry {
  readonly resource: Resource;
}

const REQUIRED_ENTRIES = defineFact<readonly Entry[]>("required entries of a mod's tag");
/** The game's namespace, and those that loaders fill. */
const COMMON = /^(?:minecraft|c|forge|neoforge|fabric|quilt)$/;
/** Where more of a mod's entries than this have no assets, its code makes them. */
const MOST_UNSHOWN = { count: 3, share: 0.02 };

function noteEntries(file: FileContext): void {
  const { pack, id } = file.resource;
  if (!pack.linted || pack.type !== 'mod' || !COMMON.test(namespaceOf(id))) return;
  const entries = elementsOf(valueAt(file.json, 'values')).flatMap((entry, index) => {
    const name = valueAt(entry, 'required') === false ? undefined : stringOf(valueAt(entry, 'id') ?? entry);
    const named = name && parseId(name.replace(/^#/, ''));
    return named && !COMMON.test(namespaceOf(named)) ? { id: named, index, isTag: name.startsWith('#') } : [];
  });
  if (entries.length) file.emit(REQUIRED_ENTRIES, entries);
}

function registryOf({ resource, isTag }: Placed): string {
  return isTag ? resource.kind.name : resource.kind.name.slice('tags/'.length);
}

function checkForeign(context: StackContext, entries: readonly Placed[]): void {
  const blamed = new Set<string>();
  for (const entry of entries) {
    const { id, index, isTag, resource } = entry;
    const mod = namespaceOf(id);
    const cause = `${resource.file.path} ${mod}`;
    if (blamed.has(cause) || context.stack.winner(registryOf(entry), id)?.pack.linted) continue;
    blamed.add(cause);
    const name = `${isTag ? '#' : ''}${id}`;
    context.report({
      rule: tagNeedsOtherMod,
      file: resource.file,
      at: { path: ['values', index] },
      message: `${name} is required here, but the mod does not depend on ${mod}`,
      effect: `without ${mod} the game drops the whole tag #${resource.id}`,
      help: `write {"id": "${name}", "required": false}`,
    });
  }
}

function checkOwn(context: StackContext, mod: string, registry: string, entries: readonly Placed[]): void {
  const { stack, ids } = context;
  const shown = shownIds(mod, context);
  const paths = new Set([...(shown.get('block') ?? []), ...(shown.get(registry) ?? [])]);
  const hasAssets = [...stack.ofKind(registry === 'block' ? 'assets/blockstates' : 'assets/models').keys()].some(
    (id) => namespaceOf(id) === mod,
  );
  const unshown = entries.filter(({ id }) => {
    if (paths.has(pathOf(id))) return false;
    const block = id.replace(':', ':block/');
    const hasOther = stack.winner('assets/models', block) || stack.winner('loot_table', id.replace(':', ':blocks/'));
    // A slip is reported as any other id.
    return !hasOther && ids.status(registry, id) === 'unknown';
  });
  const count = (some: readonly Placed[]): number => new Set(some.map(({ id }) => id)).size;
  if (!hasAssets || count(unshown) > Math.max(MOST_UNSHOWN.count, MOST_UNSHOWN.share * count(entries))) return;
  for (const { id, index, resource } of unshown) {
    context.report({
      rule: tagNamesAbsentContent,
      file: resource.file,
      at: { path: ['values', index] },
      message: `the mod has no name, model or other file for the ${registry} ${id}`,
      effect: `if it is not registered, the game drops the whole tag #${resource.id}`,
      missing: { registry, id },
      ...suggesting(
        nearest(
          id,
          Array.from(paths, (path) => `${mod}:${path}`),
        ),
      ),
    });
  }
}

function checkTags(context: StackContext): void {
  const { ownMods, packs } = context.workspace;
  const mods = ownMods.flatMap((metadata) => metadata.mods);
  const own = new Set(packs.flatMap(({ linted, modIds }) => (linted ? modIds : [])));
  const needed = new Set(
    mods.flatMap(({ dependencies }) => dependencies.flatMap(({ id, relation }) => (relation === 'required' ? id : []))),
  );
  const foreign: Placed[] = [];
  const ownEntries = new Map<string, Placed[]>();
  for (const { value, resource } of context.facts(REQUIRED_ENTRIES)) {
    if (context.isConditional(resource)) continue;
    for (const entry of value) {
      const placed = { id: entry.id, index: entry.index, isTag: entry.isTag, resource };
      const mod = namespaceOf(entry.id);
      if (!own.has(mod) && !needed.has(mod)) foreign.push(placed);
      else if (own.has(mod) && !resource.pack.awaitsGeneration)
        addTo(ownEntries, `${mod} ${registryOf(placed)}`, placed);
    }
  }
  // A mod may name its things in another namespace than its id.
  const hasNames = (mod: string): boolean => context.stack.winner('assets/lang', `${mod}:en_us`)?.pack.linted === true;
  if (mods.length)
    checkForeign(
      context,
      foreign.filter(({ id }) => !hasNames(namespaceOf(id))),
    );
  for (const mod of own) {
    for (const registry of ['block', 'item']) {
      const entries = ownEntries.get(`${mod} ${registry}`);
      if (entries) checkOwn(context, mod, registry, entries);
    }
  }
}

/** One required entry that is missing costs a shared tag all its entries, which is how a mod breaks every pickaxe. */
export const modTags: Plugin = {
  name: 'mod tags',
  enabled: (_target, { packs }) => packs.some(({ linted, type }) => linted && type === 'mod'),
  passes: [
    {
      name: 'mod tags',
      rules: [tagNeedsOtherMod, tagNamesAbsentContent],
      files: { 'tags/*': noteEntries },
      stack: checkTags,
    },
  ],
};
