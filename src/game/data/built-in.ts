import { getOrMake } from '../../core/collections.js';
import type { Version } from '../../core/era.js';
import { type Id, isVanilla, pathOf, qualify } from '../../core/id.js';
import type { BlockStates } from '../../core/ids.js';
import type { Release } from '../releases.js';
import { flagsNeededBy } from './experiments.js';
import type { GameData, IdList } from './game-data.js';
import { builtInTable } from './table.js';

const statesByText = new Map<string, BlockStates>();

/** Reads `facing=north,south lit=false,true`. Equal text gives the same object, so that releases can share work. */
export function toBlockStates(text: string): BlockStates {
  return getOrMake(statesByText, text, () => {
    const properties = text ? text.split(' ').map((property) => property.split('=')) : [];
    return new Map(properties.map(([name = '', values = '']) => [name, values.split(',')]));
  });
}

/** The text that `toBlockStates` reads, the same whatever order the properties and values come in. */
export function blockStatesText(properties: Readonly<Record<string, readonly string[]>>): string {
  const inOrder = (a: string, b: string): number => Number(a) - Number(b) || (a < b ? -1 : 1);
  return Object.entries(properties)
    .map(([name, values]) => `${name}=${values.toSorted(inOrder).join(',')}`)
    .sort()
    .join(' ');
}

class BuiltInData implements GameData {
  private readonly lists = new Map<string, IdList | undefined>();
  private readonly keyed = new Map<string, ReadonlyMap<string, string> | undefined>();

  constructor(private readonly version: Version) {}

  list(registry: string): IdList | undefined {
    return getOrMake(this.lists, registry, () => {
      const table = builtInTable(`ids/${registry}`);
      const trust = table?.trust(this.version);
      if (!table || !trust) return undefined;
      const ids = new Set(table.rows(this.version).map(qualify));
      // A superset is made of what its sources show, so one without an id only says that they showed nothing.
      return { trust: trust === 'superset' && !ids.size ? 'partial' : trust, ids };
    });
  }

  lookUp(table: string, id: Id): string | undefined {
    if (!isVanilla(id)) return undefined;
    return getOrMake(this.keyed, table, () => builtInTable(table)?.keyed(this.version))?.get(pathOf(id));
  }

  blockStates(block: Id): BlockStates | undefined {
    const text = this.lookUp('block-states', block);
    return text === undefined ? undefined : toBlockStates(text);
  }

  stackSize(item: Id): number | undefined {
    return Number(this.lookUp('stack-sizes', item)) || undefined;
  }

  tagEntries(registry: string, tag: Id): readonly string[] | undefined {
    const members = this.lookUp(`tag-members/${registry.replace(/^tags\//, '')}`, tag);
    return members?.split(' ').filter(Boolean).map(qualify);
  }

  requiredFeatures(registry: string, id: Id): readonly Id[] | undefined {
    return flagsNeededBy(registry, id, this.version, this.list(registry)?.ids.has(id) ?? false);
  }

  file(): undefined {
    return undefined;
  }
}

const byRelease = new Map<Version, BuiltInData>();

function dataOf({ version }: Release): BuiltInData {
  return getOrMake(byRelease, version, () => new BuiltInData(version));
}

/** The tables of `data/` for one release. Each is read on first use. */
export function builtInData(release: Release): GameData {
  return dataOf(release);
}

/** The parent and texture variables of one of the game's block models, as a row of `data/block-models.txt`. */
export function vanillaModelRow(model: Id, release: Release): string | undefined {
  return dataOf(release).lookUp('block-models', model);
}
