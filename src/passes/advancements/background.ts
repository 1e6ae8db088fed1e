import { isCompound, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { BACKGROUND_IS_A_TEXTURE_ID, BACKGROUND_MARKS_A_ROOT } from '../../game/behaviour/advancements.js';
import type { FileContext } from '../../semantics/pass.js';
import { badBackground } from './rules.js';

const AS_A_FILE = /^([^:]*:)?textures\/(.+)\.png$/;
const at = { path: ['display', 'background'] };

function checkForm(background: string, file: FileContext): void {
  const common = { rule: badBackground, at, versioned: true, effect: 'the tab shows the missing texture' };
  if (file.target.has(BACKGROUND_IS_A_TEXTURE_ID)) {
    if (!AS_A_FILE.test(background)) return;
    const replace = JSON.stringify(background.replace(AS_A_FILE, '$1$2'));
    const message = `the background ${quote(background)} may not have textures/ and .png`;
    file.report({ ...common, message, help: `write ${replace}`, fix: { replace } });
  } else if (/\/[^.]+$/.test(background)) {
    const path = background.replace(/^([^:]*:)?(?:textures\/)?(.+)$/, '$1textures/$2.png');
    file.report({
      ...common,
      message: `the background ${quote(background)} must name a file`,
      help: `write ${quote(path)}`,
    });
  }
}

export function checkBackground(file: FileContext): void {
  const display = valueAt(file.json, 'display');
  if (!isCompound(display)) return;
  const isRoot = (valueAt(file.json, 'parent') ?? null) === null;
  const background = display.background ?? null;
  if (isRoot && typeof background === 'string') checkForm(background, file);
  if (isRoot === (background !== null) || !file.target.has(BACKGROUND_MARKS_A_ROOT)) return;
  const fault = isRoot
    ? {
        message: 'a root with "display" must have a "background"',
        help: 'add one, or a "parent"',
        at: { path: ['display'], key: true },
      }
    : { message: 'an advancement with a parent may not have a "background"', help: 'remove it', at };
  file.reject({ ...fault, rule: badBackground, severity: 'error', versioned: true });
}
