import type { Plugin } from '../plugin-api.js';
import { jarEvidence } from './ids/jar-evidence.js';
import { kubeJs } from './kubejs/index.js';
import { LOADER_PLUGINS } from './loaders/index.js';

/** Of two sources of ids the earlier one is believed, so scripts come before what jars suggest. */
export const BUILT_IN_PLUGINS: readonly Plugin[] = [...LOADER_PLUGINS, kubeJs, jarEvidence];
