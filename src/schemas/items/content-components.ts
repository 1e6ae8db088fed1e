import { qualify } from '../../core/id.js';
import { isCompound, UNKNOWN, valueAt } from '../../core/value.js';
import { each } from '../common/basics.js';
import { blockEntityComponent } from '../nbt/block-entities.js';
import { signText } from '../nbt/block-records.js';
import { customData } from '../nbt/embedded.js';
import { entityComponent } from '../nbt/entities/index.js';
import { unlessMatching } from '../nbt/saved-data.js';
import { byte, flag, integer, listOf, long, savedAs, savedId } from '../nbt/values.js';
import { describeUnknownProperty } from '../predicates/block.js';
import { itemPredicate } from '../predicates/item.js';
import { nbtText } from '../text/in-nbt.js';
import {
  anything,
  around,
  changes,
  type Fields,
  float,
  id,
  int,
  lazy,
  list,
  map,
  opt,
  type Schema,
  since,
  string,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import {
  bannerLayers,
  filterable,
  fireworkExplosion,
  globalPos,
  potionContents,
  profile,
  shortString,
  stewEffects,
} from './parts.js';
import { itemStack } from './stack.js';

function propertyOf(block: string, { ids }: Walk): Schema {
  const states = ids.blockStates(qualify(block));
  return string('the name of a block state', (name, walk) => {
    if (!states || states.has(name)) return;
    walk.fail({ ...describeUnknownProperty({ name: qualify(block), states }, name), rule: invalidValue });
  });
}

/** The variant of the mob has had components of its own since 1.21.5. */
function bucketData(): Schema {
  const moved = (name: string): Schema => until('1.21.5', opt(anything), { help: `use the component ${name}` });
  const variants = struct({
    BucketVariantTag: moved('tropical_fish/pattern, and those for its colours'),
    Variant: moved('axolotl/variant'),
    type: moved('salmon/size'),
  });
  return around(customData, (value, walk, checkInner) => {
    checkInner();
    for (const key of ['BucketVariantTag', 'Variant', 'type']) {
      if (valueAt(value, key) !== undefined) variants.check({ [key]: UNKNOWN }, walk);
    }
  });
}

export const potDecorations: Schema = lazy(() => {
  const sherds = list(savedId('item'), 0, 4);
  const explained = around(sherds, (value, walk, checkInner) => {
    if (isCompound(value))
      walk.mismatch(sherds, value, 'a key for each side came in 26.3; list back, left, right and front');
    else checkInner();
  });
  return changes(explained, ['26.3', struct(each('back left right front', opt(itemStack)))]);
});

export const hiveOccupants: Schema = lazy(() =>
  listOf(
    struct({
      entity_data: changes(opt(customData), ['1.21.9', entityComponent]),
      ticks_in_hive: integer,
      min_ticks_in_hive: integer,
    }),
  ),
);

/** What an item holds, or gives to the block or the entity that it places. */
export function contentComponents(): Fields {
  return {
    ...each('bundle_contents charged_projectiles', listOf(itemStack)),
    container: listOf(struct({ slot: savedAs('int', int(0, 255)), item: itemStack }), 0, 256),
    container_loot: struct({ loot_table: savedId('loot_table', { fails: false }), seed: opt(long) }),
    sulfur_cube_content: since('26.2', itemStack),
    lock: changes(string(), ['1.21.2', unlessMatching(itemPredicate)]),
    potion_contents: potionContents,
    potion_duration_scale: since('1.21.5', float(0)),
    suspicious_stew_effects: stewEffects,
    ominous_bottle_amplifier: savedAs('int', int(0, 4)),
    writable_book_content: struct({ pages: opt(list(filterable(shortString(1024)), 0, 100)) }),
    written_book_content: struct({
      title: filterable(shortString(32)),
      author: string(),
      generation: opt(int(0, 3)),
      pages: opt(listOf(filterable(nbtText))),
      resolved: opt(flag),
    }),
    recipes: list(id('recipe', { fails: false })),
    map_id: integer,
    map_color: until('26.3', integer),
    map_decorations: map(string(), struct({ type: savedId('map_decoration_type'), ...each('x z rotation', float()) })),
    lodestone_tracker: struct({ target: opt(globalPos), tracked: opt(flag) }),
    firework_explosion: fireworkExplosion,
    fireworks: struct({ flight_duration: opt(byte), explosions: opt(listOf(fireworkExplosion, 0, 256)) }),
    profile,
    banner_patterns: bannerLayers,
    pot_decorations: potDecorations,
    bees: hiveOccupants,
    ...each('sign_text_front sign_text_back', since('26.3', signText)),
    block_state: map(string(), string()),
    debug_stick_state: map(id('block'), propertyOf),
    entity_data: entityComponent,
    block_entity_data: blockEntityComponent,
    bucket_entity_data: bucketData(),
  };
}
