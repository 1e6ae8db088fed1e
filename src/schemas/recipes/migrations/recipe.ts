import { era } from '../../../core/era.js';
import type { Id } from '../../../core/id.js';
import type { Node } from '../../../syntax/tree/node.js';
import { COMPONENTS } from '../../migrations.js';
import { onlyId } from '../../predicates/migrations/place.js';
import {
  fill,
  oneOrMany,
  renameAll,
  respell,
  silent,
  unquoteBooleans,
  vanillaName,
  variantMigrations,
} from '../../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { retire, spellOutRules } from './special.js';

const COOKING = 'smelting blasting smoking campfire_cooking';
const SMITHING = 'smithing_transform smithing_trim';
const SLOT =
  /^(?:ingredient|template|base|addition|input|material|source|target|dye|banner|shell|fuel|star|trail|twinkle|map|back|left|right|front)$/;
const RESULTS_BECAME_STACKS = 'the result of a recipe became an item stack';

function textOf(part: Node): string | undefined {
  if (part.has('type') || part.has('fabric:type')) return undefined;
  const tag = part.get('tag')?.string;
  return part.string ?? part.get('item')?.string ?? (tag && `#${tag}`);
}

function toText(ingredient: Node, step: Step): void {
  const parts = oneOrMany(ingredient);
  const texts = parts.flatMap((part) => textOf(part) ?? []);
  if (texts.length < parts.length || !parts.some(({ isMap }) => isMap)) return;
  if (!texts.some((text) => text.startsWith('#')))
    for (const [at, part] of parts.entries()) part.become(texts[at] as string);
  else if (texts.length === 1) ingredient.become(texts[0] as string);
  else step.todo(ingredient, 'a list cannot hold tags any more; make one tag of these, and name it with #');
}

function ingredientsOf(recipe: Node): Node[] {
  if (vanillaName(recipe.get('type')) === undefined) return [];
  return recipe.entries.flatMap(({ key, node }) =>
    SLOT.test(key) ? node : /^(?:key|ingredients|shapes)$/.test(key) ? node.children : [],
  );
}

/** Gives each list of alternatives that holds a tag to `makeTag`, and names the tag that it gives in its place. */
export function gatherIntoTags(recipe: Node, makeTag: (entries: readonly string[]) => Id): void {
  for (const ingredient of ingredientsOf(recipe)) {
    const texts = ingredient.items.flatMap((part) => textOf(part) ?? []);
    const isMixed = texts.length > 1 && texts.length === ingredient.size && texts.some((text) => text.startsWith('#'));
    if (isMixed) ingredient.become({ tag: makeTag(texts) });
  }
}

const INGREDIENT: Subject = subject(() => ({
  parts(node, step) {
    for (const part of oneOrMany(node)) {
      step.rename('item', part.isMap ? part.get('item') : part);
      step.rename('tags/item', part.get('tag'));
    }
  },
  migrations: [migration('1.21.2', 'ingredients became plain ids', toText)],
}));

/** A mod's type owns its fields. */
function visitParts(node: Node, step: Step): void {
  if (vanillaName(node.get('type')) === undefined) return;
  for (const ingredient of ingredientsOf(node)) step.visit(INGREDIENT, ingredient);
  const result = node.get('result');
  const item = result?.isMap ? (result.get('id') ?? result.get('item')) : result;
  step.rename('item', item);
  step.visit(COMPONENTS, result?.get('components'), { owner: onlyId(item) });
}

function emptyAirSlots(recipe: Node): void {
  for (const key of ['template', 'base', 'addition'])
    if (vanillaName(recipe.at(key, 'item')) === 'air') recipe.set(key, []);
}

/** A blast furnace and a smoker now halve the time, where their recipes gave the half. */
function doubleTime(recipe: Node, step: Step): void {
  const time = recipe.get('cookingtime');
  if (time?.number === undefined) return;
  if (step.journey.mayBeDone) step.todo(time, 'double "cookingtime", unless that is done');
  else time.become(time.number * 2);
}

export const RECIPE: Subject = subject(() => {
  const of = variantMigrations('type');
  const replaced = 'special recipes gave way to plain ones, which the game brings';
  return {
    parts: visitParts,
    migrations: [
      of('1.14', 'crafting_special_banneraddpattern', replaced, retire),
      of('1.20', 'smithing', 'smithing became smithing_transform', (node) => {
        respell(node.get('type'), 'smithing_transform');
        node.replace('base', { template: [], base: node.get('base') });
      }),
      of('1.20', SMITHING, 'air stopped standing for an empty slot', emptyAirSlots),
      of('1.20.2', 'crafting_shaped', 'recipes became strict about quotes', (node) =>
        unquoteBooleans(node, ['show_notification']),
      ),
      of(
        '1.20.5',
        `crafting_shaped crafting_shapeless smithing_transform stonecutting ${COOKING}`,
        RESULTS_BECAME_STACKS,
        (node) => renameAll(node.get('result'), { item: 'id' }),
      ),
      of('1.20.5', `stonecutting ${COOKING}`, RESULTS_BECAME_STACKS, (node, step) => {
        const result = node.get('result');
        const count = vanillaName(node.get('type')) === 'stonecutting' ? node.get('count') : undefined;
        // From 26.1 a bare id is a result again.
        if (result?.string === undefined || (!count && step.endsIn(era.since('26.1')))) return;
        result.become({ id: result, count: count && node.take('count') });
      }),
      of('1.21.2', SMITHING, 'an empty slot began to be left out', (node) =>
        node.removeIf((slot, key) => SLOT.test(key) && slot.isList && !slot.size),
      ),
      of('1.21.2', 'crafting_special_shulkerboxcoloring crafting_special_suspiciousstew', replaced, retire),
      of('1.21.5', 'smithing_trim', 'a trim recipe began to name its pattern', (node) => {
        const template = /^(\w+)_armor_trim_smithing_template$/.exec(vanillaName(node.get('template')) ?? '');
        fill(node, { pattern: template ? `minecraft:${template[1]}` : undefined });
      }),
      migration('26.1', 'special recipes began to name their items', spellOutRules),
      silent(
        of('26.1', COOKING, 'cooking began to make as many as "count" says', (node) => {
          if ((node.at('result', 'count')?.number ?? 1) !== 1) node.get('result')?.take('count');
        }),
      ),
      silent(of('26.3', 'blasting smoking', 'blast furnaces and smokers began to halve the cooking time', doubleTime)),
      of('26.3', COOKING, 'a cooking recipe began to need its time', (node) =>
        fill(node, { cookingtime: vanillaName(node.get('type')) === 'campfire_cooking' ? 100 : 200 }),
      ),
    ],
  };
});
