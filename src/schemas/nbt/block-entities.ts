import { type Id, isVanilla, parseId, pathOf } from '../../core/id.js';
import { stringOf } from '../../core/value.js';
import { anything, dependent, lazy, type Schema } from '../vocabulary/index.js';
import { declareBlockEntities } from './block-records.js';
import { typedData } from './embedded.js';
import { anyRecordOf, type NbtRecord } from './record.js';

/** The blocks and the block entity types that are not named like their record. */
const FAMILIES: readonly (readonly [RegExp, string])[] = [
  [/_sign$/, 'sign'],
  [/_banner$/, 'banner'],
  [/_bed$/, 'bed'],
  [/_shulker_box$/, 'shulker_box'],
  [/(?<!^piston)_head$|_skull$/, 'skull'],
  [/_command_block$/, 'command_block'],
  [/copper_chest$/, 'chest'],
  [/_shelf$/, 'shelf'],
  [/copper_golem_statue$/, 'copper_golem_statue'],
  [/^suspicious_/, 'brushable_block'],
  [/^soul_campfire$/, 'campfire'],
  [/^bee_nest$/, 'beehive'],
  [/^spawner$/, 'mob_spawner'],
  [/^moving_piston$/, 'piston'],
  [/^calibrated_sculk_sensor$/, 'sculk_sensor'],
];

let declared: ReadonlyMap<string, NbtRecord> | undefined;

function blockEntityRecords(): ReadonlyMap<string, NbtRecord> {
  declared ??= new Map(Object.entries(declareBlockEntities()));
  return declared;
}

function recordNamed(name: string): NbtRecord | undefined {
  const records = blockEntityRecords();
  return records.get(name) ?? records.get(FAMILIES.find(([pattern]) => pattern.test(name))?.[1] ?? '');
}

/** The data of a block whose kind is not known. A key is only wrong if no block entity has it, and no mod may. */
export const anyBlockEntity: Schema = lazy(() => {
  const vanilla = anyRecordOf(blockEntityRecords().values());
  return dependent((_value, walk) => (walk.target.environment.modded ? anything : vanilla));
});

/** The data of a block, which is free for that of a mod. Undefined for a block that has none. */
export function blockEntityOf(block: Id): Schema | undefined {
  if (!isVanilla(block)) return anything;
  return block === 'minecraft:piston' ? undefined : recordNamed(pathOf(block));
}

/** The component `block_entity_data`. */
export const blockEntityComponent: Schema = lazy(() =>
  typedData(
    'block_entity_type',
    dependent((value) => {
      const type = parseId(stringOf(value.id) ?? '?');
      return (type && isVanilla(type) && recordNamed(pathOf(type))) || anything;
    }),
  ),
);
