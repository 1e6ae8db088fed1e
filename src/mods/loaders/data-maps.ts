import {
  checkJson,
  era,
  type FileContext,
  isCompound,
  type Kind,
  loadConditions,
  namespaceOf,
  nearest,
  once,
  type Pass,
  pathOf,
  type Schema,
  schema,
} from '../../plugin-api.js';
import { wrongLoaderFolder } from './rules.js';
import { whenKeyed } from './typed.js';

const { isInstalled, ownConditionsHold } = loadConditions;
const { anyId, anything, bool, either, float, id, idOrTag, int, list, map, opt, string, struct } = schema;

export const DATA_MAP: Kind = {
  name: 'neoforge:data_map',
  noun: 'data map',
  side: 'data',
  folders: [{ name: 'data_maps', era: era.since('1.20.3') }],
  extension: '.json',
  merges: true,
  lenient: era.always,
  failure: 'NeoForge cannot apply this data map',
};

/** A value is an object, or just its main field. */
function short(field: string, value: Schema, others: Readonly<Record<string, Schema>> = {}): Schema {
  return either(value, struct({ [field]: value, ...others }));
}

const builtInMaps = once(
  (): ReadonlyMap<string, Schema> =>
    new Map([
      ['item/compostables', short('chance', float(0, 1), { can_villager_compost: opt(bool) })],
      ['item/furnace_fuels', short('burn_time', int(1))],
      ['block/oxidizables', short('next_oxidation_stage', id('block'))],
      ['block/waxables', short('waxed', id('block'))],
      ['block/strippables', short('stripped_block', id('block'))],
      ['entity_type/monster_room_mobs', short('weight', int(0))],
      ['entity_type/parrot_imitations', short('sound', id('sound_event'))],
      ['entity_type/acceptable_villager_distances', short('acceptable_villager_distance', float())],
      ['game_event/vibration_frequencies', short('frequency', int(1, 15))],
      ['villager_profession/raid_hero_gifts', short('loot_table', id('loot_table', { fails: false, track: true }))],
      ['worldgen/biome/villager_types', short('villager_type', id('villager_type'))],
    ]),
);

const VANILLA_REGISTRY = /^(item|block|fluid|entity_type|game_event|villager_profession|worldgen\/biome)\/[^/]+$/;

function entriesOf(key: Schema, value: Schema): Schema {
  const entry = whenKeyed('value', struct({ value, replace: opt(bool) }), value);
  const entries = map(key, entry);
  return {
    ...anything,
    check(written, walk) {
      if (!isCompound(written)) return walk.check(entries, written);
      // An entry may have conditions of its own, and is looked up only if they hold.
      const read = Object.entries(written).filter(([, content]) => ownConditionsHold(content, walk));
      walk.check(entries, Object.fromEntries(read));
    },
  };
}

function shapeOf(registry: string | undefined, value: Schema): Schema {
  const key = registry
    ? idOrTag(registry, {}, { fails: false })
    : string('an id or a #tag', (text, walk) => walk.check(anyId, text.replace(/^#/, '')));
  return struct({
    values: entriesOf(key, value),
    replace: opt(bool),
    remove: opt(either(list(either(key, struct({ key, remover: opt(anything) }))), map(key, anything))),
  });
}

function meantMap(path: string): string | undefined {
  const names = [...builtInMaps().keys()];
  const fileName = path.slice(path.lastIndexOf('/') + 1);
  return names.find((name) => name.endsWith(`/${fileName}`)) ?? nearest(path, names);
}

function checkDataMap(file: FileContext): void {
  const { id: mapId, pack } = file.resource;
  const namespace = namespaceOf(mapId);
  const path = pathOf(mapId);
  const builtIn = builtInMaps().get(path);
  const isOwn = namespace === 'neoforge';
  const isInstalledMod = isInstalled(namespace, file.target.environment) && namespace !== 'minecraft';
  const misspelt = isOwn && !builtIn ? meantMap(path) : undefined;
  if (misspelt || (builtIn && !isOwn && (!isInstalledMod || pack.modIds.includes(namespace)))) {
    file.report({
      rule: wrongLoaderFolder,
      message: `there is no data map ${path} in the namespace ${namespace}`,
      effect: 'NeoForge logs the file and ignores it',
      help: `move it to data/neoforge/data_maps/${misspelt ?? path}.json`,
    });
  } else if (isOwn || isInstalledMod) {
    checkJson(file, shapeOf(VANILLA_REGISTRY.exec(path)?.[1], (isOwn && builtIn) || anything));
  }
}

export const dataMaps: Pass = { name: 'data maps', rules: [], files: { [DATA_MAP.name]: checkDataMap } };
