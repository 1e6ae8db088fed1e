import { expect, test } from 'vitest';
import { releaseNamed } from '../../src/game/releases.js';
import { upgradeFunctions } from '../../src/upgrade/functions.js';
import { Job, Sheet } from '../../src/upgrade/job.js';

/** Functions `demo:0`, `demo:1` and so on after `from..to`, each with its to-dos. */
export function upgradedAll(way, texts) {
  const [from, to] = way.split('..').map(releaseNamed);
  const sheets = texts.map(
    (text, index) => new Sheet({ kind: { name: 'function' }, id: `demo:${index}`, file: { text: () => text } }, from),
  );
  upgradeFunctions(new Job(to, sheets, () => undefined));
  return sheets.map(({ text, notes }) => ({ text, todo: notes.map(({ help }) => help) }));
}

export function upgraded(way, text) {
  return upgradedAll(way, [text])[0];
}

/**
 * Rows of the old line, the new one, and after `# ` a part of its to-do, with an empty line between rows. A row also
 * holds that going the same way again changes nothing.
 */
export function testRows(way, table) {
  const rows = table
    .trim()
    .split(/\n\s*\n/)
    .map((row) => row.split('\n').map((line) => line.trim()));
  test.each(rows.map(([old, modern, todo]) => [old, modern === '=' ? old : modern, todo?.slice(2)]))(
    `${way}: %s`,
    (old, modern, advice) => {
      const { text, todo } = upgraded(way, old);
      expect(text).toBe(modern);
      expect(todo.join('\n')).toEqual(advice ? expect.stringContaining(advice) : '');
      expect(upgraded(way, text).text).toBe(text);
    },
  );
}
