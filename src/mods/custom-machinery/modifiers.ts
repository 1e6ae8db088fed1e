import { era, type Fields, type Finding, listed, quote, type Schema, schema, type Target } from '../../plugin-api.js';
import { decimal, optional, record, resolveType, word } from './codecs.js';
import { MODIFIERS_MISMATCH, STILL_GROWING } from './eras.js';
import { requirementTypes } from './requirements.js';
import { uselessUpgrade } from './rules.js';
import { Node } from './spelling.js';
import { mode, text } from './values.js';

const { lazy, refine, since, string } = schema;

/** What a modifier can change besides the amount and `chance`. */
const TARGETS: ReadonlyMap<string, readonly string[]> = new Map([
  ['loot_table', ['luck']],
  ['entity', ['radius']],
  ['drop', ['radius']],
  ['chunkload', ['radius']],
  ['effect', ['time', 'level', 'radius']],
]);

export function targetFault(requirement: string, target: string): Finding | undefined {
  const known = [...(TARGETS.get(requirement) ?? []), 'chance'];
  if (target === '' || known.includes(target) || !Object.hasOwn(requirementTypes(), requirement)) return undefined;
  return {
    rule: uselessUpgrade,
    message: `the ${requirement} requirement has no target ${quote(target)}`,
    effect: 'the modifier does not change it',
    help: `leave the target out to change the amount, or use ${listed(known.map(quote), 'or')}`,
  };
}

function isChanceIgnored(modifier: Node, target: Target): boolean {
  const isRandom = (modifier.field('chance').number ?? 1) < 1;
  const isRead = modifier.field('target').text || modifier.field('requirement').type === 'speed';
  return isRandom && !isRead && target.has(MODIFIERS_MISMATCH);
}

export const arithmetic = (): Fields => ({
  operation: word('addition', 'multiplication', ['exponential', era.since('1.18')]),
  modifier: decimal(),
  min: since('1.18', optional(decimal())),
  max: since('1.18', optional(decimal())),
  tooltip: since('1.18', optional(text)),
});

export const requirementType = string('a requirement type', (name, walk) => {
  resolveType(name, 'requirement type', requirementTypes(), walk);
});

export const recipeModifier: Schema = lazy(() => {
  const shape = record({
    requirement: requirementType,
    mode,
    ...arithmetic(),
    target: optional(string()),
    chance: optional(decimal()),
  });
  return refine(shape, (value, walk) => {
    const modifier = new Node(value, [], walk.target);
    const target = modifier.field('target');
    const fault = targetFault(modifier.field('requirement').type ?? '', target.text ?? '');
    if (fault) walk.warn({ ...fault, below: target.path });
    if (!isChanceIgnored(modifier, walk.target)) return;
    walk.warn({
      rule: uselessUpgrade,
      severity: walk.target.has(STILL_GROWING) ? 'info' : undefined,
      message: 'the "chance" of a modifier without a "target" is not used',
      effect: 'the modifier always applies',
      below: modifier.field('chance').path,
    });
  });
});
