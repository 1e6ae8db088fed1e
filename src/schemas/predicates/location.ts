import { era } from '../../core/era.js';
import {
  around,
  between,
  bool,
  changes,
  holderSet,
  id,
  lazy,
  oneOf,
  opt,
  renamed,
  type Schema,
  since,
  string,
  struct,
  swallowed,
  until,
} from '../vocabulary/index.js';
import { blockPredicate, fluidPredicate } from './block.js';
import { doubleBounds, intBounds } from './bounds.js';
import { comparedId, nullable, optionals } from './parts.js';

const STRUCTURES = `buried_treasure desert_pyramid endcity fortress igloo jungle_pyramid mansion mineshaft monument
  ocean_ruin pillager_outpost shipwreck stronghold swamp_hut village`;

/** Structures had plain names until they became data. Mods add theirs with a namespace, or without. */
export function legacyStructureName(normalise: (name: string) => string, effect: string): Schema {
  const nether = ['bastion_remnant', 'nether_fossil', 'ruined_portal'].map(
    (name) => [name, era.since('1.16')] as const,
  );
  const names = swallowed(oneOf(...STRUCTURES.split(/\s+/), ...nether), effect);
  return string('the name of a structure', (text, walk) => {
    if (!walk.target.environment.modded && !/^(?!minecraft:).+:/.test(text)) walk.check(names, normalise(text));
  });
}

/** The hand-written reader asked a codec for some ids, and only logged its complaint. */
function placeId(registry: string): Schema {
  const strict = comparedId(registry);
  const logged = swallowed(strict, 'the game logs an error and skips this test, so any place matches');
  return around(strict, (value, walk) => (walk.reading === 'hand' ? logged : strict).check(value, walk));
}

export const locationPredicate: Schema = lazy(() => {
  const feature = changes(
    string(),
    ['1.14', legacyStructureName((name) => name, 'the game skips this test, so any place matches')],
    ['1.18.2', placeId('worldgen/configured_structure_feature')],
  );
  const biome = changes(id('worldgen/biome'), ['1.16.2', comparedId('worldgen/biome')]);
  return nullable(
    struct({
      position: opt(struct(optionals('x y z', doubleBounds))),
      dimension: opt(changes(comparedId('dimension'), ['1.16', placeId('dimension')])),
      biome: renamed('1.20.5', 'biomes', opt(biome)),
      biomes: since('1.20.5', opt(holderSet('worldgen/biome'))),
      feature: until('1.19', opt(feature), { renamedTo: 'structure' }),
      structure: between('1.19', '1.20.5', opt(placeId('worldgen/structure')), {
        renamedTo: 'structures',
        sameValue: true,
      }),
      structures: since('1.20.5', opt(holderSet('worldgen/structure'))),
      light: since('1.15', opt(nullable(struct({ light: opt(intBounds) })))),
      block: since('1.15', opt(blockPredicate)),
      fluid: since('1.15', opt(fluidPredicate)),
      smokey: since('1.16', opt(bool)),
      can_see_sky: since('1.21', opt(bool)),
    }),
  );
});
