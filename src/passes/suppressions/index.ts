import { defineFact } from '../../core/fact.js';
import type { Rule, RuleExample } from '../../core/rule.js';
import type { Pass } from '../../semantics/pass.js';

export const DIRECTIVE_PREFIX = 'packlint-';

/** Marks the few files that are worth reading again for their suppression comments. */
export const mayHoldDirectives = defineFact<true>('may-hold-directives');

function example(bad: string): RuleExample {
  const file = 'data/demo/function/greet.mcfunction';
  const tick = { 'data/minecraft/tags/function/load.json': '{"values": ["demo:greet"]}' };
  return { mc: '1.21.1', common: tick, bad: { [file]: bad }, good: { [file]: 'say Hello\n' } };
}

export const unusedSuppression: Rule = {
  id: 'unused-suppression',
  severity: 'warning',
  summary: 'A `packlint-disable` comment silences nothing.',
  game: 'The game ignores the comment, but left in place it would hide the next real fault. It is only reported when its rule is on and every release that the pack is meant for was checked.',
  example: example('# packlint-disable-next-line bad-encoding\nsay Hello\n'),
};

export const invalidSuppression: Rule = {
  id: 'invalid-suppression',
  severity: 'warning',
  summary: 'A `packlint-disable` comment is misspelt, or names a rule that does not exist.',
  game: 'The game ignores the comment, and so does packlint: what it was meant to silence is still reported.',
  example: example('# packlint-disable-nextline\nsay Hello\n'),
};

export const suppressionsPass: Pass = {
  name: 'suppressions',
  rules: [unusedSuppression, invalidSuppression],
  files: {
    function(file): void {
      if (file.text.includes(DIRECTIVE_PREFIX)) file.emit(mayHoldDirectives, true);
    },
  },
};
