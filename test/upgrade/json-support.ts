import { expect } from 'vitest';
import { toVersion } from '../../src/core/era.js';
import { historyOfKind } from '../../src/schemas/data-migrations.js';
import { migrate } from '../../src/schemas/vocabulary/migration.js';
import { openTree } from '../../src/syntax/tree/document.js';

function once(kind, text, from, to, owner) {
  const document = openTree(text, 'json');
  const notes = [];
  migrate(historyOfKind(kind), document.root, { from: toVersion(from), to: toVersion(to), notes }, { owner });
  return { text: document.print(), todo: notes.flatMap(({ todo }) => todo ?? []) };
}

/** A value after `from..to`, without `minecraft:`. It also holds that going the same way again changes nothing. */
export function moved(kind, way, value, { owner = 'demo:file', isRepeatable = true } = {}) {
  const [from, to] = way.split('..');
  const { text, todo } = once(kind, JSON.stringify(value), from, to, owner);
  if (isRepeatable) expect(once(kind, text, from, to, owner).text).toBe(text);
  return { value: JSON.parse(text.replaceAll('minecraft:', '')), todo };
}
