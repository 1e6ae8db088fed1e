import type { FileFinding } from '../../core/finding.js';
import { quote } from '../../core/words.js';
import type { Suspect } from '../../semantics/names/suspects.js';
import type { StackContext } from '../../semantics/pass.js';
import { resolveTags } from '../../semantics/tags/resolve.js';
import { findAbsentPacks } from './absent-packs.js';
import { ledgerOf, type Orphan, type UsedTwin } from './ledger.js';
import { isLeftover } from './leftovers.js';
import { OBJECTIVE_CREATION } from './objective-criteria.js';
import { uncreatedName } from './rules.js';
import { Did, ENTITIES, SCORES, type ScoreUse } from './score-uses.js';

const CREATED = {
  objective: { noun: 'objective', command: 'scoreboard objectives add', rest: ' dummy' },
  team: { noun: 'team', command: 'team add', rest: '' },
  bossbar: { noun: 'boss bar', command: 'bossbar add', rest: ' "Name"' },
} as const;

type CreatedKind = keyof typeof CREATED;

/** A pack that lacks more than this many was made for a world that has them. */
const MOST_FORGOTTEN = 2;
/** One that creates objectives of its own sets itself up, and so may have forgotten a few more. */
const MOST_FORGOTTEN_IN_SETUP = 4;
/** Unless it creates this many for each. */
const CREATED_FOR_EACH_FORGOTTEN = 30;

const LOAD = 'minecraft:load';

export function isCreatedKind(kind: string): kind is CreatedKind {
  return Object.hasOwn(CREATED, kind);
}

/** Packs keep their names apart with a prefix, which ends at the first separator. */
export function prefixOf(name: string): string | undefined {
  return /^[^._:]+[._:]/.exec(name)?.[0];
}

export function describeUncreated(kind: CreatedKind, { name, use }: Orphan, twin: UsedTwin | undefined): FileFinding {
  const { noun, command, rest } = CREATED[kind];
  const creation = twin?.totals.write;
  return {
    rule: uncreatedName,
    message: `nothing here creates the ${noun} ${quote(name)}`,
    effect: 'unless the world has it, commands that name it fail and selectors that test it match nothing',
    help: twin
      ? `did you mean ${twin.name}?`
      : `run \`${command} ${name}${rest}\` on load, or list it under existingNames in packlint.json`,
    meant: twin?.name,
    file: use.file,
    at: use.at,
    related: creation && [{ file: creation.file, at: creation.at, message: `${twin.name} is created here` }],
  };
}

/** The objectives in which #minecraft:load sets a score beside creating others. No other pack need have run by then. */
function objectivesSetOnLoad(context: StackContext): ReadonlySet<string> {
  const { members } = context.derive(resolveTags).of('function').expand(LOAD);
  const creators = new Set(context.facts(OBJECTIVE_CREATION).map(({ resource }) => resource));
  const loaders = context
    .facts(SCORES)
    .filter(({ resource }) => members.get(resource.id)?.via === LOAD && creators.has(resource));
  const isSet = ([holder, { did }]: [string, ScoreUse]): boolean => holder !== ENTITIES && did === Did.set;
  return new Set(
    loaders.flatMap(({ value }) => [...value].flatMap(([objective, uses]) => ([...uses].some(isSet) ? objective : []))),
  );
}

function isSetOnLoad({ name }: Orphan, context: StackContext): boolean {
  return context.derive(objectivesSetOnLoad).has(name);
}

/** Objectives, teams and boss bars that are used and never created. */
export function uncreatedNames(context: StackContext): Suspect[] {
  return (Object.keys(CREATED) as CreatedKind[]).flatMap((kind) => {
    const ledger = ledgerOf(kind, context);
    const orphans = ledger.orphans('read').filter((orphan) => !ledger.isSupplied(orphan));
    const isAnyCreated = ledger.anyName.has('write');
    const created = ledger.namesIn('write');
    const most = kind === 'objective' && created.length ? MOST_FORGOTTEN_IN_SETUP : MOST_FORGOTTEN;
    const areFew = orphans.length <= Math.max(most, created.length / CREATED_FOR_EACH_FORGOTTEN);
    const ownPrefixes = new Set(created.map(prefixOf).filter(Boolean));
    const isOwn = (name: string): boolean => {
      const absent = context.derive(findAbsentPacks);
      return !absent.mayExist || (ownPrefixes.has(prefixOf(name)) && !absent.claims(name));
    };
    return orphans.flatMap((orphan): Suspect | [] => {
      const { name, use } = orphan;
      const twin = ledger.twinOf(orphan) ?? ledger.endTwinOf(orphan);
      if (isAnyCreated && !twin) return [];
      const isLikely = twin
        ? !ledger.mayComeFromOutside(orphan, twin)
        : (areFew && isOwn(name)) || isSetOnLoad(orphan, context);
      const severity = isLikely && !isLeftover(kind, orphan, twin, context) ? undefined : ('info' as const);
      const finding = { ...describeUncreated(kind, orphan, twin), severity };
      const suspect = { name, finding, others: twin && use.others };
      return isAnyCreated
        ? { ...suspect, known: use.count }
        : { ...suspect, known: 0, after: `${CREATED[kind].command} ` };
    });
  });
}
