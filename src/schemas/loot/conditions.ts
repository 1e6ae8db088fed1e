import { valueAt } from '../../core/value.js';
import { levelBasedValue } from '../enchantments/level-values.js';
import { naming } from '../names.js';
import { blockPredicate, stateProperties, withStatesOf } from '../predicates/block.js';
import { damageSourcePredicate } from '../predicates/damage.js';
import { entityPredicate } from '../predicates/entity.js';
import { itemPredicate } from '../predicates/item.js';
import { locationPredicate } from '../predicates/location.js';
import { flags, optionals } from '../predicates/parts.js';
import { checkShare } from '../unlikely.js';
import {
  anything,
  between,
  bool,
  changes,
  dependent,
  dispatch,
  either,
  type Fields,
  float,
  id,
  int,
  lazy,
  list,
  map,
  matching,
  oneOrList,
  opt,
  refine,
  renamed,
  type Schema,
  since,
  string,
  struct,
  until,
} from '../vocabulary/index.js';
import { attributeWithValue } from '../worldgen/attributes.js';
import { COMMAND_SCOPE, inScope, needing, needOf, unvalidated } from './context.js';
import { link, linkSet } from './links.js';
import { numberProvider, pointOrRange, wholeNumberProvider, wholeRange } from './numbers.js';
import { entitySource } from './sources.js';

function logic(): Fields {
  const terms = struct({ terms: changes(list(lootCondition), ['26.3', linkSet('predicate', typedCondition)]) });
  return {
    inverted: since('1.14', struct({ term: lootCondition })),
    alternative: between('1.14', '1.20', terms, { renamedTo: 'any_of', sameValue: true }),
    any_of: since('1.20', terms),
    all_of: since('1.20', terms),
    reference: between('1.15', '26.3', struct({ name: link('predicate') }), { help: 'write the id in its place' }),
  };
}

function chances(): Fields {
  const withLooting = struct({ chance: float(), looting_multiplier: float() });
  const withBonus = struct({
    unenchanted_chance: float(0, 1),
    enchanted_chance: levelBasedValue,
    enchantment: id('enchantment'),
  });
  // Gson's own reader of arrays also takes a number in quotes.
  const gsonFloat = either(float(), matching(/^-?[\d.]+$/, 'a number'));
  const byLevel = struct({
    enchantment: id('enchantment'),
    chances: changes(list(gsonFloat), ['1.20.2', list(float())], ['1.20.5', list(float(), 1)]),
  });
  return {
    random_chance: struct({
      chance: refine(
        changes(float(), ['1.21', unvalidated(numberProvider)]),
        checkShare('all tries', 'the condition always passes'),
      ),
    }),
    random_chance_with_looting: until('1.21', needing('attacker', withLooting), {
      renamedTo: 'random_chance_with_enchanted_bonus',
    }),
    random_chance_with_enchanted_bonus: since('1.21', needing('attacker', withBonus)),
    table_bonus: since('1.14', needing('tool', byLevel)),
    survives_explosion: since('1.14', needing('explosion', struct({}))),
  };
}

/** Generators went on writing `"inverse": false` long after the game had stopped reading it. */
function killedByPlayer(): Schema {
  const leftover = (harmless: boolean): Schema =>
    struct({ inverse: until('1.14', opt(bool), harmless ? { harmless } : { help: 'wrap the condition in inverted' }) });
  const [plain, inverse] = [leftover(true), leftover(false)];
  return dependent((value) => (value.inverse === false ? plain : inverse));
}

function subjects(): Fields {
  const block = struct({ block: id('block'), properties: opt(stateProperties) });
  const matchBlock = refine(needing('blockState', blockPredicate), (value, walk) => {
    const readsData = ['nbt', 'components', 'predicates'].some((key) => valueAt(value, key) !== undefined);
    if (readsData) needOf(value, 'blockEntity', walk);
  });
  return {
    entity_properties: struct({
      entity: entitySource,
      properties: until('1.14', struct(flags('on_fire minecraft:on_fire')), { renamedTo: 'predicate' }),
      predicate: since('1.14', opt(entityPredicate)),
    }),
    entity_scores: struct({ entity: entitySource, scores: map(naming('objective', string()), wholeRange) }),
    killed_by_player: needing('player', killedByPlayer()),
    damage_source_properties: since('1.14', needing('damage', struct({ predicate: opt(damageSourcePredicate) }))),
    match_tool: since('1.14', needing('tool', struct({ predicate: opt(itemPredicate) }))),
    block_state_property: between(
      '1.14',
      '26.3',
      needing('blockState', withStatesOf(block, 'block', 'properties', true)),
      {
        renamedTo: 'match_block',
        help: 'it takes "blocks" and "state"',
      },
    ),
    match_block: since('26.3', matchBlock),
    enchantment_active_check: since('1.21', needing('enchantmentActive', struct({ active: bool }))),
  };
}

function surroundings(): Fields {
  const place = struct({
    predicate: opt(locationPredicate),
    ...optionals('offsetX offsetY offsetZ', since('1.15', int())),
  });
  return {
    location_check: since('1.14', needing('origin', place)),
    weather_check: since('1.14', struct(flags('raining thundering'))),
    time_check: since(
      '1.15',
      struct({ clock: since('26.1', id('world_clock')), value: wholeRange, period: opt(int()) }),
    ),
    environment_attribute_check: since(
      '26.1',
      lazy(() => attributeWithValue),
    ),
    value_check: between('1.17', '26.3', struct({ value: numberProvider, range: wholeRange }), {
      help: 'use int_value_check or float_value_check, with "test" for "range"',
    }),
    int_value_check: since('26.3', struct({ value: wholeNumberProvider, test: wholeRange })),
    float_value_check: since('26.3', struct({ value: numberProvider, test: pointOrRange(numberProvider) })),
  };
}

const typedCondition: Schema = lazy(() => {
  const variants = { ...logic(), ...chances(), ...subjects(), ...surroundings() };
  const byType = struct(
    { condition: renamed('26.3', 'type', anything) },
    dispatch('type', 'loot_condition_type', variants),
  );
  return changes(dispatch('condition', 'loot_condition_type', variants), ['26.3', byType]);
});

/** A condition inside another file. */
export const lootCondition: Schema = lazy(() =>
  changes(
    typedCondition,
    ['1.20.2', either(typedCondition, list(lootCondition))],
    ['26.3', either(link('predicate'), typedCondition)],
  ),
);

/** The fields by which a pool, an entry or a function is made conditional. */
export const conditional: Schema = lazy(() =>
  struct({
    conditions: until('26.3', opt(list(lootCondition)), {
      renamedTo: 'condition',
      help: 'it takes one condition, so join several with all_of',
    }),
    condition: since('26.3', opt(lootCondition)),
  }),
);

export const predicateFile: Schema = lazy(() =>
  changes(typedCondition, ['1.16', oneOrList(lootCondition)], ['1.20.2', lootCondition], ['26.3', typedCondition]),
);

/** One that is written out in a command. */
export const commandPredicate: Schema = lazy(() => inScope(COMMAND_SCOPE, predicateFile));
