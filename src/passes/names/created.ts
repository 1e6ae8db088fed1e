import { namespaceOf } from '../../core/id.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { CALLS, type Call } from '../macros/calls.js';
import type { StackContext } from '../pass.js';
import { Ledger } from './ledger.js';
import { uncreatedName } from './rules.js';
import type { Suspect } from './suspects.js';

const CREATED = [
  { kind: 'objective', noun: 'objective', command: 'scoreboard objectives add', rest: ' dummy' },
  { kind: 'team', noun: 'team', command: 'team add', rest: '' },
  { kind: 'bossbar', noun: 'boss bar', command: 'bossbar add', rest: ' "Name"' },
] as const;

/** A pack that lacks more than this many was made for a world that has them. */
const MOST_FORGOTTEN = 2;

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
    const orphans = ledger.orphans('read').filter((orphan) => !ledger.isSupplied(orphan));
    const isAnyCreated = ledger.anyName.has('write');
    return orphans.flatMap((orphan): Suspect | [] => {
      const { name, use } = orphan;
      const twin = ledger.twinOf(orphan);
      if (isAnyCreated && !twin) return [];
      const isLikely = twin || (orphans.length <= MOST_FORGOTTEN && !context.derive(mayLackAPack));
      const creation = twin?.totals.write;
      const finding = {
        rule: uncreatedName,
        severity: isLikely ? undefined : ('info' as const),
        message: `nothing here creates the ${noun} ${quote(name)}`,
        effect: 'unless the world has it, commands that name it fail and selectors that test it match nothing',
        help: twin
          ? `did you mean ${twin.name}?`
          : `run \`${command} ${name}${rest}\` on load, or list it under existingNames in packlint.json`,
        file: use.file,
        at: use.at,
        related: creation && [{ file: creation.file, at: creation.at, message: `${twin.name} is created here` }],
      };
      return isAnyCreated ? { name, known: use.count, finding } : { name, known: 0, after: `${command} `, finding };
    });
  });
}
