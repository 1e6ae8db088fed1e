import { GAME_MODES } from '../../../syntax/commands/choices.js';
import { splitOutside } from '../../../syntax/commands/split.js';
import type { Upgrade } from './rewrite.js';

const BOUNDS = [
  ['distance', 'rm', 'r'],
  ['level', 'lm', 'l'],
  ['x_rotation', 'rxm', 'rx'],
  ['y_rotation', 'rym', 'ry'],
] as const;
const POSITIONAL = ['x', 'y', 'z', 'r'];
const OLD_OPTION = /^(?:(?:[rl]m?|r[xy]m?|c|m|score_[\w.+-]+)=|-?\d+$|gamemode=!?\d$)/;
const MODE_LETTERS = ['s', 'c', 'a', 'sp'];

/** The full name of a game mode that is given by its number or its letter. */
export function gameModeOf(short: string): string | undefined {
  return GAME_MODES[/^\d$/.test(short) ? Number(short) : MODE_LETTERS.indexOf(short)];
}

export function rangeOf(min: string | undefined, max: string | undefined): string {
  return min === max ? (min ?? '') : `${min ?? ''}..${max ?? ''}`;
}

function modernOptions(options: readonly string[]): string[] {
  const old = new Map<string, string>();
  const modern: string[] = [];
  for (const [index, written] of options.entries()) {
    const option = written.includes('=') ? written : `${POSITIONAL[index]}=${written}`;
    const [key = '', value = ''] = option.split('=');
    if (OLD_OPTION.test(option)) old.set(key === 'gamemode' ? 'm' : key, value);
    else modern.push(option);
  }
  for (const [key, min, max] of BOUNDS) {
    if (old.has(min) || old.has(max)) modern.push(`${key}=${rangeOf(old.get(min), old.get(max))}`);
  }
  const mode = old.get('m');
  if (mode) modern.push(`gamemode=${mode.replace(/\w+/, (short) => gameModeOf(short) ?? short)}`);
  const objectives = new Set([...old.keys()].flatMap((key) => /^score_(.+?)(?:_min)?$/.exec(key)?.[1] ?? []));
  const scores = [...objectives].map(
    (name) => `${name}=${rangeOf(old.get(`score_${name}_min`), old.get(`score_${name}`))}`,
  );
  if (scores.length) modern.push(`scores={${scores.join(',')}}`);
  const count = Number(old.get('c') ?? 0);
  if (count) modern.push(`limit=${Math.abs(count)}`, `sort=${count < 0 ? 'furthest' : 'nearest'}`);
  return modern;
}

/** `@a[r=10]`, `@p[0,64,0,5]`, `@r[type=pig]`. */
export const oldSelector: Upgrade = ({ command: { text }, fault }) => {
  const start = text.lastIndexOf('@', fault.start);
  if (fault.kind !== 'selector' || start < 0) return undefined;
  const [written, base, inside = ''] = /^@([aeprs])\[(.*)\]$/.exec(splitOutside(text.slice(start), ' ')[0] ?? '') ?? [];
  const options = splitOutside(inside, ',').map((option) => option.trim());
  const isTypedRandom = base === 'r' && options.some((option) => option.startsWith('type='));
  if (!written || !(isTypedRandom || options.some((option) => OLD_OPTION.test(option)))) return undefined;
  let modern = modernOptions(options);
  if (base === 'r') modern = modern.filter((option) => !option.startsWith('sort='));
  if (isTypedRandom)
    modern.push('sort=random', ...(modern.some((option) => option.startsWith('limit=')) ? [] : ['limit=1']));
  const isPlaced = modern.some((option) => /^d?[xyz]=/.test(option));
  return {
    start,
    end: start + written.length,
    text: `@${isTypedRandom ? 'e' : base}[${modern.join(',')}]`,
    isCertain: !isPlaced,
    message: 'this selector is written as before 1.13',
    note: isPlaced ? 'x and z no longer mean the middle of a block' : undefined,
  };
};
