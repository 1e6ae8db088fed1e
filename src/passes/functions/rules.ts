import type { Rule } from '../../core/rule.js';
import { commandSyntax, functionExample, NOT_LOADED, unknownCommand } from '../../semantics/commands/rules.js';
import { changedMeaning } from '../../semantics/meanings.js';

export const uncheckedCommand: Rule = {
  id: 'unchecked-command',
  severity: 'info',
  summary: 'A command is unknown here, but a mod or a newer release may have it.',
  game: 'If nothing adds it, the game drops the function. Name such commands in the config, or give a dumped command tree.',
  example: { ...functionExample('ftbquests reload', 'reload'), loader: 'neoforge' },
};

export const incompleteCommand: Rule = {
  id: 'incomplete-command',
  severity: 'error',
  summary: 'A command stops before its last required argument.',
  game: 'Since 1.20.3 the game drops the function. Before, it loads, and that command fails on every run.',
  example: functionExample('give @s', 'give @s minecraft:flint'),
};

export const wrongVersionSyntax: Rule = {
  id: 'wrong-version-syntax',
  severity: 'error',
  summary: 'A command is written as an older or a newer release has it.',
  game: NOT_LOADED,
  example: functionExample('replaceitem entity @s armor.head flint', 'item replace entity @s armor.head with flint'),
};

export const selectorSyntax: Rule = {
  id: 'invalid-selector',
  severity: 'error',
  summary: 'A selector is malformed, or may select more or other entities than its command takes.',
  game: NOT_LOADED,
  example: functionExample('kill @e[distnace=..5]', 'kill @e[distance=..5]'),
};

export const snbtSyntax: Rule = {
  id: 'snbt-syntax',
  severity: 'error',
  summary: 'NBT or an NBT path in a command is malformed.',
  game: `${NOT_LOADED} 1.21.5 replaced the parser: lists may mix types since, but a word that starts like a number must be one.`,
  example: functionExample('summon pig ~ ~ ~ {NoAI:1b Silent:1b}', 'summon pig ~ ~ ~ {NoAI:1b,Silent:1b}'),
};

export const invalidBlockState: Rule = {
  id: 'invalid-block-state',
  severity: 'error',
  summary: 'A block is given a state that it does not have, or a value that the state cannot take.',
  game: NOT_LOADED,
  example: functionExample('setblock ~ ~ ~ oak_log[axis=up]', 'setblock ~ ~ ~ oak_log[axis=y]'),
};

export const permissionLevel: Rule = {
  id: 'permission-level',
  severity: 'error',
  summary: 'A command needs a higher permission level than functions have.',
  game: 'Functions are parsed at level 2, unless `function-permission-level` in server.properties says otherwise. Above that, a command is unknown and the function is dropped. Without a server to look at, this is a warning.',
  example: functionExample('kick @a', 'say goodbye'),
};

export const nameTooLong: Rule = {
  id: 'name-too-long',
  severity: 'error',
  impact: 'run',
  summary: 'The name of a new objective or team, or of a score holder, is longer than releases before 1.18 allow.',
  game: 'Objectives and teams may have 16 characters and score holders 40. The function loads, and the command fails on every run.',
  example: functionExample('team add the_very_best_players', 'team add best_players', '1.17.1'),
};

export const swallowedLine: Rule = {
  id: 'swallowed-line',
  severity: 'warning',
  summary: 'A comment ends in a backslash, and so takes the next line with it.',
  game: 'Since 1.20.2 lines are joined before comments are removed, so the command after such a comment never runs.',
  example: functionExample('# from C:\\packs\\\nsay hello', '# from C:\\packs\nsay hello'),
};

export const macroSyntax: Rule = {
  id: 'macro-syntax',
  severity: 'error',
  summary: 'A macro line has no variable, or a variable that is malformed.',
  game: `A line that starts with \`$\` needs at least one \`$(name)\`, whose name is letters, digits and \`_\`. ${NOT_LOADED}`,
  example: functionExample('$say hello', 'say hello'),
};

export const FUNCTION_RULES: readonly Rule[] = [
  commandSyntax,
  unknownCommand,
  uncheckedCommand,
  incompleteCommand,
  wrongVersionSyntax,
  changedMeaning,
  selectorSyntax,
  snbtSyntax,
  invalidBlockState,
  permissionLevel,
  nameTooLong,
  swallowedLine,
  macroSyntax,
];
