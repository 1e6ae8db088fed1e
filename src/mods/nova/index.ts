import { era, type Plugin, type Source, type StackContext, type Workspace } from '../../plugin-api.js';
import { checkRecipes } from './recipes.js';
import { invalidUpgradeValues, unreadNovaFile } from './rules.js';
import { checkUpgradeValues } from './upgrade-values.js';

/** From Nova 0.18 on, each addon has a folder of its own under `plugins`. */
const ADDONS_ARE_PLUGINS = era.since('1.21.4');

function isNovaItself(plugin: Source): boolean {
  return /(?:^|\/)plugins\/Nova$/.test(plugin.path);
}

function isAddonRoot(source: Source): boolean {
  return (
    source.hasFile('nova-addon.yml') ||
    ((source.hasFile('addon.yml') || source.hasFolder('configs')) && source.entries('recipes').length > 0)
  );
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
    .filter((plugin) => isNovaItself(plugin) || looksLikeAddon(plugin));
}

/** The folders that hold an addon's `recipes` and `configs`: in a server, or in the addon's own jar or resources. */
function addonsOf({ gameFolders, packs }: Workspace): Source[] {
  const roots = [...gameFolders, ...packs.filter((pack) => pack.linted).map((pack) => pack.source)];
  const addons = [...roots.filter(isAddonRoot), ...gameFolders.flatMap(addonsOfServer)];
  return [...new Map(addons.map((addon) => [addon.path, addon])).values()];
}

function reportOldPlaces(context: StackContext, own: Source): void {
  const recipe = own.files('recipes').find((path) => path.endsWith('.json'));
  const values = own.files('configs').find((path) => /^configs\/[^/]+\/upgrade_values\.yml$/.test(path));
  for (const path of [recipe, values]) {
    const folder = path === recipe ? 'recipes' : 'configs';
    if (!path) continue;
    context.report({
      file: own.file(path),
      rule: unreadNovaFile,
      message: `Nova no longer reads the ${folder} of addons from plugins/Nova`,
      effect: 'they are not used',
      help: `move them to plugins/<Addon>/${folder}; the documentation still gives the old place`,
    });
  }
}

function checkAddons(context: StackContext): void {
  const { target, workspace } = context;
  const isOldPlaceRead = !target.has(ADDONS_ARE_PLUGINS) || target.environment.releaseIsGuessed;
  for (const addon of addonsOf(workspace)) {
    if (isNovaItself(addon) && !isOldPlaceRead) {
      reportOldPlaces(context, addon);
      continue;
    }
    checkRecipes(context, addon);
    checkUpgradeValues(context, addon);
  }
}

/** Nova is a Paper plugin, and its files are not data packs. */
export const nova: Plugin = {
  name: 'nova',
  enabled: (_target, workspace) => addonsOf(workspace).length > 0,
  passes: [{ name: 'nova', rules: [unreadNovaFile, invalidUpgradeValues], stack: checkAddons }],
};
