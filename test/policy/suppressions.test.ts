import { describe, expect, test } from 'vitest';
import { brief, lintCommands, lintFiles } from '../support/lint.js';
import { wordPlugin } from '../support/word-plugin.js';

const run = (text, options = {}, files = {}) =>
  lintCommands('1.21.1', text, files, { plugins: [wordPlugin], ...options });
const NEXT = '# packlint-disable-next-line';

test.each([
  ['the next line only', `${NEXT} bad-word\nsay BAD\nsay BAD`, ['3 error bad-word']],
  ['only the rule named', `${NEXT} bad-word\nsay BAD ODD`, ['2 warning odd-word']],
  ['several rules and a reason', `${NEXT} bad-word, odd-word -- we know\nsay BAD ODD`, []],
  ['every rule if none is named', `${NEXT}\nsay BAD ODD`, []],
  ['past other comments', `${NEXT} bad-word\n${NEXT} odd-word\n\n# why\nsay BAD ODD`, []],
  ['a continued command whole', `${NEXT} bad-word\nsay a \\\n  BAD\nsay BAD`, ['4 error bad-word']],
  ['with CRLF and indentation', `  #packlint-disable-next-line bad-word\r\nsay BAD\r\n`, []],
  ['the whole file', 'say BAD\n# packlint-disable-file bad-word\nsay BAD ODD', ['3 warning odd-word']],
  ['nothing from inside a command', `say ${NEXT}\nsay BAD`, ['2 error bad-word']],
  ['nothing by prose', '# packlint-style comments are fine\nsay hi', []],
])('silences %s', async (_name, text, expected) => {
  expect(brief(await run(text))).toEqual(expected);
});

test.each([
  ['# packlint-disable-nextline bad-word', 'write packlint-disable-next-line'],
  ['# packlint-ignore bad-word', 'write packlint-disable-next-line'],
  [`${NEXT} bad-wrod`, 'did you mean bad-word?'],
])('reports %s', async (comment, help) => {
  const found = await run(`${comment}\nsay BAD`);
  expect(brief(found)).toEqual(['1 warning invalid-suppression', '2 error bad-word']);
  expect(found[0].help).toContain(help);
});

describe('an unused suppression', () => {
  const UNUSED = `${NEXT} bad-word\nsay fine`;

  test('is reported at its rule', async () => {
    const [found, ...rest] = await run(`${NEXT} bad-word odd-word\nsay BAD`);
    expect(found).toMatchObject({ rule: 'unused-suppression', line: 1, column: 39, endColumn: 47 });
    expect(rest).toEqual([]);
  });

  test('is reported in a file with no findings, and at the end of one', async () => {
    expect(brief(await run(`${UNUSED}\n${NEXT}`))).toEqual([
      '1 warning unused-suppression',
      '3 warning unused-suppression',
    ]);
  });

  const ranged = { 'pack.mcmeta': { pack: { pack_format: 48, supported_formats: [48, 61], description: '' } } };

  test.each([
    ['its rule is off', { rules: { 'bad-word': 'off' } }],
    ['its file is ignored', { ignore: ['main.mcfunction'] }],
    ['its plugin is not on', { plugins: [{ ...wordPlugin, enabled: () => false }] }],
    ['its plugin is not loaded', { plugins: [], allowUnknownRules: true }],
    ['the config has more releases', { supportedMc: ['1.21..1.21.4'] }],
    ['the pack declares more releases', {}, ranged],
  ])('is not reported if %s', async (_name, options, files) => {
    expect(await run(UNUSED, options, files)).toEqual([]);
  });

  test('is not reported where another error may have hidden its rule', async () => {
    expect(brief(await run(`${NEXT} odd-word\nsay BAD`))).toEqual(['2 error bad-word']);
  });
});

test('a comment in a file of no pack is judged for the chosen release', async () => {
  const script = [
    '// packlint-disable-next-line unknown-id',
    'val a = <item:minecraft:flint>;',
    '// packlint-disable-next-line unknown-id',
    'val b = <item:minecraft:flnt>;',
  ];
  const files = { 'server.properties': '', 'scripts/a.zs': script.join('\n') };
  expect(brief(await lintFiles(files, { mc: '1.20.1', loader: 'forge' }))).toEqual(['1 warning unused-suppression']);
});
