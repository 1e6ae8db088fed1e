import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { RELEASE_NAMES } from '../../src/game/releases.js';
import { allRules } from '../../src/index.js';
import { FORMATS } from '../../src/report/index.js';
import { patch } from '../../src/report/patch.js';
import { statistics } from '../../src/report/statistics.js';

const RELEASES = ['1.21.1', '1.21.2'];
const PLACE = { file: 'pack/data/a b.json', line: 4, column: 2, endLine: 4, endColumn: 9 };
const FINDING = {
  rule: 'json-syntax',
  severity: 'error',
  message: 'there is no block "grass"',
  effect: 'the game drops the tag',
  help: 'write short_grass',
  ...PLACE,
  pack: 'pack',
  releases: RELEASES,
  excerpt: { text: '\t"grass",', column: 1 },
  related: [],
  fix: null,
  missing: null,
};

function render(format, findings, options = {}, whole = {}) {
  const result = {
    diagnostics: findings.map((finding) => ({ ...FINDING, ...finding })),
    target: { releases: RELEASES, reason: 'from --mc', loader: null },
    packs: [{ name: 'pack', path: 'pack', linted: true, releases: RELEASES }],
    files: 12,
    notices: [],
    ...whole,
  };
  const defaults = { color: false, width: 80, info: false, quiet: false, maxRepeats: 3, repositoryFolder: '' };
  return { ...FORMATS, statistics }[format](result, {
    ...defaults,
    knownReleases: RELEASE_NAMES,
    rules: allRules,
    version: '1.2.3',
    ...options,
  });
}

describe('pretty', () => {
  test('shows the frame, the effect, releases, related places, help and the summary', () => {
    const related = [{ ...PLACE, file: 'pack/b.json', message: 'it is used here' }];
    const findings = [
      { releases: ['1.21.2'], related, fix: { edits: [] } },
      { severity: 'warning', excerpt: null, help: null },
      { severity: 'info' },
    ];
    expect(render('pretty', findings, {}, { notices: ['Some ids went unchecked.'] })).toMatchInlineSnapshot(`
      "error[json-syntax]: there is no block "grass"
        --> pack/data/a b.json:4:2
         |
       4 |     "grass",
         |     ^^^^^^^
         = the game drops the tag
         = releases: 1.21.2
         = see: pack/b.json:4:2: it is used here
         = help: write short_grass
         = --fix can fix this

      warning[json-syntax]: there is no block "grass"
        --> pack/data/a b.json
         = the game drops the tag

      Checked 12 files in 1 pack for Minecraft 1.21.1 to 1.21.2 (from --mc).
      note: Some ids went unchecked.
      Found 1 error and 1 warning. 1 can be fixed with --fix. 1 info (--info lists them).
      "
    `);
  });

  test.each([
    ['wide characters', 'say 日本語 BAD', '   |            ^^^'],
    ['a long line', `${'x'.repeat(150)} BAD ${'y'.repeat(60)}`, `   | ${' '.repeat(48)}^^^`],
  ])('keeps the carets under the fault with %s', (_name, text, carets) => {
    const column = text.indexOf('BAD') + 1;
    const lines = render('pretty', [{ excerpt: { text, column: 1 }, column, endColumn: column + 3 }]).split('\n');
    expect(lines[4]).toBe(carets);
    expect(lines[3].length).toBeLessThanOrEqual(80);
  });

  test('wraps prose at words, and never a piece of code', () => {
    const line = `give @s stone[custom_name="${'long name '.repeat(5)}"]`;
    const finding = { message: 'word '.repeat(20).trim(), help: `write \`${line}\`; then go on`, excerpt: null };
    expect(render('pretty', [finding], { proseWidth: 50 }).split('\n')).toEqual([
      'error[json-syntax]: word word word word word word',
      '     word word word word word word word word word',
      '     word word word word word',
      '  --> pack/data/a b.json',
      '   = the game drops the tag',
      '   = help: write',
      `     \`${line}\`;`,
      '     then go on',
      '',
      'Checked 12 files in 1 pack for Minecraft 1.21.1 to',
      '  1.21.2 (from --mc).',
      'Found 1 error.',
      '',
    ]);
  });

  test("starts no wrapped line with a CI runner's command", () => {
    const text = render('pretty', [{ message: 'a ::error::b '.repeat(30) }], { proseWidth: 40 });
    expect(text).not.toMatch(/^\s*::/m);
  });

  test('caps repeats of one message, and still counts them', () => {
    const repeats = Array.from({ length: 10 }, (_, at) => ({ file: `f${at % 2}` }));
    const text = render('pretty', repeats);
    expect(text.match(/^error\[/gm)).toHaveLength(3);
    expect(text).toContain('the same 7 more times in 2 files');
    expect(text).toContain('Found 10 errors.');
    expect(render('pretty', repeats, { maxRepeats: 0 }).match(/^error\[/gm)).toHaveLength(10);
  });
});

test.each([
  [{}, 2],
  [{ info: true }, 3],
  [{ quiet: true }, 1],
])('with %j, %i of an error, a warning and an info are listed', (options, count) => {
  expect(render('line', [{}, { severity: 'warning' }, { severity: 'info' }], options).match(/\n/g)).toHaveLength(count);
});

test('line', () => {
  expect(render('line', [{}])).toMatchInlineSnapshot(`
    "pack/data/a b.json:4:2: error: there is no block "grass"; the game drops the tag; help: write short_grass [json-syntax]
    "
  `);
});

test('statistics', () => {
  expect(
    render('statistics', [{ rule: 'unused', severity: 'info' }, {}, { file: 'b', fix: { edits: [] } }]),
  ).toMatchInlineSnapshot(`
    "     2  error  json-syntax  in 2 files, 1 fixable
         1  info   unused       in 1 file

    Checked 12 files in 1 pack for Minecraft 1.21.1 to 1.21.2 (from --mc).
    Found 2 errors. 1 can be fixed with --fix. 1 info.
    "
  `);
});

test('github gives paths from the repository, and no lines in an archive', () => {
  const findings = [{ file: 'a,b:c%.json' }, { file: 'p.zip!/x.json', severity: 'warning' }, { endLine: 6 }];
  expect(render('github', findings, { repositoryFolder: 'sub' })).toMatchInlineSnapshot(`
    "::error file=sub/a%2Cb%3Ac%25.json,line=4,col=2,endColumn=9,title=packlint (json-syntax)::a,b:c%25.json:4:2: there is no block "grass"%0Athe game drops the tag%0Ahelp: write short_grass
    ::warning file=sub/p.zip,title=packlint (json-syntax)::p.zip!/x.json:4:2: there is no block "grass"%0Athe game drops the tag%0Ahelp: write short_grass
    ::error file=sub/pack/data/a b.json,line=4,endLine=6,title=packlint (json-syntax)::pack/data/a b.json:4:2: there is no block "grass"%0Athe game drops the tag%0Ahelp: write short_grass
    Checked 12 files in 1 pack for Minecraft 1.21.1 to 1.21.2 (from --mc).
    Found 2 errors and 1 warning.
    "
  `);
});

test('gitlab fingerprints are unique and survive moved lines', () => {
  const report = (line) => JSON.parse(render('gitlab', [{ line, endLine: line }, {}]));
  const [first, second] = report(1);
  expect(first).toMatchObject({
    check_name: 'json-syntax',
    severity: 'critical',
    location: { path: PLACE.file, lines: { begin: 1 } },
  });
  expect(first.fingerprint).not.toBe(second.fingerprint);
  expect(report(2)[0].fingerprint).toBe(first.fingerprint);
});

test('sarif encodes paths, describes its rules, and makes no link or placeholder of a message', () => {
  const [{ tool, results }] = JSON.parse(render('sarif', [{ message: '{0} [a](b)', effect: null, help: null }])).runs;
  expect(tool.driver.rules[results[0].ruleIndex]).toMatchObject({
    id: 'json-syntax',
    defaultConfiguration: { level: 'error' },
  });
  expect(results[0].message.text).toBe('{{0}} [a\\]\\(b)');
  expect(results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'pack/data/a%20b.json' },
    region: { startLine: 4, startColumn: 2, endLine: 4, endColumn: 9 },
  });
});

test('junit has a passing case for a clean pack', () => {
  expect(render('junit', [{ pack: 'other' }])).toMatchInlineSnapshot(`
    "<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="packlint" tests="2" failures="1" errors="0">
      <testsuite name="pack" tests="1" failures="0" errors="0" skipped="0" time="0">
        <testcase name="no findings" classname="pack" time="0"/>
      </testsuite>
      <testsuite name="other" tests="1" failures="1" errors="0" skipped="0" time="0">
        <testcase name="json-syntax at pack/data/a b.json:4:2" classname="pack/data/a b.json" time="0">
          <failure type="error" message="there is no block &#34;grass&#34;">pack/data/a b.json:4:2
    there is no block &#34;grass&#34;
    the game drops the tag
    help: write short_grass</failure>
        </testcase>
      </testsuite>
    </testsuites>
    "
  `);
});

describe('html', () => {
  test('has a column for each run of releases that differ', () => {
    const cells = (findings) =>
      [...render('html', findings).matchAll(/<button[^>]*>([^<]*)/g)].map((match) => match[1]);
    expect(cells([{}])).toEqual(['1 error']);
    expect(cells([{ releases: ['1.21.2'] }])).toEqual(['clean', '1 error']);
  });

  test('loads nothing, and allows only its own script', () => {
    const page = render('html', [{}]);
    const script = /<script>(.*)<\/script>/s.exec(page)[1];
    expect(page).toContain(`script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`);
    expect(page).not.toMatch(/https?:|\b(?:src|href)=/);
  });
});

describe('text from a pack', () => {
  const EVIL = '::evil::\n::evil::\r##[evil] ##vso[evil] \x1b[2J\x9b2J\x07\u202e\0\ud800 "\'><evil>&evil;]]></script>';
  const CONTROLS = /[^\P{Cc}\n]|[\u202e\p{Cs}]/u;
  const finding = {
    file: EVIL,
    message: EVIL,
    effect: EVIL,
    help: EVIL,
    pack: EVIL,
    excerpt: { text: EVIL, column: 1 },
    related: [{ ...PLACE, file: EVIL, message: EVIL }],
  };
  const whole = {
    notices: [EVIL],
    target: { releases: RELEASES, reason: EVIL, loader: null },
    packs: [{ name: EVIL, path: EVIL, linted: true, releases: RELEASES }],
  };

  function expectHarmless(text) {
    expect(text).toContain('evil');
    expect(text).not.toMatch(CONTROLS);
    expect(text).not.toMatch(/^\s*::evil|##(?:vso)?\[/m);
  }

  test.each([...Object.keys(FORMATS), 'statistics'])('injects no escape or runner command into %s', (format) => {
    expectHarmless(render(format, [finding], { width: 400 }, whole));
  });

  test('injects none into a patch', () => {
    expectHarmless(patch([{ from: EVIL, to: `${EVIL}2`, text: { before: `${EVIL}\na`, after: `${EVIL}\nb` } }], false));
  });

  test.each(['junit', 'html'])('injects no markup into %s', (format) => {
    const text = render(format, [finding], {}, whole);
    expect(text).not.toMatch(/<evil|&evil|\]\]>|"'/);
    expect(text.split('</script>')).toHaveLength(format === 'html' ? 2 : 1);
  });

  test('comes out of json unchanged', () => {
    expect(JSON.parse(render('json', [finding])).diagnostics[0].message).toBe(EVIL);
  });
});

test('html groups repeats, sets code off, and marks what --fix can fix', () => {
  const fix = { edits: [{ text: 'short_grass' }] };
  const page = render('html', [{ fix }, { file: 'b.json' }, { file: 'c.json' }, { pack: 'other' }]);
  expect(page.match(/(?<=data-count=")\d+/g)).toEqual(['3', '1']);
  expect(page).toContain('The same 2 more times in 2 files');
  expect(page).toContain('write <code>short_grass</code>');
  expect(page.match(/class="fixable"/g)).toHaveLength(1);
});
