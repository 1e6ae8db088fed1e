import { textOrNothing } from '../../load/text.js';
import type { StackContext } from '../../semantics/pass.js';

const INPUT_KEY = /\bkey["']?\s*:\s*["']?(\w+)/g;

/**
 * The inputs of dialogs that macro lines show. Such a line would fill in `$(key)` itself, so the placeholder for the
 * dialog's template has to be passed in as a value.
 */
export function inputsOfMacroDialogs({ stack }: StackContext): ReadonlySet<string> {
  const lines = [...stack.ofKind('function').values()]
    .flat()
    .map(({ file }) => textOrNothing(file))
    .filter((text) => text.includes('inputs'))
    .flatMap((text) => text.replace(/\\\s*\n/g, '').split('\n'))
    .filter((line) => line.trimStart().startsWith('$') && line.includes('inputs'));
  return new Set(lines.flatMap((line) => Array.from(line.matchAll(INPUT_KEY), ([, key]) => key as string)));
}
