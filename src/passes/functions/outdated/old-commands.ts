/** The commands as they were before 1.13. Each form recognises its own words, or gives undefined. */
import { quote } from '../../../core/words.js';
import { isCommandName } from '../../../game/commands/parse.js';
import { DATA_VALUE, flattened } from './old-ids.js';
import { gameModeOf, rangeOf } from './old-selectors.js';
import { type Rewrite, spaced, type Upgrade } from './rewrite.js';

type Modern = Pick<Rewrite, 'text' | 'isCertain' | 'note'>;
type Form = (words: readonly string[]) => Modern | undefined;

const COORDINATE = /^(?:~|~?-?[\d.]+)$/;
const DIFFICULTIES = ['peaceful', 'easy', 'normal', 'hard'];
const TEAM_OPTIONS: Readonly<Record<string, string>> = { friendlyfire: 'friendlyFire' };
const NO_DATA_VALUES = 'data values became ids of their own, block states and item data';

const certain = (...words: (string | undefined)[]): Modern => ({ text: spaced(...words), isCertain: true });
const likely = (...words: (string | undefined)[]): Modern => ({ text: spaced(...words), isCertain: false });
const byHand = (note: string): Modern => ({ text: undefined, isCertain: false, note });

function isPosition(words: readonly string[]): boolean {
  return words.length === 3 && words.every((word) => COORDINATE.test(word));
}

function isData(word: string | undefined): word is string {
  return word !== undefined && (DATA_VALUE.test(word) || /^\w+=[\w=,]+$/.test(word));
}

function thing(id = '', data = '0', nbt = ''): string | undefined {
  const flat = data.includes('=') ? `${id}[${data}]` : flattened(id, data);
  return flat && flat + nbt;
}

/** `write` is given each of `things` in its modern form, if all have one. */
function withThings(things: readonly (string | undefined)[], write: (...modern: string[]) => Modern): Modern {
  return things.includes(undefined) ? byHand(NO_DATA_VALUES) : write(...(things as string[]));
}

function filtered(selector = '', nbt?: string): string {
  if (!nbt) return selector;
  if (selector.endsWith(']')) return `${selector.slice(0, -1)},nbt=${nbt}]`;
  return selector.startsWith('@') ? `${selector}[nbt=${nbt}]` : `@a[name=${selector},nbt=${nbt}]`;
}

const execute: Form = ([entity = '', ...rest]) => {
  const position = rest.slice(0, 3);
  if (!isPosition(position) || rest.length < 4 || /^(?:positioned|facing)$/.test(entity)) return undefined;
  const moved = position.every((word) => word === '~') ? undefined : spaced('positioned', ...position);
  const start = spaced('execute as', entity, 'at @s', moved);
  const run = (words: readonly string[]): string => spaced('run', ...words).replace('run /', 'run ');
  if (rest[3] !== 'detect') return certain(start, run(rest.slice(3)));
  return withThings([thing(rest[7], rest[8])], (block) =>
    likely(start, 'if block', ...rest.slice(4, 7), block, run(rest.slice(9))),
  );
};

const effect: Form = ([entity = '', id, seconds, ...rest]) => {
  if (
    id?.startsWith('@') ||
    /^(?:give|clear)$/.test(entity) ||
    !(entity.startsWith('@') || id === 'clear' || /^\d+$/.test(seconds ?? '')) ||
    !id
  )
    return undefined;
  if (id === 'clear') return certain('effect clear', entity);
  return seconds === '0' ? certain('effect clear', entity, id) : certain('effect give', entity, id, seconds, ...rest);
};

/** A display name was the rest of the line, and is now text. */
function withPlainTitle(head: readonly string[], title: readonly string[]): Modern | undefined {
  return /^[\p{L}§]/u.test(title[0] ?? '') ? certain(...head, JSON.stringify(title.join(' '))) : undefined;
}

const clone: Form = (words) => {
  const [mask, mode, id, data] = words.slice(9);
  if (mask !== 'filtered' || !id || !/^(?:force|move|normal)$/.test(mode ?? '')) return undefined;
  return withThings([data ? thing(id, data) : id], (block) => likely('clone', ...words.slice(0, 9), mask, block, mode));
};

const scoreboard: Form = ([group, action, ...rest]) => {
  if (group === 'objectives')
    return action === 'add'
      ? withPlainTitle(['scoreboard objectives add', ...rest.slice(0, 2)], rest.slice(2))
      : undefined;
  if (group === 'teams') {
    if (action !== 'option') return certain('team', action, ...rest);
    const [team, option = '', value] = rest;
    return certain('team modify', team, Object.hasOwn(TEAM_OPTIONS, option) ? TEAM_OPTIONS[option] : option, value);
  }
  const [holder, second, third, fourth] = rest;
  if (group !== 'players') return undefined;
  if (action === 'tag') return certain('tag', filtered(holder, fourth), second, third);
  if (action !== 'test') {
    return fourth?.startsWith('{')
      ? certain('scoreboard players', action, filtered(holder, fourth), second, third)
      : undefined;
  }
  const [min, max] = [third, fourth].map((bound) => (bound === '*' ? undefined : bound));
  return certain('execute if score', holder, second, 'matches', rangeOf(min, max) || '-2147483648..');
};

const fill: Form = (words) => {
  const [id, data, mode, extra, filterData] = words.slice(6);
  if (!isData(data)) return undefined;
  const nbt = extra?.startsWith('{') ? extra : undefined;
  const filter = extra && !nbt ? thing(extra, filterData ?? '*') : '';
  return withThings([thing(id, data, nbt), filter], (block, only) =>
    likely('fill', ...words.slice(0, 6), block, mode, only),
  );
};

const replaceitem: Form = (words) => {
  const at = words.findIndex((word) => word.startsWith('slot.'));
  const [slot = '', id, count, data, nbt] = words.slice(at);
  if (at < 0) return undefined;
  const holder = words.slice(0, at);
  return withThings([data ? thing(id, data, nbt) : id], (item) =>
    likely('replaceitem', ...holder, slot.slice('slot.'.length), item, count),
  );
};

function gameMode(name: string): Form {
  return ([mode = '', ...rest]) => (gameModeOf(mode) ? certain(name, gameModeOf(mode), ...rest) : undefined);
}

const FORMS: ReadonlyMap<string, Form> = new Map(
  Object.entries<Form>({
    achievement: () => byHand('use advancement'),
    stats: () => byHand('use execute store'),
    toggledownfall: () => byHand('use weather'),
    testfor: ([entity, nbt]) => certain('execute if entity', filtered(entity, nbt)),
    testforblock: ([x, y, z, id, data = '*', nbt]) =>
      withThings([thing(id, data, nbt) ?? (data === '*' ? id : undefined)], (block) =>
        likely('execute if block', x, y, z, block),
      ),
    testforblocks: (words) => certain('execute if blocks', ...words.slice(0, 9), words[9] ?? 'all'),
    blockdata: (words) => certain('data merge block', ...words),
    entitydata: ([entity, nbt]) =>
      certain(entity === '@s' ? undefined : `execute as ${entity} run`, 'data merge entity @s', nbt),
    execute,
    effect,
    scoreboard,
    fill,
    clone,
    team: ([action, name = '', ...title]) => (action === 'add' ? withPlainTitle(['team add', name], title) : undefined),
    replaceitem,
    gamemode: gameMode('gamemode'),
    defaultgamemode: gameMode('defaultgamemode'),
    difficulty: ([level = '']) => {
      const name = DIFFICULTIES.find((known, index) => level === known[0] || level === String(index));
      return name ? certain('difficulty', name) : undefined;
    },
    function: ([id, test, entity]) =>
      test === 'if' || test === 'unless' ? certain('execute', test, 'entity', entity, 'run function', id) : undefined,
    xp: ([amount = '', player = '@s']) => {
      const [, number, isLevels] = /^(-?\d+)(L)?$/i.exec(amount) ?? [];
      return number ? certain('xp add', player, number, isLevels && 'levels') : undefined;
    },
    give: ([player, id, count, data, nbt]) =>
      isData(data) ? withThings([thing(id, data, nbt)], (item) => likely('give', player, item, count)) : undefined,
    clear: ([player, id, data, count, nbt]) =>
      isData(data) && (count || data === '-1')
        ? withThings([thing(id, data, nbt)], (item) =>
            likely('clear', player, item, count === '-1' ? undefined : count),
          )
        : undefined,
    setblock: ([x, y, z, id, data, mode, nbt]) =>
      isData(data)
        ? withThings([thing(id, data, nbt)], (block) => likely('setblock', x, y, z, block, mode))
        : undefined,
  }),
);

export const oldCommand: Upgrade = ({ span, fault, words: [name = '', ...rest] }) => {
  // A display name is the cause only if the parser got as far as reading it.
  const isTitled = name === 'team' || (name === 'scoreboard' && rest[0] === 'objectives');
  const titleStart = span.start + spaced(name, ...rest.slice(0, name === 'team' ? 2 : 4)).length;
  const modern = isTitled && fault.start <= titleStart ? undefined : FORMS.get(name)?.(rest);
  const subject = `${isCommandName(name) ? 'this form of' : 'the command'} ${quote(name)}`;
  return modern && { ...span, ...modern, message: `${subject} was removed in 1.13` };
};
