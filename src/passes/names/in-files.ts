import { groupBy } from '../../core/collections.js';
import { HOLE } from '../../core/value.js';
import { NAME_IN_DATA } from '../../schemas/names.js';
import type { Suspect } from '../../semantics/names/suspects.js';
import type { StackContext } from '../../semantics/pass.js';
import { describeUncreated, isCreatedKind } from './created.js';
import { ledgerOf } from './ledger.js';
import { describeSlip, ENTITY_TAGS } from './one-sided.js';

/**
 * The names in predicates, loot and entity data that nothing makes, where a near twin is made. Without one they are no
 * evidence, as such files are often published for the functions of other packs.
 */
export function slipsInData(context: StackContext): Suspect[] {
  const linted = context.facts(NAME_IN_DATA).filter(({ resource }) => resource.pack.linted);
  const byName = groupBy(linted, ({ value }) => `${value.kind} ${value.name}`);
  return [...byName.values()].flatMap(([first, ...rest]): Suspect | [] => {
    if (!first || first.value.name.includes(HOLE)) return [];
    const {
      resource,
      value: { kind, name, at },
    } = first;
    const ledger = ledgerOf(kind, context);
    const others = rest.map(({ resource: { file }, value }) => ({ file, at: value.at }));
    const use = { file: resource.file, at, resource, others, count: others.length + 1 };
    const orphan = { name, role: 'read', use } as const;
    const twin = ledger.has(name) ? undefined : ledger.twinOf(orphan);
    if (!twin || ledger.isSupplied(orphan) || ledger.mayComeFromOutside(orphan, twin)) return [];
    const finding = isCreatedKind(kind)
      ? describeUncreated(kind, orphan, twin)
      : describeSlip(orphan, twin.name, twin.totals, ENTITY_TAGS);
    return { name, known: use.count, others, finding };
  });
}
