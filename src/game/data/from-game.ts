import { getOrMake, once } from '../../core/collections.js';
import { Clock } from '../../core/era.js';
import { type Id, isVanilla, pathOf, qualify } from '../../core/id.js';
import type { BlockStates } from '../../core/ids.js';
import { elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';
import { ASSET_KINDS } from '../asset-kinds.js';
import { DATA_KINDS, TAG_KINDS } from '../data-kinds.js';
import { folderOf } from '../kinds.js';
import type { Release } from '../releases.js';
import { blockStatesText, toBlockStates } from './built-in.js';
import type { GameData, IdList } from './game-data.js';
import { type GameFiles, type GameLayout, layoutOf } from './game-layout.js';
import { releaseOf } from './game-release.js';
import { newestRegistryName } from './registry-names.js';

export interface GivenGame {
  readonly release: Release;
  /** Its exact data, with `builtIn` for whatever it does not hold. */
  over(builtIn: GameData): GameData;
}

const DATA = 'data/minecraft';
const EXPERIMENTS = `${DATA}/datapacks`;
/** The generators of 1.18 to 1.19.2 wrote worldgen among the reports. */
const DATA_FOLDERS = [DATA, 'reports/worldgen/minecraft', 'reports/minecraft'];
/** The launcher fetches most of these apart from the jar, and the game's code adds the overworld. */
const NEVER_WHOLE = new Set(['assets/sounds', 'assets/lang', 'assets/font', 'dimension']);

const kindsByName = once(() => new Map([...DATA_KINDS, ...TAG_KINDS, ...ASSET_KINDS].map((kind) => [kind.name, kind])));

function keysOf(value: Value | undefined): string[] {
  return isCompound(value) ? Object.keys(value) : [];
}

/** What the given files hold, read as one release would lay them out. */
class Contents {
  readonly blocks: Value | undefined;
  private readonly registries: Value | undefined;
  private readonly listings = new Map<string, readonly string[]>();

  constructor(readonly layout: GameLayout) {
    this.blocks = layout.json('reports/blocks.json');
    this.registries = layout.json('reports/registries.json');
  }

  folder(registry: string, release: Release): string | undefined {
    const kind = kindsByName().get(registry);
    return kind && folderOf(kind, new Clock(release.version));
  }

  filesIn(root: string, registry: string, release: Release): Id[] {
    const folder = this.folder(registry, release);
    const extension = kindsByName().get(registry)?.extension;
    if (!folder || !extension || NEVER_WHOLE.has(registry)) return [];
    return getOrMake(this.listings, `${root}/${folder}`, (path) => this.layout.below(path))
      .filter((path) => path.endsWith(extension))
      .map((path) => `minecraft:${path.slice(0, -extension.length)}`);
  }

  /** Undefined where the files hold none: a kind that is absent is unknown, not empty. */
  ids(registry: string, release: Release): Set<Id> | undefined {
    const roots = registry.startsWith('assets/') ? ['assets/minecraft'] : DATA_FOLDERS;
    const files = roots.flatMap((root) => this.filesIn(root, registry, release));
    const ids = files.length ? files : this.registered(registry, release);
    return ids.length ? new Set(ids) : undefined;
  }

  private registered(registry: string, { version }: Release): Id[] {
    if (registry === 'block' && this.blocks) return keysOf(this.blocks);
    if (registry === 'item' && !this.registries) return keysOf(this.layout.json('reports/items.json'));
    const name = keysOf(this.registries).find((key) => newestRegistryName(key, version) === registry);
    return name ? keysOf(valueAt(this.registries, name, 'entries')) : [];
  }
}

interface OwnList extends IdList {
  /** The ids that only an experiment's data pack has, with its flag. */
  readonly experimental: ReadonlyMap<Id, Id[]>;
}

class GivenData implements GameData {
  private readonly lists = new Map<string, OwnList | undefined>();
  private readonly states = new Map<Id, BlockStates | undefined>();
  private readonly flags = once(
    () => new Set(this.contents.layout.below(EXPERIMENTS).map((path) => path.split('/')[0])),
  );

  constructor(
    private readonly contents: Contents,
    private readonly release: Release,
    private readonly builtIn: GameData,
  ) {}

  private ownList(registry: string): OwnList | undefined {
    return getOrMake(this.lists, registry, () => {
      const ids = this.contents.ids(registry, this.release);
      if (!ids) return undefined;
      const experimental = new Map<Id, Id[]>();
      for (const flag of this.flags()) {
        for (const id of this.contents.filesIn(`${EXPERIMENTS}/${flag}/${DATA}`, registry, this.release)) {
          if (!ids.has(id)) getOrMake(experimental, id, () => []).push(`minecraft:${flag}`);
        }
      }
      for (const id of experimental.keys()) ids.add(id);
      // The empty loot table was built into the code and had no file.
      if (registry === 'loot_table' && this.builtIn.list(registry)?.ids.has('minecraft:empty'))
        ids.add('minecraft:empty');
      return { trust: 'exact', ids, experimental };
    });
  }

  list(registry: string): IdList | undefined {
    return this.ownList(registry) ?? this.builtIn.list(registry);
  }

  blockStates(block: Id): BlockStates | undefined {
    return getOrMake(this.states, block, () => {
      const report = valueAt(this.contents.blocks, block);
      if (!report) return this.builtIn.blockStates(block);
      const properties = valueAt(report, 'properties');
      const values = keysOf(properties).map((name) => [name, elementsOf(valueAt(properties, name)).map(String)]);
      return toBlockStates(blockStatesText(Object.fromEntries(values)));
    });
  }

  stackSize(item: Id): number | undefined {
    return this.builtIn.stackSize(item);
  }

  tagEntries(registry: string, tag: Id): readonly string[] | undefined {
    const folder = this.contents.folder(registry.replace(/^(?:tags\/)?/, 'tags/'), this.release);
    const file = folder && isVanilla(tag) ? this.file(`${DATA}/${folder}/${pathOf(tag)}.json`) : undefined;
    if (!file) return this.builtIn.tagEntries(registry, tag);
    return elementsOf(valueAt(file, 'values'))
      .flatMap((entry) => stringOf(entry) ?? stringOf(valueAt(entry, 'id')) ?? [])
      .map((entry) => (entry.startsWith('#') ? `#${qualify(entry.slice(1))}` : qualify(entry)));
  }

  requiredFeatures(registry: string, id: Id): readonly Id[] | undefined {
    const own = this.ownList(registry);
    if (own && !own.ids.has(id)) return undefined;
    if (own && !this.builtIn.list(registry)?.ids.has(id)) return own.experimental.get(id);
    return own?.experimental.get(id) ?? this.builtIn.requiredFeatures(registry, id);
  }

  file(path: string): Value | undefined {
    const { layout } = this.contents;
    const found = DATA_FOLDERS.map((folder) => path.replace(DATA, folder)).find((other) => layout.has(other));
    return found === undefined ? undefined : layout.json(found);
  }
}

/** Reads what `--game` names. Throws `UsageError` if it is no game. */
export function readGame(files: GameFiles): GivenGame {
  const contents = new Contents(layoutOf(files));
  const release = releaseOf(contents.layout, (candidate, registry) => contents.ids(registry, candidate));
  return { release, over: (builtIn) => new GivenData(contents, release, builtIn) };
}
