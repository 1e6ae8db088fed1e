import {
  checkJson,
  defineFact,
  didYouMean,
  elementsOf,
  era,
  type FileContext,
  type Id,
  type Kind,
  namespaceOf,
  nearest,
  type Pass,
  parseId,
  pathOf,
  type Resource,
  rules,
  type Schema,
  type StackContext,
  schema,
  stringOf,
  valueAt,
  vanilla,
} from '../../plugin-api.js';
import { FAMILY_NAMES, familyOf } from './presence.js';
import { unlistedLootModifier, wrongLoaderFolder } from './rules.js';

import { onlyOn } from './typed.js';

const { anyId, bool, changes, dependent, id, int, lazy, list, openStruct, opt, readAs, since, strictOpt, struct } =
  schema;

const LIST_NAME = 'global_loot_modifiers';
const CONDITIONS_ARE_HAND_READ = era.until('1.20.2');
/** In the course of 26.1 NeoForge replaced the list with a `priority` in each modifier. */
const NEEDS_LIST = era.until('26.1');

export const LOOT_MODIFIER: Kind = {
  name: 'forge:loot_modifier',
  noun: 'loot modifier',
  side: 'data',
  folders: [{ name: 'loot_modifiers', era: era.since('1.15') }],
  extension: '.json',
  merges: true,
};

interface ModifierList {
  readonly entries: readonly (Id | undefined)[];
}

const MODIFIER_LIST = defineFact<ModifierList>('loot modifier list');

/** Some releases of Forge read `replace` without a default. */
const listShape = lazy(() =>
  readAs('hand', struct({ replace: changes(opt(bool), ['1.18', bool], ['1.20.2', opt(bool)]), entries: list(anyId) })),
);

const modifierShape = lazy(() => {
  const conditions = readAs('hand', list(vanilla.lootCondition), CONDITIONS_ARE_HAND_READ);
  const table = id('loot_table', { fails: false, track: true });
  const priority = since('26.1', opt(int()));
  const addTable = onlyOn(
    'neoforge',
    'type',
    'on Forge, a mod must supply the type',
    struct({ conditions, table, priority }),
  );
  const ofMod = struct({ conditions: strictOpt(conditions) });
  return openStruct(
    // The type was once taken from the file's name.
    { type: changes(opt(anyId), ['1.19', anyId]) },
    dependent(({ type }) => (type === 'neoforge:add_table' ? addTable : ofMod)),
  );
});

const tableIdCondition = lazy(() =>
  struct({ loot_table_id: id('loot_table', { fails: false, effect: 'the condition never holds' }) }),
);

export const LOOT_CONDITIONS: Readonly<Record<Id, Schema>> = {
  'forge:loot_table_id': onlyOn('forge', 'condition', 'write neoforge:loot_table_id', tableIdCondition),
  'neoforge:loot_table_id': onlyOn('neoforge', 'condition', 'write forge:loot_table_id', tableIdCondition),
};

function checkFile(file: FileContext): void {
  if (pathOf(file.resource.id) !== LIST_NAME) {
    checkJson(file, modifierShape);
    return;
  }
  checkJson(file, listShape);
  const entries = elementsOf(valueAt(file.json, 'entries')).map((entry) => parseId(stringOf(entry) ?? '?'));
  file.emit(MODIFIER_LIST, { entries });
}

function reportMissingEntries(context: StackContext, { file, pack }: Resource, { entries }: ModifierList): void {
  const modifiers = context.stack.ofKind(LOOT_MODIFIER.name);
  const own = [...modifiers.values()]
    .flat()
    .filter((resource) => resource.pack === pack && pathOf(resource.id) !== LIST_NAME);
  // A modpack's loose files may override a part of a mod that is not here, so they do not make a namespace their own.
  const ownNamespaces = new Set(pack.type === 'loose' ? [] : own.map((resource) => namespaceOf(resource.id)));
  for (const [index, entry] of entries.entries()) {
    if (!entry) continue;
    const status = context.ids.status(LOOT_MODIFIER.name, entry);
    if (status === 'present' || (status === 'unknown' && !ownNamespaces.has(namespaceOf(entry)))) continue;
    context.report({
      file,
      rule: rules.missingReference,
      message: `there is no loot modifier ${entry}`,
      effect: 'the loader logs it and goes on',
      meant: nearest(entry, modifiers.keys()),
      help: didYouMean(entry, modifiers.keys()),
      at: { path: ['entries', index] },
      missing: { registry: LOOT_MODIFIER.name, id: entry },
    });
  }
}

function checkLists(context: StackContext): void {
  const { target, stack, workspace } = context;
  const modifiers = stack.ofKind(LOOT_MODIFIER.name);
  if (!modifiers.size || !target.has(NEEDS_LIST)) return;
  const family = familyOf(target);
  const home = `data/${family ?? 'forge'}/loot_modifiers/${LIST_NAME}.json`;
  const isRead = ({ id: listId }: Resource): boolean =>
    (family ? [family] : ['forge', 'neoforge']).includes(namespaceOf(listId));
  const lists = context.facts(MODIFIER_LIST);
  const served = new Set(lists.filter(({ resource }) => isRead(resource)).map(({ resource }) => resource.pack));
  // What a misplaced list names has that one cause, and what a later list replaces was dropped on purpose.
  const named = new Set(lists.flatMap(({ value }) => value.entries));
  for (const { resource, value } of lists) {
    if (isRead(resource)) reportMissingEntries(context, resource, value);
    else if (!served.has(resource.pack)) {
      context.report({
        file: resource.file,
        rule: wrongLoaderFolder,
        message: `${family ? FAMILY_NAMES[family] : 'the loader'} does not read a list of loot modifiers in ${namespaceOf(resource.id)}`,
        effect: 'none of the modifiers that it names is loaded',
        help: `move it to ${home}`,
      });
    }
  }
  const files = [...modifiers.values()].flat();
  if (files.some((resource) => pathOf(resource.id) === LIST_NAME && context.rejection(resource))) return;
  const namespaces = new Set([...named].flatMap((entry) => (entry ? namespaceOf(entry) : [])));
  const hasUnseenMods = workspace.gameFolders.length > 0 && !target.environment.allModsKnown;
  for (const resource of files) {
    if (pathOf(resource.id) === LIST_NAME || named.has(resource.id) || context.isConditional(resource)) continue;
    if (hasUnseenMods && !namespaces.has(namespaceOf(resource.id))) continue;
    context.report({
      file: resource.file,
      rule: unlistedLootModifier,
      message: `${resource.id} is not in the list of global loot modifiers`,
      effect: 'it is never loaded',
      help: `add it to "entries" in ${home}`,
    });
  }
}

export const lootModifiers: Pass = {
  name: 'loot modifiers',
  rules: [],
  files: { [LOOT_MODIFIER.name]: checkFile },
  readsLibraries: [LOOT_MODIFIER.name],
  stack: checkLists,
};
