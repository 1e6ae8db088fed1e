import type { Finding } from '../core/finding.js';
import { LIMITS } from '../core/limits.js';
import type { Rule, RuleExample } from '../core/rule.js';
import { quote } from '../core/words.js';
import type { RepeatedKey } from './reader.js';

const TAG = 'data/demo/tags/item/pebbles.json';
const FLINT = '{"values": ["minecraft:flint"]}';

function tagExample(bad: string | Uint8Array, mc = '1.21.8'): RuleExample {
  return { mc, bad: { [TAG]: bad }, good: { [TAG]: FLINT } };
}

export const jsonSyntax: Rule = {
  id: 'json-syntax',
  severity: 'error',
  summary: 'A file is not JSON as this version of the game reads this kind of file.',
  game: 'Up to 1.21.5 some kinds of file may hold comments and unquoted text. From 1.21.6 all JSON is strict.',
  example: tagExample('{"values": ["minecraft:flint",]}'),
};

export const duplicateKey: Rule = {
  id: 'duplicate-key',
  severity: 'warning',
  summary: 'An object of JSON or a compound of SNBT has the same key twice, with different values.',
  game: 'The game keeps the last value and drops the others without a word. A repeat of the same value is only info, unless it lies in a long table of SNBT, where another key was probably meant.',
  example: tagExample('{"values": ["minecraft:flint"], "values": ["minecraft:gravel"]}'),
};

export const trailingText: Rule = {
  id: 'trailing-text',
  severity: 'warning',
  summary: 'There is text after the end of the JSON, which this version does not read.',
  game: 'The older reader stops after the first value, so a bracket that closes too early cuts the rest off. Stray closing brackets alone are only info.',
  example: {
    mc: '1.21.1',
    bad: { 'data/demo/loot_table/crate.json': '{"type": "chest"}, "pools": []}' },
    good: { 'data/demo/loot_table/crate.json': '{"type": "chest", "pools": []}' },
  },
};

export const badEncoding: Rule = {
  id: 'bad-encoding',
  severity: 'error',
  summary: 'A file is not saved as UTF-8.',
  game: 'The game reads every file as UTF-8. UTF-16 never loads. JSON in a Windows code page loads with its accents garbled, which is a warning.',
  example: tagExample(Buffer.from(`\ufeff${FLINT}`, 'utf16le')),
};

export const unreadableFile: Rule = {
  id: 'unreadable-file',
  severity: 'error',
  summary: "A file or an archive cannot be read, or is past one of packlint's limits.",
  game: 'The game cannot load what it cannot read. packlint goes on with the other files.',
  example: tagExample('['.repeat(LIMITS.nestingDepth + 2)),
};

/** No file should be able to cause it, so it has no example and is not listed with the rules. */
export const internalError: Rule = {
  id: 'internal-error',
  severity: 'error',
  summary: 'packlint or a plugin failed while checking a file.',
  game: 'Nothing is known of what the game does. The other files are still checked.',
  example: { bad: {}, good: {} },
};

export const FILE_RULES: readonly Rule[] = [jsonSyntax, duplicateKey, trailingText, badEncoding, unreadableFile];

export function describeRepeatedKey({ key, isHarmless }: RepeatedKey): Finding {
  return {
    rule: duplicateKey,
    severity: isHarmless ? 'info' : undefined,
    message: `the key ${quote(key)} appears twice in this compound`,
    effect: 'the game keeps only the last value',
  };
}
