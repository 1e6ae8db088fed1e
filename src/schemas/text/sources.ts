import type { Era } from '../../core/era.js';
import { EXPECTED_NAME, overhear } from '../../core/overhear.js';
import { isCompound, type Value } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { CHECKED_TEXT_SELECTORS, CHECKED_TEXT_SOURCES, TEXT_SOURCES_ARE_READ_WHOLE } from '../../game/behaviour/nbt.js';
import { readCoordinates } from '../../syntax/commands/coordinates.js';
import { parseSelector, readEntityName, readSelector } from '../../syntax/commands/selector.js';
import { parseNbtPath, readNbtPath } from '../../syntax/nbt-path.js';
import { Char, hasHole, Reader } from '../../syntax/reader.js';
import { issuesOfReading } from '../nbt/along-path.js';
import { anyBlockEntity } from '../nbt/block-entities.js';
import { anyEntity } from '../nbt/entities/index.js';
import { unknownNbtPath } from '../nbt/rules.js';
import { idProblem, type Schema, string, type Walk } from '../vocabulary/index.js';
import { ignoredValue, invalidValue } from '../vocabulary/rules.js';

/** Reads what the text should hold. It leaves any fault in the reader. */
type Read = (reader: Reader, walk: Walk) => void;

/** A string that the game parses: in `checked` when it reads the text, and before that only when it shows it. */
function parsed(noun: string, checked: Era, read: Read): Schema {
  return string(noun, (text, walk) => {
    const reader = new Reader(text, walk.target);
    read(reader, walk);
    if (!reader.fault && reader.pos < text.length && walk.target.has(TEXT_SOURCES_ARE_READ_WHOLE)) {
      reader.fail(reader.pos, text.length, `${quote(text.slice(reader.pos))} follows its end`, { help: 'remove that' });
    }
    if (!reader.fault) return;
    const remark = { message: `${quote(text)} is not ${noun}: ${reader.fault.message}`, help: reader.fault.help };
    // The reader of paths looks past the end after a bracket, and nothing catches what that throws.
    if (read === readNbtPath && reader.fault.start === text.length && text.endsWith('[')) {
      walk.fail({ ...remark, rule: invalidValue, escape: 'crash' });
    } else if (walk.target.has(checked)) walk.fail({ ...remark, rule: invalidValue });
    else walk.warn({ ...remark, rule: ignoredValue, effect: 'this part of the text is empty' });
  });
}

const readEntities: Read = (reader, { ids, target }) => {
  const { environment } = target;
  if (reader.peek() !== Char.at) {
    readEntityName(reader, false);
    return;
  }
  const selector = readSelector(reader);
  if (reader.fault?.isExtensible && (environment.modded || environment.beyondKnown)) {
    reader.fault = undefined;
    reader.pos = reader.text.length;
  }
  for (const { key, value } of selector?.options ?? []) {
    const problem = key === 'type' && !value.isTag ? idProblem(ids, 'entity_type', value.id, true) : undefined;
    if (problem?.fails) reader.fail(0, reader.pos, problem.finding.message, { help: problem.finding.help });
  }
};

export const textSelector: Schema = parsed('a selector', CHECKED_TEXT_SELECTORS, readEntities);
export const textEntitySource: Schema = parsed('a selector', CHECKED_TEXT_SOURCES, readEntities);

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

export const textNbtPath: Schema = parsed('an NBT path', CHECKED_TEXT_SOURCES, readNbtPath);

export const textBlockPosition: Schema = parsed('a block position', CHECKED_TEXT_SOURCES, (reader) =>
  readCoordinates(reader, 3, 'integer'),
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
