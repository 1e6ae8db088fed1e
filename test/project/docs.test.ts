import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { expect, test } from 'vitest';
import { RULES_FOLDER, rulePages } from '../../scripts/docs/pages.js';
import { PICTURE_FILE, picture } from '../../scripts/docs/picture.js';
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

test("the README's picture is current; `npm run docs` draws it", async () => {
  expect(read(PICTURE_FILE)).toBe(await picture());
});

test('the finding that the page on usage shows is one of the demo', async () => {
  const { stdout } = await packlint('.', 'fixtures/world');
  expect(stdout.split('\n\n')).toContain(/^```text\n(.*?)^```/ms.exec(read('docs/usage.md'))[1].trim());
});

test('only the page for contributors names material that users do not have', () => {
  const pages = fastGlob.sync(['README.md', 'data/*.md', 'docs/**/*.md', 'editors/*/*.md']);
  expect(pages.filter((page) => read(page).includes('../shared'))).toEqual(['docs/contributing.md']);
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
