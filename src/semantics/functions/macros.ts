import { defineFact } from '../../core/fact.js';
import type { MacroLine } from '../commands/visitor.js';

export interface MacroFunction {
  /** Some line fails whatever the values are, which has been reported. */
  readonly isBroken: boolean;
  /** Reads the file again, as a generated pack may have a million macro lines. Ask once, and only if need be. */
  lines(): readonly MacroLine[];
}

/** Left once by each function that has macro lines. */
export const MACRO_FUNCTION = defineFact<MacroFunction>('macro-function');
