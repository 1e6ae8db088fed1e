import { describe, expect, test } from 'vitest';
import { callsFrom, pairUp, tokenize } from '../../src/syntax/zenscript/index.js';
import { packMetadata } from '../support/files.js';
import { lintResult } from '../support/lint.js';
import { SERVER, verdicts } from './support.js';

const FORGE = { mc: '1.20.1', loader: 'forge' };
const WORLD = {
  ...SERVER,
  'world/datapacks/demo/pack.mcmeta': packMetadata('1.20.1'),
  'world/datapacks/demo/data/demo/machines/press.json': {
    name: 'Press',
    components: [
      { type: 'custommachinery:item', id: 'feed' },
      { type: 'custommachinery:item', id: 'card', variant: 'upgrade' },
    ],
  },
};
const judge = (script, options = FORGE) => verdicts({ ...WORLD, 'scripts/a.zs': script }, options);
const START = '<recipetype:custommachinery:custom_machine>.create("demo:press", 20)';
const SYNTAX = ['error script-syntax'];
const BAD_ID = ['error unknown-id'];
const BAD_ARGUMENT = ['error invalid-builder-argument'];

describe('scripts', () => {
  test('a comment that silences nothing is reported in a script without findings', async () => {
    expect(await judge('// packlint-disable-next-line unknown-id\nvar a = 1;')).toEqual(['warning unused-suppression']);
    expect(await judge('// packlint-disable-next-line unknown-id\nvar a = <item:minecraft:nothing>;')).toEqual([]);
  });

  test.each([
    ['val a = <item:minecraft:flnt>;', BAD_ID],
    ['val a = <blockstate:minecraft:furnace:lit=true>;', []],
    ['val a = <item:kiln:slag>; val b = <gas:kiln:steam>;', []],
    [`val a = <item:minecraft:\${wood}_log>;`, []],
    ['val a = <item:flint>;', ['error invalid-script-bracket']],
    ['val a = <effect:minecraft:speed>;', ['error invalid-script-bracket']],
    ['val a = <tag:item:minecraft:logs>;', ['error invalid-script-bracket']],
    ["val a = new List<string>(); if (a < b) { println('<item:minecraft:flnt> }'); }", []],
    ['println("a);\nprintln("b");', SYNTAX],
    ['/* open', SYNTAX],
    ['if (a) { b();', SYNTAX],
    ['a()', SYNTAX],
    ['#modloaded kiln\nval a = <item:minecraft:flnt>', []],
    ['#modloader fabric\nval a = <item:minecraft:flnt>;', []],
    ['#priority 5\n#modloader forge\nval a = <item:minecraft:flnt>;', BAD_ID],
    ['#onlyif modloader fabric\nval a = <item:minecraft:flnt>;\n#endif\nval b = <item:minecraft:caol>;', BAD_ID],
  ])('%j', async (script, expected) => {
    expect(await judge(script)).toEqual(expected);
  });

  test('count as checked files', async () => {
    expect((await lintResult({ ...SERVER, 'scripts/a.zs': 'a();' }, FORGE)).files).toBe(1);
  });

  test('are not held to a release that nothing names', async () => {
    expect(await verdicts({ ...SERVER, 'scripts/a.zs': 'val a = <tag:items:forge:sand>;' })).toEqual([]);
  });
});

describe("Custom Machinery's builders", () => {
  const modifier = 'CMRecipeModifierBuilder.mulInput(<requirementtype:custommachinery:speed>, 0.5)';
  const upgrade = 'CMUpgradeBuilder.create(<item:minecraft:quartz>)';

  test.each([
    [`${START}.requireItem(<item:minecraft:coal> * 2, "feed").chance(0.5).requireTime("[1,5)").build("a");`, []],
    [`${START}.requireItem(<item:minecraft:coal>, "fed").build();`, ['warning machine-cannot-run-recipe']],
    [`${START}.jei().requireEnergy(5).build();`, []],
    [`${START}.requireItme(<item:minecraft:coal>).build();`, ['error unknown-builder-method']],
    [`${START}.requireGas(<gas:kiln:steam>).build();`, []],
    [`expand CMRecipeBuilder { public tidy() as CMRecipeBuilder => this; } ${START}.tidy().build();`, []],
    [`${START}.requireItem("minecraft:coal").build();`, BAD_ARGUMENT],
    [`${START}.requireFluid(<fluid:minecraft:water> * 5).build();`, BAD_ARGUMENT],
    [`${START}.consumeDropOnStart(1, 3).build();`, BAD_ARGUMENT],
    [`${START}.requireTime(">=5").build();`, BAD_ARGUMENT],
    [`${START}.requireStructure([["aaa"]], {"a": "stone"}).build();`, BAD_ARGUMENT],
    [`${START}.build("Crush");`, BAD_ARGUMENT],
    [`${START}.chance(0.5).build();`, ['warning invalid-builder-argument']],
    [`${START}.build()\n${START}.build();`, SYNTAX],
    [`val b = ${START}; b.mustSeeSky();`, ['warning unfinished-builder']],
    [`val b as CMRecipeBuilder = ${START}; b.build();`, []],
    [`val b = ${START}; finish(b);`, []],
    [`function start() as CMRecipeBuilder { return ${START}; }`, []],
    [`if (a) { ${START}.build("a"); } else { ${START}.build("a"); }`, []],
    [`${upgrade}.machine("demo:press").modifier(${modifier}).build();`, []],
    [`${upgrade}.machine(["demo:pres"]).modifier(${modifier}).build();`, ['warning unknown-machine']],
    [`${upgrade}.modifier(${modifier}).build();`, ['error unfinished-builder']],
    [`${upgrade}.machine("demo:press").modifier(${modifier.replace('speed', 'sped')}).build();`, BAD_ID],
  ])('%j', async (script, expected) => {
    expect(await judge(script)).toEqual(expected);
  });
});

describe('random scripts', () => {
  const PIECES = [
    ...`( ) [ ] { } . . , ; = * - : < > " ' @" /* */ // # \\ 1 0.5f 0x "a" "[1," val b as expand true \n \ufeff`.split(
      ' ',
    ),
    ...'.build() .chance( .requireItem( .requireStructure( .machine( .modifier( CMUpgradeBuilder .create('.split(' '),
    '<item:minecraft:coal>',
    '<tag:>',
    '<requirementtype:>',
    '#onlyif side server\n',
    '#endif\n',
    START,
  ];

  function scripts(count, pieces) {
    let seed = 20_260_101;
    const next = (bound) => {
      seed = (seed * 48_271) % 2_147_483_647;
      return seed % bound;
    };
    return Array.from({ length: count }, () =>
      Array.from({ length: next(40) }, () => pieces[next(pieces.length)]).join(' '),
    );
  }

  test('give tokens in order, each the text of its span', () => {
    const faulty = scripts(3000, PIECES).filter((text) => {
      const code = pairUp(tokenize(text).tokens);
      return code.tokens.some(
        (token, index) =>
          token.text !== text.slice(token.start, token.end) ||
          token.start < (code.tokens[index - 1]?.end ?? 0) ||
          callsFrom(code, index).after > code.tokens.length,
      );
    });
    expect(faulty).toEqual([]);
  });

  test('never crash a check', async () => {
    const unquoted = PIECES.filter((piece) => !/^(?:["']|@"|\/\*|#|\/\/)$/.test(piece));
    const files = Object.fromEntries(scripts(300, unquoted).map((text, index) => [`scripts/${index}.zs`, text]));
    expect(await verdicts({ ...WORLD, ...files }, FORGE)).not.toContain('error internal-error');
  });

  test('nested a hundred thousand deep do not overflow the stack', async () => {
    expect(await judge(`${START}.gui(${'['.repeat(100_000)}${']'.repeat(100_000)}).build();`)).toEqual([]);
  });
});
