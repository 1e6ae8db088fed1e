import { namespaceOf } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { CALLS, type Call } from '../macros/calls.js';
import type { StackContext } from '../pass.js';
import { Ledger } from './ledger.js';
import { isConverted } from './one-sided.js';
import { uncreatedName } from './rules.js';
import type { Suspect } from './suspects.js';

const CREATED = [
  { kind: 'objective', noun: 'objective', command: 'scoreboard objectives add', rest: ' dummy' },
  { kind: 'team', noun: 'team', command: 'team add', rest: '' },
  { kind: 'bossbar', noun: 'boss bar', command: 'bossbar add', rest: ' "Name"' },
] as const;

/** A pack that lacks more than this many was made for a world that has them. */
const MOST_FORGOTTEN = 2;
/** Unless it creates this many for each. */
const CREATED_FOR_EACH_FORGOTTEN = 30;

/** A test that is meant to match nothing names such a team or objective. */
const MEANT_TO_FAIL = /invalid|non_?existent/i;

/** Packs keep their names apart with a prefix, which ends at the first separator. */
function prefixOf(name: string): string | undefined {
  return /^[^._:]+[._:]/.exec(name)?.[0];
}

/** Whether the functions lean on a pack or a mod that is not here, which may create any name. */
function mayLackAPack(context: StackContext): boolean {
  const { target, ids, stack } = context;
  if (target.environment.complete || target.environment.modded) return !target.environment.complete;
  const owned = new Set(['minecraft', ...Array.from(stack.ofKind('function').keys(), namespaceOf)]);
  const hooksIntoAnother = [...stack.ofKind('tags/function').keys()].some((tag) => !owned.has(namespaceOf(tag)));
  const isForeign = ({ id, isTag }: Call): boolean =>
    !id.includes(HOLE) && ids.status(isTag ? 'tags/function' : 'function', id) === 'unknown';
  return hooksIntoAnother || context.facts(CALLS).some(({ value }) => value.some(isForeign));
}

/** Objectives, teams and boss bars that are used and never created. */
export function uncreatedNames(context: StackContext): Suspect[] {
  return CREATED.flatMap(({ kind, noun, command, rest }) => {
    const ledger = new Ledger(kind, context);
    const orphans = ledger
      .orphans('read')
      .filter((orphan) => !ledger.isSupplied(orphan) && !MEANT_TO_FAIL.test(orphan.name));
    const isAnyCreated = ledger.anyName.has('write');
    const created = ledger.namesIn('write');
    const areFew = orphans.length <= Math.max(MOST_FORGOTTEN, created.length / CREATED_FOR_EACH_FORGOTTEN);
    const ownPrefixes = new Set(created.map(prefixOf).filter(Boolean));
    return orphans.flatMap((orphan): Suspect | [] => {
      const { name, use } = orphan;
      const twin = ledger.twinOf(orphan);
      if (isAnyCreated && !twin) return [];
      const isLikely = twin || (areFew && (ownPrefixes.has(prefixOf(name)) || !context.derive(mayLackAPack)));
      const creation = twin?.totals.write;
      const finding = {
        rule: uncreatedName,
        severity: isLikely && !isConverted(orphan, twin?.name) ? undefined : ('info' as const),
        message: `nothing here creates the ${noun} ${quote(name)}`,
        effect: 'unless the world has it, commands that name it fail and selectors that test it match nothing',
        help: twin
          ? `did you mean ${twin.name}?`
          : `run \`${command} ${name}${rest}\` on load, or list it under existingNames in packlint.json`,
        file: use.file,
        at: use.at,
        related: creation && [{ file: creation.file, at: creation.at, message: `${twin.name} is created here` }],
      };
      const suspect = { name, finding, others: twin && use.others };
      return isAnyCreated ? { ...suspect, known: use.count } : { ...suspect, known: 0, after: `${command} ` };
    });
  });
}
