import type { Era } from '../../core/era.js';
import { EXPECTED_NAME, overhear } from '../../core/overhear.js';
import { isCompound, type Value } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { CHECKED_TEXT_SELECTORS, CHECKED_TEXT_SOURCES } from '../../game/behaviour/nbt.js';
import { parseSelector } from '../../syntax/commands/selector.js';
import { parseNbtPath } from '../../syntax/nbt-path.js';
import type { Fault } from '../../syntax/reader.js';
import { hasHole } from '../../syntax/reader.js';
import { issuesOfReading } from '../nbt/along-path.js';
import { anyBlockEntity } from '../nbt/block-entities.js';
import { anyEntity } from '../nbt/entities/index.js';
import { unknownNbtPath } from '../nbt/rules.js';
import { type Schema, string, type Walk } from '../vocabulary/index.js';
import { ignoredValue, invalidValue } from '../vocabulary/rules.js';

type FindFault = (text: string, walk: Walk) => Pick<Fault, 'message' | 'help'> | undefined;

/** A string that the game parses: in `checked` when it reads the text, and before that only when it shows it. */
function parsed(noun: string, checked: Era, findFault: FindFault): Schema {
  return string(noun, (text, walk) => {
    const fault = findFault(text, walk);
    if (!fault) return;
    const remark = { message: `${quote(text)} is not ${noun}: ${fault.message}`, help: fault.help };
    if (walk.target.has(checked)) walk.fail({ ...remark, rule: invalidValue });
    else walk.warn({ ...remark, rule: ignoredValue, effect: 'this part of the text is empty' });
  });
}

const selectorFault: FindFault = (text, walk) => parseSelector(text, walk.target).fault;

const COORDINATE = String.raw`(?:~[-.\d]*|-?\d+)`;
const BLOCK_POSITION = new RegExp(String.raw`^(?:(?:${COORDINATE} +){2}${COORDINATE}|(?:\^[-.\d]* ){2}\^)`);

export const textSelector: Schema = parsed('a selector', CHECKED_TEXT_SELECTORS, selectorFault);

export const textEntitySource: Schema = parsed('a selector', CHECKED_TEXT_SOURCES, selectorFault);

/** Options usually narrow a selector to one entity, so only one without any is suspect. */
export const textScoreHolder: Schema = string('a string', (name, walk) => {
  // Only an editor cares what the name or the selector holds.
  if (overhear && name.startsWith('@')) parseSelector(name, walk.target);
  else overhear?.(EXPECTED_NAME, name, 'holder');
  if (name !== '@a' && name !== '@e') return;
  walk.warn({
    rule: ignoredValue,
    message: `a score needs one holder, and ${name} may select several`,
    effect: 'the whole text fails whenever it does',
    help: 'write @s under `execute as`, or * for the reader',
  });
});

export const textNbtPath: Schema = parsed(
  'an NBT path',
  CHECKED_TEXT_SOURCES,
  (text, walk) => parseNbtPath(text, walk.target).fault,
);

export const textBlockPosition: Schema = parsed('a block position', CHECKED_TEXT_SOURCES, (text) =>
  BLOCK_POSITION.test(text) ? undefined : { message: 'it needs three coordinates, whole or relative' },
);

/** The path of an `nbt` text, against what its entity or block can hold. */
export function checkShownPath(text: Value, walk: Walk): void {
  if (!isCompound(text) || typeof text.nbt !== 'string' || hasHole(text.nbt) || 'storage' in text) return;
  if ('entity' in text === 'block' in text) return;
  const read = parseNbtPath(text.nbt, walk.target);
  if (read.fault || !read.path.length) return;
  const [issue] = issuesOfReading(read.path, 'entity' in text ? anyEntity : anyBlockEntity, walk.scope);
  if (!issue?.key) return;
  const { message, help } = issue;
  walk.warn({ rule: unknownNbtPath, message, help, effect: 'this part of the text is empty', below: ['nbt'] });
}
