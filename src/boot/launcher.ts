import { runBundle } from './bundle.js';

const bundle = runBundle<typeof import('./entry.js')>('bundle');

export const { main, api } = bundle.exported;
export const { saveCodeCache } = bundle;
