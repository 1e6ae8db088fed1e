import {
  bareTag,
  bool,
  changes,
  holderSet,
  lazy,
  list,
  opt,
  type Schema,
  since,
  struct,
  until,
} from '../vocabulary/index.js';
import { doubleBounds } from './bounds.js';
import { entityPredicate } from './entity.js';
import { nullable, optionals } from './parts.js';

export const damageSourcePredicate: Schema = lazy(() => {
  const flag = until('1.19.4', bool, { help: 'test a damage type tag under "tags"' });
  const tag = struct({ id: changes(bareTag('damage_type'), ['26.3', holderSet('damage_type')]), expected: bool });
  return nullable(
    struct({
      ...optionals('is_explosion is_fire is_lightning is_magic is_projectile', flag),
      ...optionals('bypasses_armor bypasses_invulnerability bypasses_magic', flag),
      ...optionals('direct_entity source_entity', entityPredicate),
      tags: since('1.19.4', opt(list(tag))),
      is_direct: since('1.21', opt(bool)),
    }),
  );
});

export const damagePredicate: Schema = lazy(() =>
  nullable(
    struct({
      ...optionals('dealt taken', doubleBounds),
      blocked: opt(bool),
      source_entity: opt(entityPredicate),
      type: opt(damageSourcePredicate),
    }),
  ),
);
