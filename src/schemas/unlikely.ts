/** Values that the game takes, and that nobody means. */
import type { Rule } from '../core/rule.js';
import { numberOf, type Value, valueAt } from '../core/value.js';
import type { Walk } from './vocabulary/index.js';

const MAIN = 'data/demo/function/main.mcfunction';

export const unlikelyValue: Rule = {
  id: 'unlikely-value',
  severity: 'warning',
  summary: 'A value is legal, but cannot be what was meant.',
  game: 'The game takes it at its word: `distance=.5` is exactly half a block, a uniform number whose minimum is above its maximum is always the minimum, and `set_damage` and chances are shares from 0 to 1, not points or percent.',
  example: { mc: '1.21.1', bad: { [MAIN]: 'kill @e[distance=.5]' }, good: { [MAIN]: 'kill @e[distance=..5]' } },
};

export function checkUniform(range: Value, walk: Walk): void {
  const min = numberOf(valueAt(range, 'min'));
  const max = numberOf(valueAt(range, 'max'));
  if (min === undefined || max === undefined || min <= max) return;
  walk.warn({
    rule: unlikelyValue,
    message: `"min" is ${min}, which is more than the "max" of ${max}`,
    effect: `the number is always ${min}`,
    help: 'swap them',
  });
}

/** Beyond this a share is not just generous, but counted in points or percent. */
const LARGEST_SHARE = 2;

/** Checks a number or a range that is a share of `whole`. */
export function checkShare(whole: string, effect: string): (share: Value, walk: Walk) => void {
  return (share, walk) => {
    const most = numberOf(share) ?? numberOf(valueAt(share, 'max') ?? valueAt(share, 'value'));
    if (most === undefined || Math.abs(most) < LARGEST_SHARE) return;
    const message = `${walk.subject()} is a share of ${whole}, from 0 to 1, and not ${most}`;
    walk.warn({ rule: unlikelyValue, message, effect, help: 'write a fraction, such as 0.25 for a quarter' });
  };
}
