import { type Id, qualify } from '../../core/id.js';

const CALL = /\bfunction ([a-z0-9_./:-]+)/g;

/** The functions that commands inside a text call, as in a click event or a command block. */
export function functionsNamedIn(text: string): Id[] {
  return Array.from(text.matchAll(CALL), (match) => qualify(match[1] as string));
}
