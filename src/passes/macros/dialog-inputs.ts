import { defineFact } from '../../core/fact.js';
import type { StackContext } from '../../semantics/pass.js';

const INPUT_KEY = /\bkey["']?\s*:\s*["']?(\w+)/g;

/**
 * The inputs of dialogs that macro lines show. Such a line would fill in `$(key)` itself, so the placeholder for the
 * dialog's template has to be passed in as a value.
 */
export const DIALOG_INPUT = defineFact<string>('input of a dialog in a macro line');

export function inputsIn(macroLine: string): string[] {
  return macroLine.includes('inputs') ? Array.from(macroLine.matchAll(INPUT_KEY), ([, key]) => key as string) : [];
}

export function inputsOfMacroDialogs(context: StackContext): ReadonlySet<string> {
  return new Set(context.facts(DIALOG_INPUT).map(({ value }) => value));
}
