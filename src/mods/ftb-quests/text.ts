import { era, quote } from '../../plugin-api.js';

/** `&z` is the rainbow. */
export const RAINBOW_CODE = era.since('1.21');

export interface TextFault {
  readonly message: string;
  readonly help: string;
  /** It is no fault in the releases that have the rainbow. */
  readonly isRainbow?: boolean;
}

const PLAIN_AMPERSAND = 'write \\\\& for a plain ampersand';
const JSON_TEXT = /^[[{]\s*"|^\s*\[.*\]\s*$/s;
const CODE = /[0-9a-fk-or]/;

function around(text: string, at: number): string {
  return quote(text.slice(Math.max(0, at - 12), at + 12).trim());
}

/** Why FTB Library shows an error in place of a text. `mayBeJson` holds for all but what a `{key}` brings in. */
export function faultInText(text: string, mayBeJson = true): TextFault | undefined {
  if (!/[&§{]/.test(text) || (mayBeJson && JSON_TEXT.test(text) && text.includes('"'))) return undefined;
  let isInBraces = false;
  let rainbow: TextFault | undefined;
  for (const { 0: mark, index } of text.matchAll(/[&§{}]/g)) {
    const isLast = index === text.length - 1;
    if (isInBraces && mark === '{')
      return { message: `${around(text, index)} has a "{" inside another`, help: 'close the first with "}"' };
    if (isInBraces && (mark === '}' || isLast)) isInBraces = false;
    else if (mark === '}' || text[index - 1] === '\\') continue;
    else if (mark === '{') {
      if (isLast) return { message: 'the text ends with "{"', help: 'write \\\\{ for a plain brace' };
      isInBraces = true;
    } else {
      isInBraces = false;
      const code = text.charAt(index + 1);
      if (CODE.test(code) || (code === '#' && index + 7 < text.length)) continue;
      const help = CODE.test(code.toLowerCase())
        ? `write the code in lower case, or \\\\${mark} for the character itself`
        : PLAIN_AMPERSAND;
      const fault = { message: `the "${mark}" in ${around(text, index)} starts no colour code`, help };
      if (code !== 'z') return fault;
      rainbow ??= { ...fault, isRainbow: true };
    }
  }
  return rainbow;
}

/** The keys of a language file that a text brings in, as in `{pack.quest.title}`. */
export function keysIn(text: string): string[] {
  return text.includes('{') ? Array.from(text.matchAll(/\{([\w.-]+)\}/g), (match) => match[1] ?? '') : [];
}
