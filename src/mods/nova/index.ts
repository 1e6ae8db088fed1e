import type { Plugin, Source, StackContext, Workspace } from '../../plugin-api.js';
import { checkRecipes } from './recipes.js';
import { invalidUpgradeValues, unreadNovaRecipe } from './rules.js';
import { checkUpgradeValues } from './upgrade-values.js';

function isAddonRoot(source: Source): boolean {
  return source.hasFile('nova-addon.yml') || (source.hasFile('addon.yml') && source.entries('recipes').length > 0);
}

/** Other plugins have `recipes` and `configs` folders too, so an addon is told by what lies in them. */
function looksLikeAddon(plugin: Source): boolean {
  const hasTypedRecipes = plugin.entries('recipes').some(({ name }) => name === 'minecraft' || name === 'machines');
  return hasTypedRecipes || plugin.entries('configs').length > 0;
}

function addonsOfServer(server: Source): Source[] {
  const plugins = server.entries('plugins');
  if (!plugins.some(({ name }) => /^nova(?:$|[-_ .])/i.test(name))) return [];
  return plugins
    .filter(({ isFolder }) => isFolder)
    .map(({ name }) => server.folder(`plugins/${name}`))
    .filter((plugin) => plugin.path.endsWith('/Nova') || looksLikeAddon(plugin));
}

/** The folders that hold an addon's `recipes` and `configs`: in a server, or in the addon's own jar or resources. */
function addonsOf({ gameFolders, packs }: Workspace): Source[] {
  const roots = [...gameFolders, ...packs.filter((pack) => pack.linted).map((pack) => pack.source)];
  const addons = [...roots.filter(isAddonRoot), ...gameFolders.flatMap(addonsOfServer)];
  return [...new Map(addons.map((addon) => [addon.path, addon])).values()];
}

function checkAddons(context: StackContext): void {
  for (const addon of addonsOf(context.workspace)) {
    checkRecipes(context, addon);
    checkUpgradeValues(context, addon);
  }
}

/** Nova is a Paper plugin, and its files are not data packs. */
export const nova: Plugin = {
  name: 'nova',
  enabled: (_target, workspace) => addonsOf(workspace).length > 0,
  passes: [{ name: 'nova', rules: [unreadNovaRecipe, invalidUpgradeValues], stack: checkAddons }],
};
