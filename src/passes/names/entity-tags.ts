/** Entity tags that are searched for or removed where nothing adds them. */
import { groupBy } from '../../core/collections.js';
import type { FileFinding } from '../../core/finding.js';
import { isVanilla } from '../../core/id.js';
import { listed, quote } from '../../core/words.js';
import { INHERITED, PLAYER } from '../../semantics/commands/executor.js';
import { findExecutors } from '../../semantics/functions/executors.js';
import { isJudged } from '../../semantics/judged.js';
import type { Suspect } from '../../semantics/names/suspects.js';
import type { Fact, StackContext } from '../../semantics/pass.js';
import { findAbsentPacks } from './absent-packs.js';
import { prefixOf } from './created.js';
import { ledgerOf, type Orphan } from './ledger.js';
import { describeSlip, ENTITY_TAGS } from './one-sided.js';
import { unaddedTag } from './rules.js';
import { TAG_USES, type TagUse } from './tag-uses.js';

type Uses = readonly Fact<TagUse>[];

/** So many added tags, for each one that is not, make a prefix the pack's own. */
const ADDED_FOR_EACH_LEFT = 3;
const MOST_LEFT = 2;

/** The game carries tags over when it turns one of these into another. */
const CONVERTED_TO: Readonly<Record<string, string>> = {
  zombie: 'husk',
  drowned: 'zombie husk',
  stray: 'skeleton',
  cow: 'mooshroom',
  frog: 'tadpole',
  zoglin: 'hoglin',
  witch: 'villager zombie_villager',
  villager: 'zombie_villager',
  zombie_villager: 'villager',
  zombie_pigman: 'pig',
  zombified_piglin: 'pig piglin piglin_brute',
};

function mayBecome(from: string, to: string): boolean {
  const sources = CONVERTED_TO[to.replace('minecraft:', '')]?.split(' ') ?? [];
  return from === to || sources.some((source) => `minecraft:${source}` === from);
}

function countOf(uses: Uses): number {
  return uses.reduce((sum, { value }) => sum + value.count, 0);
}

function typeOf({ value, resource }: Fact<TagUse>, context: StackContext): string | undefined {
  const type = value.type === INHERITED ? context.derive(findExecutors).of(resource.id) : value.type;
  return type && isVanilla(type) ? type : undefined;
}

function onOtherTypes(name: string, uses: Uses, context: StackContext): Suspect[] {
  if (uses.every(({ value }) => value.how === 'add' || value.type === undefined || value.type === INHERITED)) return [];
  const adds = uses.filter(({ value }) => value.how === 'add');
  const [first] = adds;
  const types = [...new Set(adds.map((use) => typeOf(use, context)))];
  if (!first || !types.every((type) => type !== undefined)) return [];
  const strays = uses.filter(({ value: { type }, resource }) => {
    const isCertain = type !== undefined && isVanilla(type) && resource.pack.linted && isJudged(resource, context);
    return isCertain && !types.some((added) => mayBecome(added, type));
  });
  const ledger = ledgerOf('tag', context);
  const { read, write } = ledger.totalsOf(name) ?? {};
  const isOnlyAddedSo = strays.length > 0 && read && write?.count === countOf(adds) && !ledger.anyName.has('write');
  if (!isOnlyAddedSo || ledger.isSupplied({ name, role: 'read', use: read })) return [];
  return strays.map(({ value, resource }) => {
    const finding: FileFinding = {
      rule: unaddedTag,
      message: `only ${listed(types, 'and', 4)} ${types.length > 1 ? 'get' : 'gets'} the entity tag ${quote(name)}, and never ${value.type}`,
      effect: value.how === 'remove' ? 'the tag stays where it is' : 'the selector matches nothing',
      help: 'check the type in the selector',
      file: resource.file,
      at: value.at,
      related: [{ file: first.resource.file, at: first.value.at, message: 'it is added here' }],
    };
    return { name, known: read.count + write.count, finding };
  });
}

function neverAdded(byName: ReadonlyMap<string, Uses>, context: StackContext): Suspect[] {
  const ledger = ledgerOf('tag', context);
  const orphans = ledger.anyName.has('write')
    ? []
    : ledger.orphans('read').filter((orphan) => !ledger.isSupplied(orphan));
  const added = orphans.length ? groupBy(ledger.namesIn('write'), prefixOf) : undefined;
  const left = groupBy(orphans, ({ name }) => prefixOf(name));
  const isOwn = ({ name }: Orphan): boolean => {
    const prefix = prefixOf(name);
    const lacking = left.get(prefix)?.length ?? 0;
    const isClosed = lacking <= MOST_LEFT && (added?.get(prefix)?.length ?? 0) >= lacking * ADDED_FOR_EACH_LEFT;
    return prefix !== undefined && isClosed && !context.derive(findAbsentPacks).claims(name);
  };
  return orphans.flatMap((orphan): Suspect | [] => {
    const { name, use } = orphan;
    const uses = byName.get(name) ?? [];
    const suspect = { name, known: use.count, others: use.others };
    // Players are given tags by hand, and an excluded tag is an offer to others.
    const isSearched = uses.some(({ value }) => value.how === 'search' && value.type !== PLAYER);
    const twin = uses.length ? ledger.endTwinOf(orphan) : undefined;
    if (twin && use.count === 1 && !ledger.mayComeFromOutside(orphan, twin))
      return { ...suspect, finding: describeSlip(orphan, twin.name, twin.totals, ENTITY_TAGS) };
    if (!isSearched || !isOwn(orphan)) return [];
    const finding: FileFinding = {
      rule: unaddedTag,
      severity: context.workspace.worlds.length || use.resource.pack.awaitsGeneration ? 'info' : undefined,
      message: `nothing here adds the entity tag ${quote(name)}`,
      effect: 'the selector matches nothing',
      help: 'if the world has it, list it under existingNames in packlint.json',
      file: use.file,
      at: use.at,
    };
    return { ...suspect, finding };
  });
}

export function unaddedTags(context: StackContext): Suspect[] {
  const all = context.facts(TAG_USES).flatMap(({ resource, value }) => value.map((use) => ({ resource, value: use })));
  const byName = groupBy(all, ({ value }) => value.name);
  return [...neverAdded(byName, context), ...[...byName].flatMap(([name, uses]) => onOtherTypes(name, uses, context))];
}
