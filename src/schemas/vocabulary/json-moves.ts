/** Moves that many migrations of JSON share. */
import { toVersion } from '../../core/era.js';
import { isVanilla, pathOf, qualify } from '../../core/id.js';
import { type Draft, type DraftMap, Node } from '../../syntax/tree/node.js';
import { type Migration, migration, type Step } from './migration.js';
import type { Visit } from './reshaping.js';

/** What can be written into JSON, which has no macro variables. */
export type Json = Exclude<Draft, symbol>;

/** The path of a vanilla id. Undefined for a mod's id, and for what is no string. */
export function vanillaName(node: Node | undefined): string | undefined {
  const id = node?.string === undefined ? undefined : qualify(node.string);
  return id !== undefined && isVanilla(id) ? pathOf(id) : undefined;
}

/** Gives a vanilla id another path. The namespace is written if it was. */
export function respell(node: Node | undefined, name: string): void {
  node?.become(node.string?.includes(':') ? `minecraft:${name}` : name);
}

export function isAmong(names: string, name: string | undefined): boolean {
  return name !== undefined && names.includes(name) && names.split(/\s+/).includes(name);
}

/** Declares the migrations of a dispatch, each for some of the variants that `key` names. */
export function variantMigrations(
  key: string,
): (release: string, names: string, change: string, apply: Migration['apply']) => Migration {
  return (release, names, change, apply) => {
    const variants = new Set(names.split(/\s+/));
    return migration(release, change, (node, step) => {
      if (variants.has(vanillaName(node.get(key)) ?? '')) apply(node, step);
    });
  };
}

/** A change after which the old form is still valid, and means something else. Its shape cannot date a file. */
export function silent(change: Migration): Migration {
  return { ...change, isSilent: true };
}

export function isAt({ release }: Step, name: string): boolean {
  return release === toVersion(name);
}

export function membersOf(node: Node | undefined): DraftMap {
  return Object.fromEntries(node?.isMap ? node.entries.map(({ key, node: value }) => [key, value]) : []);
}

/** Moves the members of the object under `key` up into its place. */
export function hoist(node: Node, key: string): void {
  if (node.get(key)?.isMap) node.replace(key, membersOf(node.get(key)));
}

export function renameAll(node: Node | undefined, names: Readonly<Record<string, string>>): void {
  for (const [key, newKey] of Object.entries(names)) if (!node?.has(newKey)) node?.rename(key, newKey);
}

export function takeAll(node: Node | undefined, keys: string): void {
  for (const key of keys.split(' ')) node?.take(key);
}

/** Adds the members that are missing. */
export function fill(node: Node | undefined, members: DraftMap): void {
  for (const [key, draft] of Object.entries(members)) if (!node?.has(key)) node?.set(key, draft);
}

/** Replaces a word by the one that a table gives for it. */
export function reword(node: Node | undefined, words: Readonly<Record<string, string>>): void {
  if (node?.string !== undefined && Object.hasOwn(words, node.string)) node.become(words[node.string] as string);
}

export function addHash(node: Node | undefined): void {
  if (node?.string !== undefined && !node.string.startsWith('#')) node.become(`#${node.string}`);
}

/** The elements of a list, or the value alone. */
export function oneOrMany(node: Node | undefined): Node[] {
  return !node ? [] : node.isList ? node.items : [node];
}

/** Gson took any text for a boolean, and a codec takes none. */
export function unquoteBooleans(node: Node | undefined, keys: readonly string[] = node?.keys ?? []): void {
  for (const key of keys) {
    const flag = node?.get(key);
    if (flag?.string !== undefined) flag.become(flag.string.toLowerCase() === 'true');
  }
}

export function typed(name: string, members: DraftMap = {}): DraftMap {
  return { type: `minecraft:${name}`, ...members };
}

/** Puts several elements where one of a list is. */
export function splice(list: Node, old: Node, elements: readonly Draft[]): void {
  const index = list.items.indexOf(old);
  const [first, ...rest] = elements;
  for (const [step, draft] of rest.entries()) list.insert(Node.of(draft), index + 1 + step);
  if (first === undefined) list.removeIf((item) => item === old);
  else old.become(first);
}

/** Visits the parts of a dispatch by a table, whose keys may each name several variants. */
export function variantParts(key: string, table: Readonly<Record<string, Visit>>): Visit {
  const visits = new Map(
    Object.entries(table).flatMap(([names, visit]) => names.split(' ').map((name) => [name, visit] as const)),
  );
  return (node, step) => visits.get(vanillaName(node.get(key)) ?? '')?.(node, step);
}
