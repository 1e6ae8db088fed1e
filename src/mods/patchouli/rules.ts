import type { Rule, RuleExample } from '../../plugin-api.js';

const BOOK = 'patchouli_books/guide';

function example(bad: string, good: string): RuleExample {
  const entry = (fields: string): Record<string, string> => ({
    [`${BOOK}/en_us/entries/flint.json`]: `{"name": "Flint", ${fields}, "pages": []}`,
  });
  return {
    mc: '1.20.1',
    loader: 'forge',
    common: {
      'options.txt': '',
      [`${BOOK}/book.json`]: '{"name": "Guide", "landing_text": "Hello"}',
      [`${BOOK}/en_us/categories/rocks.json`]: '{"name": "Rocks", "description": "", "icon": "minecraft:flint"}',
    },
    bad: entry(bad),
    good: entry(good),
  };
}

const SOUND = '"icon": "minecraft:flint", "category": "patchouli:rocks"';

export const brokenBook: Rule = {
  id: 'broken-patchouli-book',
  severity: 'error',
  impact: 'file',
  summary:
    'An entry or a category of a Patchouli book is not JSON, lacks a field, or names a category that the book lacks.',
  game: 'The whole book opens empty, with an error. From 1.18 a category must be written with its namespace. It is a warning where a `flag` or the language may keep the file from loading.',
  example: example(SOUND.replace('rocks', 'stones'), SOUND),
};

export const unknownInBook: Rule = {
  id: 'patchouli-unknown-id',
  severity: 'warning',
  impact: 'run',
  summary: 'A Patchouli book shows an item or a recipe that does not exist.',
  game: 'Patchouli logs it, and the icon or the page is blank.',
  example: example(SOUND.replace('flint', 'flnt'), SOUND),
};
