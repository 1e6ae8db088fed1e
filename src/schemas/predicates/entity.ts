import { era } from '../../core/era.js';
import { componentPredicates } from '../items/component-predicates.js';
import { componentValues } from '../items/components.js';
import { comparedWhole } from '../items/custom-data.js';
import { keyedMap } from '../items/keyed.js';
import { naming } from '../names.js';
import { entityNbt, namingEntityType } from '../nbt/embedded.js';
import {
  anything,
  between,
  bool,
  changes,
  type Fields,
  holderSet,
  id,
  idOrTag,
  int,
  lazy,
  list,
  map,
  opt,
  renamed,
  type Schema,
  since,
  string,
  struct,
  swallowed,
  until,
} from '../vocabulary/index.js';
import { distancePredicate, doubleBounds, intBounds } from './bounds.js';
import {
  cubePredicate,
  fishingHookPredicate,
  kindPredicate,
  lightningPredicate,
  raiderPredicate,
  sheepPredicate,
} from './entity-kinds.js';
import { itemPredicate } from './item.js';
import { locationPredicate } from './location.js';
import { flags, nullable, oneOfIds, optionals } from './parts.js';
import { playerPredicate } from './player.js';
import { slotRange } from './slots.js';

export const effectsPredicate: Schema = lazy(() =>
  nullable(
    map(id('mob_effect'), struct({ ...optionals('amplifier duration', intBounds), ...flags('ambient visible') })),
  ),
);

function entityType(): Schema {
  const idOrLazyTag = idOrTag('entity_type', {}, { fails: era.between('1.17', '1.18.2') });
  return nullable(changes(id('entity_type'), ['1.14', idOrLazyTag], ['1.20.5', holderSet('entity_type')]));
}

/** The tests that kept their names when the predicate became a map of ids. */
function lastingTests(): Fields {
  const state = struct({
    ...flags('is_on_fire is_sneaking is_sprinting is_swimming is_baby'),
    ...optionals('is_on_ground is_flying', since('1.21', bool)),
    ...optionals('is_in_water is_fall_flying', since('1.21.11', bool)),
  });
  const equipment = struct({
    ...optionals('head chest legs feet mainhand offhand', itemPredicate),
    body: since('1.20.5', opt(itemPredicate)),
    saddle: since('26.4', opt(itemPredicate)),
  });
  const movement = struct(optionals('x y z speed horizontal_speed vertical_speed fall_distance', doubleBounds));
  return {
    distance: distancePredicate,
    location: locationPredicate,
    effects: effectsPredicate,
    nbt: nullable(entityNbt),
    flags: since('1.14', nullable(state)),
    equipment: since('1.14', nullable(equipment)),
    team: since('1.15', naming('team', string())),
    vehicle: since('1.16', entityPredicate),
    targeted_entity: since('1.16', entityPredicate),
    passenger: since('1.17', entityPredicate),
    stepping_on: since('1.17', locationPredicate),
    slots: since('1.20.5', map(slotRange, itemPredicate)),
    movement: since('1.21', movement),
    movement_affected_by: since('1.21', locationPredicate),
    periodic_tick: since('1.21', int(1)),
    components: since('1.21.5', comparedWhole(componentValues)),
    predicates: since('1.21.5', componentPredicates),
  };
}

function movedToTypeSpecific(first: string, type: string, schema: Schema): Schema {
  return between(first, '1.19', opt(schema), { help: `use "type_specific" with "type": "${type}"` });
}

function catTexture(): Schema {
  const cats = 'tabby black red siamese british_shorthair calico persian ragdoll white jellie all_black'.split(' ');
  return swallowed(oneOfIds(...cats.map((cat) => `textures/entity/cat/${cat}.png`)), 'no cat matches');
}

function withFixedFields(): Schema {
  return struct({
    type: opt(entityType()),
    ...Object.fromEntries(Object.entries(lastingTests()).map(([key, test]) => [key, opt(test)])),
    type_specific: since('1.19', opt(kindPredicate)),
    catType: movedToTypeSpecific('1.14', 'cat', catTexture()),
    player: movedToTypeSpecific('1.15', 'player', playerPredicate),
    fishing_hook: movedToTypeSpecific('1.16', 'fishing_hook', fishingHookPredicate),
    lightning_bolt: movedToTypeSpecific('1.17', 'lightning', lightningPredicate),
    entity_type: since('26.2', anything),
    entity_tags: since('26.2', anything),
  });
}

function asMapOfIds(): Schema {
  return keyedMap('entity_sub_predicate_type', {
    ...lastingTests(),
    type: renamed('26.2', 'entity_type', anything),
    type_specific: until('26.2', anything, { help: 'name the kind in the key, as in "type_specific/player"' }),
    entity_type: entityType(),
    entity_tags: struct(optionals('any_of all_of none_of', list(string()))),
    'type_specific/cube_mob': cubePredicate,
    'type_specific/fishing_hook': fishingHookPredicate,
    'type_specific/lightning': lightningPredicate,
    'type_specific/player': playerPredicate,
    'type_specific/raider': raiderPredicate,
    'type_specific/sheep': sheepPredicate,
  });
}

export const entityPredicate: Schema = lazy(() =>
  nullable(namingEntityType(changes(lazy(withFixedFields), ['26.2', lazy(asMapOfIds)]))),
);
