import { era, type Ids, isCompound, parseId, quote, rules, type Schema, schema, type Walk } from '../../plugin-api.js';

const { around, hashedTag, id, oneOrList, string } = schema;

const ITEMS_HAVE_COMPONENTS = era.since('1.20.5');

const vanillaItem = id('item');
const vanillaTag = hashedTag('item', { fails: true });

/** The id of an item as in `/give`. */
function nameOf(text: string): string {
  return text.split(/[[{]/, 1)[0] ?? '';
}

/** Any other namespace may be an addon's or another plugin's, whose items no file lists. */
function checkItem(text: string, walk: Walk): void {
  const name = nameOf(text);
  if (name.startsWith('#')) walk.check(vanillaTag, name);
  else if (text.charAt(name.length) === '{' && walk.target.has(ITEMS_HAVE_COMPONENTS)) {
    const help = `write components as in /give, ${name}[...], although Nova's documentation still shows {...}`;
    walk.fail({
      rule: rules.invalidValue,
      message: `${quote(text)} has NBT, which items have not had since 1.20.5`,
      help,
    });
  } else if (!name.includes(':')) {
    const help = `write ${quote(`minecraft:${name}`)}`;
    walk.fail({ rule: rules.invalidId, message: `${quote(name)} has no namespace, which Nova requires`, help });
  } else if (name.startsWith('minecraft:')) walk.check(vanillaItem, name);
}

function mayExist(text: string, ids: Ids): boolean {
  const name = nameOf(text);
  const isTag = name.startsWith('#');
  if (!isTag && !name.startsWith('minecraft:')) return name.includes(':');
  const named = parseId(isTag ? name.slice(1) : name);
  return named !== undefined && ids.status(isTag ? 'tags/item' : 'item', named) !== 'absent';
}

/** An item or a tag, without fallbacks. */
export const single = string('an item id', (text, walk) => {
  if (!nameOf(text).includes(';')) checkItem(text, walk);
  else walk.fail({ rule: rules.invalidId, message: `${quote(text)} has fallbacks, which Nova does not read here` });
});

export const result = string('an item id', (text, walk) => {
  if (text.startsWith('#')) walk.fail({ rule: rules.invalidId, message: 'a result cannot be a tag' });
  else walk.check(single, text);
});

/** `a; b` stands for the first that exists. */
const withFallbacks = string('an item id', (text, walk) => {
  const options = text.replaceAll(' ', '').split(';');
  checkItem(options.find((option) => mayExist(option, walk.ids)) ?? options[0] ?? '', walk);
});

export const choice: Schema = oneOrList(withFallbacks, 1);

/** Checks an object, and that it has one of two keys. */
export function withEither(key: string, other: string, shape: Schema): Schema {
  return around(shape, (value, walk, checkShape) => {
    checkShape();
    if (isCompound(value) && !(key in value) && !(other in value)) {
      walk.fail({ rule: rules.missingField, message: `the key ${quote(key)} is missing` });
    }
  });
}
