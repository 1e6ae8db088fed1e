import { getOrMake } from '../../core/collections.js';
import type { Node } from '../../syntax/tree/node.js';
import { splitEntityType, TYPES_WERE_SPLIT } from '../predicates/migrations/entity.js';
import { isAt, splice, unquoteBooleans, vanillaName } from '../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../vocabulary/migration.js';

function visitEntry(registry: string, values: Node, entry: Node, step: Step): void {
  const id = entry.get('id') ?? entry;
  const name = vanillaName(id);
  const isCauldron = registry === 'block' && name === 'cauldron' && isAt(step, '1.17') && step.journey.only !== 'forms';
  const withWater = isCauldron && !values.items.some((other) => vanillaName(other) === 'water_cauldron');
  const parts =
    registry === 'entity_type'
      ? splitEntityType(name, step)
      : withWater
        ? ['minecraft:cauldron', 'minecraft:water_cauldron']
        : undefined;
  // An optional entry may be there for other releases, beside its new name.
  const isOptional = entry.get('required')?.boolean === false;
  if (parts) {
    const missing = parts.filter(
      (part) => !values.items.some((other) => other !== entry && (other.get('id') ?? other).string === part),
    );
    splice(values, entry, missing);
    step.note(withWater ? 'a cauldron with water became water_cauldron' : TYPES_WERE_SPLIT, entry);
  } else if (!isOptional) step.rename(registry, id);
  else {
    const { notes } = step.journey;
    const known = notes.length;
    step.rename(registry, id);
    if (notes[known]?.todo) notes.length = known;
  }
}

const byRegistry = new Map<string, Subject>();

/** The tags of one registry. */
export function tagsOf(registry: string): Subject {
  return getOrMake(byRegistry, registry, () =>
    subject(() => ({
      parts(node, step) {
        const values = node.get('values');
        for (const entry of values?.items ?? []) visitEntry(registry, values as Node, entry, step);
      },
      migrations: [
        migration('1.19', 'tags became strict about quotes', (node) => {
          unquoteBooleans(node, ['replace']);
          for (const entry of node.get('values')?.items ?? []) unquoteBooleans(entry, ['required']);
        }),
      ],
    })),
  );
}
