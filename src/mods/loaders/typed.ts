import {
  type Fields,
  isCompound,
  namespaceOf,
  nearest,
  parseId,
  pathOf,
  quote,
  type Schema,
  schema,
  type Walk,
} from '../../plugin-api.js';
import { FAMILY_NAMES, type Family, familyOf } from './presence.js';
import { unknownLoaderType } from './rules.js';

const { anyId, anything, dependent, openStruct, struct } = schema;

/** No mod registers a type in these. `fabric` is left out, as mods port its types to the other loaders. */
const RESERVED = new Set(['minecraft', 'forge', 'neoforge']);
const ANY_FIELDS = openStruct({});

/** Mods that are ported to Fabric keep Forge's names, so there only its own types can be judged. */
function isReserved(namespace: string, family: Family): boolean {
  return namespace === family || (family === 'fabric' ? namespace === 'minecraft' : RESERVED.has(namespace));
}

function pickVariant(family: Family, key: string, noun: string, variants: Fields, name: string, walk: Walk): Schema {
  const id = parseId(name);
  if (id === undefined || !isReserved(namespaceOf(id), family)) return ANY_FIELDS;
  const names = Object.keys(variants).filter((other) => variants[other]?.types(walk));
  const path = pathOf(id);
  const isOwn = namespaceOf(id) === family;
  if (isOwn && names.includes(path)) return variants[path] ?? ANY_FIELDS;
  const meant = names.includes(path) ? path : nearest(path, names);
  const isOfOtherRelease = Object.hasOwn(variants, path);
  // A loader may gain types, and without a loader nothing says that these keys are read.
  const isCertain = (meant !== undefined || isOfOtherRelease) && !walk.target.environment.beyondKnown;
  if (isCertain && (isOwn || familyOf(walk.target) === family)) {
    walk.fail({
      rule: unknownLoaderType,
      message: `${FAMILY_NAMES[family]} has no ${noun} ${quote(name)}`,
      versioned: isOfOtherRelease && meant !== path,
      meant: meant && `${family}:${meant}`,
      help: meant ? `did you mean ${family}:${meant}?` : `its types are ${names.join(', ')}`,
      below: [key],
    });
  }
  return ANY_FIELDS;
}

/** An object whose type, under `key`, is one of the loader's `variants` or one that a mod adds. */
export function loaderTyped(family: Family, key: string, noun: string, variants: Fields): Schema {
  return struct(
    { [key]: anyId },
    dependent((value, walk) => {
      const name = value[key];
      return typeof name === 'string' ? pickVariant(family, key, noun, variants, name, walk) : ANY_FIELDS;
    }),
  );
}

/** A variant that only one of Forge and NeoForge has. `key` is the key that names it. */
export function onlyOn(family: Family, key: string, instead: string, shape: Schema): Schema {
  return dependent((value, walk) => {
    const known = familyOf(walk.target);
    if (known === undefined || known === family) return shape;
    const message = `${FAMILY_NAMES[known]} has no ${quote(String(value[key]))}`;
    walk.fail({ rule: unknownLoaderType, message, help: instead, below: [key] });
    return ANY_FIELDS;
  });
}

/** Takes objects that have `key` from `base`, and gives them to `instead`. */
export function whenKeyed(key: string, instead: Schema, base: Schema): Schema {
  return {
    check: (value, walk) => walk.check(isCompound(value) && key in value ? instead : base, value),
    gather: (value, walk, into) => into.add(key in value ? instead : base, value, walk),
    types: (walk) => base.types(walk) | schema.Type.object,
    describe: (clock) => base.describe(clock),
  };
}

/** Adds optional fields to an object schema. */
export function withFields(fields: Fields): (base: Schema) => Schema {
  return (base) => {
    const extended = struct(fields, base);
    return Object.keys(fields).reduce((rest, key) => whenKeyed(key, extended, rest), base);
  };
}

export const unchecked: Schema = schema.opt(anything);
