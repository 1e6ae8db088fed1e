import { getOrMake } from '../../core/collections.js';
import { renames } from '../../game/rename-table.js';
import type { Node } from '../../syntax/tree/node.js';
import { splitEntityType, TYPES_WERE_SPLIT } from '../predicates/migrations/entity.js';
import { isAt, splice, unquoteBooleans, vanillaName } from '../vocabulary/json-moves.js';
import { migration, type Step, type Subject, subject } from '../vocabulary/migration.js';

/** The wider event that took in this one. Whatever listens for the old one has to listen for that. */
function widerEvent(name: string | undefined, { release, journey }: Step): string | undefined {
  if (journey.only) return undefined;
  return renames().find(
    ({ registry, from, same, done }) => registry === 'game_event' && !same && from === name && done.since === release,
  )?.to;
}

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
  const isMissing = (part: string): boolean =>
    !values.items.some((other) => other !== entry && (other.get('id') ?? other).string === part);
  const wider = registry === 'game_event' && !isOptional ? widerEvent(name, step) : undefined;
  if (wider) {
    step.todo(
      values,
      `check that the tag may hold all of minecraft:${wider}`,
      `minecraft:${name} became part of a wider event`,
    );
    step.note('game events were merged', entry);
    splice(values, entry, [`minecraft:${wider}`].filter(isMissing));
  } else if (parts) {
    splice(values, entry, parts.filter(isMissing));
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
