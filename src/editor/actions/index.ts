import type { Action } from '../change.js';
import { functionCreator } from './create-function.js';
import { fixOf } from './fixes.js';
import { guessesFor } from './guesses.js';
import { silencersOf } from './silence.js';
import type { PlacedDiagnostic, Subject } from './subject.js';

/** All that can be done about one finding, the best first. */
export async function actionsFor(placed: PlacedDiagnostic, subject: Subject): Promise<Action[]> {
  return [
    ...fixOf(placed.diagnostic, subject),
    ...(await guessesFor(placed, subject)),
    ...(await functionCreator(placed.diagnostic, subject)),
    ...silencersOf(placed, subject),
  ];
}
