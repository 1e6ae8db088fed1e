import { vanillaGrammar } from '../../src/game/commands/parse.js';

const SELECTORS = [
  '@s',
  '@p[tag=!a,distance=..2.5,scores={n=1..}]',
  '@a[limit=1,nbt={Air:1s},gamemode=!creative]',
  'Bo',
];
const NBT = ['{}', '{a:[1b,2b],"b c":{d:[I;1,-2],e:"\\"f"},g:.5f}'];
const ID = ['a', 'minecraft:a/b.c'];

/** Text that each parser takes in every release that uses it. */
const SAMPLES = {
  angle: ['~', '-90.5'],
  block_pos: ['~ ~-1 ~.5', '0 64 -3', '^ ^ ^1'],
  block_predicate: ['#a:b[c=d]', 'chest{Lock:"a"}'],
  block_state: ['stone', 'chest[facing=west]{Items:[]}'],
  bool: ['true', 'false'],
  color: ['red'],
  column_pos: ['~ 3'],
  component: ['"a"', '[{"text":"a","bold":true},"b"]'],
  entity: SELECTORS,
  entity_anchor: ['eyes'],
  float_range: ['..1.5'],
  game_profile: ['@a', 'Bo'],
  gamemode: ['creative'],
  heightmap: ['ocean_floor'],
  hex_color: ['F0a'],
  int_range: ['1', '-3..4'],
  item_predicate: ['#a:b', 'flint'],
  item_slot: ['armor.head', 'hotbar.8'],
  item_slots: ['weapon.*'],
  message: ['hello @a[tag=a], it is 5 o’clock'],
  nbt_compound_tag: NBT,
  nbt_path: ['a', 'a."b c"[0].d'],
  nbt_tag: [...NBT, '1.5d', 'word'],
  objective: ['n.1'],
  objective_criteria: ['dummy', 'minecraft.mined:minecraft.stone'],
  operation: ['><', '%='],
  particle: ['flame'],
  rotation: ['~ -5'],
  score_holder: [...SELECTORS, '#x', '*'],
  scoreboard_slot: ['sidebar.team.red'],
  slot_source: ['armor.*', 'a:b', '{type:"empty"}'],
  string: ['Word'],
  style: ['{"bold":true}'],
  swing_animation: ['stab'],
  swizzle: ['zx'],
  team: ['Red'],
  team_color: ['red'],
  template_mirror: ['none'],
  template_rotation: ['180'],
  time: ['1', '2.5s'],
  uuid: ['1-2-3-4-5'],
  vec2: ['~ 1.5'],
  vec3: ['~ ~ ~', '1.5 -2 .5', '^-1 ^ ^'],
};

/** A small seeded generator (a linear congruential one), so that a failure can be repeated. */
export function seeded(seed) {
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

function sampleOf({ parser, min, max }, random) {
  if (!['integer', 'float', 'double'].includes(parser)) return random.pick(SAMPLES[parser] ?? ID);
  return String(random.pick([min, max, Math.min(max, Math.max(min, 7))].filter(Number.isFinite)));
}

/** Walks the grammar of one release at random. */
export function generateCommand(clock, random) {
  const root = vanillaGrammar();
  const inEra = ({ era }) => clock.has(era);
  const words = [];
  for (let node = root; ; ) {
    const { literals, args, ends, redirect } = node.branches;
    const edges = [...[...literals].flatMap(([word, all]) => all.map((edge) => ({ ...edge, word }))), ...args].filter(
      inEra,
    );
    const isLast = !edges.length && !redirect;
    if (ends.some((era) => clock.has(era)) && (isLast || random.below(4) === 0)) return words.join(' ');
    if (redirect) node = redirect.to ? root.branches.literals.get(redirect.to)[0].node : root;
    else {
      const edge =
        node === root && random.below(4) === 0 ? edges.find(({ word }) => word === 'execute') : random.pick(edges);
      words.push(edge.word ?? sampleOf(edge.spec, random));
      node = edge.node;
    }
  }
}

const SPLINTERS = [...'{}[](),:;=!#@~^$.-*|"\'\\ \t0a_Z\u00a0\uffff\ud83d', '..', '$(a)', '[I;', '0x', '\\u', 'run '];

export function mutate(text, random) {
  let mutated = text;
  for (let left = 1 + random.below(3); left > 0; left--) {
    const at = random.below(mutated.length + 1);
    const cut = random.pick([0, 0, 1, 1, random.below(12), mutated.length]);
    mutated = mutated.slice(0, at) + random.pick(['', random.pick(SPLINTERS)]) + mutated.slice(at + cut);
  }
  return mutated;
}
