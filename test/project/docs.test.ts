import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { expect, test } from 'vitest';
import { RULES_FOLDER, rulePages } from '../../scripts/docs/pages.js';
import { configJsonSchema } from '../../src/config/schema.js';
import * as api from '../../src/index.js';
import { packlint } from '../support/cli.js';

const read = (file) => fs.readFileSync(file, 'utf8');
const prose = (file) => read(file).replace(/^```.*?^```/gms, '');
const lacking = (names, text) => names.filter((name) => !new RegExp(`[\` .]${name}[\`( ]`).test(text));

test('the rule pages are current; `npm run docs` writes them', () => {
  const written = fastGlob.sync(`${RULES_FOLDER}/*`).map((file) => [file, read(file)]);
  expect(new Map(written)).toEqual(rulePages());
});

test.each([
  ['README.md', 3],
  ['docs/usage.md', 1],
])('the findings that %s shows are those of the demo', async (page, count) => {
  const { stdout } = await packlint('.', 'fixtures/world');
  const shown = /^```text\n(.*?)^```/ms.exec(read(page))[1].trim().split('\n\n');
  expect(shown).toHaveLength(count);
  for (const finding of shown) expect(stdout.split('\n\n')).toContain(finding);
});

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split('#');
  const target = file ? path.join(page, '..', file) : page;
  if (!fs.existsSync(target)) return false;
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-');
  return (
    !anchor ||
    prose(target)
      .match(/^#+ .*/gm)
      .map(anchorOf)
      .includes(anchor)
  );
}

test('no link is broken', () => {
  const broken = fastGlob.sync(['README.md', 'data/*.md', 'docs/**/*.md']).flatMap((page) =>
    Array.from(
      prose(page)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)]+)\)/g),
      ([, link]) => link,
    )
      .filter((link) => !leadsSomewhere(page, link))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('every option, setting and export is in the manual', async () => {
  const helps = await Promise.all(['check', 'compat', 'dump', 'init'].map((name) => packlint('.', `${name} --help`)));
  const options = helps.flatMap(({ stdout }) => stdout.match(/--[a-z-]+/g));
  expect(lacking(options, read('docs/usage.md'))).toEqual([]);
  const settings = Object.keys((await configJsonSchema()).properties).filter((key) => key !== '$schema');
  expect(lacking(settings, read('docs/config.md'))).toEqual([]);
  const exported = [api, api.schema, api.vanilla, api.loadConditions, api.zenscript].flatMap(Object.keys);
  expect(lacking(exported, read('docs/api.md') + read('docs/plugins.md'))).toEqual([]);
});
