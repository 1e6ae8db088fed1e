import type { Plugin, StackContext } from '../../plugin-api.js';
import { checkEvents } from './checks/events.js';
import { checkReplacements, checkUses } from './checks/ids.js';
import { checkCompiles, checkConstants, checkHeader } from './checks/loading.js';
import { checkNames } from './checks/names.js';
import { checkCalls, checkRecipeIds } from './checks/recipes.js';
import { checkTextures } from './checks/textures.js';
import { SCRIPTS_ARE_CHECKED } from './eras.js';
import { scriptedIds } from './made-ids.js';
import { mentionsInScripts } from './mentions.js';
import { scriptsOf } from './modpack-scripts.js';
import { kubeRoots } from './presence.js';
import { KUBEJS_RULES } from './rules.js';

function checkScripts(context: StackContext): void {
  if (!context.target.has(SCRIPTS_ARE_CHECKED)) return;
  const { all, live } = scriptsOf(context);
  if (!all.some(({ script }) => context.workspace.isAskedAbout(script.file.path))) return;
  for (const placed of all) {
    checkHeader(context, placed);
    if (placed.loads === false) context.countChecked(placed.script.file);
  }
  // A script that does not compile is one finding.
  const compiling = live.filter((followed) => checkCompiles(context, followed));
  checkNames(context, live, compiling);
  for (const followed of compiling) {
    checkConstants(context, followed);
    checkEvents(context, followed);
    if (followed.trace.isCut) context.notice(`The ids in ${followed.script.file.path} were only partly followed.`);
  }
  checkTextures(context, compiling);
  checkCalls(context, compiling);
  checkUses(context, compiling);
  checkRecipeIds(context, compiling);
  checkReplacements(context, compiling);
}

/** Scripts are parsed, and their values followed. They are never run. */
export const kubeJs: Plugin = {
  name: 'kubejs',
  enabled: (_target, workspace) => kubeRoots(workspace).length > 0,
  ids: (context) => scriptedIds(context),
  passes: [
    { name: 'kubejs', rules: KUBEJS_RULES, mentions: (context) => mentionsInScripts(context), stack: checkScripts },
  ],
};
