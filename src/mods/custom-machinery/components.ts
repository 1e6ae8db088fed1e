import { type Fields, type Schema, schema } from '../../plugin-api.js';
import { entries, flag, integer, optional, resolveType, typed, unchecked, variant, word } from './codecs.js';
import { ownFluid, ownItem } from './values.js';

const { anything, changes, idOrTag, lazy, openStruct, since, string, until } = schema;

/** The special slots, with the first release of each. They were variants until 1.21 made them types. */
const SPECIAL_SLOTS: Readonly<Record<string, string>> = {
  fuel: '1.16',
  upgrade: '1.16',
  energy: '1.18',
  fluid: '1.18',
  result: '1.18',
  filter: '1.19',
};

/** These need no declaration and have no settings, but they may be declared. */
const IMPLICIT =
  'position time command fuel effect weather entity light block structure drop function data sky working_core durability';

const mode = optional(word('input', 'output', 'both', 'none'));
const limit = optional(integer());
const config = since('1.18', unchecked);

function filter(registry: string, old: Schema): Fields {
  const listOf = optional(entries(idOrTag(registry)));
  return {
    filter: until('1.21', optional(entries(old)), { help: 'list them under "whitelist" or "blacklist"' }),
    whitelist: changes(optional(flag), ['1.21', listOf]),
    blacklist: since('1.21', listOf),
  };
}

function slots(): Fields {
  const specials = Object.entries(SPECIAL_SLOTS);
  const variants = {
    default: anything,
    ...Object.fromEntries(specials.map(([name, first]) => [name, since(first, anything)])),
  };
  const variantName = string('a slot variant', (name, walk) => {
    resolveType(name, 'slot variant', variants, walk);
  });
  const slot = variant(
    {
      id: string(),
      mode,
      capacity: limit,
      max_input: since('1.18', limit),
      max_output: since('1.18', limit),
      config,
      locked: since('1.19', optional(flag)),
      tanks: since('1.18', optional(entries(string()))),
      variant: until('1.21', optional(variantName), { help: 'use a type such as custommachinery:item_upgrade' }),
      ...filter('item', ownItem),
    },
    { lock: 'locked', varient: 'variant' },
  );
  return { item: slot, ...Object.fromEntries(specials.map(([name]) => [`item_${name}`, since('1.21', slot)])) };
}

export const component: Schema = lazy(() =>
  typed('component type', {
    ...slots(),
    fluid: variant({
      id: string(),
      capacity: changes(integer(), ['1.21', integer(1)]),
      mode,
      maxInput: limit,
      maxOutput: limit,
      config,
      unique: since('1.19', optional(flag)),
      ...filter('fluid', ownFluid),
    }),
    energy: variant({ capacity: integer(1), maxInput: optional(integer(0)), maxOutput: optional(integer(0)), config }),
    experience: since(
      '1.19',
      variant(
        { capacity: integer(1), retrieve: optional(flag), slots: optional(entries(string())) },
        { slot: 'slots' },
      ),
    ),
    redstone: variant({
      powertopause: limit,
      craftingpoweroutput: limit,
      idlepoweroutput: limit,
      erroredpoweroutput: limit,
      pausedpoweroutput: since('1.18', limit),
      comparatorinputtype: optional(string()),
      comparatorinputid: optional(string()),
      config,
    }),
    chunkload: since('1.19', variant({ radius: optional(integer(1, 32)) })),
    ...Object.fromEntries(IMPLICIT.split(' ').map((name) => [name, openStruct({})])),
  }),
);
