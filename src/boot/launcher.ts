import { runBundle } from './bundle.js';

// Short names make a third less to read at start-up, and a stack trace or a profile that says nothing.
const bundle = runBundle<typeof import('./entry.js')>(process.env.PACKLINT_DEBUG ? 'bundle.debug' : 'bundle');

export const { main, api } = bundle.exported;
export const { saveCodeCache } = bundle;
