import { groupBy } from '../../core/collections.js';
import { defineFact } from '../../core/fact.js';
import type { Span } from '../../core/finding.js';
import { fitsPattern } from '../../core/holes.js';
import { HOLE } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { failingCommand } from '../../semantics/commands/rules.js';
import { NAMES } from '../../semantics/names/uses.js';
import type { StackContext } from '../../semantics/pass.js';

/** Either may hold a `HOLE`. */
export const OBJECTIVE_CREATION = defineFact<{ readonly name: string; readonly criterion: string; readonly at: Span }>(
  'objective creation',
);

const READ_ONLY = new Set(['health', 'food', 'air', 'armor', 'xp', 'level']);

const DEMANDS = [
  {
    use: 'triggeredAt',
    isMet: (criterion: string) => criterion === 'trigger',
    fault: 'is not a trigger',
    help: 'create it with the criterion trigger',
  },
  {
    use: 'changedAt',
    isMet: (criterion: string) => !READ_ONLY.has(criterion),
    fault: 'is read-only',
    help: 'only the game sets such a score; copy it to a dummy objective',
  },
] as const;

/** Commands that the criterion of their objective does not allow. It is a warning, as the world may hold an older one. */
export function reportMisusedObjectives(context: StackContext): void {
  const creations = groupBy(context.facts(OBJECTIVE_CREATION), ({ value }) => value.name);
  const built = [...creations.keys()].filter((name) => name.includes(HOLE));
  for (const { value, resource } of creations.size ? context.facts(NAMES) : []) {
    for (const [name, usage] of value.names.objective ?? []) {
      for (const { use, isMet, fault, help } of DEMANDS) {
        const at = usage[use];
        const made = at && creations.get(name);
        const first = made?.[0];
        if (!first || made.some(({ value: { criterion } }) => criterion === HOLE || isMet(criterion))) continue;
        if (built.some((pattern) => fitsPattern(pattern, name))) continue;
        context.report({
          rule: failingCommand,
          severity: 'warning',
          message: `the objective ${quote(name)} ${fault}, as its criterion is ${first.value.criterion}`,
          effect: 'the command fails whenever it runs',
          help,
          file: resource.file,
          at,
          related: [{ file: first.resource.file, at: first.value.at, message: 'it is created here' }],
        });
      }
    }
  }
}
