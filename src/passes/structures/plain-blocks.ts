/** The tag headers of `pos`, a list of three ints, and of `state`, an int. */
const POS = Buffer.from('\x09\x00\x03pos\x03\x00\x00\x00\x03', 'latin1');
const STATE = Buffer.from('\x03\x00\x05state', 'latin1');
const POS_LENGTH = POS.length + 12;
const STATE_LENGTH = STATE.length + 4;
const END = POS_LENGTH + STATE_LENGTH;

function holds(bytes: Buffer, at: number, header: Buffer): boolean {
  for (let index = 0; index < header.length; index++) if (bytes[at + index] !== header[index]) return false;
  return true;
}

/** Nearly all of a template is blocks with only `pos` and `state`, which name nothing and need not be built. */
export function skipPlainBlock(bytes: Buffer, at: number): number {
  if (bytes[at + END] !== 0) return 0;
  const isPlain = holds(bytes, at, POS)
    ? holds(bytes, at + POS_LENGTH, STATE)
    : holds(bytes, at, STATE) && holds(bytes, at + STATE_LENGTH, POS);
  return isPlain ? END + 1 : 0;
}
