import type { Release } from '../../src/game/releases.js';
import { IdLists } from './id-lists.js';
import { REGISTRIES } from './registries.js';
import type { Sightings } from './sightings.js';
import type { Rows } from './write.js';

type RowsOf = (release: Release) => Rows | undefined;

/** Every table of `data/`, by name. */
export function tablesFrom(sightings: Sightings): Map<string, RowsOf> {
  const lists = new IdLists(sightings);
  const asSeen =
    (table: string): RowsOf =>
    (release) => {
      const rows = sightings.of(table, release);
      return rows && { trust: 'exact', rows };
    };
  const nearest =
    (table: string): RowsOf =>
    (release) =>
      asSeen(table)(release) ?? { trust: 'partial', rows: sightings.before(table, release) };

  const seenTables = sightings.names().filter((name) => name.startsWith('tag-members/') || name === 'block-states');
  return new Map<string, RowsOf>([
    ...[...REGISTRIES.keys()].map((registry): [string, RowsOf] => [
      `ids/${registry}`,
      (release) => lists.of(registry, release),
    ]),
    ...seenTables.map((table): [string, RowsOf] => [table, asSeen(table)]),
    ['block-models', nearest('block-models')],
    ['stack-sizes', nearest('stack-sizes')],
  ]);
}
