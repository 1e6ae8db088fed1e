// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are scripts.
import { describe, expect, test } from 'vitest';
import { brief, lintFiles, lintResult } from '../support/lint.js';
import { fabricJar } from './support.js';

const FORGE = { mc: '1.20.1', loader: 'forge' };
const server = (text, name = 'a') => ({ [`kubejs/server_scripts/${name}.js`]: text });
const startup = (text, name = 'a') => ({ [`kubejs/startup_scripts/${name}.js`]: text });
const recipes = (body) => `ServerEvents.recipes(event => {\n${body}\n})`;
const messages = async (files, options) =>
  (await lintFiles(files, { ...FORGE, ...options })).map(({ message }) => message);
const verdicts = async (files, options) => brief(await lintFiles(files, { ...FORGE, ...options }));

describe('loading', () => {
  test('a script that does not parse is one finding, and still declares its names', async () => {
    const files = { ...server('const ROCK = [1 2]\nmissing()'), ...server('console.log(ROCK, absent)', 'b') };
    expect(await verdicts(files)).toEqual(['1 error kubejs-syntax', '1 warning kubejs-undeclared-name']);
  });

  test('a fault in a startup script stops the game', async () => {
    const found = await lintFiles({ ...startup('('), ...server('(') }, FORGE);
    expect(found.map(({ impact }) => impact)).toEqual(['file', 'start']);
  });

  test.each([
    ['// ignored: true\n(', []],
    ['let a\n// ignore true\n(', []],
    ['// packmode: hard\n(', ['2 warning kubejs-syntax']],
    ['// requires: kiln\n(', ['2 warning kubejs-syntax']],
    ['// requires power\nlet a', ['1 warning kubejs-accidental-header']],
    ['// priority: first\nlet a', ['1 warning kubejs-accidental-header']],
    ['// priority: -5\n// requires a lot of power', []],
    ['import { $Rock } from "rocks"\n$Rock.of()', []],
    ['/*\n// */\nlet a', ['1 error kubejs-syntax']],
    ['// packlint-disable-next-line kubejs-undeclared-name\nrock()', []],
    ['// packlint-disable-next-line kubejs-undeclared-name\nlet a', ['1 warning unused-suppression']],
    ['\ufefflet a\r\nrock()\r\n', ['2 warning kubejs-undeclared-name']],
    [Buffer.from('\ufefflet a', 'utf16le'), ['1 error bad-encoding']],
    [Buffer.from('let a\n// é', 'latin1'), ['2 error bad-encoding']],
  ])('%j', async (text, expected) => {
    expect(await verdicts(server(text))).toEqual(expected);
  });

  test('a script of the pack mode that is set certainly loads', async () => {
    const files = { 'kubejs/config/common.properties': 'packmode=hard\n', ...server('// packmode: hard\n(') };
    expect(await verdicts(files)).toEqual(['2 error kubejs-syntax']);
  });

  test('1.18.2 reads settings only at the top, and any encoding of a comment', async () => {
    const old = { mc: '1.18.2' };
    expect(await verdicts(server('let a\n// ignored: true\n('), old)).toEqual(['3 error kubejs-syntax']);
    expect(await verdicts(server(Buffer.from('// é\n// requires power', 'latin1')), old)).toEqual([]);
  });

  test.each([
    ['2101.2.7', 'f({ f })', ['1 error kubejs-unsupported-syntax']],
    ['2101.2.8', 'Item.of({ Item }); [...["flnt"]].forEach(id => Item.of(id))', ['1 warning kubejs-unknown-id']],
    ['unknown', 'f({ f })', ['1 warning kubejs-unsupported-syntax']],
  ])('Rhino %s is held to what is known of it', async (version, text, expected) => {
    const files = { 'mods/rhino.pw.toml': `filename = "rhino-${version}-build.1.jar"`, ...server(text) };
    expect(await verdicts(files, { mc: '1.21.1', loader: 'neoforge' })).toEqual(expected);
  });

  test('a script that requires an absent mod is off', async () => {
    expect(
      await verdicts(
        { ...fabricJar('mods/oven.jar', 'oven'), ...server('// requires: kiln\n(') },
        { loader: 'fabric' },
      ),
    ).toEqual([]);
  });

  test.each([
    ['nested', `let a = ${'['.repeat(20_000)}${']'.repeat(20_000)}`],
    ['long', ' '.repeat(5_000_000)],
  ])('one that is too %s is refused', async (_, text) => {
    expect(await verdicts(server(text))).toEqual(['1 error unreadable-file']);
  });

  test('following ends where a script would take for ever', async () => {
    const text =
      'let a = [1, 2]\nfor (let i = 0; i < 99; i++) a = a.concat(a)\na.forEach(x => a.forEach(y => `${x}${y}`))';
    const { diagnostics, notices } = await lintResult(server(text), FORGE);
    expect(diagnostics).toEqual([]);
    expect(notices.join()).toContain('only partly followed');
  });
});

describe('names', () => {
  test.each([
    ['if (true) { var a = 1 }\nconsole.log(a)', ['nothing declares a']],
    ['rock = 1\nconsole.log(rock)', ['nothing declares rock']],
    ['ServerEvent.recipes(e => {})', ['nothing declares ServerEvent']],
    ['console.log(MOST_ROCKS, $Rock)', ['nothing declares MOST_ROCKS', 'nothing declares $Rock']],
    ['GTValues.V\nTFC.x\nkiln.fired(e => {})', []],
    ["if (typeof kiln !== 'undefined') kiln.heat = 1", []],
    ['this.rock = 1\nconsole.log(rock)', []],
    ['if (true) { function f() {} }\nf()', []],
  ])('%j', async (text, expected) => {
    expect(await messages(server(text))).toEqual(expected);
  });

  test.each([
    [10, 10],
    [11, 1],
  ])('%i reads of one name are %i warnings', async (reads, warnings) => {
    expect(await messages(server('rock()\n'.repeat(reads)))).toHaveLength(warnings);
  });

  test('the config names more', async () => {
    expect(await messages(server('kiln.heat = 1'), { existingNames: { globals: ['kiln'] } })).toEqual([]);
  });

  test('each folder has its own scope', async () => {
    const [found] = await lintFiles({ ...startup('const rock = 1'), ...server('console.log(rock)') }, FORGE);
    expect(found.help).toContain('startup_scripts declares it');
  });

  test.each([
    ['let a = 1', 'var a = 2', []],
    ['function a() {}', 'const a = 2', ['b.js error']],
    ['const a = 1', '// priority: 1\nlet a = 2', ['a.js error']],
    ['// packmode: easy\nconst a = 1', '// packmode: hard\nconst a = 2', []],
    ['const a = 1', '// packmode: hard\nconst a = 2', []],
  ])('%j beside %j', async (first, second, expected) => {
    const found = await lintFiles({ ...server(first), ...server(second, 'b') }, FORGE);
    expect(found.map(({ file, severity }) => `${file.slice(-4)} ${severity}`)).toEqual(expected);
  });
});

test.each([
  ['1.20.1', startup('ServerEvents.recipes(e => {})'), 'error'],
  ['1.20.1', startup('BlockEvents.broken(e => {})'), 'error'],
  ['1.20.1', server('ForgeEvents.onEvent("a.B", e => {})'), 'error'],
  ['1.20.1', server('settings.logAddedRecipes = true'), 'error'],
  ['1.20.1', server('ServerEvents.recipe(e => {})'), 'warning'],
  ['1.20.1', server('if (global.old) onEvent("recipes", e => {})'), 'warning'],
  ['1.20.1', server('const onEvent = () => {}\nonEvent()\nKilnEvents.fired(e => {})'), undefined],
  ['1.21.1', server('EntityEvents.hurt(e => {})'), 'warning'],
  ['1.18.2', server('ServerEvents.recipes(e => {})'), 'error'],
  ['1.18.2', server('onEvent("item.registry", e => {})'), 'warning'],
  ['1.18.2', startup('onEvent("recipes", e => {})'), undefined],
])('events in %s: %j', async (mc, files, severity) => {
  expect(await verdicts(files, { mc })).toEqual(severity ? [`1 ${severity} kubejs-wrong-event`] : []);
});

describe('ids', () => {
  const smelt = (id) => `event.smelting(${id}, 'sand')`;

  test.each([
    smelt("'3x minecraft:flnt'"),
    smelt("Item.of('flnt', 2)"),
    `const name = 'flnt'\n${smelt('`minecraft:${name}`')}`,
    `const mc = (name) => 'minecraft:' + name\n${smelt("mc('flnt')")}`,
    `for (let name of ['flint', 'flnt']) ${smelt("'minecraft:' + name")}`,
    `let all = ['flint', 'flnt']\nfor (let i = 0; i < all.length; i++) ${smelt('all[i]')}`,
    `Object.entries({ flnt: 1 }).forEach(([name, n]) => ${smelt('`${n}x minecraft:${name}`')})`,
    `let all = []\nall.push({ out: 'minecraft:flnt' })\nall.map(r => r.out).forEach(out => ${smelt('out')})`,
    smelt("'kiln:FLNT'.split(':')[1].toLowerCase()"),
    `if (global.isHard) ${smelt("'minecraft:flnt'")}`,
    "event.custom({ type: 'kiln:firing', results: [{ item: 'minecraft:flnt' }] })",
    "event.recipes.create.milling(['minecraft:flnt'], 'minecraft:gravel')",
    "event.recipes.gtceu.macerator('minecraft:rock').itemOutputs('minecraft:flnt')",
    "event.replaceInput({}, 'minecraft:flnt', 'minecraft:stone')",
  ])('are followed in %j', async (body) => {
    expect(await messages(server(recipes(body)))).toEqual(['there is no item minecraft:flnt in 1.20.1']);
  });

  test.each([
    `if (Platform.isLoaded('kiln')) ${smelt("'minecraft:flnt'")}`,
    `if (!Platform.isLoaded('kiln')) return\n${smelt("'minecraft:flnt'")}`,
    `const has = (mod) => Platform.isLoaded(mod)\nhas('kiln') && ${smelt("'minecraft:flnt'")}`,
    `let all = []\nif (Platform.isLoaded('kiln')) all.push('minecraft:flnt')\nall.forEach(id => ${smelt('id')})`,
    `['minecraft:flnt'].filter(id => Item.exists(id)).forEach(id => ${smelt('id')})`,
    `for (let wood of ['oak', 'crimson']) if (wood != 'crimson') ${smelt('`${wood}_log`')}`,
    `for (let wood of ['oak', 'crimson']) if (global.burns(wood)) ${smelt('`${wood}_log`')}`,
    `let kind = 'lg'\nif (global.isHard) kind = 'log'\nelse kind = 'wood'\n${smelt('`oak_${kind}`')}`,
    "for (let wood of ['oak', 'crimson']) event.remove({ output: `minecraft:${wood}_log` })",
    "event.recipes.create.mixing('minecraft:water', ['minecraft:milk', '#forge:dusts'], 'heated')",
    `for (let id of ['', '-', '@kiln', '*', '/ore/', 'minecraft:air', 'minecraft:stick {a:1}']) ${smelt('id')}`,
  ])('are spared in %j', async (body) => {
    expect(await messages(server(recipes(body)))).toEqual([]);
  });

  test('a guard of a mod that is here spares nothing', async () => {
    const files = {
      ...fabricJar('mods/kiln.jar', 'kiln'),
      ...server(recipes(`if (Platform.isLoaded('kiln')) ${smelt("'flnt'")}`)),
    };
    expect(await verdicts(files, { loader: 'fabric' })).toEqual(['2 warning kubejs-unknown-id']);
  });

  test('are followed across scripts, and reported where they are written', async () => {
    const files = {
      ...startup("global.rocks = ['flint', 'flnt']"),
      ...server(`function burn(event, id) { ${smelt('id')} }`),
      ...server(recipes('global.rocks.forEach(rock => burn(event, rock))'), 'b'),
    };
    expect((await lintFiles(files, FORGE)).map(({ file, column }) => `${file}:${column}`)).toEqual([
      'kubejs/startup_scripts/a.js:26',
    ]);
  });

  test('the same slot is blank in 1.20.1 and fails the recipe in 1.21', async () => {
    const files = server(recipes("event.shaped('flint', ['A'], { A: 'flnt' })"));
    expect((await lintFiles(files, FORGE))[0].effect).toContain('silently become empty');
    expect((await lintFiles(files, { mc: '1.21.1', loader: 'neoforge' }))[0].effect).toContain('leaves it out');
  });
});

describe('recipes', () => {
  const add = (id) => `event.smelting('flint', 'sand').id(${id})`;

  test.each([
    [`const add = (name) => ${add('`demo:${name}`')}\nadd('a')\nadd('B')`, ['4 error kubejs-illegal-id']],
    [`if (global.isHard) ${add("'demo:A'")}`, ['2 warning kubejs-illegal-id']],
    [`const add = (name) => ${add('`demo:${name}`')}\nadd('a')\nadd('a')`, ['4 warning kubejs-repeated-recipe-id']],
    [`for (let n of [1, 2]) ${add("'demo:a'")}`, ['2 warning kubejs-repeated-recipe-id']],
    [`if (global.isHard) ${add("'demo:a'")}\nelse ${add("'demo:a'")}`, []],
    [`if (global.isHard) { ${add("'demo:a'")}; return }\n${add("'demo:a'")}`, []],
    [`${add("'demo:a'")}\nif (Platform.isLoaded('kiln')) ${add("'demo:a'")}`, []],
    [`${add("'demo:a'")}.id('demo:b')\n${add("'demo:a'")}`, []],
    [
      "event.recipes.gtceu.mixer('a')\nevent.recipes.gtceu.lathe('a')\nevent.recipes.gtceu.mixer('a')",
      ['4 warning kubejs-repeated-recipe-id'],
    ],
    ["Ingredient.of('shears').damageIngredient(1)", ['2 warning kubejs-invalid-recipe']],
    ["let key = { A: 'sand' }\nkey[global.b] = 'sand'\nevent.shaped('flint', ['AB'], key)", []],
  ])('%j', async (body, expected) => {
    expect(await verdicts(server(recipes(body)))).toEqual(expected);
  });

  test.each([
    ['minecraft:sand', []],
    ['minecraft:clay', ['the recipe demo:rock does not hold minecraft:clay']],
  ])('replacing %s in a recipe whose file is here', async (item, expected) => {
    const rock = { type: 'smelting', ingredient: { item: 'minecraft:sand' }, result: 'minecraft:flint' };
    const script = server(recipes(`event.replaceInput({ id: 'demo:rock' }, '${item}', 'dirt')`));
    expect(await messages({ 'kubejs/data/demo/recipes/rock.json': rock, ...script })).toEqual(expected);
  });
});

describe('what scripts make', () => {
  const register = (registry, body) => startup(`StartupEvents.registry('${registry}', event => {\n${body}\n})`);
  const drawn = (name) => `event.create(${name}).texture('minecraft:item/flint')`;
  const tagging = (id) => ({ 'kubejs/data/demo/tags/items/a.json': { values: [id] } });

  test.each([
    ['item', drawn("'pebble'"), 'kubejs:pebble', 0],
    ['item', drawn("'pebble'"), 'kubejs:boulder', 1],
    ['item', `for (let size of ['big', 'small']) ${drawn('`${size}_pebble`')}`, 'kubejs:small_pebble', 0],
    ['item', `for (let size of ['big', 'small']) ${drawn('`${size}_pebble`')}`, 'kubejs:huge_pebble', 1],
    ['item', `global.sizes.forEach(size => ${drawn('`${size}_pebble`')})`, 'kubejs:huge_pebble', 0],
    ['item', `global.sizes.forEach(size => ${drawn('`${size}_pebble`')})`, 'kubejs:boulder', 1],
    ['item', 'Kiln.registerAll(event)', 'kubejs:boulder', 0],
    ['item', drawn("'kiln:pebble'"), 'kiln:boulder', 0],
    ['fluid', "event.create('tar')", 'kubejs:tar_bucket', 0],
    ['block', "event.create('crate').textureAll('minecraft:block/stone')", 'kubejs:crate', 0],
  ])('%s: %j and %s', async (registry, body, id, count) => {
    expect(await verdicts({ ...register(registry, body), ...tagging(id) })).toHaveLength(count);
  });

  test('a tag that a script only uses is not taken as made', async () => {
    const using = server(recipes("event.smelting('flint', '#minecraft:plank')"));
    expect(await verdicts(using)).toEqual(['2 warning kubejs-unknown-id']);
    const making = server("ServerEvents.tags('item', e => e.get('minecraft:plank').add('stick'))", 'b');
    expect(await verdicts({ ...using, ...making })).toEqual([]);
  });

  test('a model of its own spares an item its texture', async () => {
    const files = register('item', "event.create('pebble')");
    expect(await verdicts(files)).toEqual(['2 warning kubejs-missing-texture']);
    expect(
      await verdicts({ ...files, 'kubejs/assets/kubejs/models/item/pebble.json': { parent: 'item/flint' } }),
    ).toEqual([]);
  });

  test('a function that a script runs is in use', async () => {
    const files = {
      'kubejs/data/demo/functions/greet.mcfunction': 'say hi',
      'kubejs/data/demo/functions/idle.mcfunction': 'say no',
    };
    const script = server("ServerEvents.loaded(e => e.server.runCommandSilent('function demo:greet'))");
    const unused = async (all) =>
      (await lintFiles(all, { ...FORGE, info: true })).map(({ file }) => file.split('/').at(-1));
    expect(await unused({ ...files, ...script })).toEqual(['idle.mcfunction']);
  });
});
