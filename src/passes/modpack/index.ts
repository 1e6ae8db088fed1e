import type { Pass } from '../../semantics/pass.js';
import { checkInstallations } from './installations.js';
import { MODPACK_RULES } from './rules.js';

/** What the loader makes of the mods folder, before any pack is read. */
export const modpackPass: Pass = {
  name: 'modpack',
  rules: MODPACK_RULES,
  stack(context) {
    const { ownMods, installations } = context.workspace;
    if (ownMods.length || installations.length) checkInstallations(context);
  },
};
