import type { FileFinding } from '../../core/finding.js';
import { quote } from '../../core/words.js';
import type { StackContext } from '../../semantics/pass.js';
import { findAbsentPacks } from './absent-packs.js';
import { ledgerOf, type Orphan, type UsedTwin } from './ledger.js';
import { isConverted } from './one-sided.js';
import { uncreatedName } from './rules.js';
import type { Suspect } from './suspects.js';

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

/** A test that is meant to match nothing names such a team or objective. */
const MEANT_TO_FAIL = /invalid|non_?existent/i;

export function isCreatedKind(kind: string): kind is CreatedKind {
  return Object.hasOwn(CREATED, kind);
}

/** Packs keep their names apart with a prefix, which ends at the first separator. */
function prefixOf(name: string): string | undefined {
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
    file: use.file,
    at: use.at,
    related: creation && [{ file: creation.file, at: creation.at, message: `${twin.name} is created here` }],
  };
}

/** Objectives, teams and boss bars that are used and never created. */
export function uncreatedNames(context: StackContext): Suspect[] {
  return (Object.keys(CREATED) as CreatedKind[]).flatMap((kind) => {
    const ledger = ledgerOf(kind, context);
    const orphans = ledger
      .orphans('read')
      .filter((orphan) => !ledger.isSupplied(orphan) && !MEANT_TO_FAIL.test(orphan.name));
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
      const twin = ledger.twinOf(orphan);
      if (isAnyCreated && !twin) return [];
      const isLikely = twin ? !ledger.mayComeFromOutside(orphan, twin) : areFew && isOwn(name);
      const severity = isLikely && !isConverted(orphan, twin?.name) ? undefined : ('info' as const);
      const finding = { ...describeUncreated(kind, orphan, twin), severity };
      const suspect = { name, finding, others: twin && use.others };
      return isAnyCreated
        ? { ...suspect, known: use.count }
        : { ...suspect, known: 0, after: `${CREATED[kind].command} ` };
    });
  });
}
