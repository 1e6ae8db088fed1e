export { type Declared, type FreeName, type Names, namesIn, sharedNameOf } from './names.js';
export { parseScript, type ScriptFault } from './parse.js';
