import type { ExampleFiles, Rule } from '../core/rule.js';

const METADATA = '{"pack": {"pack_format": 48, "description": "Demo"}}';
const TAG = 'data/demo/tags/item/pebbles.json';
const FLINT = '{"values": ["minecraft:flint"]}';

/** A small sound pack for the examples. `prefix` ends in `/` or `!/`. */
export function examplePack(prefix: string): ExampleFiles {
  return { [`${prefix}pack.mcmeta`]: METADATA, [prefix + TAG]: FLINT };
}

export const missingMetadata: Rule = {
  id: 'missing-pack-mcmeta',
  severity: 'error',
  impact: 'pack',
  summary: 'A folder or zip holds the files of a pack, but no file named exactly `pack.mcmeta`.',
  game: 'The game does not list it as a pack. Where packlint only came across the folder while searching, and a build may add the file, this is a warning.',
  example: {
    bad: { 'datapacks/demo/pack.mcmeta.txt': METADATA },
    good: { 'datapacks/demo/pack.mcmeta': METADATA },
    common: { [`datapacks/demo/${TAG}`]: FLINT },
  },
};

export const misplacedPack: Rule = {
  id: 'misplaced-pack',
  severity: 'error',
  impact: 'pack',
  summary: 'A pack lies one folder too deep or too high, as when the folder was zipped and not its content.',
  game: 'The game looks for `pack.mcmeta` directly inside each folder or zip of `datapacks`, and nowhere else.',
  example: { bad: examplePack('datapacks/demo.zip!/demo/'), good: examplePack('datapacks/demo.zip!/') },
};

export const unsupportedArchive: Rule = {
  id: 'unsupported-archive',
  severity: 'error',
  impact: 'pack',
  summary:
    'A pack is an archive that the game does not read: not named `.zip`, with `\\` or `./` in its paths, or one that Java cannot open.',
  game: 'The game opens only files whose name ends in lower-case `.zip`, and finds only paths that use `/` and have nothing in front. Java refuses a whole archive for one name that is not UTF-8, as Windows Explorer may write a name with an accent.',
  example: { bad: examplePack('datapacks/demo.ZIP!/'), good: examplePack('datapacks/demo.zip!/') },
};

function mrpack(path: string): ExampleFiles {
  const index = { formatVersion: 1, dependencies: { minecraft: '1.21.1', neoforge: '21.1.77' }, files: [{ path }] };
  return { 'modrinth.index.json': JSON.stringify(index) };
}

export const invalidManifest: Rule = {
  id: 'invalid-manifest',
  severity: 'error',
  impact: 'start',
  summary:
    "A modpack's manifest does not parse, is of another format, names no game version, or lists a file outside the game folder.",
  game: 'The launcher refuses to install or start the modpack.',
  example: { bad: mrpack('../mods/kiln.jar'), good: mrpack('mods/kiln.jar') },
};

export const unknownListedPack: Rule = {
  id: 'unknown-listed-pack',
  severity: 'warning',
  summary: "Paxi's load order cannot be read, or names a pack that is not there.",
  game: 'Paxi logs the name and goes on, so the pack that was meant is not loaded in that place.',
  example: {
    bad: { 'config/paxi/datapack_load_order.json': '{"loadOrder": ["dmeo"]}' },
    good: { 'config/paxi/datapack_load_order.json': '{"loadOrder": ["demo"]}' },
    common: examplePack('config/paxi/datapacks/demo/'),
  },
};

const BOLT_CONFIG = 'require: [bolt]\npipeline: [mecha]\ndata_pack: {load: src}\n';
const BOLT_FUNCTION = 'src/data/demo/function/main.mcfunction';

export const unbuiltSource: Rule = {
  id: 'unbuilt-source',
  severity: 'info',
  summary: 'A file in the source of a build is a template, or in a language such as Bolt, and was not checked.',
  game: 'The game never reads it. It reads what the build writes, which packlint checks in full where it is there.',
  example: {
    mc: '1.21.1',
    bad: { [BOLT_FUNCTION]: 'for word in ["one", "two"]:\n    say word\n' },
    good: { [BOLT_FUNCTION]: 'say one\nsay two\n' },
    common: { 'beet.yml': BOLT_CONFIG },
  },
};

const BLANKED_RECIPE = 'data/kiln/recipes/slag.json';

export const blankedFile: Rule = {
  id: 'blanked-file',
  severity: 'info',
  impact: 'file',
  summary: "An empty file lies over one of the game's or a mod's, to remove it.",
  game: 'The game cannot read it and drops the entry, as was meant, but logs an error on every load. A load condition that is false, or a filter, does the same quietly. Where a bad file keeps the world from opening, it stays an error.',
  example: {
    mc: '1.20.1',
    loader: 'forge',
    bad: { [BLANKED_RECIPE]: '{}' },
    good: { [BLANKED_RECIPE]: '{"type": "minecraft:crafting_shaped", "conditions": [{"type": "forge:false"}]}' },
  },
};

export const LOAD_RULES: readonly Rule[] = [
  unbuiltSource,
  blankedFile,
  missingMetadata,
  misplacedPack,
  unsupportedArchive,
  invalidManifest,
  unknownListedPack,
];
