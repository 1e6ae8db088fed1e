import {
  addTo,
  type Id,
  namespaceOf,
  parseId,
  pathOf,
  readText,
  type Span,
  type StackContext,
  schema,
  slipsBetween,
} from '../../../plugin-api.js';
import { adviseDump } from '../../ids/found-dump.js';
import { UNKNOWN_INGREDIENT_IS_BLANK } from '../eras.js';
import type { Followed } from '../modpack-scripts.js';
import { matchesNothing, unknownScriptId } from '../rules.js';
import type { Role, Use } from '../trace.js';
import { isGuarded, siteOf } from './reporting.js';

const LEFT_OUT = 'KubeJS logs the recipe and leaves it out';
const MATCHES_NOTHING = 'it matches nothing, and nothing is logged';
const EFFECTS: Readonly<Record<Role, string>> = {
  result: LEFT_OUT,
  ingredient: 'the recipe is left out, or made without this ingredient',
  slot: LEFT_OUT,
  stack: 'KubeJS takes it as empty, or throws',
  argument: 'the recipe is very likely left out, or can never be made',
  filter: MATCHES_NOTHING,
  entry: 'KubeJS passes over the entry',
  listener: 'the handler never runs for it',
  stray: 'whatever takes it as an item finds none',
};
/** Where a script may mean any of these by a string, an id that is one of them is no fault. */
const LOOKALIKES = `fluid block entity_type mob_effect enchantment potion worldgen/biome worldgen/structure dimension
  particle_type attribute recipe_serializer recipe_type villager_profession damage_type loot_table recipe`;

/** Forge, NeoForge and a library of Fabric mods register it under the game's name. */
const LOADERS_MILK = /^minecraft:(?:flowing_)?milk$/;

function isSomethingElse({ ids }: StackContext, { registry, id, role, isLoose }: Use): boolean {
  if (role === 'filter' && registry.endsWith('item'))
    return ids.status(registry.replace('item', 'fluid'), id) === 'present';
  if (!isLoose && role !== 'argument' && role !== 'stray') return false;
  const prefixes = role === 'stray' ? ['', 'tags/'] : [registry.startsWith('tags/') ? 'tags/' : ''];
  const others = isLoose ? ['item', ...LOOKALIKES.split(/\s+/)] : ['item', 'fluid', 'block'];
  return prefixes.some((prefix) => others.some((other) => ids.status(prefix + other, id) === 'present'));
}

function modsWithItems({ ids }: StackContext): ReadonlySet<string> {
  return new Set(Array.from(ids.all('item'), namespaceOf)).add('kubejs');
}

/** Tags and filters name the things of mods that may be added or were removed, which does no harm. */
function isOfAbsentMod(context: StackContext, { role, registry, id }: Use): boolean {
  const isHarmless = (role === 'entry' || role === 'filter') && !registry.startsWith('tags/');
  const mod = namespaceOf(id);
  return isHarmless && !context.derive(modsWithItems).has(mod) && !context.target.environment.mods.has(mod);
}

function isMissing(context: StackContext, use: Use): boolean {
  const { registry, id, isLoose, role } = use;
  const status = LOADERS_MILK.test(id) ? 'unknown' : context.ids.status(registry, id);
  if (status === 'present' || status === 'unknown' || isSomethingElse(context, use)) return false;
  if (!isLoose && !isOfAbsentMod(context, use)) return true;
  const advice = context.ids.advise(registry, id);
  const isNear = advice?.nearest !== undefined && slipsBetween(id, advice.nearest) <= 1;
  return isNear || (role !== 'stray' && namespaceOf(id) === 'minecraft' && !pathOf(id).includes('/'));
}

function isSpared(context: StackContext, { trace, loads, mode }: Followed, { text, branch, id }: Use): boolean {
  if (isGuarded(context, branch) || isGuarded(context, text.branch) || trace.tested.has(text.text)) return true;
  // A script that requires a mod may name that mod's ids.
  if (loads === undefined && !mode && namespaceOf(id) !== 'minecraft') return true;
  return text.parts !== undefined && branch.isSelective;
}

function reportUse(context: StackContext, { role, registry, id, text }: Use, more: number): void {
  const problem = schema.idProblem(context.ids, registry, id, false);
  if (!problem || (problem.finding.versioned && context.target.environment.releaseIsGuessed)) return;
  const isBlank = role === 'slot' && registry === 'item' && context.target.has(UNKNOWN_INGREDIENT_IS_BLANK);
  const isEmptyTag = registry.startsWith('tags/') && role !== 'filter' && role !== 'entry';
  const effect = isBlank ? 'its slots silently become empty' : isEmptyTag ? 'no item fits it' : EFFECTS[role];
  context.report({
    ...problem.finding,
    ...siteOf(text),
    rule: role === 'filter' ? matchesNothing : unknownScriptId,
    effect: more ? `${effect}; the same holds for ${more} more that are built here` : effect,
  });
}

/** Where it does no harm, authors loop over more names than exist, and put one list into tags of items and of blocks. */
function toleratesGaps({ role, text }: Use): boolean {
  return (
    role === 'entry' || (text.parts !== undefined && (role === 'filter' || role === 'stack' || role === 'listener'))
  );
}

export function checkUses(context: StackContext, scripts: readonly Followed[]): void {
  const missing = new Map<Span, Use[]>();
  const sound = new Set<Span>();
  const unjudged = new Set<Id>();
  for (const followed of scripts) {
    for (const use of followed.trace.uses) {
      if (isSpared(context, followed, use)) continue;
      if (isMissing(context, use)) addTo(missing, use.text.node, use);
      else sound.add(use.text.node);
      if (use.registry === 'item' && context.ids.status('item', use.id) === 'unknown') unjudged.add(use.id);
    }
  }
  for (const [node, uses] of missing) {
    const faulty = sound.has(node) ? uses.filter((use) => !toleratesGaps(use)) : uses;
    const first = faulty.find(({ role }) => role !== 'stray') ?? faulty[0];
    if (first) reportUse(context, first, new Set(faulty.map(({ id }) => id)).size - 1);
  }
  adviseDump(context, unjudged.size, 'scripts');
}

/** A recipe whose file names neither the item nor any tag cannot hold it. */
export function checkReplacements(context: StackContext, scripts: readonly Followed[]): void {
  const replacements = scripts.flatMap(({ trace }) => trace.replacements);
  const counts = new Map<string, number>();
  for (const { recipe } of replacements) counts.set(recipe, (counts.get(recipe) ?? 0) + 1);
  for (const { recipe, item, branch } of replacements) {
    const id = parseId(item.text);
    const resource = context.stack.winner('recipe', parseId(recipe) ?? '');
    // An earlier replacement may have put it there.
    if (!id || !resource || item.parts || branch.isSelective || isGuarded(context, branch) || counts.get(recipe) !== 1)
      continue;
    const text = readText(resource.file);
    if (
      !text ||
      text.includes(`${pathOf(id)}"`) ||
      /"tag"|"#/.test(text) ||
      context.ids.status('item', id) === 'absent'
    )
      continue;
    context.report({
      rule: matchesNothing,
      ...siteOf(item),
      message: `the recipe ${resource.id} does not hold ${id}`,
      effect: MATCHES_NOTHING,
      related: [{ file: resource.file, message: 'this is the recipe' }],
    });
  }
}
