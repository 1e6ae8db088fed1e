import { defineFact } from '../../core/fact.js';
import type { MacroLine } from './visitor.js';

/** Left once by each function that has macro lines: all of them, in order. */
export const MACRO_LINES = defineFact<readonly MacroLine[]>('macro-lines');
