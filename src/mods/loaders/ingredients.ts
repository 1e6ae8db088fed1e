import { era, isCompound, type Schema, schema, type Target, type Value, vanilla } from '../../plugin-api.js';
import { type Family, familyOf } from './presence.js';
import { wrongLoaderKey } from './rules.js';
import { loaderTyped, unchecked, whenKeyed } from './typed.js';

const { anything, bareTag, bool, holderSet, id, lazy, list, openStruct, opt, since, Type, until } = schema;

const NEOFORGE_PREFIXES_ITS_KEY = era.since('1.21.2');

const difference = lazy(() => openStruct({ base: vanilla.ingredient, subtracted: vanilla.ingredient }));
const parts = lazy(() => list(vanilla.ingredient, 1));
const group = lazy(() => whenKeyed('ingredients', openStruct({ ingredients: parts }), openStruct({ children: parts })));

const forgeIngredient = lazy(() =>
  loaderTyped('forge', 'type', 'ingredient type', {
    compound: group,
    nbt: openStruct({ item: opt(id('item')), nbt: unchecked }),
    partial_nbt: openStruct({ item: opt(id('item')), items: opt(list(id('item'))), nbt: anything }),
    difference,
    intersection: group,
  }),
);

function neoforgeIngredient(key: string): Schema {
  return lazy(() =>
    loaderTyped('neoforge', key, 'ingredient type', {
      compound: group,
      difference,
      intersection: group,
      block_tag: openStruct({ tag: bareTag('block') }),
      nbt: until('1.20.5', openStruct({})),
      components: since(
        '1.20.5',
        openStruct({ items: holderSet('item'), components: vanilla.componentPatch, strict: opt(bool) }),
      ),
      custom_display: openStruct({ base: vanilla.ingredient }),
    }),
  );
}

const fabricIngredient = lazy(() =>
  loaderTyped('fabric', 'fabric:type', 'ingredient type', {
    all: openStruct({ ingredients: parts }),
    any: openStruct({ ingredients: parts }),
    difference,
    nbt: until('1.20.5', openStruct({ base: vanilla.ingredient, nbt: unchecked, strict: opt(bool) })),
    components: since('1.20.5', openStruct({ base: vanilla.ingredient, components: vanilla.componentPatch })),
    custom_data: since('1.20.5', openStruct({ base: vanilla.ingredient, nbt: anything })),
  }),
);

const plainKeyed = neoforgeIngredient('type');
const prefixKeyed = neoforgeIngredient('neoforge:ingredient_type');

const outdatedKey = schema.refine(openStruct({}), (_value, walk) => {
  walk.fail({
    rule: wrongLoaderKey,
    severity: 'error',
    message: 'NeoForge no longer reads the "type" of an ingredient',
    fix: { replace: '"neoforge:ingredient_type"' },
    help: 'the key became "neoforge:ingredient_type" in 1.21.2',
    below: ['type'],
    key: true,
  });
});

/** The schema of a custom ingredient, and undefined for one that the loader leaves to the game. */
function customSchema(value: Value, target: Target): Schema | undefined {
  if (!isCompound(value)) return undefined;
  const known = familyOf(target);
  const mayBe = (family: Family): boolean => known === undefined || known === family;
  if ('fabric:type' in value && mayBe('fabric')) return fabricIngredient;
  const isPrefixed = 'neoforge:ingredient_type' in value;
  if (isPrefixed && mayBe('neoforge') && target.has(NEOFORGE_PREFIXES_ITS_KEY)) return prefixKeyed;
  const { type } = value;
  if (typeof type !== 'string' || known === 'fabric') return undefined;
  if (known === 'forge') return /^(?:minecraft:)?item$/.test(type) ? openStruct({}) : forgeIngredient;
  if (known === 'neoforge') return target.has(NEOFORGE_PREFIXES_ITS_KEY) ? outdatedKey : plainKeyed;
  if (!type.includes(':') || type.startsWith('minecraft:')) return undefined;
  return type.startsWith('neoforge:') ? plainKeyed : forgeIngredient;
}

export function withCustomIngredients(base: Schema): Schema {
  const extended: Schema = {
    check(value, walk) {
      const holdsCustom = Array.isArray(value) && value.some((entry) => customSchema(entry, walk.target));
      walk.check(holdsCustom ? mixedList : (customSchema(value, walk.target) ?? base), value);
    },
    gather: (value, walk, into) => into.add(customSchema(value, walk.target) ?? base, value, walk),
    types: (walk) => base.types(walk) | Type.object,
    describe: (clock) => base.describe(clock),
  };
  const mixedList = list(extended);
  return extended;
}
