import type { Rule, RuleExample } from '../../plugin-api.js';

const SERVER_SCRIPT = 'kubejs/server_scripts/rocks.js';

function example(bad: string, good: string, common: Record<string, string> = {}, path = SERVER_SCRIPT): RuleExample {
  return { mc: '1.20.1', loader: 'forge', common, bad: { [path]: `${bad}\n` }, good: { [path]: `${good}\n` } };
}

function inRecipes(bad: string, good: string): RuleExample {
  const handler = (body: string): string => `ServerEvents.recipes(event => {\n  ${body}\n})`;
  return example(handler(bad), handler(good));
}

const FLINT = "event.shapeless('minecraft:flint', ['minecraft:gravel'])";

export const scriptSyntax: Rule = {
  id: 'kubejs-syntax',
  severity: 'error',
  summary: 'A KubeJS script is not JavaScript.',
  game: 'KubeJS logs it and drops the script. If it is a startup script, a server stops and a client shows an error screen. It is a warning in a script that only loads in some pack mode or with some mod.',
  example: example("const rocks = ['flint' 'gravel']", "const rocks = ['flint', 'gravel']"),
};

export const unsupportedSyntax: Rule = {
  id: 'kubejs-unsupported-syntax',
  severity: 'error',
  summary: 'A KubeJS script uses JavaScript that its engine, Rhino, lacks.',
  game: 'The script does not compile. Rhino has no classes, modules, `async`, `...`, default values, computed keys or shorthand such as `{a}`, and its regular expressions have no named groups or lookbehind. That is known up to Rhino 2101.2.7; a modpack that has a newer one is trusted.',
  example: example("const rocks = [...['flint'], 'gravel']", "const rocks = ['flint'].concat(['gravel'])"),
};

export const redeclaredName: Rule = {
  id: 'kubejs-redeclared-name',
  severity: 'error',
  summary: 'A name is declared twice in one scope, or at the top of two scripts of a folder and once as a constant.',
  game: 'All scripts of a folder share one scope, so the one that loads later fails. Within a script, Rhino refuses even a second `var` or function of one name.',
  example: example("const ROCK = 'gravel'", "const STONE = 'gravel'", {
    'kubejs/server_scripts/constants.js': "const ROCK = 'flint'\n",
  }),
};

export const undeclaredName: Rule = {
  id: 'kubejs-undeclared-name',
  severity: 'warning',
  impact: 'run',
  summary: 'A KubeJS script reads or assigns a name that nothing declares.',
  game: 'It throws when it is reached. In Rhino a `var` ends with its block. Add-ons bring globals, so a capitalised name is only reported if it is a slip away from a known one; list any others under `existingNames.globals` in the config.',
  example: inRecipes("rock = 'minecraft:flint'", "let rock = 'minecraft:flint'"),
};

export const constantInBlock: Rule = {
  id: 'kubejs-const-in-block',
  severity: 'warning',
  impact: 'run',
  summary: 'A `const` stands in a block in which Rhino gets it wrong.',
  game: 'It throws "redeclaration of var" if the block lies outside any function, or in a function that has a `try` or holds another function. Elsewhere, a `const` in a loop keeps its first value. `let` works everywhere.',
  example: example(
    'for (let i = 0; i < 3; i++) {\n  const twice = i * 2\n}',
    'for (let i = 0; i < 3; i++) {\n  let twice = i * 2\n}',
  ),
};

export const wrongEvent: Rule = {
  id: 'kubejs-wrong-event',
  severity: 'error',
  summary: "A script listens to an event of another folder, or in another version's form, or to one that KubeJS lacks.",
  game: 'From 1.19.2 `onEvent` throws, as does listening in the wrong folder, and the rest of the script does not run. In 1.18.2 such a listener is never called. The events of add-ons are not judged.',
  example: example("onEvent('recipes', event => {})", 'ServerEvents.recipes(event => {})'),
};

export const accidentalHeader: Rule = {
  id: 'kubejs-accidental-header',
  severity: 'warning',
  impact: 'file',
  summary: 'A comment keeps a script from loading, and does not look meant to.',
  game: 'From 1.19.2 KubeJS reads any comment of two words as a setting, wherever it stands. `// requires power` asks for a mod of that name, and `// priority high` is no number.',
  example: example('// requires power\nlet watts = 5', '// This needs power.\nlet watts = 5'),
};

export const unknownScriptId: Rule = {
  id: 'kubejs-unknown-id',
  severity: 'warning',
  impact: 'file',
  summary: 'A script names an item, fluid, block or tag that does not exist.',
  game: "KubeJS leaves the recipe or the tag's entry out. From 1.19.2 to 1.20.4 an unknown ingredient of a shaped recipe silently becomes an empty slot. What `Platform.isLoaded` or `Item.exists` guards is spared.",
  example: inRecipes(FLINT.replace('flint', 'flnt'), FLINT),
};

export const illegalId: Rule = {
  id: 'kubejs-illegal-id',
  severity: 'error',
  summary: 'A script gives a recipe, a tag, a file or an item an id with a capital letter, a space or the like.',
  game: 'The text cannot be made an id, so the call throws or logs an error. It is a warning where the call may never be reached.',
  example: inRecipes(`${FLINT}.id('demo:sharpRock')`, `${FLINT}.id('demo:sharp_rock')`),
};

export const repeatedRecipeId: Rule = {
  id: 'kubejs-repeated-recipe-id',
  severity: 'warning',
  impact: 'file',
  summary: 'Scripts add two recipes under one id.',
  game: 'KubeJS keeps only one of them.',
  example: inRecipes(`${FLINT}.id('demo:rock')\n  ${FLINT}.id('demo:rock')`, `${FLINT}.id('demo:rock')`),
};

export const invalidRecipe: Rule = {
  id: 'kubejs-invalid-recipe',
  severity: 'warning',
  impact: 'file',
  summary:
    "A script's shaped recipe has a symbol that its key lacks, or a method of recipes is called on an ingredient.",
  game: 'KubeJS logs it, and the recipe is not added.',
  example: inRecipes(
    "event.shaped('minecraft:flint', ['AB'], { A: 'minecraft:gravel' })",
    "event.shaped('minecraft:flint', ['AA'], { A: 'minecraft:gravel' })",
  ),
};

export const matchesNothing: Rule = {
  id: 'kubejs-matches-nothing',
  severity: 'warning',
  summary: 'A `remove`, `replaceInput` or `replaceOutput` names a recipe or an item that is not there.',
  game: 'Nothing is logged, and the recipe that was meant stays as it is. Ids that a loop builds are only reported if none of them exists.',
  example: inRecipes(
    "event.remove({ id: 'minecraft:flint_and_stel' })",
    "event.remove({ id: 'minecraft:flint_and_steel' })",
  ),
};

export const misreadFilter: Rule = {
  id: 'kubejs-misread-filter',
  severity: 'warning',
  summary: 'A filter of recipes has a misspelt key.',
  game: 'KubeJS passes over the key. A filter with no other key matches every recipe, so `remove` takes them all.',
  example: inRecipes("event.remove({ ouput: 'minecraft:flint' })", "event.remove({ output: 'minecraft:flint' })"),
};

const PEBBLE = "StartupEvents.registry('item', event => {\n  event.create('pebble')";

export const missingTexture: Rule = {
  id: 'kubejs-missing-texture',
  severity: 'warning',
  impact: 'run',
  summary: 'An item or a block that a startup script registers has no texture.',
  game: 'The game draws it purple and black.',
  example: example(
    `${PEBBLE}\n})`,
    `${PEBBLE}.texture('minecraft:item/flint')\n})`,
    {},
    'kubejs/startup_scripts/items.js',
  ),
};

export const KUBEJS_RULES: readonly Rule[] = [
  scriptSyntax,
  unsupportedSyntax,
  redeclaredName,
  undeclaredName,
  constantInBlock,
  wrongEvent,
  accidentalHeader,
  unknownScriptId,
  illegalId,
  repeatedRecipeId,
  invalidRecipe,
  matchesNothing,
  misreadFilter,
  missingTexture,
];
