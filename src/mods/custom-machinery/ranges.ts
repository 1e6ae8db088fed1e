const INTERVAL = /^([[(])([^\])]*)([\])])\s*,?\s*/;
const WHOLE = /^[+-]?\d+$/;

/** Why the mod cannot read a range such as `5`, `[1,5)` or `(,3],[8,)`. Undefined if it can. */
export function rangeFault(text: string): string | undefined {
  if (text === '' || text === '*') return undefined;
  if (!/^[[(]/.test(text)) {
    const isNumber = text.trim() !== '' && !Number.isNaN(Number(text));
    return isNumber ? undefined : 'it is neither a number nor an interval';
  }
  let reached: number | undefined;
  for (let rest = text; rest; ) {
    const [interval, open, inside = '', close] = INTERVAL.exec(rest) ?? [];
    if (!interval) return 'each part must be an interval in brackets';
    const bounds = inside.split(',').map((bound) => bound.trim());
    if (bounds.length > 2 || bounds.some((bound) => bound && !WHOLE.test(bound)))
      return 'its bounds must be whole numbers';
    if (bounds.length === 1 && (open !== '[' || close !== ']' || !bounds[0]))
      return 'a single value needs square brackets';
    if (bounds[0] === bounds[1]) return 'its two bounds are the same';
    const [low, high] = [bounds[0], bounds.at(-1)].map((bound) => (bound ? Number(bound) : undefined));
    if (low !== undefined && high !== undefined && high < low) return 'its upper bound is below its lower one';
    if (reached !== undefined && (low === undefined || low < reached))
      return 'its intervals overlap or are out of order';
    reached = high;
    rest = rest.slice(interval.length);
  }
  return undefined;
}

export const RANGE_HELP = 'write a range as "5", "[1,5)" or "(,3],[8,)"';
