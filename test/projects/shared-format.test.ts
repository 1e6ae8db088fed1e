import { expect, test } from 'vitest';
import { lintResult } from '../support/lint.js';

const summon = (attribute) => `summon zombie ~ ~ ~ {Attributes:[{Name:"${attribute}",Base:1d}]}`;

async function releaseOf(lines) {
  const { target } = await lintResult({
    'pack.mcmeta': '{"pack": {"pack_format": 5, "description": ""}}',
    'data/demo/functions/main.mcfunction': lines.join('\n'),
  });
  return target.releases.at(-1);
}

test('of the releases that share a format, the one in which the data means something is checked', async () => {
  expect(await releaseOf(Array(10).fill(summon('generic.maxHealth')))).toBe('1.15.2');
  expect(await releaseOf(Array(10).fill(summon('generic.max_health')))).toBe('1.16.1');
});

test('a slip or two do not make it an older one', async () => {
  expect(await releaseOf([summon('generic.maxHealth')])).toBe('1.16.1');
});

test('packs that are kept together settle it together', async () => {
  const pack = (name, format, text) => ({
    [`${name}/pack.mcmeta`]: { pack: { pack_format: format, description: '' } },
    [`${name}/data/${name}/functions/main.mcfunction`]: text,
  });
  const { packs } = await lintResult({
    ...pack('arena', 5, Array(10).fill(summon('generic.maxHealth')).join('\n')),
    ...pack('bank', 5, summon('generic.maxHealth')),
    ...pack('clock', 6, 'say tick'),
  });
  expect(packs.map(({ releases }) => releases.at(-1))).toEqual(['1.15.2', '1.15.2', '1.16.5']);
});
