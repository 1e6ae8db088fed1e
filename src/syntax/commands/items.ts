import { HOLE } from '../../core/value.js';
import { readCompoundData, readData } from '../data.js';
import { ITEM_COMPONENTS, REMOVED_COMPONENTS } from '../eras.js';
import { Char, hasHole, type Reader } from '../reader.js';
import { readId, readIdOrTag } from './ids.js';
import type { IdToken, ItemComponent, ItemInput } from './values.js';

const NO_COMPONENTS: readonly ItemComponent[] = [];
const ITEM_NBT = { since: 0, until: ITEM_COMPONENTS.since };

function readComponentValue(
  reader: Reader,
  id: IdToken,
  negated: boolean,
  operator: '=' | '~',
): ItemComponent | undefined {
  const data = readData(reader);
  return data && { id, operator, negated, data };
}

function readStackComponent(reader: Reader): ItemComponent | undefined {
  const start = reader.pos;
  const negated = reader.skip(Char.bang);
  const id = readId(reader, 'a component');
  if (!id) return undefined;
  if (negated && !reader.clock.has(REMOVED_COMPONENTS)) {
    return reader.failOutside(REMOVED_COMPONENTS, start, id.end, 'removing a component with !');
  }
  if (!negated && reader.skipSpaceAnd(Char.equals)) return readComponentValue(reader, id, false, '=');
  if (negated || id.id === HOLE) return { id, operator: undefined, negated, data: undefined };
  reader.skipSpace();
  return reader.expected(`= after ${id.id}`, {
    help: reader.peek() === Char.tilde ? '~ is only for testing items' : undefined,
  });
}

function readStackComponents(reader: Reader): ItemComponent[] | undefined {
  const components = new Map<string, ItemComponent>();
  while (reader.peek() !== Char.closeBracket) {
    reader.skipSpace();
    const component = readStackComponent(reader);
    if (!component) return undefined;
    const { id, start, end } = component.id;
    if (components.has(id) && !hasHole(id)) return reader.fail(start, end, `the component ${id} is given twice`);
    components.set(id, component);
    reader.skipSpace();
    if (reader.peek() === Char.hole) continue;
    if (!reader.skip(Char.comma)) break;
    reader.skipSpace();
  }
  return [...components.values()];
}

function readTest(reader: Reader): ItemComponent | undefined {
  const negated = reader.skipSpaceAnd(Char.bang);
  reader.skipSpace();
  const id = readId(reader, 'a component');
  if (!id) return undefined;
  if (reader.skipSpaceAnd(Char.equals)) return readComponentValue(reader, id, negated, '=');
  if (reader.skipSpaceAnd(Char.tilde)) return readComponentValue(reader, id, negated, '~');
  return { id, operator: undefined, negated, data: undefined };
}

function readTests(reader: Reader): ItemComponent[] | undefined {
  const tests: ItemComponent[] = [];
  reader.skipSpace();
  if (reader.peek() === Char.closeBracket) return tests;
  do {
    const test = readTest(reader);
    if (!test) return undefined;
    tests.push(test);
    reader.skipSpace();
  } while (reader.skip(Char.comma) || reader.skip(Char.bar));
  return tests;
}

function readLegacyNbt(reader: Reader, id: IdToken | undefined): ItemInput | undefined {
  const start = reader.pos;
  if (!reader.clock.has(ITEM_COMPONENTS)) {
    const nbt = readCompoundData(reader);
    return nbt && { id, nbt, components: NO_COMPONENTS };
  }
  const help = 'write components in [ ], and your own data in custom_data={...}';
  return reader.failOutside(ITEM_NBT, start, start + 1, 'NBT in { } after an item', { help });
}

/** Reads what follows the item's id. */
function readDetails(reader: Reader, id: IdToken | undefined, isPredicate: boolean): ItemInput | undefined {
  if (reader.peek() === Char.openBrace) return readLegacyNbt(reader, id);
  const start = reader.pos;
  const isOpened = isPredicate ? reader.skipSpaceAnd(Char.openBracket) : reader.skip(Char.openBracket);
  if (!isOpened) return { id, nbt: undefined, components: NO_COMPONENTS };
  if (!reader.clock.has(ITEM_COMPONENTS)) {
    return reader.failOutside(ITEM_COMPONENTS, start, start + 1, 'the [ ] for item components', {
      help: 'write NBT in { }',
    });
  }
  const components = isPredicate ? readTests(reader) : readStackComponents(reader);
  if (!components) return undefined;
  if (reader.skip(Char.closeBracket)) return { id, nbt: undefined, components };
  return reader.peek() === Char.end
    ? reader.fail(start, reader.pos, 'this [ is never closed')
    : reader.expected('a comma or ]');
}

export function readItemStack(reader: Reader): ItemInput | undefined {
  const id = readIdOrTag(reader, 'an item');
  if (id?.isTag) return reader.fail(id.start, id.end, 'a tag is not an item, so name one item here');
  return id && readDetails(reader, id, false);
}

/** The grammar that came with components skips white space before every token. */
function readTestedItem(reader: Reader): IdToken | undefined {
  const start = reader.pos;
  if (reader.peek() !== Char.hash || reader.peek(1) !== Char.space || !reader.clock.has(ITEM_COMPONENTS)) {
    return readIdOrTag(reader, 'an item or a #tag');
  }
  reader.pos++;
  reader.skipSpace();
  const tag = readId(reader, 'the id of a tag');
  return tag && { ...tag, isTag: true, start };
}

export function readItemPredicate(reader: Reader): ItemInput | undefined {
  if (reader.peek() === Char.space && reader.clock.has(ITEM_COMPONENTS)) reader.skipSpace();
  if (!reader.skip(Char.star)) {
    const id = readTestedItem(reader);
    return id && readDetails(reader, id, true);
  }
  if (reader.clock.has(ITEM_COMPONENTS)) return readDetails(reader, undefined, true);
  return reader.failOutside(ITEM_COMPONENTS, reader.pos - 1, reader.pos, '* for any item');
}
