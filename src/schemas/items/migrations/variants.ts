import type { Node } from '../../../syntax/tree/node.js';
import type { Step } from '../../vocabulary/migration.js';
import { idOf, lacksValue, nameNumber, nameOf } from '../../vocabulary/reshaping.js';
import { component, keyOf } from './component-keys.js';
import { DYES } from './parts.js';

/** For small and for large fish. */
const PATTERNS = ['kob sunstreak snooper dasher brinely spotty', 'flopper stripey glitter blockfish betty clayfish'];

function unpackFish(components: Node, packed: number): void {
  const [size, pattern, base, patternColor] = [0, 8, 16, 24].map((shift) => (packed >> shift) & 255);
  const dye = (index = 0): string => DYES.split(' ')[index] ?? 'white';
  components.set('minecraft:tropical_fish/pattern', PATTERNS[size ?? 0]?.split(' ')[pattern ?? 0] ?? 'kob');
  components.set('minecraft:tropical_fish/base_color', dye(base));
  components.set('minecraft:tropical_fish/pattern_color', dye(patternColor));
}

function splitBucket(components: Node, bucket: Node, step: Step): void {
  const is = (item: string): boolean => (nameOf(step.owner) ?? item) === item;
  const fish = is('tropical_fish_bucket') ? bucket.get('BucketVariantTag') : undefined;
  if (!lacksValue(fish, step) && fish?.number !== undefined) {
    bucket.take('BucketVariantTag');
    unpackFish(components, fish.number);
  }
  if (is('axolotl_bucket')) {
    components.set('minecraft:axolotl/variant', nameNumber(bucket.take('Variant'), 'lucy wild gold cyan blue', step));
  }
  if (is('salmon_bucket')) components.set('minecraft:salmon/size', bucket.take('type'));
}

export function splitVariants(components: Node, step: Step): void {
  const bucket = component(components, 'bucket_entity_data');
  if (bucket?.size) {
    splitBucket(components, bucket, step);
    if (!bucket.size) components.take(keyOf(components, 'bucket_entity_data'));
  }
  const entity = component(components, 'entity_data');
  if (!entity || (idOf(entity.get('id')) ?? step.owner) !== 'minecraft:painting') return;
  components.set('minecraft:painting/variant', entity.take('variant'));
  if (entity.isMap && entity.keys.every((key) => key === 'id')) components.take(keyOf(components, 'entity_data'));
}
