import { type NumberKind, readNumber } from '../numbers.js';
import { Char, characterClass, type Reader } from '../reader.js';

const STARTS_COORDINATE = characterClass(/[\d.~^-]/);

function startsCoordinate(code: number): boolean {
  return code === Char.hole || STARTS_COORDINATE[code] === 1;
}

function failMixed(reader: Reader, allowsLocal: boolean): undefined {
  const message = allowsLocal ? 'coordinates with ^ cannot be mixed with others' : '^ cannot be used here';
  const help = allowsLocal ? 'give all three a ^, or none' : 'write a number, or ~ for a relative value';
  return reader.fail(reader.pos, reader.nextBreak(), message, { help });
}

/**
 * Reads `count` coordinates and gives them as written. `plain` is what one without `~` must be. Three may be local.
 * As in the game, an empty one before a space is 0.
 */
export function readCoordinates(reader: Reader, count: number, plain: NumberKind): string | undefined {
  const start = reader.pos;
  const isLocal = count === 3 && reader.peek() === Char.caret;
  let hasVariable = false;
  for (let index = 0; index < count; index++) {
    if (index > 0) {
      // One macro variable may hold several coordinates.
      if (hasVariable && !(reader.peek() === Char.space && startsCoordinate(reader.peek(1)))) break;
      if (!reader.atBreak()) return reader.expected('a space after the coordinate');
      if (!reader.skip(Char.space)) {
        return reader.fail(start, reader.pos, `expected ${count} coordinates, but found only ${index}`);
      }
    }
    const first = reader.peek();
    if (first === Char.hole) hasVariable = true;
    else if (first === Char.end || (first !== Char.space && !startsCoordinate(first))) {
      return reader.expected(index ? `coordinate ${index + 1} of ${count}` : 'coordinates');
    } else if ((first === Char.caret) !== isLocal && !hasVariable) return failMixed(reader, count === 3);
    const isOffset = reader.skip(Char.tilde) || reader.skip(Char.caret);
    if (!reader.atBreak() && readNumber(reader, isOffset ? 'decimal' : plain) === undefined) return undefined;
  }
  return reader.text.slice(start, reader.pos);
}
