import { NbtNumber } from '../../../core/value.js';
import type { Node } from '../../../syntax/tree/node.js';
import { printTree } from '../../../syntax/tree/print.js';
import { type Step, snbtOf } from '../../vocabulary/migration.js';

const FLAGS = /^(?:ambient|show_particles|show_icon|has_trail|has_twinkle|resolved|tracked)$/;
const SAVED_DATA = /^(?:minecraft:)?(?:entity|block_entity|bucket_entity|custom)_data$/;

/** Whether JSON would turn a number into one of another type. */
function needsSnbt({ scalar, arrayType, children }: Node): boolean {
  return scalar instanceof NbtNumber || arrayType !== undefined || children.some(needsSnbt);
}

/** Makes components that came from SNBT mean the same in JSON, which has booleans but no types of number. */
export function fitForJson(node: Node, step: Step, isCustomDataKept = false): void {
  for (const { key, node: member } of node.entries) {
    if (FLAGS.test(key) && member.boolean !== undefined) member.become(member.boolean);
    else if (!SAVED_DATA.test(key)) fitForJson(member, step);
    else if (member.isMap && needsSnbt(member) && !(isCustomDataKept && key.endsWith('custom_data'))) {
      member.become(printTree(member, snbtOf(step.release)));
    }
  }
}
