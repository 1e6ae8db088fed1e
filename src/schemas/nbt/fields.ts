import { isCompound } from '../../core/value.js';
import { each } from '../common/basics.js';
import { blockState } from '../common/block-state.js';
import { savedItem } from '../items/stack.js';
import { customName, nbtText } from '../text/in-nbt.js';
import {
  anyId,
  around,
  between,
  type Fields,
  lazy,
  openStruct,
  type Schema,
  since,
  until,
} from '../vocabulary/index.js';
import { commandString } from './command-strings.js';
import { type NbtRecord, record } from './record.js';
import { isMatching } from './saved-data.js';
import { blockPos, flag, integer, listOf, long, orEmpty, qualified, savedId, uuid } from './values.js';

/** For a key that the game only kept for itself, and that is left in data copied from an older release. */
export const LEFTOVER = { harmless: true };

export const freeCompound: Schema = lazy(() => openStruct({}));

export const items: Schema = lazy(() => listOf(savedItem));

export const xyz: NbtRecord = record(() => each('X Y Z', integer));

/** A UUID as it was saved in a compound of its own before 1.16. */
export const uuidHalves: NbtRecord = record(() => each('M L', long));

/** A UUID that was two longs, `<old>Most` and `<old>Least`, before 1.16. */
export function uuidKey(name: string, old: string = name): Fields {
  return { ...each(`${old}Most ${old}Least`, until('1.16', long, { renamedTo: name })), [name]: since('1.16', uuid) };
}

/** A position that was a compound under another name before 1.20.5. */
export function positionKey(old: string, name: string): Fields {
  return {
    [old]: until('1.20.5', xyz, { renamedTo: name, help: 'write it as [I;x,y,z]' }),
    [name]: since('1.20.5', blockPos),
  };
}

/** A position that was three keys before 1.21.5. */
export function splitPositionKey(prefix: string, name: string): Fields {
  const old = until('1.21.5', integer, { renamedTo: name, help: 'write it as [I;x,y,z]' });
  return { ...each(`${prefix}X ${prefix}Y ${prefix}Z`, old), [name]: since('1.21.5', blockPos) };
}

/** A key that only changed its name in `release`. With `first`, the old name is no older than that. */
export function renamedKey(release: string, old: string, name: string, schema: Schema, first = '1.13'): Fields {
  return {
    [old]: between(first, release, schema, { renamedTo: name, sameValue: true }),
    [name]: since(release, schema),
  };
}

/** A block state in saved data, where the name has its namespace. */
export const savedBlockState: Schema = lazy(() => {
  const name = qualified(anyId);
  return around(blockState, (value, walk, checkInner) => {
    const first = walk.issues.length;
    const { partial } = walk;
    // Properties may be left out here in every release.
    walk.partial = partial || (isCompound(value) && 'Name' in value);
    checkInner();
    walk.partial = partial;
    if (walk.issues.length > first || !isMatching(walk) || !isCompound(value) || value.Name === undefined) return;
    walk.child('Name', name, value.Name);
  });
});

export const lootTable: Schema = lazy(() => orEmpty(savedId('loot_table')));

export const lootContainer: NbtRecord = record(() => ({ Items: items, LootTable: lootTable, LootTableSeed: long }));

export const commandRunner: NbtRecord = record(() => ({
  Command: commandString,
  CustomName: customName,
  SuccessCount: integer,
  LastOutput: orEmpty(nbtText),
  LastExecution: long,
  ...each('TrackOutput UpdateLastExecution', flag),
}));

/** A table that does not exist is the usual way to get no drops, and is named for that. */
export const lootTableOrNone: Schema = lazy(() =>
  around(lootTable, (value, _walk, checkInner) => {
    if (typeof value !== 'string' || !/(?:^|[:/])(?:empty|none|nothing|null|air)$/.test(value)) checkInner();
  }),
);
