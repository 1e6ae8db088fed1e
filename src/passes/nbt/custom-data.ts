import type { Finding, Site } from '../../core/finding.js';
import { type Compound, HOLE, isCompound, numberOf, UNKNOWN, type Value } from '../../core/value.js';
import { listed, quote, withArticle } from '../../core/words.js';
import { ITEM_COMPONENTS } from '../../game/behaviour/nbt.js';
import { CUSTOM_DATA, type CustomData } from '../../schemas/items/custom-data.js';
import { isKeyOfTheGame } from '../../schemas/items/legacy-tag.js';
import { CALLS } from '../../semantics/functions/calls.js';
import { isJudged } from '../../semantics/judged.js';
import { type Key, mergeStorages } from '../../semantics/names/storages.js';
import { ANY_TYPE, namesOfTypes, typesOf } from '../../semantics/names/value-types.js';
import type { Fact, StackContext } from '../../semantics/pass.js';
import { unwrittenData } from './rules.js';

/** Each is compared with every write. */
const MOST_WHOLE_TESTS = 200;

function visitLeaves(data: Compound, parent: string, visit: (key: string, parent: string, value: Value) => void): void {
  for (const key in data) {
    const value = data[key] as Value;
    if (isCompound(value)) visitLeaves(value, key, visit);
    else if (Array.isArray(value)) for (const each of value.filter(isCompound)) visitLeaves(each, key, visit);
    else visit(key, parent, value);
  }
}

/** What is written under the keys that tests name. Data is copied about, so a key counts wherever it lies. */
class Writes {
  readonly types = new Map<string, number>();
  /** One place for each key under each parent key. */
  readonly sites = new Map<string, Site>();

  constructor(
    private readonly wanted: ReadonlySet<string>,
    writes: readonly Fact<CustomData>[],
    context: StackContext,
  ) {
    for (const { resource, value } of writes) this.addData(value.value, '', { file: resource.file, at: value.at });
    for (const { resource, value: calls } of context.facts(CALLS))
      for (const { args, at } of calls) if (args) this.addData(args.values, HOLE, { file: resource.file, at });
    for (const root of context.derive(mergeStorages).roots.values()) this.addStored(root, HOLE);
  }

  private add(key: string, parent: string, types: number, site: Site): void {
    if (!this.wanted.has(key)) return;
    this.types.set(key, (this.types.get(key) ?? 0) | types);
    if (types && !this.sites.has(`${parent} ${key}`)) this.sites.set(`${parent} ${key}`, site);
  }

  private addData(data: Compound, root: string, site: Site): void {
    visitLeaves(data, root, (key, parent, value) => this.add(key, parent, typesOf(value), site));
  }

  private addStored({ keys }: Key, parent: string): void {
    for (const [name, key] of keys) {
      if (key.write) this.add(name, parent, key.isOpen ? ANY_TYPE : key.types, key.write);
      if (key.keys.size) this.addStored(key, name === 'tag' || name.endsWith('custom_data') ? '' : name);
    }
  }
}

function ofOtherType(test: Compound, writes: Writes): Finding | undefined {
  let finding: Finding | undefined;
  visitLeaves(test, '', (key, parent, value) => {
    const [tested, written] = [typesOf(value), writes.types.get(key) ?? 0];
    const site = writes.sites.get(`${parent} ${key}`);
    if (!site || tested & written || !tested) return;
    const describe = (types: number): string => listed(namesOfTypes(types).map(withArticle), 'or');
    finding ??= {
      rule: unwrittenData,
      message: `${quote(key)} is tested as ${describe(tested)}, and only ever written as ${describe(written)}`,
      effect: 'values of different types are never equal, so the test never passes',
      help:
        typeof value === 'number'
          ? 'a number in JSON becomes the smallest type that holds it; write the data as SNBT in a string'
          : 'use one type in both places',
      related: [{ file: site.file, at: site.at, message: 'it is written here' }],
    };
  });
  return finding;
}

/** Whether `data` may hold all of `part`. */
function mayHold(data: Value | undefined, part: Value): boolean {
  if (data === undefined || data === UNKNOWN || part === UNKNOWN) return data !== undefined;
  if (isCompound(part))
    return isCompound(data) && Object.keys(part).every((key) => mayHold(data[key], part[key] as Value));
  if (Array.isArray(part)) return Array.isArray(data);
  const plain = (value: Value): unknown => numberOf(value) ?? (typeof value === 'boolean' ? Number(value) : value);
  return plain(data) === plain(part) || [data, part].some((each) => typeof each === 'string' && each.includes(HOLE));
}

function onlyInPart(test: Compound, rivals: readonly Fact<CustomData>[], context: StackContext): Finding | undefined {
  const holding = rivals.filter(({ value }) => mayHold(value.value, test));
  const [first] = holding;
  if (!first || !Object.keys(test).length || holding.some(({ value }) => mayHold(test, value.value))) return undefined;
  // An item that is put together in a storage may have any part.
  if (Object.keys(test).some((key) => context.derive(mergeStorages).anywhere.write.has(key))) return undefined;
  return {
    rule: unwrittenData,
    message: 'this asks for exactly this custom data, and every item that has it has more',
    effect: 'the test never passes',
    help: 'to ask for a part, use "predicates" in JSON, or ~ in place of = in a command',
    related: [{ file: first.resource.file, at: first.value.at, message: 'it is written here' }],
  };
}

/** Before components, the game's own keys lay among those of the author. */
function ownPartOf(test: Compound, { target }: StackContext): Compound {
  if (target.has(ITEM_COMPONENTS)) return test;
  return Object.fromEntries(Object.entries(test).filter(([key]) => !isKeyOfTheGame(key, target)));
}

export function reportUnwrittenData(context: StackContext): void {
  const all = context.facts(CUSTOM_DATA);
  const tests = all.filter(
    ({ value, resource }) => value.use !== 'write' && resource.pack.linted && isJudged(resource, context),
  );
  const wanted = new Set<string>();
  for (const { value } of tests)
    visitLeaves(value.value, '', (key, _parent, leaf) => leaf !== UNKNOWN && wanted.add(key));
  if (!wanted.size) return;
  const written = all.filter(({ value }) => value.use === 'write');
  const writes = new Writes(wanted, written, context);
  const wholes = new Set(tests.filter(({ value }) => value.use === 'whole').slice(0, MOST_WHOLE_TESTS));
  for (const test of tests) {
    const { value, at } = test.value;
    const finding =
      ofOtherType(ownPartOf(value, context), writes) ??
      (wholes.has(test) ? onlyInPart(value, written, context) : undefined);
    if (finding) context.report({ ...finding, file: test.resource.file, at });
  }
}
