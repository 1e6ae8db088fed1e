import { type Era, era, versionName } from '../../core/era.js';
import { quote } from '../../core/words.js';
import type { LootParameter } from '../../game/loot-contexts.js';
import { lazy, oneOf, type Schema, string } from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { need } from './context.js';

/** A word for something in the context: what it reads, when it existed, and the word that replaced it. */
type Source = readonly [parameter: LootParameter, span?: Era, successor?: string];
type Sources = Readonly<Record<string, Source>>;

const KILLERS = era.until('1.21');
const ATTACKERS = era.since('1.21');
/** From here every function takes the same words. */
const UNIFIED = era.since('1.21.9');

const ENTITIES: Sources = {
  this: ['self'],
  killer: ['attacker', KILLERS, 'attacker'],
  direct_killer: ['directAttacker', KILLERS, 'direct_attacker'],
  killer_player: ['player', KILLERS, 'attacking_player'],
  attacker: ['attacker', ATTACKERS],
  direct_attacker: ['directAttacker', ATTACKERS],
  attacking_player: ['player', ATTACKERS],
  target_entity: ['target', UNIFIED],
  interacting_entity: ['interactor', UNIFIED],
};

const BLOCK: Sources = { block_entity: ['blockEntity'] };

function oneSource(sources: Sources): Schema {
  const known = new Map(Object.entries(sources));
  const words = oneOf(...[...known].map(([word, [, span = era.always]]) => [word, span] as const));
  return string(
    (clock) => words.describe(clock),
    (word, walk) => {
      const [parameter, span = era.always, successor] = known.get(word) ?? [];
      const successorSpan = successor === undefined ? undefined : known.get(successor)?.[1];
      if (parameter && walk.target.has(span)) need(parameter, word, walk);
      else if (successorSpan && walk.target.has(successorSpan)) {
        walk.fail({
          rule: invalidValue,
          message: `${quote(word)} is not valid for ${walk.subject()}`,
          help: `${word} became ${successor} in ${versionName(span.until)}`,
          fix: { replace: JSON.stringify(successor) },
        });
      } else walk.check(words, word);
    },
  );
}

function unifiedOnly(sources: Sources): Sources {
  const current = Object.entries(sources).filter(([, [, , successor]]) => successor === undefined);
  return Object.fromEntries(current.map(([word, [parameter]]) => [word, [parameter, UNIFIED]]));
}

export const entitySource: Schema = lazy(() => oneSource(ENTITIES));

export const entityOrBlockSource: Schema = lazy(() => oneSource({ ...ENTITIES, ...BLOCK }));

export const nameSource: Schema = lazy(() =>
  oneSource({
    ...unifiedOnly(ENTITIES),
    ...BLOCK,
    this: ['self'],
    killer: ['attacker', KILLERS, 'attacking_entity'],
    killer_player: ['player', KILLERS, 'last_damage_player'],
    attacking_entity: ['attacker', era.between('1.21', '1.21.9'), 'attacker'],
    last_damage_player: ['player', era.between('1.21', '1.21.9'), 'attacking_player'],
  }),
);

export const componentSource: Schema = lazy(() =>
  oneSource({ ...unifiedOnly(ENTITIES), ...BLOCK, tool: ['tool', UNIFIED] }),
);

export const slotOwner: Schema = lazy(() =>
  oneSource({ ...ENTITIES, ...BLOCK, container: ['container', era.since('26.3')] }),
);
