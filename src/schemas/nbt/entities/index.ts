import type { Clock } from '../../../core/era.js';
import { type Id, isVanilla, parseId, pathOf } from '../../../core/id.js';
import { stringOf } from '../../../core/value.js';
import { listed } from '../../../core/words.js';
import {
  anything,
  around,
  dependent,
  lazy,
  openStruct,
  opt,
  type Schema,
  struct,
  type Walk,
} from '../../vocabulary/index.js';
import { unknownKey } from '../../vocabulary/rules.js';
import { typedData } from '../embedded.js';
import { anyRecordOf, type NbtRecord } from '../record.js';
import { savedId } from '../values.js';
import { animals } from './animals.js';
import { mob } from './bases.js';
import { displays } from './displays.js';
import { monsters } from './monsters.js';
import { objects } from './objects.js';
import { people } from './people.js';
import { projectiles } from './projectiles.js';

const MOST_OWNERS_NAMED = 8;

let declared: ReadonlyMap<string, NbtRecord> | undefined;

function entityRecords(): ReadonlyMap<string, NbtRecord> {
  declared ??= new Map(
    [animals, monsters, people, projectiles, displays, objects].flatMap((family) => Object.entries(family())),
  );
  return declared;
}

/**
 * The data of an entity whose type is not known. A key is only wrong if no entity has it. A mod's entity may have any
 * key, so with mods only those that all mobs share are checked.
 */
export const anyEntity: Schema = lazy(() => {
  const vanilla = anyRecordOf(entityRecords().values());
  const shared = openStruct({}, mob);
  return dependent((_value, walk) => (walk.target.environment.modded ? shared : vanilla));
});

/** Names the entities that do have a key. */
function adviseOnOwners(key: string, { target, ids }: Walk): string | undefined {
  const owners = [...entityRecords()]
    .filter(
      ([type, { table }]) =>
        table(target).fields.has(key) && ids.status('entity_type', `minecraft:${type}`) === 'present',
    )
    .map(([type]) => type);
  if (owners.length > MOST_OWNERS_NAMED) return 'other types of entity have it, but not this one';
  return owners.length ? `it belongs to ${listed(owners, 'and', MOST_OWNERS_NAMED)}` : undefined;
}

/** Undefined for a type whose keys are not known. */
export function typeHasKey(type: Id, key: string, clock: Clock): boolean | undefined {
  return entityRecords().get(pathOf(type))?.table(clock).fields.has(key);
}

/** The data of an entity of one type. That of a mod's entity is free. */
export function entityOfType(type: Id): Schema {
  const fields = isVanilla(type) ? entityRecords().get(pathOf(type)) : undefined;
  if (!fields) return anything;
  return around(fields, (_value, walk, checkInner) => {
    const first = walk.issues.length;
    checkInner();
    for (const issue of walk.issues.splice(first)) {
      const isOwnKey = issue.rule === unknownKey && issue.path.length === walk.path.length + 1;
      const owners = isOwnKey && !issue.stray?.isRenamed ? adviseOnOwners(String(issue.path.at(-1)), walk) : undefined;
      walk.issues.push(owners ? { ...issue, help: owners, meant: undefined } : issue);
    }
  });
}

function namedById(): Schema {
  return dependent((value) => {
    if (value.id === undefined) return anyEntity;
    const type = parseId(stringOf(value.id) ?? '?');
    return type ? entityOfType(type) : anything;
  });
}

/** An entity that names its own type, as a passenger does. */
export const entityWithId: Schema = lazy(() => struct({ id: savedId('entity_type') }, namedById()));

export const entityByOptionalId: Schema = lazy(() => struct({ id: opt(savedId('entity_type')) }, namedById()));

/** The component `entity_data`. */
export const entityComponent: Schema = lazy(() => typedData('entity_type', namedById()));
