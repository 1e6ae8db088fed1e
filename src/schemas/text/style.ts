import { didYouMean } from '../../core/near-miss.js';
import { listed, quote } from '../../core/words.js';
import { HEX_TEXT_COLORS, TEXT_CODEC } from '../../game/behaviour/nbt.js';
import { ofClient } from '../assets/client-uses.js';
import { argbColor } from '../items/parts.js';
import { anyIdOf, bool, lazy, opt, type Schema, since, string, struct, until, type Walk } from '../vocabulary/index.js';
import { ignoredValue, invalidValue } from '../vocabulary/rules.js';
import { clickEvent, hoverEvent, oldClickEvent, oldHoverEvent } from './events.js';

const COLORS = new Set(
  'black dark_blue dark_green dark_aqua dark_red dark_purple gold gray dark_gray blue green aqua red light_purple yellow white'.split(
    ' ',
  ),
);
const HEX_COLOR = /^#(?:\+?0*[\da-f]{1,6}|-0+)$/i;
/** Old generators wrote these for "no colour", which is what the hand-written reader made of them. */
export const NO_COLOR = /^(?:reset|none|)$/;
const FORMATS = /^(?:bold|italic|underline|strikethrough|obfuscated)$/;

function adviseOnColor(text: string, walk: Walk): string {
  if (HEX_COLOR.test(text)) return '#rrggbb colours were added in 1.16';
  if (NO_COLOR.test(text)) return 'leave the key out, or name the colour';
  if (/^[\da-f]{6}$/i.test(text)) return `write "#${text}"`;
  const hex = walk.target.has(HEX_TEXT_COLORS) ? ['#rrggbb'] : [];
  return didYouMean(text, COLORS) ?? `use ${listed([...COLORS, ...hex], 'or', 17)}`;
}

export function isTextColor(text: string): boolean {
  return COLORS.has(text) || HEX_COLOR.test(text);
}

function checkColor(text: string, walk: Walk): void {
  if (COLORS.has(text) || (walk.target.has(HEX_TEXT_COLORS) ? HEX_COLOR : FORMATS).test(text)) return;
  const remark = { message: `${quote(text)} is not a text colour`, help: adviseOnColor(text, walk) };
  if (walk.target.has(TEXT_CODEC)) walk.fail({ ...remark, rule: invalidValue });
  else if (!NO_COLOR.test(text)) walk.warn({ ...remark, rule: ignoredValue, effect: 'the game ignores it' });
}

export const styleFields: Schema = lazy(() =>
  struct({
    color: opt(string('a colour', checkColor)),
    shadow_color: since('1.21.4', opt(argbColor)),
    font: since('1.16', opt(ofClient('assets/font', anyIdOf('assets/font')))),
    bold: opt(bool),
    italic: opt(bool),
    underlined: opt(bool),
    strikethrough: opt(bool),
    obfuscated: opt(bool),
    insertion: opt(string()),
    clickEvent: until('1.21.5', opt(oldClickEvent), {
      renamedTo: 'click_event',
      help: 'its value is now under url, command or page',
    }),
    hoverEvent: until('1.21.5', opt(oldHoverEvent), {
      renamedTo: 'hover_event',
      help: 'the contents of show_text are now under value',
    }),
    click_event: since('1.21.5', opt(clickEvent)),
    hover_event: since('1.21.5', opt(hoverEvent)),
  }),
);
