export { type Names, namesIn } from './names.js';
export { parseScript, type ScriptFault } from './parse.js';
export { type Declared, sharedNameOf } from './scope-reader.js';
