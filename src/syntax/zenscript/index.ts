export { type Argument, type Call, callsFrom, type Literal } from './calls.js';
export { type Code, pairUp } from './pairs.js';
export { startsAnother, strayIn, unterminatedCalls } from './slips.js';
export { type SyntaxFault, type Token, tokenize } from './tokens.js';
