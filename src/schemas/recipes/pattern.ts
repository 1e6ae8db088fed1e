import { elementsOf, isCompound, type Value, type ValuePath, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { BLANK_PATTERN_IS_FATAL } from '../../game/behaviour/recipes.js';
import { FATAL } from '../../game/kinds.js';
import type { Remark, Walk } from '../vocabulary/walk.js';
import { invalidPattern } from './rules.js';

const VANILLA_GRID = 3;
const LARGER_GRID = 'if a mod enlarges the grid, set craftingGrid in packlint.json';

type Fault = Omit<Remark, 'rule'> & { readonly below: ValuePath };

function gridOf(walk: Walk): number {
  return walk.target.environment.craftingGrid ?? VANILLA_GRID;
}

/** Forge and NeoForge let any mod enlarge the grid, so there an oversized recipe may well load. */
function oversizeSeverity({ target }: Walk): 'warning' | undefined {
  const { loader, craftingGrid } = target.environment;
  return craftingGrid === undefined && loader?.endsWith('forge') ? 'warning' : undefined;
}

function shapeFault(rows: readonly string[], walk: Walk): Fault | undefined {
  const grid = gridOf(walk);
  const help = walk.target.environment.modded ? LARGER_GRID : undefined;
  const severity = oversizeSeverity(walk);
  if (!rows.length || rows.length > grid) {
    return {
      message: `the pattern must have 1 to ${grid} rows, not ${rows.length}`,
      help,
      severity: rows.length ? severity : undefined,
      below: ['pattern'],
    };
  }
  const width = rows[0]?.length;
  for (const [index, row] of rows.entries()) {
    const below = ['pattern', index];
    if (row.length > grid) return { message: `the row ${quote(row)} is wider than ${grid}`, help, severity, below };
    if (row.length !== width) {
      const message = `the row ${quote(row)} is ${row.length} wide, but the first is ${width}`;
      return { message, help: 'pad the short rows with spaces', below };
    }
  }
  if (rows.some((row) => /[^ ]/.test(row))) return undefined;
  const outcome = walk.target.has(BLANK_PATTERN_IS_FATAL) && FATAL;
  return { message: 'the pattern is blank', ...outcome, help: 'put at least one symbol in it', below: ['pattern'] };
}

function keyFaults(rows: readonly string[], symbols: readonly string[]): Fault[] {
  const malformed = symbols.filter((symbol) => symbol.length !== 1 || symbol === ' ');
  if (malformed.length) {
    return malformed.map((symbol) => ({
      message:
        symbol === ' '
          ? 'a space cannot be a key: it stands for an empty slot'
          : `the key ${quote(symbol)} is not a single character`,
      help: 'use one letter',
      below: ['key', symbol],
      key: true,
    }));
  }
  const used = new Set(rows.join('').split(''));
  const unused = symbols.filter((symbol) => !used.has(symbol));
  const undefinedSymbols = [...used].filter((symbol) => symbol !== ' ' && !symbols.includes(symbol));
  if (undefinedSymbols.length) {
    return undefinedSymbols.map((symbol) => {
      const meant = symbols.find((other) => other.toLowerCase() === symbol.toLowerCase()) ?? unused[0];
      return {
        message: `the pattern uses ${quote(symbol)}, which is not in the key`,
        meant,
        help: meant ? `did you mean ${quote(meant)}?` : 'add it to "key", or write a space for an empty slot',
        below: ['pattern', rows.findIndex((row) => row.includes(symbol))],
      };
    });
  }
  return unused.map((symbol) => ({
    message: `the key ${quote(symbol)} is not used in the pattern`,
    help: 'use it or remove it',
    below: ['key', symbol],
    key: true,
  }));
}

export function checkPattern(recipe: Value, walk: Walk): void {
  const rows = elementsOf(valueAt(recipe, 'pattern')).map(String);
  const key = valueAt(recipe, 'key');
  const misshapen = shapeFault(rows, walk);
  const faults = misshapen ? [misshapen] : keyFaults(rows, isCompound(key) ? Object.keys(key) : []);
  for (const fault of faults) walk.fail({ ...fault, rule: invalidPattern });
}

export function checkIngredientCount(ingredients: Value, walk: Walk): void {
  const { length } = elementsOf(ingredients);
  const most = gridOf(walk) ** 2;
  if (length >= 1 && length <= most) return;
  walk.fail({
    rule: invalidPattern,
    message: `a shapeless recipe must have 1 to ${most} ingredients, not ${length}`,
    severity: length ? oversizeSeverity(walk) : undefined,
    help: length && walk.target.environment.modded ? LARGER_GRID : undefined,
  });
}
