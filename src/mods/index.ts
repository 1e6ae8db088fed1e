import type { Plugin } from '../passes/plugin.js';

export const BUILT_IN_PLUGINS: readonly Plugin[] = [];
