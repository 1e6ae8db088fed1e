import { defineFact } from '../../core/fact.js';
import { type Id, parseId } from '../../core/id.js';
import { elementsOf, isCompound, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { COMPOUND_FOR_SNBT, TYPED_DATA_IDS } from '../../game/behaviour/nbt.js';
import { describeRepeatedKey } from '../../syntax/file-rules.js';
import { parseNbtPath } from '../../syntax/nbt-path.js';
import { parseSnbt } from '../../syntax/snbt/parse.js';
import { noteName } from '../names.js';
import {
  anything,
  around,
  changes,
  either,
  lazy,
  openStruct,
  type Schema,
  string,
  struct,
  swallowed,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { anyBlockEntity } from './block-entities.js';
import { anyEntity, entityByOptionalId, entityOfType } from './entities/index.js';
import { converted, freeCompound } from './from-json.js';
import { checkNested } from './nested.js';
import { savedData, unlessMatching } from './saved-data.js';
import { savedId } from './values.js';

/** A string that holds a compound in SNBT. */
export function snbtString(schema: Schema): Schema {
  return string('a string that holds SNBT', (text, walk) => {
    const parsed = parseSnbt(text, walk.target);
    for (const key of (!parsed.fault && parsed.repeatedKeys) || []) walk.warn(describeRepeatedKey(key));
    if (parsed.fault) {
      const { message, help } = parsed.fault;
      walk.fail({ rule: invalidValue, message: `${walk.subject()} is not valid SNBT: ${message}`, help });
    } else if (isCompound(parsed.value)) checkNested(schema, parsed.value, 'nbt', walk);
    else
      walk.fail({ rule: invalidValue, message: `${walk.subject()} must hold a compound in { }, not ${quote(text)}` });
  });
}

/** SNBT in a string, or since 1.20.5 the compound itself. */
export function orSnbt(schema: Schema): Schema {
  const inString = snbtString(schema);
  const compound = converted(schema);
  return around(either(openStruct({}), inString), (value, walk, checkInner) => {
    if (!walk.target.has(COMPOUND_FOR_SNBT)) inString.check(value, walk);
    else if (isCompound(value)) compound.check(value, walk);
    else checkInner();
  });
}

/** Data that an item keeps as it is given, for what it places. Only its `id` is checked when the item is read. */
export function typedData(registry: string, fields: Schema): Schema {
  const type = savedId(registry, { fails: TYPED_DATA_IDS });
  const unread = swallowed(type, 'the item loads, but its data fits nothing that it places');
  const id = openStruct({
    id: around(type, (value, walk) =>
      (typeof value === 'string' && !walk.target.has(TYPED_DATA_IDS) ? unread : type).check(value, walk),
    ),
  });
  const rest = savedData('merge', struct({ id: anything }, fields));
  const data = around(id, (value, walk, checkId) => {
    checkId();
    if (isCompound(value)) rest.check(value, walk);
  });
  const [compound, compoundOrString] = [converted(data), orSnbt(data)];
  return unlessMatching(
    changes(compound, ['1.21', compoundOrString], ['1.21.9', compound], ['1.21.11', compoundOrString]),
  );
}

/** What a predicate asks of the data of an entity or a block entity. */
function nbtFilter(owner: Schema): Schema {
  return orSnbt(savedData('match', owner));
}

const ENTITY_TYPE = defineFact<Id | undefined>('entity type');

/** Lets `entityNbt` inside a predicate know the one type of entity that the predicate asks for. */
export function namingEntityType(predicate: Schema): Schema {
  return around(predicate, (value, walk, checkInner) => {
    const written = isCompound(value) ? (value.type ?? value.entity_type ?? value['minecraft:entity_type']) : undefined;
    walk.providing(ENTITY_TYPE, typeof written === 'string' ? parseId(written) : undefined, checkInner);
  });
}

export const entityNbt: Schema = lazy(() =>
  nbtFilter(
    around(anyEntity, (value, walk, checkAny) => {
      for (const tag of elementsOf(valueAt(value, 'Tags'))) noteName('tag', tag, walk);
      const type = walk.provided(ENTITY_TYPE);
      if (type) entityOfType(type).check(value, walk);
      else checkAny();
    }),
  ),
);

export const blockEntityNbt: Schema = lazy(() => nbtFilter(anyBlockEntity));

/** An entity that is kept as it is given, and loaded later: by a spawner, or from a structure. */
export const spawnedEntity: Schema = lazy(() => {
  const entity = savedData('load', entityByOptionalId);
  return unlessMatching(
    converted(
      around(entity, (value, walk, checkEntity) => (isCompound(value) ? checkEntity() : walk.mismatch(entity, value))),
    ),
  );
});

/** Free-form data. */
export const compoundOrSnbt: Schema = lazy(() => orSnbt(anything));

/** The same in a component, which at first took no string. */
export const customData: Schema = lazy(() => changes(freeCompound, ['1.21', compoundOrSnbt]));

export const nbtPathString: Schema = lazy(() =>
  string('an NBT path', (text, walk) => {
    const { fault } = parseNbtPath(text, walk.target);
    if (!fault) return;
    walk.fail({ rule: invalidValue, message: `${quote(text)} is not an NBT path: ${fault.message}`, help: fault.help });
  }),
);
