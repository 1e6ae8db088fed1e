// The command and the library share one bundle, so a plugin that imports the package gets the classes that run it.
export { main } from '../cli/main.js';
export * as api from '../index.js';
