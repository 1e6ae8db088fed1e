import { describe, expect, it } from 'vitest';
import { Clock } from '../../src/core/era.js';
import { vanillaGrammar } from '../../src/game/commands/parse.js';
import { RELEASES } from '../../src/game/releases.js';
import { matchCommand } from '../../src/syntax/commands/match.js';
import { parseSelector } from '../../src/syntax/commands/selector.js';
import { parseNbtPath } from '../../src/syntax/nbt-path.js';
import { parseSnbt } from '../../src/syntax/snbt/parse.js';
import { folderIn, lintFiles } from '../support/lint.js';
import { generateCommand, mutate, seeded } from './generated.js';

const ROUNDS = Number(process.env.PACKLINT_FUZZ_ROUNDS ?? 1);
const FAMILIES = RELEASES.filter(({ name, family }) => name === family);

const SEEDS = [
  'give @s bow[damage=1,!food,custom_data={a:[L;1L],b:uuid("1-2-3-4-5"),c:0x1Fub}] 2',
  `give @s bow{display:{Name:'"a"',Lore:['"b"']},Enchantments:[{id:"power",lvl:1}],a:"\\u0041"}`,
  'clear @s *[damage|!count~{min:1}]',
  'execute @a[r=1,score_a_min=1,c=-1] ~ ~ ~ detect ~ ~ ~ wool 1 give @p coal 1 1 {a:1}',
  'particle dust 1 0 0 1 ~ ~ ~',
  'kill @e[type=!#a:b,advancements={a={b=true}},name="a"]',
  'data get entity @s {a:1}.b[{c:2}][].d{e:3}',
  '$data modify storage a:$(b) c[$(d)] set value {e:$(f),$(g)}',
];

/** Every span anywhere in `value` that does not lie within a text of that length. */
function straySpans(value, length) {
  if (typeof value !== 'object' || value === null) return [];
  const { start, end } = value;
  const isStray = typeof start === 'number' && !(start >= 0 && start <= end && end <= length);
  const inner = Object.entries(value).flatMap(([key, part]) =>
    value.syntax && key === 'value' ? [] : straySpans(part, length),
  );
  return isStray ? [value, ...inner] : inner;
}

describe.each(FAMILIES)('in $name', ({ version }) => {
  const clock = new Clock(version);

  it('every command that the grammar generates parses', () => {
    const random = seeded(version);
    const commands = Array.from({ length: 300 * ROUNDS }, () => generateCommand(clock, random));
    expect(commands.filter((text) => !matchCommand(text, vanillaGrammar(), clock).isWhole)).toEqual([]);
  });

  it('no mutation makes a parser throw or leave its text', () => {
    const random = seeded(version + 1);
    const strays = [];
    for (let round = 0; round < 300 * ROUNDS; round++) {
      const text = mutate(round % 3 ? generateCommand(clock, random) : random.pick(SEEDS), random);
      const tail = text.slice(Math.max(0, text.search(random.pick([/@/, /[{[]/]))));
      const command = matchCommand(text, vanillaGrammar(), clock);
      const parts = [parseSnbt(tail, clock).fault, parseNbtPath(tail, clock), parseSelector(tail, clock)];
      const isExplained = command.isWhole || command.fault || text.includes('\uffff');
      if (!isExplained || straySpans(command, text.length).length || straySpans(parts, tail.length).length)
        strays.push(text);
    }
    expect(strays).toEqual([]);
  });
});

describe('mutated functions', () => {
  it.each(FAMILIES.filter((_, index) => index % 5 === 1))(
    'get findings that lie on their lines in $name',
    async ({ name, version }) => {
      const random = seeded(version + 2);
      const line = (index) =>
        mutate(index % 2 ? generateCommand(new Clock(version), random) : random.pick(SEEDS), random);
      const files = Object.fromEntries(
        Array.from({ length: 4 * ROUNDS }, (_, file) => [
          `data/demo/${folderIn(name, 'function')}/f${file}.mcfunction`,
          Array.from({ length: 100 }, (_line, index) => line(index)).join('\n'),
        ]),
      );
      const found = await lintFiles(files, { mc: name });
      const isOnItsLine = ({ file, line: number, column }) =>
        column <= files[file.slice(file.indexOf('data/'))].split('\n')[number - 1].length + 1;
      expect(found.length).toBeGreaterThan(100);
      expect(found.filter((diagnostic) => diagnostic.rule === 'internal-error' || !isOnItsLine(diagnostic))).toEqual(
        [],
      );
    },
  );
});
