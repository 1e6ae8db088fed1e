import type { Finding, Rule, RuleExample, Span } from '../../plugin-api.js';

export const STOPS_ALL_SCRIPTS = 'the scripts do not compile, so none of them runs';

export function scriptExample(bad: string, good: string, common: Record<string, string> = {}): RuleExample {
  return {
    mc: '1.20.1',
    loader: 'forge',
    common: { 'server.properties': 'level-name=world\n', ...common },
    bad: { 'scripts/recipes.zs': bad },
    good: { 'scripts/recipes.zs': good },
  };
}

const REMOVAL = 'craftingTable.remove(<item:minecraft:tnt>);';

export const scriptSyntax: Rule = {
  id: 'script-syntax',
  severity: 'error',
  summary:
    'A CraftTweaker script lacks a `;`, has a string, comment or bracket that is not closed, or holds a character that is no part of the language.',
  game: 'CraftTweaker compiles all scripts as one unit, so one syntax error stops them all.',
  example: scriptExample('craftingTable.remove(<item:minecraft:tnt>;', REMOVAL),
};

export const invalidBracket: Rule = {
  id: 'invalid-script-bracket',
  severity: 'error',
  summary: 'A bracket such as `<item:...>` has a name or form that this version of CraftTweaker does not know.',
  game: 'The scripts do not compile, so none of them runs.',
  example: scriptExample('craftingTable.remove(<minecraft:tnt>);', REMOVAL),
};

export function missingSemicolon(at: Span): Finding {
  const help = 'add it, or a "." if the chain goes on';
  return { rule: scriptSyntax, at, message: 'a ";" is missing after this', effect: STOPS_ALL_SCRIPTS, help };
}
