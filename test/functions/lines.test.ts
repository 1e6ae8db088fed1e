import { describe, expect, it } from 'vitest';
import { brief, lintCommands, lintFiles } from '../support/lint.js';

const MAIN = 'data/demo/function/main.mcfunction';

/** The text that a diagnostic points at, if it lies on one line. */
function marked(text, { line, column, endColumn }) {
  return text.split(/\r\n|[\r\n]/)[line - 1].slice(column - 1, endColumn - 1);
}

describe('the lines of a function', () => {
  it.each([
    ['an empty file', ''],
    ['every line end', 'say a\r\nsay b\rsay c\n\r\n'],
    ['indentation and trailing blanks', '\t say a \t\n  # note'],
    ['a continued command', 'execute \\\n  as @a \\\r\n  run say a'],
    ['a word that is split', 'sa\\\n  y a'],
    ['a command that is commented out with its continuation', '# execute as @a run \\\n say a'],
    ['a macro line that any command may fill', '$$(command)'],
  ])('accepts %s', async (_name, text) => {
    expect(brief(await lintCommands('1.21.1', text))).toEqual([]);
  });

  it.each([
    ['/say a', 'slash', '/', ''],
    ['// note', '//', '//', '#'],
    ['execute as @a run /say a', 'slash', '/', ''],
    ['time  set day', 'more than one space', '  ', ' '],
    ['setblock ~ ~  ~ stone', 'more than one space', '  ', ' '],
    ['time\u00a0set day', 'no-break space', '\u00a0', ' '],
    ['time\tset day', 'tab', '\t', ' '],
    ['kill @e [type=pig]', 'space before [', ' ', ''],
    ['execute as @a say a', '"run" is missing', 'say', 'run say'],
    ['time set day # note', 'comment', '# note'],
    ['tp @s $(x) 0 0', 'does not start with $', '$(x)'],
    ['execute if score @s n > 5 run say a', 'not a score with a number', '> 5'],
    ['say a \\', 'no line follows', '\\'],
    ['execute \\\n  as @a \\\n  run sya a', 'no command', 'sya'],
    ['$say a', 'no variable', '$'],
    ['$say $(a.b)', 'name of a variable', '$(a.b)'],
    ['$say $(a', 'never closed', '$(a'],
    ['$give @s \\\n  flnit $(count)', 'no item', 'flnit'],
  ])('names the cause in %j', async (text, message, at, replacement) => {
    const errors = (await lintCommands('1.21.1', text)).filter(({ severity }) => severity === 'error');
    expect(errors).toHaveLength(1);
    expect(errors[0].message).toContain(message);
    expect(marked(text, errors[0])).toBe(at);
    expect(errors[0].fix?.edits[0].text).toBe(replacement);
  });

  it.each([
    ['a byte order mark', Buffer.from('\ufeff# note\nsay a'), 'error', 'byte order mark'],
    ['UTF-16', Buffer.from('\ufeffsay a\nsay b', 'utf16le'), 'error', 'UTF-16'],
    ['UTF-16 without a mark', Buffer.from('say a\nsay b', 'utf16le'), 'error', 'UTF-16'],
    ['a code page', Buffer.from('say grüße\nsay süß', 'latin1'), 'warning', 'code page'],
  ])('reports %s once', async (_name, bytes, severity, message) => {
    const found = await lintFiles({ [MAIN]: bytes }, { mc: '1.21.1' });
    expect(brief(found)).toEqual([`1 ${severity} bad-encoding`]);
    expect(found[0].message).toContain(message);
  });

  it('does not mind a code page in comments', async () => {
    expect(await lintFiles({ [MAIN]: Buffer.from('# grüße\nsay a', 'latin1') }, { mc: '1.21.1' })).toEqual([]);
  });

  it('gives one error for a command that is continued before 1.20.2', async () => {
    const found = await lintCommands('1.20.1', 'execute \\\n as @a \\\n run say a\nsya');
    expect(brief(found)).toEqual(['1 error wrong-version-syntax', '4 error unknown-command']);
  });

  it('refuses a line past the limit of the game, from 1.20.5 on', async () => {
    const text = `#${'a'.repeat(2_000_000)}`;
    expect(brief(await lintCommands('1.20.6', text))).toEqual(['1 error command-syntax']);
    expect(await lintCommands('1.20.4', text)).toEqual([]);
  });

  it('refuses NBT that nests too deeply', async () => {
    const found = await lintCommands('1.21.1', `data modify storage a:b c set value ${'['.repeat(600)}`);
    expect(found.map(({ rule }) => rule)).toEqual(['unreadable-file']);
  });

  it('follows a chain of 50,000 subcommands', async () => {
    expect(await lintCommands('1.21.1', `execute ${'at @s '.repeat(50_000)}run say a`)).toEqual([]);
  });

  it('stops after 200 faults', async () => {
    const found = await lintCommands('1.21.1', 'nonsense\n'.repeat(5000));
    expect(found.length).toBeLessThan(205);
    expect(found.at(-1).message).toContain('left out');
  });
});

describe('what a fault does', () => {
  const tick = (mc) => ({
    [`data/minecraft/tags/${mc === '1.21.1' ? 'function' : 'functions'}/tick.json`]: '{"values": ["demo:main"]}',
  });

  it.each([
    ['1.21.1', 'give @s', true],
    ['1.20.1', 'give @s', false],
    ['1.21.1', 'give @s flnit', true],
    ['1.21.1', 'function demo:gone', false],
    ['1.21.1', 'execute if predicate demo:gone', true],
    ['1.20.4', 'execute if predicate demo:gone', false],
    ['1.21.1', 'kill @e[predicate=demo:gone]', false],
    ['1.15.2', 'kill @e[type=#demo:gone]', true],
    ['1.16.5', 'kill @e[type=#demo:gone]', false],
    ['1.19.2', 'attribute @s generic.lukc get', false],
    ['1.19.4', 'attribute @s generic.lukc get', true],
    ['1.17.1', 'team add seventeen_letters', false],
    ['1.17.1', 'scoreboard players set @s seventeen_letters 1', true],
  ])('%s: %s', async (mc, text, dropsTag) => {
    const found = await lintCommands(mc, text, tick(mc));
    expect(found.some(({ file }) => file.endsWith('main.mcfunction'))).toBe(true);
    expect(found.some(({ file }) => file.endsWith('tick.json'))).toBe(dropsTag);
  });

  it('reports a missing function once a file, and not the callers of a broken one', async () => {
    const broken = { 'data/demo/function/broken.mcfunction': 'sya' };
    const found = await lintCommands('1.21.1', 'function demo:gone\nfunction demo:gone\nfunction demo:broken', broken);
    expect(brief(found)).toEqual(['1 error unknown-command', '1 warning missing-reference']);
  });

  it.each([
    ['$sya $(a)', ['1 error unknown-command']],
    ['$give @s flnit $(a)', ['1 error unknown-id']],
    ['$give $(a) flnit', ['1 warning unknown-id']],
    ['$give @s flnit$(a)', []],
    ['$execute as $(a) run sya hi', ['1 warning unknown-command']],
    ['$tellraw @a {"text":"$(a)"', ['1 warning json-syntax']],
    ['$summon pig ~ ~ ~ {Air:$(a)s NoAI:1b}', ['1 warning snbt-syntax']],
    ['$tellraw @a ["a" $(more)]', []],
    ['$tellraw @a ["a",$(rest)', []],
    ['$tellraw @a {"text":"a","bold":$(bold)}', []],
    ['$execute store result score $(score) run time query day', []],
    ['$give @s stick[max_damage=5,$(more)]', []],
    ['$give @s stick[food={nutrition:1,$(more)}]', []],
    ['$particle dust{scale:1,$(more)}', []],
    ['$execute as $(a) say hi', []],
    ['$execute $(a) run function demo:gone', ['1 warning missing-reference']],
    ['$setblock $(pos) oak_log[axis=$(axis)]$(nbt)', []],
    ['$data get entity @e[$(filter)]', []],
  ])('judges the macro line %s by what no value could fix', async (text, expected) => {
    expect(brief(await lintCommands('1.21.1', text))).toEqual(expected);
  });
});

describe('commands of mods', () => {
  const literal = (children) => ({ type: 'literal', children });
  const count = { type: 'argument', parser: 'brigadier:integer', executable: true };
  const shape = { type: 'argument', parser: 'mod:shape', executable: true };
  const commandTree = {
    type: 'root',
    children: { mana: literal({ add: literal({ count }), cast: literal({ shape }) }) },
  };

  it.each([
    ['mana add 1', { loader: 'fabric' }, []],
    ['gamerule manaRegen true', { loader: 'fabric' }, []],
    ['sumon pig', { loader: 'fabric' }, ['1 warning unknown-command']],
    ['rotate @s 0 0', { loader: 'fabric' }, ['1 warning wrong-version-syntax']],
    ['time sett day', { loader: 'fabric' }, ['1 error command-syntax']],
    ['execute as @a run mana add 1', { extraCommands: ['mana'] }, []],
    ['mana add 1', { commandTree }, []],
    ['mana cast any (thing)', { commandTree }, []],
    ['mana add one', { commandTree }, ['1 error command-syntax']],
    ['money add 1', { commandTree, loader: 'fabric' }, ['1 error unknown-command']],
  ])('%s with %j', async (text, options, expected) => {
    expect(brief(await lintCommands('1.21.1', text, {}, options))).toEqual(expected);
  });
});
