import { describe, expect, test } from 'vitest';
import { readJsonDocument } from '../../src/syntax/json/document.js';
import { isJsonFault, parseJson } from '../../src/syntax/json/parse.js';
import { lintFiles } from '../support/lint.js';

const MODES = ['legacy', 'lenient', 'strict'];
const acceptedBy = (text) => MODES.filter((mode) => !('message' in readJsonDocument(text, mode))).join(' ');

test.each([
  ['{"a": 1}', 'legacy lenient strict'],
  ['\ufeff{"a":\r\n1}', 'legacy lenient strict'],
  ['{"a": 1, "a": 2}', 'legacy lenient strict'],
  ['{/* b */ "a": 1 // c\n# d\n}', 'lenient'],
  ["{a: 'b'}", 'lenient'],
  ['{"a" = 1; "b" => 2}', 'lenient'],
  ['[01, .5, +1, NaN]', 'lenient'],
  ['[1,]', 'lenient'],
  ['{"a": 1} }', 'legacy'],
  ['["a\nb", "\\\'", TRUE]', 'legacy lenient'],
  ['{"a": 1,}', ''],
  ['{"a": 1 "b": 2}', ''],
  ['["\\x"]', ''],
  ['', ''],
])('%j is accepted by: %s', (text, modes) => {
  expect(acceptedBy(text)).toBe(modes);
});

test('the lenient reader makes strings of odd numbers, and null of a spare comma', () => {
  expect(readJsonDocument('[01, 1f, 2,]', 'lenient').value).toEqual(['01', '1f', 2, null]);
});

describe('a file as people save it', () => {
  const TEXT = '{\n  "values": [\n    "gravle"\n  ]\n}\n';
  const lintTag = (content) => lintFiles({ 'data/demo/tags/item/a.json': content }, { mc: '1.21.8' });

  test.each([
    ['a byte order mark', `\ufeff${TEXT}`],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['CR', TEXT.replaceAll('\n', '\r')],
    ['tabs', TEXT.replaceAll(' ', '\t')],
  ])('with %s gives the result of a clean one', async (_form, content) => {
    expect(await lintTag(content)).toMatchObject([{ rule: 'unknown-id', line: 3, column: 5 }]);
  });

  test.each([
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16', Buffer.from(TEXT, 'utf16le').swap16()],
    ['no-break space', TEXT.replaceAll(' ', '\u00a0')],
    ['curly', TEXT.replace('"values"', '“values”')],
    ['code page', Buffer.from('{"values": [], "_note": "café"}', 'latin1')],
    ['levels deep', `${'['.repeat(100_000)}${']'.repeat(100_000)}`],
  ])('names the cause: %s', async (cause, content) => {
    expect(await lintTag(content)).toMatchObject([{ message: expect.stringContaining(cause) }]);
  });
});

test('mutated text never throws, stays inside its source, and strict mode agrees with JSON.parse', () => {
  const seed = '{"a": [1, -2.5e3, true, null], "b": {"c": "d\\n\\u00e9"}, "e": []}';
  const pieces = [...'{}[]",:\\/*#\'0e.-+ \n\tux'];
  let state = 7;
  const random = (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
  for (let round = 0; round < 5000; round++) {
    const characters = [...seed];
    for (let edits = 1 + random(3); edits; edits--)
      characters.splice(random(characters.length), random(2), pieces[random(pieces.length)]);
    const text = characters.join('');
    for (const mode of MODES) {
      const parsed = parseJson(text, mode);
      const { start, end } = isJsonFault(parsed) ? parsed : parsed.spans;
      expect(start >= 0 && start <= end && end <= text.length, `${mode} ${text}`).toBe(true);
      if (mode === 'strict' && !isJsonFault(parsed))
        expect(parsed.value, text).toEqual(JSON.parse(text.slice(0, parsed.end)));
    }
  }
});
