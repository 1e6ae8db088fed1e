import { isCompound } from '../../core/value.js';
import { DAYS_FOLLOW_TIMELINES } from '../../game/behaviour/worldgen.js';
import type { FileContext } from '../../semantics/pass.js';
import { missingTimelines } from './rules.js';

export function checkTimelines(file: FileContext): void {
  const type = file.json;
  if (!isCompound(type) || 'timelines' in type || !file.target.has(DAYS_FOLLOW_TIMELINES)) return;
  const isTimeless = type.has_fixed_time === true || 'fixed_time' in type || type.has_skylight !== true;
  if (isTimeless || (type.skybox ?? 'overworld') !== 'overworld') return;
  file.report({
    rule: missingTimelines,
    message: 'the dimension type has no "timelines"',
    effect: 'the sun stands still at noon, and night never comes',
    help: 'add "timelines": "#minecraft:in_overworld", or "has_fixed_time": true if that is meant',
  });
}
