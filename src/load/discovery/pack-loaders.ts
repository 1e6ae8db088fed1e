import { includes } from '../../core/era.js';
import { didYouMean, nearest } from '../../core/near-miss.js';
import { elementsOf, stringOf, type Value, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { KUBEJS_FILES_WIN_OVER_ZIPS } from '../../game/behaviour/packs.js';
import { looseText, looseToml, readLooseJson } from '../metadata/read.js';
import { nameOf, parentOf } from '../paths.js';
import { unknownListedPack } from '../rules.js';
import type { Source } from '../source.js';
import type { Harvest, Host } from './harvest.js';
import { addListedPack, addPackFolder, type PackFolderRules } from './pack-folder.js';
import { METADATA } from './pack-shapes.js';

const GLOBAL_PACKS_CONFIGS = ['config/global_packs.toml', 'config/global_data_and_resourcepacks.toml'];
const GLOBAL_PACKS_FOLDERS = ['optional_data', 'required_data', 'required_resources'].map(
  (name) => `global_packs/${name}`,
);
const OPEN_LOADER_FOLDERS = ['openloader', 'config/openloader'].flatMap((root) =>
  ['data', 'resources', 'packs'].map((name) => `${root}/${name}`),
);

/** The folders that show that a mod loads packs from this game folder. */
export const PACK_LOADER_FOLDERS = ['kubejs', 'global_packs', 'openloader', 'config/openloader', 'config/paxi'];

/** Paths from a config, as a `Source` takes them. One that leaves the game folder matches nothing. */
function pathsIn(list: Value | undefined): string[] {
  return elementsOf(list).flatMap(
    (path) =>
      stringOf(path)
        ?.replaceAll('\\', '/')
        .replace(/^\.\/|\/+$/g, '') || [],
  );
}

/** Adds a path that is a pack, or a folder of packs. */
function addPath(harvest: Harvest, game: Source, path: string, rules: PackFolderRules): void {
  const entry = game.entries(parentOf(path)).find(({ name }) => name === nameOf(path));
  if (!entry) return;
  if (entry.isFolder && !game.hasFile(`${path}/${METADATA}`)) addPackFolder(harvest, game.folder(path), rules);
  else addListedPack(harvest, game.folder(parentOf(path)), entry, rules);
}

function globalPacksPaths(game: Source): string[] {
  const configs = GLOBAL_PACKS_CONFIGS.filter((path) => game.hasFile(path)).map((path) =>
    looseToml(looseText(game.file(path))),
  );
  return configs.flatMap((config) =>
    ['datapacks', 'resourcepacks'].flatMap((side) =>
      ['optional', 'required'].flatMap((key) => pathsIn(valueAt(config, side, key))),
    ),
  );
}

function openLoaderPaths(game: Source): string[] {
  const options = readLooseJson(game, 'config/openloader/advanced_options.json');
  return ['dataPacks', 'resourcePacks'].flatMap((side) => pathsIn(valueAt(options, side, 'additionalFolders')));
}

function addPaxi(harvest: Harvest, game: Source, rules: PackFolderRules, hasDownloads: boolean): void {
  for (const side of ['datapack', 'resourcepack']) {
    const orderFile = `config/paxi/${side}_load_order.json`;
    const listed = valueAt(readLooseJson(game, orderFile), 'loadOrder');
    if (game.hasFile(orderFile) && !Array.isArray(listed)) {
      harvest.report({
        rule: unknownListedPack,
        file: game.file(orderFile),
        message: 'the file is not JSON with a list under "loadOrder"',
        effect: 'Paxi logs it, and loads its packs in no set order',
        help: 'write it as in {"loadOrder": ["lowest.zip", "highest.zip"]}',
      });
    }
    const order = pathsIn(listed);
    const folder = game.folder(`config/paxi/${side}s`);
    const names = folder.entries().map(({ name }) => name);
    addPackFolder(harvest, folder, { ...rules, order, listedOnTop: true });
    order.forEach((name, index) => {
      if (names.includes(name)) return;
      if (game.hasFile(name) || game.hasFolder(name)) addPath(harvest, game, name, rules);
      else if (!hasDownloads) {
        harvest.report({
          rule: unknownListedPack,
          file: game.file(orderFile),
          at: { path: ['loadOrder', index] },
          message: `there is no pack ${quote(name)} in ${folder.path}`,
          effect: 'Paxi logs it and goes on',
          meant: nearest(name, names),
          help: didYouMean(name, names),
        });
      }
    });
  }
}

/** Adds the packs of Global Packs, Open Loader and Paxi. `hasDownloads` says that some may not be here yet. */
export function addGlobalPacks(harvest: Harvest, game: Source, common: PackFolderRules, hasDownloads: boolean): void {
  const paths = [
    ...GLOBAL_PACKS_FOLDERS,
    ...globalPacksPaths(game),
    'datapacks',
    ...OPEN_LOADER_FOLDERS,
    ...openLoaderPaths(game),
  ];
  const rules = { ...common, takesJars: true, otherFolders: new Set(paths.map((path) => game.folder(path).path)) };
  for (const path of new Set(paths)) if (path !== 'resourcepacks') addPath(harvest, game, path, rules);
  addPaxi(harvest, game, common, hasDownloads);
}

/** KubeJS reads its folder as one pack with no pack.mcmeta, and any zips directly in `data` and `assets`. */
export function addKubeJs(harvest: Harvest, game: Source, host: Host): void {
  if (!game.hasFolder('kubejs')) return;
  const zips = [game.folder('kubejs/data'), game.folder('kubejs/assets')].flatMap((folder) =>
    folder
      .entries()
      .flatMap(({ name, isFolder }) => (!isFolder && name.endsWith('.zip') && harvest.openArchive(folder, name)) || []),
  );
  const files = game.folder('kubejs');
  const filesWin = host.version && includes(KUBEJS_FILES_WIN_OVER_ZIPS, host.version.release.version);
  for (const source of filesWin ? [...zips, files] : [files, ...zips]) harvest.add(source, { host, type: 'loose' });
}
