import type { Node } from '../../../syntax/tree/node.js';
import { migration, type Step, type Subject, subject } from '../../vocabulary/migration.js';
import { everyItem, fillDefaults, members, named, type Visit } from '../../vocabulary/reshaping.js';
import { ENTITY } from './entity.js';

const WRAPPED = 'what a spawner spawns moved under entity';

function visitSpawned(entity: Node | undefined, step: Step): void {
  step.visit(ENTITY, entity, { use: step.useOf(entity) === 'test' ? 'test' : 'whole' });
}

export const SPAWN_DATA: Subject = subject(() => ({
  parts: (data, step) => visitSpawned(data.get('entity') ?? data, step),
  migrations: [
    migration('1.18', WRAPPED, (data) => {
      if (!data.has('entity')) data.become({ entity: data });
    }),
  ],
}));

export const SPAWN_POTENTIAL: Subject = subject(() => ({
  parts: (potential, step) => visitSpawned(potential.get('Entity') ?? potential.at('data', 'entity'), step),
  migrations: [
    migration('1.18', WRAPPED, (potential, step) => {
      potential.rename('Weight', 'weight');
      const entity = potential.get('Entity');
      if (entity) fillDefaults(potential.replace('Entity', { data: { entity } }), { weight: 1 }, step);
    }),
  ],
}));

/** The parts of a trial spawner's configuration. */
export function trialConfig(): Visit {
  return members({
    spawn_potentials: (list, step) => step.visitEach(SPAWN_POTENTIAL, list),
    loot_tables_to_eject: everyItem(members({ data: named('loot_table') })),
  });
}
