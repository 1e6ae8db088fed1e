import { once } from '../../src/core/collections.js';
import { type Era, era, includes, toVersion } from '../../src/core/era.js';
import { ITEM_MODEL_DEFINITIONS } from '../../src/game/behaviour/assets.js';
import type { Trust } from '../../src/game/data/game-data.js';
import type { Release } from '../../src/game/releases.js';
import { renames } from '../../src/game/rename-table.js';
import { expandBraces, MISSING } from './corrections.js';
import { isOutOfItsTime } from './history.js';
import { REGISTRIES } from './registries.js';
import type { Sightings } from './sightings.js';
import type { Rows } from './write.js';

/** Where a list borrowed from other releases cannot be tested against the game, or is known to miss ids. */
const BORROWED_IS_PARTIAL: readonly (readonly [registries: RegExp, when: Era])[] = [
  [
    /^(?!function$|tags\/function$|entity_type$|potion$|fluid$|dimension|stat_type$|assets\/blockstates$)/,
    era.until('1.13.1'),
  ],
  [/^(?:loot_table|custom_stat|block_entity_type)$/, era.until('1.14')],
  [/^(?:worldgen\/|dimension_type$)/, era.between('1.16', '1.18')],
  [/^(?:structure|translation_key|assets\/(?:font|models|post_effect|sounds|textures|atlases|equipment))$/, era.always],
];

/** Where the history makes a borrowed list equal to the game's, as the test against its generated data shows. */
const BORROWED_IS_EXACT: readonly (readonly [registries: RegExp, when: Era])[] = [
  [/^(?:tags\/|worldgen\/(?!biome$))/, era.between('1.18.2', '26.1')],
];

/** That no package shows an id proves nothing, so a list without any is trusted only if it is named here. */
const KNOWN_TO_BE_EMPTY: readonly (readonly [registries: RegExp, when: Era])[] = [
  [/^(?:tags\/)?function$/, era.always],
  [/^(?:tags\/|(?:predicate|item_modifier)$)/, era.until('26.3')],
];

/** Where even a package's own list for the release is not exact. */
const SEEN_IS_ONLY: readonly (readonly [registries: RegExp, when: Era, trust: Trust])[] = [
  [/^translation_key$/, era.until('26.1'), 'partial'],
  [/^(?:tags\/|recipe$)/, era.between('1.14', '1.14.4'), 'superset'],
  [/^assets\/textures$/, era.until('26.1'), 'superset'],
  // A snapshot counts as its release, so the names that five maps had in the snapshots pass too.
  [/^(?:item|villager_trade|tags\/worldgen\/structure)$/, era.since('26.3'), 'superset'],
];

function applyRenames(ids: Set<string>, registry: string, { version }: Release): void {
  const changes = renames().filter((change) => change.registry === registry);
  for (const { from, to, same, done } of changes) {
    if (includes(done, version) && ids.delete(from) && same && to) ids.add(to);
  }
  for (const { from, to, same, done } of changes.toReversed()) {
    if (!includes(done, version) && same && to && ids.delete(to)) ids.add(from);
  }
}

/** Turns sightings into a list, with its trust, for every registry and release. */
export class IdLists {
  private readonly itemsEver = once(() => this.sightings.ever('ids/item'));

  constructor(private readonly sightings: Sightings) {}

  of(registry: string, release: Release): Rows | undefined {
    if (!includes(REGISTRIES.get(registry) ?? era.never, release.version)) return undefined;
    const seen = this.sightings.of(`ids/${registry}`, release);
    const rows = new Set(seen ?? this.borrowed(registry, release));
    applyRenames(rows, registry, release);
    for (const [name, when, ids] of MISSING) {
      if (name === registry && includes(when, release.version)) for (const id of expandBraces(ids)) rows.add(id);
    }
    const applies = ([registries, when]: readonly [RegExp, Era, Trust?]): boolean =>
      registries.test(registry) && includes(when, release.version);
    if (seen) return { rows, trust: SEEN_IS_ONLY.find(applies)?.[2] ?? 'exact' };
    if (!rows.size) return { rows, trust: KNOWN_TO_BE_EMPTY.some(applies) ? 'exact' : 'partial' };
    if (BORROWED_IS_PARTIAL.some(applies)) return { rows, trust: 'partial' };
    return { rows, trust: BORROWED_IS_EXACT.some(applies) ? 'exact' : 'superset' };
  }

  private idsOf(registry: string, release: Release): ReadonlySet<string> {
    return this.of(registry, release)?.rows ?? new Set();
  }

  /** The lists of the nearest releases, less what this one cannot have, plus what its own things imply. */
  private borrowed(registry: string, release: Release): string[] {
    const near = [...this.sightings.around(`ids/${registry}`, release)].filter(
      (id) => !isOutOfItsTime(registry, id, release.version),
    );
    const each = (name: string, prefix: string): string[] => Array.from(this.idsOf(name, release), (id) => prefix + id);
    switch (registry) {
      case 'assets/blockstates':
        return each('block', '');
      case 'assets/items':
        return each('item', '');
      case 'assets/models': {
        const blockModels =
          this.sightings.of('block-models', release) ?? this.sightings.around('block-models', release);
        const others = near.filter((id) => !id.startsWith('block/'));
        return [
          ...Array.from(blockModels, (row) => row.replace(/ .*/, '')),
          ...this.aboutKnownItems(others, /^item\/(.*)/, release),
          ...(includes(ITEM_MODEL_DEFINITIONS, release.version) ? [] : each('item', 'item/')),
        ];
      }
      case 'loot_table': {
        const blockTables = release.version >= toVersion('1.14') ? each('block', 'blocks/') : [];
        return [
          ...near.filter((id) => !/^(?:blocks|entities)\/\w+$/.test(id)),
          ...blockTables,
          ...each('entity_type', 'entities/'),
        ];
      }
      case 'advancement': {
        const recipes = this.idsOf('recipe', release);
        return near.filter((id) => !/^recipes\/.*\//.test(id) || recipes.has(id.slice(id.lastIndexOf('/') + 1)));
      }
      case 'recipe':
        return this.aboutKnownItems(near, /^(.*?)(?:_from_|$)/, release);
      default:
        return near;
    }
  }

  /** Drops the ids that are named after an item of other releases. */
  private aboutKnownItems(ids: readonly string[], itemIn: RegExp, release: Release): string[] {
    const items = this.idsOf('item', release);
    return ids.filter((id) => {
      const item = itemIn.exec(id)?.[1] ?? '';
      return items.has(item) || !this.itemsEver().has(item);
    });
  }
}
