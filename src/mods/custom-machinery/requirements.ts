import { era, type Fields, once, type Schema, schema, vanilla } from '../../plugin-api.js';
import { decimal, entries, flag, integer, optional, typed, unchecked, variant, word } from './codecs.js';
import {
  block,
  box,
  comparator,
  itemIngredient,
  mode,
  nbt,
  ownFluid,
  ownItem,
  range,
  sizedFluid,
  sizedItem,
} from './values.js';

const { anyId, changes, id, lazy, map, matching, readAs, since, string, until } = schema;

export const WEATHERS = ['clear', 'rain', 'snow', 'thunder'];

const fraction = optional(decimal(0, 1));
const maybeFlag = optional(flag);
const name = optional(string());

/** Which of `chance` and `delay` a requirement had before 1.21 gave both to all. */
interface Extras {
  readonly chance?: string;
  readonly delay?: string;
  readonly aliases?: Readonly<Record<string, string>>;
}

const ALWAYS = '1.16';
const CHANCY: Extras = { chance: ALWAYS };
const TIMED: Extras = { chance: '1.18', delay: '1.18' };

function requirement(fields: Fields, { chance = '1.21', delay = '1.21', aliases }: Extras = {}): Schema {
  const common = { chance: since(chance, fraction), delay: since(delay, fraction), info: since('1.19', unchecked) };
  return variant({ ...common, jei: until('1.18', maybeFlag), ...fields }, aliases);
}

function stores(): Fields {
  const into = (field: Schema, help: string): Schema => until('1.21', field, { renamedTo: 'ingredient', help });
  const old = (field: Schema): Schema => until('1.21', field, { help: 'it belongs in "ingredient"' });
  const fluid = requirement(
    {
      mode,
      fluid: into(ownFluid, 'write "ingredient": {"fluid": ..., "amount": ...}'),
      amount: old(integer()),
      nbt: old(nbt),
      ingredient: since('1.21', sizedFluid),
      tank: name,
    },
    CHANCY,
  );
  const energy = requirement({ mode, amount: integer() }, CHANCY);
  const experience = since(
    '1.19',
    requirement({ mode, amount: integer(), form: optional(word('point', 'level')) }, CHANCY),
  );
  const item = requirement(
    {
      mode,
      item: into(ownItem, 'write "ingredient": {"item": ..., "count": ...}, whatever the wiki\'s example shows'),
      amount: old(integer()),
      nbt: old(nbt),
      ingredient: since('1.21', sizedItem),
      slot: name,
    },
    CHANCY,
  );
  // The mod's form for later releases is not settled, so only what all its forms share is checked.
  const laterItem = schema.openStruct({ mode });
  return {
    item: changes(item, ['1.21.2', laterItem]),
    durability: requirement(
      {
        mode,
        item: itemIngredient,
        amount: integer(1),
        nbt: until('1.21', nbt),
        break: since('1.18', maybeFlag),
        slot: name,
      },
      CHANCY,
    ),
    item_transform: since(
      '1.18',
      requirement(
        {
          input: itemIngredient,
          input_amount: optional(integer(1)),
          input_slot: name,
          input_nbt: until('1.21', nbt),
          output: optional(id('item')),
          output_amount: optional(integer(1)),
          output_slot: name,
          copy_nbt: maybeFlag,
        },
        CHANCY,
      ),
    ),
    item_filter: since(
      '1.19',
      requirement(
        { ingredient: readAs('hand', vanilla.ingredient, era.until('1.20.2')), slot: name },
        { aliases: { item: 'ingredient' } },
      ),
    ),
    loot_table: requirement({
      table: id('loot_table', { fails: false, effect: 'the recipe makes nothing', track: true }),
      luck: optional(decimal()),
    }),
    fluid,
    fluid_per_tick: fluid,
    energy,
    energy_per_tick: energy,
    experience,
    experience_per_tick: experience,
    fuel: requirement({ amount: optional(integer(0)) }),
  };
}

function actions(): Fields {
  const entityFilter = optional(entries(id('entity_type')));
  const phase = word('starting', 'crafting_tickable', 'crafting_delayed', 'ending');
  return {
    command: requirement(
      {
        command: vanilla.commandString,
        phase: until('1.21', phase, { help: 'use "tick" and "delay"' }),
        tick: since('1.21', maybeFlag),
        permissionlevel: optional(integer()),
        log: maybeFlag,
      },
      { chance: ALWAYS, delay: ALWAYS },
    ),
    block: requirement(
      {
        mode,
        action: word('check', 'break', 'destroy', 'place', 'replace_break', 'replace_destroy'),
        pos: box,
        amount: optional(integer()),
        comparator: optional(comparator),
        block: optional(block),
        filter: optional(entries(block)),
        whitelist: maybeFlag,
      },
      { ...TIMED, delay: ALWAYS },
    ),
    entity: requirement(
      {
        mode,
        action: word('check_amount', 'check_health', 'consume_health', 'kill'),
        amount: integer(),
        radius: integer(),
        filter: entityFilter,
        whitelist: maybeFlag,
      },
      TIMED,
    ),
    drop: requirement(
      {
        mode,
        action: word('check', 'consume', 'produce'),
        input: optional(changes(entries(ownItem), ['1.21', vanilla.ingredient])),
        output: optional(id('item')),
        nbt: until('1.21', nbt),
        whitelist: maybeFlag,
        amount: optional(integer(1)),
        radius: optional(integer(1)),
      },
      { chance: ALWAYS, delay: ALWAYS },
    ),
    effect: requirement(
      {
        effect: id('mob_effect'),
        time: integer(),
        radius: integer(),
        level: optional(integer()),
        filter: entityFilter,
        finish: maybeFlag,
      },
      TIMED,
    ),
    structure: requirement(
      {
        pattern: entries(entries(string())),
        keys: map(matching(/^.$/s, 'one character'), block),
        action: since('1.19', optional(word('check', 'destroy', 'break', 'place_break', 'place_destroy'))),
        destroy: schema.between('1.18', '1.19', maybeFlag),
        drops: schema.between('1.18', '1.19', maybeFlag),
      },
      TIMED,
    ),
    chunkload: since('1.19', requirement({ radius: optional(integer(1, 32)) })),
    function: schema.openStruct({}),
    speed: requirement({}),
  };
}

function conditions(): Fields {
  const place = (registry: string): Schema => {
    const filter = entries(id(registry, { fails: false, effect: 'it never matches' }));
    return requirement({ filter, blacklist: maybeFlag });
  };
  const level = changes(integer(), ['1.18', range]);
  const compared = until('1.18', optional(comparator));
  const axis = since('1.18', optional(range));
  return {
    biome: place('worldgen/biome'),
    dimension: place('dimension'),
    time: requirement({
      times: until('1.18', entries(matching(/^(?:>>|>=|==|<=|<<)[+-]?\d+$/, 'a comparison such as ">=6000"')), {
        renamedTo: 'range',
      }),
      range: since('1.18', range),
    }),
    redstone: requirement({ power: level, comparator: compared }),
    light: requirement({ light: level, comparator: compared, sky: maybeFlag }),
    position: requirement({ positions: until('1.18', optional(entries(string()))), x: axis, y: axis, z: axis }),
    weather: requirement({ weather: word(...WEATHERS), onmachine: maybeFlag }),
    button: since('1.18', requirement({ id: string(), inverse: maybeFlag })),
    sky: since('1.18', requirement({})),
    working_core: since('1.21', requirement({ core: optional(integer(0)), recipe: optional(anyId) })),
  };
}

export const requirementTypes = once((): Fields => ({ ...stores(), ...actions(), ...conditions() }));

export const anyRequirement = lazy(() => typed('requirement type', requirementTypes()));
