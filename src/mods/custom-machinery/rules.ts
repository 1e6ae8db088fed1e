import type { Rule } from '../../plugin-api.js';

type Files = Record<string, string>;

const SLOT = '{"type": "custommachinery:item", "id": "feed", "mode": "input"}';
const BATTERY = '{"type": "custommachinery:energy", "capacity": 8000}';
const CARD_SLOT = '{"type": "custommachinery:item_upgrade", "id": "card"}';
const COAL = '{"type": "custommachinery:item", "mode": "input", "ingredient": {"item": "coal"}}';
const POWER = '{"type": "custommachinery:energy_per_tick", "mode": "input", "amount": 20}';

function press(components: readonly string[], more = ''): Files {
  return {
    'data/demo/machine/press.json': `{"name": "Press",${more} "components": [\n  ${components.join(',\n  ')}\n]}`,
  };
}

function recipe(requirement: string, machine = 'demo:press'): Files {
  return {
    'data/demo/recipe/crush.json': `{"type": "custommachinery:custom_machine", "machine": "${machine}", "time": 100, "requirements": [
  ${requirement}
]}`,
  };
}

function craft(requirement: string): Files {
  return {
    'data/demo/recipe/torch.json': `{"type": "custommachinery:custom_craft", "machine": "demo:press", "output": "torch", "requirements": [
  ${requirement}
]}`,
  };
}

const GAME = { mc: '1.21.1', loader: 'neoforge' };

export const droppedRequirement: Rule = {
  id: 'dropped-requirement',
  severity: 'warning',
  impact: 'file',
  summary: 'A requirement of a Custom Machinery recipe cannot be read.',
  game: 'The mod logs the requirement, leaves it out and keeps the recipe, which then runs for free or makes nothing. In 1.16.5 it leaves out all requirements of the recipe.',
  example: {
    ...GAME,
    common: press([SLOT]),
    bad: recipe('{"type": "custommachinery:item", "mode": "input", "item": "coal", "amount": 1}'),
    good: recipe(COAL),
  },
};

export const droppedEntry: Rule = {
  id: 'dropped-machine-entry',
  severity: 'warning',
  impact: 'file',
  summary: 'A component, GUI element, modifier or other list entry of Custom Machinery cannot be read.',
  game: 'The mod logs the entry and loads the file without it.',
  example: { ...GAME, bad: press(['{"type": "custommachinery:energy"}']), good: press([BATTERY]) },
};

const gravel = (items: string): Files =>
  recipe(`{"type": "custommachinery:item", "mode": "output", "ingredient": {"item": ${items}}}`);

export const impossibleRequirement: Rule = {
  id: 'impossible-requirement',
  severity: 'error',
  summary:
    'A requirement contradicts itself, such as a tag as an output or a structure with rows of different lengths.',
  game: 'Custom Machinery throws while it builds the requirement, and the whole recipe is dropped.',
  example: {
    ...GAME,
    common: press(['{"type": "custommachinery:item", "id": "tray", "mode": "output"}']),
    bad: gravel('["gravel", "sand"]'),
    good: gravel('"gravel"'),
  },
};

export const unknownMachine: Rule = {
  id: 'unknown-machine',
  severity: 'warning',
  summary: 'A recipe, upgrade or machine names a machine that does not exist.',
  game: 'Custom Machinery does not check the id: the recipe or upgrade loads and is never used. A machine whose parent is missing is skipped, which is an error.',
  example: { ...GAME, common: press([SLOT]), bad: recipe(COAL, 'demo:pres'), good: recipe(COAL) },
};

export const machineParentLoop: Rule = {
  id: 'machine-parent-loop',
  severity: 'error',
  summary: 'Machines are parents of each other.',
  game: 'Custom Machinery skips a loop of two machines. With a longer one the reload never ends.',
  example: {
    ...GAME,
    common: { 'data/demo/machine/steel_press.json': '{"parent": "demo:press"}' },
    bad: press([SLOT], ' "parent": "demo:steel_press",'),
    good: press([SLOT]),
  },
};

export const duplicateMachineSlot: Rule = {
  id: 'duplicate-machine-slot',
  severity: 'error',
  impact: 'run',
  summary: 'Two slots or tanks of one machine have the same id.',
  game: 'Custom Machinery throws when the machine is placed.',
  example: { ...GAME, bad: press([SLOT, SLOT]), good: press([SLOT]) },
};

const shown = (id: string): Files =>
  press([SLOT], ` "gui": [{"type": "custommachinery:slot", "id": "${id}", "x": 20, "y": 20}],`);

export const unboundGuiElement: Rule = {
  id: 'unbound-gui-element',
  severity: 'warning',
  summary: "A slot or tank in a machine's GUI names no component of the machine.",
  game: 'The element is drawn, but nothing can be put into it.',
  example: { ...GAME, bad: shown('fed'), good: shown('feed') },
};

export const recipeNeverRuns: Rule = {
  id: 'machine-cannot-run-recipe',
  severity: 'warning',
  impact: 'run',
  summary: 'A machine lacks the component, slot, capacity, core or processor that its recipe needs.',
  game: 'The recipe loads and never starts. For a missing component Custom Machinery logs an exception and pauses the machine.',
  example: { ...GAME, common: recipe(POWER), bad: press([SLOT]), good: press([BATTERY]) },
};

export const tickInCraft: Rule = {
  id: 'per-tick-in-craft-recipe',
  severity: 'warning',
  summary: 'A `custom_craft` recipe has a per-tick or fuel requirement.',
  game: 'A craft is instant, so the requirement is tested but nothing is consumed or produced.',
  example: {
    ...GAME,
    common: press(
      [BATTERY, '{"type": "custommachinery:item_result", "id": "result"}'],
      ' "processor": {"type": "custommachinery:craft"},',
    ),
    bad: craft(POWER),
    good: craft('{"type": "custommachinery:energy", "mode": "input", "amount": 20}'),
  },
};

export const uselessUpgrade: Rule = {
  id: 'ineffective-upgrade',
  severity: 'warning',
  summary: "An upgrade's machine has no upgrade slot, or a modifier matches nothing.",
  game: 'The upgrade loads and has no effect. It fits only the exact machines that it names, and only in an upgrade slot.',
  example: {
    ...GAME,
    common: {
      'data/demo/upgrade/quick.json': `{"item": "quartz", "machines": ["demo:press"], "modifiers": [
  {"requirement": "custommachinery:speed", "mode": "input", "operation": "multiplication", "modifier": 0.5}
]}`,
    },
    bad: press([SLOT]),
    good: press([SLOT, CARD_SLOT]),
  },
};

export const MACHINERY_RULES: readonly Rule[] = [
  droppedRequirement,
  droppedEntry,
  impossibleRequirement,
  unknownMachine,
  machineParentLoop,
  duplicateMachineSlot,
  unboundGuiElement,
  recipeNeverRuns,
  tickInCraft,
  uselessUpgrade,
];
