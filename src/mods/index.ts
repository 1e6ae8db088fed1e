import type { Plugin } from '../plugin-api.js';
import { craftTweaker } from './crafttweaker/index.js';
import { CUSTOM_MACHINERY_PLUGINS } from './custom-machinery/index.js';
import { ftbQuests } from './ftb-quests/index.js';
import { jarEvidence } from './ids/jar-evidence.js';
import { kubeJs } from './kubejs/index.js';
import { LOADER_PLUGINS } from './loaders/index.js';
import { modFolders } from './mod-folders/index.js';
import { modTags } from './mod-tags/index.js';
import { nova } from './nova/index.js';
import { patchouli } from './patchouli/index.js';
import { recipeTypes } from './recipe-types/index.js';
import { terraFirmaCraft } from './terrafirmacraft/index.js';

/** Of two sources of ids the earlier one is believed, so scripts come before what jars suggest. */
export const BUILT_IN_PLUGINS: readonly Plugin[] = [
  ...LOADER_PLUGINS,
  kubeJs,
  craftTweaker,
  jarEvidence,
  ftbQuests,
  patchouli,
  recipeTypes,
  modFolders,
  modTags,
  ...CUSTOM_MACHINERY_PLUGINS,
  nova,
  terraFirmaCraft,
];
