import type { Plugin } from '../plugin-api.js';
import { craftTweaker } from './crafttweaker/index.js';
import { CUSTOM_MACHINERY_PLUGINS } from './custom-machinery/index.js';
import { jarEvidence } from './ids/jar-evidence.js';
import { kubeJs } from './kubejs/index.js';
import { LOADER_PLUGINS } from './loaders/index.js';
import { nova } from './nova/index.js';
import { terraFirmaCraft } from './terrafirmacraft/index.js';

/** Of two sources of ids the earlier one is believed, so scripts come before what jars suggest. */
export const BUILT_IN_PLUGINS: readonly Plugin[] = [
  ...LOADER_PLUGINS,
  kubeJs,
  craftTweaker,
  jarEvidence,
  ...CUSTOM_MACHINERY_PLUGINS,
  nova,
  terraFirmaCraft,
];
