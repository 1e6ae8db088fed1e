import { expect, test } from 'vitest';
import { runsOf } from '../../src/report/prose.js';

test.each([
  ['did you mean minecraft:stone?', [], ['minecraft:stone']],
  [
    'the game drops the whole tag #demo:a, and NeoForge starts in 1.21.1 (from pack.mcmeta).',
    [],
    ['#demo:a', 'pack.mcmeta'],
  ],
  ['write "a b" for {"item": "c d"}', [], ['"a b"', '{"item": "c d"}']],
  ['put it behind `execute if`, or use @s and $(name)', [], ['execute if', '@s', '$(name)']],
  ['write matches 6..', ['matches 6..'], ['matches 6..']],
  ['write a number', ['a'], []],
  ['a "quote that is not closed stays prose', [], []],
])('the code in: %s', (sentence, known, expected) => {
  const runs = runsOf(sentence, known);
  expect(runs.filter(({ kind }) => kind !== 'prose').map(({ text }) => text)).toEqual(expected);
  expect(runs.map(({ text }) => text).join('')).toBe(sentence.replaceAll('`', ''));
});
