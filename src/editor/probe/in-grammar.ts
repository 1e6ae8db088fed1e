import { STATISTICS } from '../../passes/functions/ids.js';
import type { Scope } from '../../schemas/vocabulary/index.js';
import { literalsOf } from '../../syntax/commands/expectations.js';
import type { ArgumentSpec, GrammarNode } from '../../syntax/commands/grammar.js';
import { isSelectorBase } from '../../syntax/commands/selector.js';
import type { Hear } from './expected.js';

/** Usual values of the parsers that hold their text against no list. */
const USUAL: Readonly<Record<string, readonly string[]>> = {
  vec3: ['~ ~ ~', '^ ^ ^'],
  block_pos: ['~ ~ ~', '^ ^ ^'],
  vec2: ['~ ~'],
  column_pos: ['~ ~'],
  rotation: ['~ ~'],
  swizzle: ['x', 'y', 'z', 'xy', 'xz', 'yz', 'xyz'],
};
const TAKES_SELECTOR = ['entity', 'score_holder', 'game_profile'];

function usualValues({ parser }: ArgumentSpec, { target }: Scope): readonly string[] | undefined {
  if (parser === 'objective_criteria') return [...STATISTICS.keys()].map((type) => `minecraft.${type}:`);
  if (!TAKES_SELECTOR.includes(parser)) return USUAL[parser];
  return [...'saeprn'].filter((base) => isSelectorBase(base, target)).map((base) => `@${base}`);
}

/** What the grammar lets follow a node, if the marker is in the next word. */
export function hearStep(rest: string, node: GrammarNode, marker: string, scope: Scope, hear: Hear): void {
  const word = /^[^ [{"']*/.exec(rest)?.[0] ?? '';
  if (!word.includes(marker)) return;
  const { target } = scope;
  const literals = literalsOf(node, target);
  if (node.words === '') literals.push(...target.environment.extraCommands);
  if (literals.length) hear(word, { type: 'word', words: literals, role: 'literal' });
  for (const { era, spec } of node.branches.args) {
    const words = target.has(era) ? usualValues(spec, scope) : undefined;
    if (words) hear(word, { type: 'word', words, role: 'bare' });
  }
}
