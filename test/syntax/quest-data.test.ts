import { describe, expect, test } from 'vitest';
import { LimitExceeded } from '../../src/core/errors.js';
import { LIMITS } from '../../src/core/limits.js';
import { parseJson5 } from '../../src/syntax/quest-data/json5.js';
import { parseQuestSnbt } from '../../src/syntax/quest-data/snbt.js';

const nested = (depth) => `{a:${'['.repeat(depth)}${']'.repeat(depth)}}`;

describe.each([
  ['SNBT', parseQuestSnbt],
  ['JSON5', parseJson5],
])('quests in %s', (_name, parse) => {
  test('nest as deeply as the limit, and no deeper', () => {
    expect(parse(nested(LIMITS.nestingDepth)).type).toBe('compound');
    for (const depth of [LIMITS.nestingDepth + 1, 100_000]) expect(() => parse(nested(depth))).toThrow(LimitExceeded);
  });

  test('are refused for too many values before their end is read', () => {
    expect(() => parse(`{${'a:"",'.repeat(LIMITS.questValues)} "never closed`)).toThrow('1,000,000 values');
  });
});
