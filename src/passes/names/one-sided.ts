import type { FileFinding } from '../../core/finding.js';
import { quote } from '../../core/words.js';
import { keptText } from '../../load/text.js';
import type { Suspect } from '../../semantics/names/suspects.js';
import { opposite, ROLES, type Role, type Totals } from '../../semantics/names/uses.js';
import type { StackContext } from '../../semantics/pass.js';
import { isOnDisplay } from './displayed.js';
import { isWellUsed, ledgerOf, type Orphan, type UsedTwin } from './ledger.js';
import { misspeltName } from './rules.js';

interface Wording {
  readonly noun: string;
  readonly verbs: Readonly<Record<Role, string>>;
}

export const READ_AND_WRITTEN = { read: 'read', write: 'written' } as const;

export const ENTITY_TAGS = { kind: 'tag', noun: 'entity tag', verbs: { read: 'tested', write: 'added' } } as const;

const KINDS = [
  ENTITY_TAGS,
  { kind: 'holder', noun: 'score holder', verbs: { read: 'read', write: 'set' } },
  { kind: 'storage', noun: 'storage', verbs: READ_AND_WRITTEN },
] as const;

/** Where both twins are one-sided, the rarer is the slip, and otherwise the one that is read. */
export function isTheSlip({ role, use }: Orphan, twin: Totals): boolean {
  const other = twin[opposite(role)]?.count ?? 0;
  return twin[role] !== undefined || use.count < other || (use.count === other && role === 'read');
}

export function describeSlip(
  { name, role, use }: Orphan,
  twin: string,
  totals: Totals,
  { noun, verbs }: Wording,
): FileFinding {
  const theirs = totals[opposite(role)] ?? totals[role];
  return {
    rule: misspeltName,
    message: `the ${noun} ${quote(name)} is ${verbs[role]} but never ${verbs[opposite(role)]}`,
    effect: role === 'read' ? 'the game finds nothing under that name' : 'nothing looks for it under that name',
    help: `did you mean ${twin}?`,
    meant: twin,
    file: use.file,
    at: use.at,
    related: theirs && [{ file: theirs.file, at: theirs.at, message: `${twin} is used here` }],
  };
}

/**
 * Beside a twin that works, a label that nothing tests is harmless, unless it is a lone stray from a well used name
 * or one in other letter case. `$x` beside `#x` is a library's input, but `x` has lost its sign.
 */
function mayBeMeant({ name, role, use }: Orphan, twin: UsedTwin): boolean {
  const hasOtherSign = /^\W/.test(name) && /^\W*/.exec(name)?.[0] !== /^\W*/.exec(twin.name)?.[0];
  const isStray = use.count === 1 && (isWellUsed(twin.totals) || name.toLowerCase() === twin.name.toLowerCase());
  return (
    twin.likeness === 'alike' && twin.totals[role] !== undefined && ((role === 'write' && !isStray) || hasOtherSign)
  );
}

/** A line that reads the one name and spells out the other brings an old world up to date. */
export function isConverted({ role, use }: Orphan, twin: UsedTwin | undefined): boolean {
  const { at, file, others } = use;
  if (role !== 'read' || twin?.likeness !== 'alike' || others.length || !at || 'path' in at) return false;
  const text = keptText(file);
  const end = text.indexOf('\n', at.start);
  const words = text
    .slice(text.lastIndexOf('\n', at.start) + 1, end < 0 ? undefined : end)
    .trim()
    .split(' ');
  return words.includes(twin.name);
}

/** Entity tags, fake players and storages that are only read or only written, and have a near twin. */
export function oneSidedNames(context: StackContext): Suspect[] {
  return KINDS.flatMap((wording) => {
    const ledger = ledgerOf(wording.kind, context);
    const isStorage = wording.kind === 'storage';
    return ROLES.flatMap((role) => ledger.orphans(role)).flatMap((orphan): Suspect | [] => {
      const twin =
        ledger.twinOf(orphan) ?? (isStorage ? (ledger.farTwinOf(orphan) ?? ledger.qualifiedTwinOf(orphan)) : undefined);
      if (!twin || !isTheSlip(orphan, twin.totals) || ledger.isSupplied(orphan)) return [];
      if (wording.kind === 'holder' && isOnDisplay(orphan, context)) return [];
      const name = isStorage ? orphan.name.replace(/^minecraft:/, '') : orphan.name;
      const isDoubtful =
        mayBeMeant(orphan, twin) || isConverted(orphan, twin) || ledger.mayComeFromOutside(orphan, twin);
      const severity = isDoubtful ? 'info' : undefined;
      return {
        name,
        known: orphan.use.count,
        // Without its namespace, the name is also the end of its twin.
        after: twin.name.endsWith(`:${name}`) ? 'storage ' : undefined,
        others: orphan.use.others,
        finding: { ...describeSlip(orphan, twin.name, twin.totals, wording), severity },
      };
    });
  });
}
