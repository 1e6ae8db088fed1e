// The command and the library share one bundle, so a plugin that imports the package gets the classes that run it.
import * as library from '../index.js';

export { main } from '../cli/main.js';
export { withDefaultFlags as aroundLoading } from '../cli/tuning.js';
export const api = library;
