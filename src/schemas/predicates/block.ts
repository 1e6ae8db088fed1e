import { parseId } from '../../core/id.js';
import type { BlockStates } from '../../core/ids.js';
import { didYouMean } from '../../core/near-miss.js';
import { EXPECTED_WORD, overhear } from '../../core/overhear.js';
import { HOLE, isCompound, type Value, valueAt } from '../../core/value.js';
import { listed, quote } from '../../core/words.js';
import { UNKNOWN_STATE_VALUE_FAILS } from '../../game/behaviour/loot.js';
import { componentPredicates } from '../items/component-predicates.js';
import { componentValues } from '../items/components.js';
import { blockEntityNbt } from '../nbt/embedded.js';
import {
  around,
  between,
  changes,
  either,
  holderSet,
  id,
  lazy,
  list,
  map,
  opt,
  refine,
  type Schema,
  since,
  strictOpt,
  string,
  struct,
  until,
  type Walk,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { comparedId, nullable, testedTag } from './parts.js';
import { neverMatches } from './rules.js';

const NEVER_MATCHES = 'the file loads, but no block matches';

/** Unquoted numbers and booleans were fine until codecs came, which is why so many packs have them. */
const stateValue = lazy(() => {
  const exactOrRange = either(
    string(),
    struct({ min: strictOpt(nullable(string())), max: strictOpt(nullable(string())) }),
  );
  return around(exactOrRange, (value, walk, checkInner) => {
    const unquoted = walk.reading !== 'hand' && (typeof value === 'number' || typeof value === 'boolean');
    if (unquoted) walk.mismatch(string(), value, `write "${value}"`);
    else checkInner();
  });
});

export const stateProperties: Schema = lazy(() => nullable(map(string(), stateValue)));

interface NamedBlocks {
  /** As a message names them. */
  readonly name: string;
  /** Each property that any of them has, with all its values. */
  readonly states: BlockStates;
}

/** The blocks that an id or a list of ids names, if the properties of all are known. */
export function namedBlocks(value: Value | undefined, walk: Walk): NamedBlocks | undefined {
  const blocks = (Array.isArray(value) ? value : [value]).map((name) =>
    typeof name === 'string' ? parseId(name) : undefined,
  );
  const states = new Map<string, readonly string[]>();
  for (const block of blocks) {
    const own = block === undefined ? undefined : walk.ids.blockStates(block);
    if (!own) return undefined;
    for (const [name, values] of own) states.set(name, [...new Set([...(states.get(name) ?? []), ...values])]);
  }
  return blocks.length ? { name: blocks.length > 1 ? 'any of these blocks' : String(blocks[0]), states } : undefined;
}

export function describeUnknownProperty(blocks: NamedBlocks, property: string): { message: string; help: string } {
  const names = [...blocks.states.keys()];
  const help = didYouMean(property, names) ?? (names.length ? `use ${listed(names, 'or')}` : 'there are none to use');
  return { message: `${quote(property)} is not a property of ${blocks.name}`, help };
}

/** Holds the properties under `stateKey` against the block under `blockKey`. Some readers refuse an unknown one. */
export function withStatesOf(schema: Schema, blockKey: string, stateKey: string, refusesUnknown: boolean): Schema {
  return refine(schema, (value, walk) => {
    const wanted = valueAt(value, stateKey);
    if (!isCompound(wanted)) return;
    const block = namedBlocks(valueAt(value, blockKey), walk);
    if (!block) return;
    for (const [name, given] of Object.entries(wanted)) {
      const allowed = block.states.get(name);
      const below = [stateKey, name];
      if (!allowed && !name.includes(HOLE)) {
        const remark = { ...describeUnknownProperty(block, name), below, key: true };
        if (refusesUnknown) walk.fail({ ...remark, rule: invalidValue });
        else walk.warn({ ...remark, rule: neverMatches, effect: NEVER_MATCHES });
      }
      if (!allowed || typeof given === 'object' || typeof given === 'symbol') continue;
      const text = String(given);
      overhear?.(EXPECTED_WORD, text, allowed);
      if (allowed.includes(text) || text.includes(HOLE)) continue;
      const message = `the property ${name} of ${block.name} cannot be ${quote(text)}`;
      const remark = { message, help: `use ${listed(allowed, 'or')}`, below };
      if (walk.target.has(UNKNOWN_STATE_VALUE_FAILS)) walk.fail({ ...remark, rule: invalidValue });
      else walk.warn({ ...remark, rule: neverMatches, effect: NEVER_MATCHES });
    }
  });
}

export const blockPredicate: Schema = lazy(() => {
  const fields = struct({
    block: until('1.17', opt(comparedId('block')), { renamedTo: 'blocks', help: 'it takes a list' }),
    blocks: changes(null, ['1.17', strictOpt(list(id('block')))], ['1.20.5', opt(holderSet('block'))]),
    tag: until('1.20.5', strictOpt(testedTag('block')), { help: 'write "blocks": "#tag"' }),
    state: strictOpt(stateProperties),
    nbt: strictOpt(nullable(blockEntityNbt)),
    components: since('1.21.5', opt(componentValues)),
    predicates: since('1.21.5', opt(componentPredicates)),
  });
  const checked = (blockKey: string): Schema => withStatesOf(fields, blockKey, 'state', false);
  return nullable(changes(checked('block'), ['1.17', checked('blocks')]));
});

export const fluidPredicate: Schema = lazy(() =>
  nullable(
    struct({
      fluid: changes(opt(comparedId('fluid')), [
        '1.20.2',
        between('1.20.2', '1.20.5', opt(id('fluid')), { renamedTo: 'fluids', sameValue: true }),
      ]),
      fluids: since('1.20.5', opt(holderSet('fluid'))),
      tag: until('1.20.5', opt(testedTag('fluid')), { help: 'write "fluids": "#tag"' }),
      state: opt(stateProperties),
    }),
  ),
);
