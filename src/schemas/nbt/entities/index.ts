import { type Id, isVanilla, parseId, pathOf } from '../../../core/id.js';
import { stringOf } from '../../../core/value.js';
import { anything, dependent, lazy, opt, type Schema, struct } from '../../vocabulary/index.js';
import { typedData } from '../embedded.js';
import { anyRecordOf, type NbtRecord } from '../record.js';
import { savedId } from '../values.js';
import { animals } from './animals.js';
import { displays } from './displays.js';
import { monsters } from './monsters.js';
import { objects } from './objects.js';
import { people } from './people.js';
import { projectiles } from './projectiles.js';

let declared: ReadonlyMap<string, NbtRecord> | undefined;

function entityRecords(): ReadonlyMap<string, NbtRecord> {
  declared ??= new Map(
    [animals, monsters, people, projectiles, displays, objects].flatMap((family) => Object.entries(family())),
  );
  return declared;
}

/** The data of an entity whose type is not known. A key is only wrong if no entity has it. */
export const anyEntity: Schema = lazy(() => anyRecordOf(entityRecords().values()));

/** The data of an entity of one type. That of a mod's entity is free. */
export function entityOfType(type: Id): Schema {
  return (isVanilla(type) && entityRecords().get(pathOf(type))) || anything;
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
