// The entry of dist/server.js. The library picks the channel from the arguments, and sends `console` to the editor's log.
import { createConnection } from 'vscode-languageserver/node';
import { tuneForServer } from '../cli/tuning.js';
import * as api from '../index.js';
import { serve } from './server.js';

export { withDefaultFlags as aroundLoading } from '../cli/tuning.js';

tuneForServer();

// A plugin that imports the package must get the classes that run it, and dist/index.js looks here first.
Object.assign(globalThis, { [Symbol.for('mc-packlint')]: api });

const connection = createConnection();
// A plugin may leave a timer or a promise that fails later, which is no reason to leave the user without a server.
process.on('uncaughtException', (error) => connection.console.error(error.stack ?? String(error)));
serve(connection);
