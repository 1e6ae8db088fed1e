import { didYouMean, nearest, suggesting } from '../../core/near-miss.js';
import { EXPECTED_WORD, overhear } from '../../core/overhear.js';
import { listed, quote, withArticle } from '../../core/words.js';
import { SNAKE_CASE_SLOTS } from '../eras.js';
import { Char, type FaultDetails, hasHole, type Reader } from '../reader.js';

export const GAME_MODES = ['survival', 'creative', 'adventure', 'spectator'];

export const COLORS = `black dark_blue dark_green dark_aqua dark_red dark_purple gold gray dark_gray blue green aqua red
  light_purple yellow white`.split(/\s+/);

const PLAIN_CRITERIA = [
  ...'dummy trigger deathCount playerKillCount totalKillCount health food air armor xp level'.split(' '),
  ...COLORS.flatMap((color) => [`teamkill.${color}`, `killedByTeam.${color}`]),
];

const TEAM_SIDEBAR = 'sidebar.team.';
const DISPLAY_SLOTS = ['list', 'sidebar', 'below_name', ...COLORS.map((color) => TEAM_SIDEBAR + color)];

/** Fails for the word that was just read, which is none of `choices`. */
function failChoice(
  reader: Reader,
  word: string,
  noun: string,
  choices: readonly string[],
  details?: FaultDetails,
): undefined {
  const advice = suggesting(nearest(word, choices)) ?? { help: `write ${listed(choices, 'or')}` };
  if (word === '') return reader.expected(withArticle(noun), advice);
  const message = `${quote(word)} is not ${withArticle(noun)}`;
  return reader.fail(reader.pos - word.length, reader.pos, message, { ...advice, ...details });
}

export function readChoice(reader: Reader, noun: string, choices: readonly string[]): string | undefined {
  const word = reader.word();
  return choices.includes(word) || hasHole(word) ? word : failChoice(reader, word, noun, choices);
}

export function readBoolean(reader: Reader): boolean | undefined {
  const start = reader.pos;
  const word = reader.string();
  if (word === 'true' || word === 'false') return word === 'true';
  if (word === undefined) return undefined;
  overhear?.(EXPECTED_WORD, word, ['true', 'false']);
  reader.pos = start;
  return reader.expected('true or false');
}

const OPERATIONS = ['=', '+=', '-=', '*=', '/=', '%=', '<', '>', '><'];

export function readOperation(reader: Reader): string | undefined {
  const word = reader.token();
  if (OPERATIONS.includes(word)) return word;
  return failChoice(reader, word, 'operation', OPERATIONS, { help: `write one of ${OPERATIONS.join(' ')}` });
}

export function readSwizzle(reader: Reader): string | undefined {
  const start = reader.pos;
  const word = reader.token();
  if (/^[xyz]{0,3}$/.test(word) && new Set(word).size === word.length) return word;
  return reader.fail(start, reader.pos, `${quote(word)} is not a set of axes`, {
    help: 'write each of x, y and z at most once',
  });
}

/** `ChatFormatting` ignores letter case and all but letters. */
function isLooseColor(word: string): boolean {
  const letters = word.toLowerCase().replace(/[^a-z]/g, '');
  return letters === 'reset' || COLORS.some((color) => color.replace('_', '') === letters);
}

export function readColor(reader: Reader): string | undefined {
  const word = reader.word();
  return isLooseColor(word) ? word : failChoice(reader, word, 'colour', [...COLORS, 'reset']);
}

/** Each pair of digits goes through Java's parser, which takes a sign in place of the first. */
export function readHexColor(reader: Reader): string | undefined {
  const start = reader.pos;
  const word = reader.token();
  if (/^(?:[\da-f]{3}|(?:[\da-f+-][\da-f]){3})$/i.test(word)) return word;
  const help = `write 3 or 6 hex digits${word.charCodeAt(0) === Char.hash ? ', without the #' : ''}`;
  return reader.fail(start, reader.pos, `${quote(word)} is not a hex colour`, { help });
}

export function readDisplaySlot(reader: Reader): string | undefined {
  const start = reader.pos;
  const word = reader.word();
  if (word !== 'below_name' && DISPLAY_SLOTS.includes(word)) return word;
  const isSnakeCase = reader.clock.has(SNAKE_CASE_SLOTS);
  if (word === (isSnakeCase ? 'belowName' : 'below_name')) {
    const era = isSnakeCase ? { since: 0, until: SNAKE_CASE_SLOTS.since } : SNAKE_CASE_SLOTS;
    const replacement = isSnakeCase ? 'below_name' : 'belowName';
    const details = { help: `write ${replacement}`, replacement };
    return reader.failOutside(era, start, reader.pos, `the display slot ${quote(word)}`, details);
  }
  const isSlot = isSnakeCase
    ? word === 'below_name'
    : /^(?:list|sidebar|belowname)$/i.test(word) ||
      (word.startsWith(TEAM_SIDEBAR) && isLooseColor(word.slice(TEAM_SIDEBAR.length)) && !/reset/i.test(word));
  const choices = isSnakeCase ? DISPLAY_SLOTS : DISPLAY_SLOTS.with(2, 'belowName');
  return isSlot ? word : failChoice(reader, word, 'display slot', choices);
}

/** A statistic, which has a colon, is only told apart here. Its two ids are looked up later. */
export function readCriterion(reader: Reader): string | undefined {
  const word = reader.token();
  if (word.includes(':') || PLAIN_CRITERIA.includes(word)) return word;
  const help =
    didYouMean(word, PLAIN_CRITERIA) ?? 'write dummy, trigger, or a statistic such as minecraft.custom:minecraft.jump';
  return failChoice(reader, word, 'criterion', PLAIN_CRITERIA, { help, isExtensible: true });
}
