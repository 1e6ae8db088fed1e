import { type Id, parseId } from '../../core/id.js';
import type { BlockStates } from '../../core/ids.js';
import { type Compound, stringOf } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import { FLOWING_FLUIDS_ARE_STATES } from '../../game/behaviour/worldgen.js';
import {
  around,
  bareTag,
  changes,
  dependent,
  either,
  hashedTag,
  holderSet,
  id,
  lazy,
  lenient,
  list,
  oneOf,
  openStruct,
  renamed,
  type Schema,
  since,
  struct,
  type Walk,
  withLeftovers,
} from '../vocabulary/index.js';
import { unknownKey } from '../vocabulary/rules.js';
import { blockId, defaultedId } from './basics.js';

type StatesOf = (owner: Id, walk: Walk) => BlockStates | undefined;

const propertySchemas = new WeakMap<BlockStates, Schema>();

/** A state that gives all of its block's properties has kept this one from the block that it was copied from. */
function isLeftover(_properties: Compound, _key: string, unused: readonly string[]): boolean {
  return !unused.length;
}

/** Says in the words of block states what is wrong with a key that the game ignores. Mods may add properties. */
function namingStrays(properties: Schema, states: BlockStates): Schema {
  return around(withLeftovers(properties, isLeftover), (_value, walk, checkProperties) => {
    const first = walk.issues.length;
    checkProperties();
    for (const issue of walk.issues.splice(first)) {
      if (issue.rule !== unknownKey) walk.issues.push(issue);
      else if (!walk.target.environment.modded) {
        const message = `this block has no property ${quote(String(issue.path.at(-1)))}`;
        const known = issue.stray?.listed;
        const advice = known ? `its properties are ${listed(known, 'and')}` : issue.help;
        const help = states.size ? advice : 'it has no properties at all';
        walk.issues.push({ ...issue, message, help, stray: undefined });
      }
    }
  });
}

/** Until 1.18 a state had to give every property. Since, a missing or bad one takes the default. */
function propertiesOf(states: BlockStates): Schema {
  let schema = propertySchemas.get(states);
  if (!schema) {
    const fields = [...states].map(([name, values]) => {
      const value = oneOf(...values);
      return [name, changes(value, ['1.18', lenient(value)])];
    });
    const properties = namingStrays(struct(Object.fromEntries(fields)), states);
    const optional = lenient(properties);
    schema = propertiesField(states.size ? changes(properties, ['1.18', optional]) : optional);
    propertySchemas.set(states, schema);
  }
  return schema;
}

function propertiesField(properties: Schema): Schema {
  return struct({
    Properties: renamed('26.3', 'properties', properties),
    properties: since('26.3', properties),
  });
}

/** A block or fluid with its properties, always as an object. */
function stateObject(ownerId: Schema, statesOf: StatesOf): Schema {
  const unknownProperties = propertiesField(lenient(openStruct({})));
  return struct(
    { Name: renamed('26.3', 'id', ownerId), id: since('26.3', ownerId) },
    dependent((value, walk) => {
      const name = stringOf(value.Name ?? value.id);
      const owner = name === undefined ? undefined : parseId(name);
      const states = owner === undefined ? undefined : statesOf(owner, walk);
      return states ? propertiesOf(states) : unknownProperties;
    }),
  );
}

export const blockStateObject: Schema = lazy(() => stateObject(blockId, (block, walk) => walk.ids.blockStates(block)));

export const blockState: Schema = lazy(() => either(blockStateObject, since('26.3', id('block'))));

export const fluidState: Schema = lazy(() => {
  const source = new Map([['falling', ['true', 'false']]]);
  const flowing = new Map([...source, ['level', [...'12345678']]]);
  const states = new Map([
    ['minecraft:water', source],
    ['minecraft:lava', source],
    ['minecraft:flowing_water', flowing],
    ['minecraft:flowing_lava', flowing],
  ]);
  const merged = new Map([
    ['level', [...'12345678']],
    ['source', ['true', 'false']],
  ]);
  const statesOf: StatesOf = (fluid, { target }) =>
    states.has(fluid) && target.has(FLOWING_FLUIDS_ARE_STATES) ? merged : states.get(fluid);
  return either(stateObject(defaultedId('fluid', 'no fluid'), statesOf), since('26.3', id('fluid')));
});

/** Blocks as a list, and from 1.18.2 also as one id or a tag. */
export const blockSet: Schema = lazy(() => changes(list(blockId), ['1.18.2', holderSet('block')]));

/** A field that took only a tag until 26.2. */
export const blockTag: Schema = lazy(() =>
  changes(bareTag('block'), ['1.18.2', hashedTag('block')], ['26.2', holderSet('block')]),
);
