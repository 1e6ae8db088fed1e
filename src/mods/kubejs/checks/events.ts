import { didYouMean, type Era, era, type Finding, listed, once, type StackContext } from '../../../plugin-api.js';
import { EVENT_GROUPS, KUBEJS_6 } from '../eras.js';
import type { Folder } from '../folders.js';
import type { Followed } from '../modpack-scripts.js';
import { wrongEvent } from '../rules.js';
import type { Listener } from '../trace.js';
import { reportFailure, siteOf } from './reporting.js';

/** By group and by the folders that may listen. `-` marks an event that 1.21 dropped, and `+` one that it brought. */
const DECLARED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  StartupEvents: { startup: 'init postInit registry modifyCreativeTab -recipeSchemaRegistry' },
  WorldgenEvents: { startup: '-add -remove' },
  ServerEvents: {
    server: `loaded unloaded tick tags recipes afterRecipes command commandRegistry specialRecipeSerializers
      compostableRecipes -customCommand -lowPriorityData -highPriorityData -genericLootTables -blockLootTables
      -entityLootTables -giftLootTables -fishingLootTables -chestLootTables +registry +generateData +basicCommand
      +basicPublicCommand +recipeMappingRegistry +recipeSchemaRegistry +modifyRecipeResult +modifyRecipeIngredient`,
  },
  ClientEvents: {
    startup: '-init +blockEntityRendererRegistry +entityRendererRegistry +menuScreenRegistry',
    client: `loggedIn loggedOut tick lang leftDebugInfo rightDebugInfo atlasSpriteRegistry -highPriorityAssets
      -painterUpdated -paintScreen +generateAssets +particleProviderRegistry +highlight`,
  },
  ItemEvents: {
    startup: 'modification toolTierRegistry modelProperties -armorTierRegistry',
    client: '-tooltip +dynamicTooltips',
    'server client': `rightClicked firstRightClicked firstLeftClicked canPickUp pickedUp dropped entityInteracted crafted
      smelted foodEaten +modifyTooltips +destroyed`,
  },
  BlockEvents: {
    startup: 'modification',
    server: '+drops +randomTick',
    'server client': `rightClicked leftClicked placed broken farmlandTrampled detectorChanged detectorPowered
      detectorUnpowered +blockEntityTick +startedFalling +stoppedFalling +picked`,
  },
  EntityEvents: { 'server client': 'death spawned checkSpawn -hurt +beforeHurt +afterHurt +drops' },
  LevelEvents: { server: 'loaded unloaded +saved', 'server client': 'tick beforeExplosion afterExplosion' },
  PlayerEvents: {
    server: 'loggedIn loggedOut respawned chat decorateChat advancement +cloned',
    'server client':
      'tick inventoryOpened inventoryClosed inventoryChanged chestOpened chestClosed +stageAdded +stageRemoved',
  },
  NetworkEvents: { 'server client': 'dataReceived' },
  JEIEvents: {
    client:
      '-subtypes -hideItems -hideFluids -hideCustom -removeCategories -removeRecipes -addItems -addFluids -information',
  },
};

const events = once(() => {
  const table = new Map<string, { readonly folders: readonly string[]; readonly era: Era }>();
  for (const [group, byFolders] of Object.entries(DECLARED)) {
    for (const [folders, names] of Object.entries(byFolders)) {
      for (const [, mark, name] of names.matchAll(/([-+]?)(\w+)/g)) {
        const span = mark === '-' ? era.until('1.21') : mark === '+' ? era.since('1.20.5') : era.always;
        table.set(`${group}.${name}`, { folders: folders.split(' '), era: span });
      }
    }
  }
  return table;
});

/** What has taken the place of an old global. */
const SUCCESSORS: Readonly<Record<string, string>> = {
  onEvent: 'listen through a group, as in ServerEvents.recipes(event => ...)',
  onForgeEvent: 'write ForgeEvents.onEvent(...)',
  java: 'write Java.loadClass(...)',
  settings: 'these settings are now in kubejs/config/dev.properties',
};
const THROWS = 'it throws, and the rest of the script does not run';

type Fault = Omit<Finding, 'rule'>;

function inFolders(folders: readonly string[]): string {
  return listed(
    folders.map((folder) => `${folder}_scripts`),
    'or',
  );
}

function folderOfOldEvent(name: string): Folder | undefined {
  if (/^(?:item|block|fluid)\.(?:registry|modification)$/.test(name)) return 'startup';
  if (/^(?:recipes|(?:item|block|fluid|entity_type)\.tags)$|^tags\.|^server\./.test(name)) return 'server';
  return /^(?:jei|rei)\.|^item\.tooltip$/.test(name) ? 'client' : undefined;
}

function beforeGroups({ group, name }: Listener, folder: Folder): Fault | undefined {
  if (Object.hasOwn(DECLARED, group) || group === 'Java' || group === 'ForgeEvents') {
    const help = group === 'Java' ? 'write java(...)' : "listen as in onEvent('recipes', event => ...)";
    return { message: `KubeJS has no ${group}`, versioned: true, effect: THROWS, help };
  }
  const home = group === 'onEvent' && name ? folderOfOldEvent(name) : undefined;
  // Startup scripts hear the events of all folders.
  if (!home || home === folder || folder === 'startup') return undefined;
  const message = `the event ${name} is not sent to ${folder} scripts`;
  return { message, severity: 'warning', effect: 'the handler never runs', help: `move it to ${inFolders([home])}` };
}

function withGroups({ target }: StackContext, { group, name }: Listener, folder: Folder): Fault | undefined {
  if (Object.hasOwn(SUCCESSORS, group))
    return { message: `KubeJS no longer has ${group}`, versioned: true, effect: THROWS, help: SUCCESSORS[group] };
  if (/^Forge(?:Mod)?Events$/.test(group) && folder !== 'startup' && target.has(KUBEJS_6))
    return { message: `only startup scripts have ${group}`, effect: THROWS, help: 'move it to startup_scripts' };
  if (!Object.hasOwn(DECLARED, group)) return undefined;
  const written = `${group}.${name}`;
  const event = events().get(written);
  if (event && target.has(event.era)) {
    if (event.folders.includes(folder)) return undefined;
    const help = `move it to ${inFolders(event.folders)}`;
    return { message: `${folder} scripts cannot listen to ${written}`, effect: THROWS, help };
  }
  // An add-on may add to the group.
  const help = event ? undefined : didYouMean(written, events().keys());
  if (!event && !help) return undefined;
  const message = `KubeJS has no event ${written}`;
  return {
    message,
    versioned: true,
    severity: 'warning',
    effect: 'KubeJS logs an error, and the handler never runs',
    help,
  };
}

export function checkEvents(context: StackContext, followed: Followed): void {
  if (context.target.environment.releaseIsGuessed) return;
  const { folder, trace } = followed;
  const said = new Set<string>();
  for (const listener of trace.listeners) {
    if (listener.branch.guards.length || listener.script !== followed.script) continue;
    const fault = context.target.has(EVENT_GROUPS)
      ? withGroups(context, listener, folder)
      : beforeGroups(listener, folder);
    if (!fault || said.has(fault.message)) continue;
    said.add(fault.message);
    reportFailure(context, followed, { ...fault, rule: wrongEvent, ...siteOf(listener) }, !listener.branch.parent);
  }
}
