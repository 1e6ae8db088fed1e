import { NbtNumber } from '../../../core/value.js';
import { Node } from '../../../syntax/tree/node.js';
import { uuidWords } from '../../../syntax/uuid.js';
import type { Step } from '../../vocabulary/migration.js';
import { lacksValue } from '../../vocabulary/reshaping.js';

export const UUIDS_AS_ARRAYS = 'a UUID is saved as four ints';

/** The full form in lower case, as Java prints it. */
export function uuidText(words: readonly number[]): string {
  const digits = words.map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function wordsOf(half: Node | undefined): number[] | undefined {
  if (half?.number === undefined) return undefined;
  const long = (half.scalar instanceof NbtNumber && half.scalar.exact) || BigInt(Math.trunc(half.number));
  return [long >> 32n, long].map((word) => Number(BigInt.asIntN(32, word)));
}

function arrayOf(most: Node | undefined, least: Node | undefined, step: Step): Node | undefined {
  const [high, low] = [wordsOf(most), wordsOf(least)];
  if (high && low) return Node.intArray([...high, ...low]);
  if (most || least) step.todo(most ?? least, 'use the whole UUID, or its ints [0] to [3], in place of one half');
  return undefined;
}

/** `<old>Most` and `<old>Least` become `name`. */
export function joinUuid(node: Node, old: string, name: string, step: Step): void {
  const uuid = arrayOf(node.get(`${old}Most`), node.get(`${old}Least`), step);
  if (uuid) node.replace(`${old}Most`, { [name]: uuid }).take(`${old}Least`);
}

/** Converts a UUID that is a string or a compound of two halves. The empty string was none. */
export function convertUuid(value: Node, step: Step): void {
  if (value.string === undefined) {
    const [most, least] = value.has('OwnerUUIDMost') ? ['OwnerUUIDMost', 'OwnerUUIDLeast'] : ['M', 'L'];
    value.become(arrayOf(value.get(most), value.get(least), step) ?? value);
  } else if (!lacksValue(value, step)) {
    const words = uuidWords(value.string);
    if (words) value.become(Node.intArray(words));
  }
}

export function moveUuid(node: Node | undefined, old: string, name: string, step: Step): void {
  const value = node?.get(old);
  if (!node || !value) return;
  if (value.string === '' && step.useOf(value) === 'test') step.todo(value, `test that ${name} is absent`);
  else if (value.string === '') node.take(old);
  else convertUuid(node.rename(old, name) as Node, step);
}
