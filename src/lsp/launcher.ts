// dist/lsp.cjs, which starts the server.
import { runBundle } from '../boot/bundle.js';

export const { saveCodeCache } = runBundle('server');
