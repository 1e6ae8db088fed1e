import { listed } from '../../core/words.js';
import type { StackContext } from '../../semantics/pass.js';
import { ENTRY_POINT_TAGS } from '../../semantics/tags/parts.js';
import type { ResolvedTags } from '../../semantics/tags/resolve.js';
import { hashed } from './consequences.js';
import { replacedFunctions } from './rules.js';

export function reportReplacedFunctions(tags: ResolvedTags, context: StackContext): void {
  for (const tag of ENTRY_POINT_TAGS) {
    const { layers = [], discarded = [] } = tags.merged.get(tag) ?? {};
    const replacer = layers[0]?.resource;
    if (!layers[0]?.replace || !replacer || !discarded.length || tags.isDropped(tag)) continue;
    const kept = tags.expand(tag).members;
    const lost = discarded
      .flatMap(({ entries }) => entries)
      .flatMap(({ id, isTag }) => (isTag ? [...tags.expand(id).members.keys()] : id))
      .filter((id) => !kept.has(id) && !tags.lacks(id));
    if (!lost.length) continue;
    context.report({
      rule: replacedFunctions,
      message: `this replaces what lower packs put in ${hashed(tag)}`,
      effect: `the game no longer runs ${listed([...new Set(lost)], 'and', 4)}`,
      help: 'remove "replace", unless that is meant',
      file: replacer.file,
      at: { path: ['replace'] },
    });
  }
}
