import {
  type Fields,
  rules,
  type Schema,
  schema,
  type Target,
  type Value,
  valueAt,
  type Walk,
} from '../../plugin-api.js';
import { drop, entries, flag, integer, keptEntries, optional, record, variant } from './codecs.js';
import { contradictionIn } from './contradictions.js';
import { HAS_CRAFT_RECIPES, LENIENT, REWORKED } from './eras.js';
import { guiElement, recipeAppearance } from './looks.js';
import { modeOf, type Placed, RECIPE, type Requirement } from './model.js';
import { anyRequirement } from './requirements.js';
import { droppedRequirement, impossibleRequirement } from './rules.js';
import { MOD, Node } from './spelling.js';
import { itemOrStack, nbt } from './values.js';

const { anyId, around, changes, id, lazy, readAs, refine, since } = schema;

function effectOfDropping(requirement: Value): string {
  const isOutput = String(valueAt(requirement, 'mode')).toLowerCase() === 'output';
  const outcome = isOutput ? 'runs without making this output' : 'runs for free, without it';
  return `the mod drops this requirement but keeps the recipe, which then ${outcome}`;
}

const requirements = lazy(() =>
  around(entries(anyRequirement, droppedRequirement, effectOfDropping), (value, walk, checkEach) => {
    const first = walk.issues.length;
    checkEach();
    const effect = walk.target.has(LENIENT)
      ? effectOfDropping(value)
      : 'the mod drops all requirements of the recipe but keeps the recipe, which then runs for free';
    drop(walk, first, droppedRequirement, effect);
  }),
);

function slotOf(node: Node): Placed<string> | undefined {
  return node.text ? { value: node.text, at: { path: node.path } } : undefined;
}

function summarize(requirement: Node, target: Target): Requirement[] {
  const type = requirement.field('type').type ?? '';
  const at = { path: requirement.field('type').path };
  if (type === 'item_transform') {
    return (['input', 'output'] as const).map((mode) => ({
      type,
      mode,
      slot: slotOf(requirement.field(`${mode}_slot`)),
      amount: requirement.field(`${mode}_amount`).number,
      at,
    }));
  }
  const isFluid = type.startsWith('fluid');
  const isSized = target.has(REWORKED) && (isFluid || type === 'item');
  const amount = isSized
    ? requirement.field('ingredient').field(isFluid ? 'amount' : 'count')
    : requirement.field('amount');
  const slot = slotOf(requirement.field(isFluid ? 'tank' : 'slot'));
  return [{ type, mode: modeOf(requirement.field('mode').word), slot, amount: amount.number, at }];
}

function reportContradiction(requirement: Node, walk: Walk): void {
  const found = contradictionIn(requirement, walk.target, walk.ids);
  if (!found) return;
  const { node, message, help, isUncertain } = found;
  const remark = { rule: impossibleRequirement, message, help, below: node.path.slice(walk.path.length) };
  if (isUncertain) walk.warn({ ...remark, severity: 'warning', effect: 'the mod refuses a tag of several entries' });
  else walk.fail({ ...remark, effect: 'the mod throws, and the whole recipe is dropped' });
}

function inspect(isCraft: boolean, value: Value, walk: Walk): void {
  const recipe = new Node(value, [...walk.path], walk.target);
  const written = recipe.field('requirements');
  const kept = keptEntries(written, walk, droppedRequirement);
  for (const requirement of kept) reportContradiction(requirement, walk);
  const machine = recipe.field('machine');
  const cores = recipe.field('cores');
  const coreNumbers = walk.target.has(REWORKED) ? cores.entries.flatMap((core) => core.number ?? []) : [];
  walk.emit(RECIPE, {
    isCraft,
    machine: machine.id === undefined ? undefined : { value: machine.id, at: { path: machine.path } },
    requirements: kept.flatMap((requirement) => summarize(requirement, walk.target)),
    isPartial: kept.length < written.entries.length,
    cores: coreNumbers.length ? { value: coreNumbers, at: { path: cores.path } } : undefined,
  });
}

/** The mod's codecs read the whole file, even in releases where the game reads recipes by hand. */
function recipe(isCraft: boolean, own: () => Fields): Schema {
  const shape = lazy(() => {
    const fields = variant({
      machine: anyId,
      requirements: optional(requirements),
      jei: optional(entries(anyRequirement)),
      priority: optional(integer()),
      jeiPriority: optional(integer()),
      hidden: since('1.18', optional(flag)),
      ...own(),
    });
    return readAs(
      'codec',
      refine(fields, (value, walk) => inspect(isCraft, value, walk)),
    );
  });
  return {
    check(value, walk) {
      if (!isCraft || walk.target.has(HAS_CRAFT_RECIPES)) walk.check(shape, value);
      else {
        const message = `there is no recipe type ${MOD}:custom_craft`;
        walk.fail({
          rule: rules.unknownId,
          message,
          versioned: true,
          help: 'it was added for 1.18.2',
          below: ['type'],
        });
      }
    },
    types: () => schema.Type.object,
    describe: () => 'an object',
  };
}

export const machineRecipe = recipe(false, () => ({
  time: integer(),
  error: since('1.18', optional(flag)),
  appearance: since('1.19', optional(recipeAppearance)),
  gui: since('1.19', optional(entries(guiElement))),
  cores: since('1.21', optional(entries(integer(1)))),
  single_core: since('1.21', optional(flag)),
}));

export const craftRecipe = recipe(true, () => ({
  output: changes(record({ id: id('item'), Count: optional(integer()), tag: nbt }), ['1.21', itemOrStack]),
}));
