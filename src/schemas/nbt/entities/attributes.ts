import { quote } from '../../../core/words.js';
import { each } from '../../common/basics.js';
import { attributeModifier } from '../../items/parts.js';
import { around, changes, lazy, oneOf, renamed, type Schema, since, until } from '../../vocabulary/index.js';
import { invalidId } from '../../vocabulary/rules.js';
import { type NbtRecord, record } from '../record.js';
import { double, integer, listOf, long, plainString, savedId, uuid } from '../values.js';

const OLD_NAMES =
  'maxHealth followRange knockbackResistance movementSpeed flyingSpeed attackDamage attackKnockback attackSpeed armor armorToughness luck';

function modernName(): Schema {
  return around(savedId('attribute'), (name, walk, checkInner) => {
    if (typeof name !== 'string' || !OLD_NAMES.split(' ').some((old) => name === `generic.${old}` && /[A-Z]/.test(old)))
      return checkInner();
    const id = `minecraft:${name.replace(/[A-Z]/g, '_$&').toLowerCase()}`;
    const isPresent = walk.ids.status('attribute', id) === 'present';
    const help = `write ${(!isPresent && walk.ids.advise('attribute', id)?.renamedTo) || id}`;
    walk.fail({ rule: invalidId, message: `the attribute ${quote(name)} was renamed in 1.16`, help });
  });
}

export const attributeName: Schema = lazy(() =>
  changes(
    oneOf(...OLD_NAMES.split(' ').map((name) => `generic.${name}`), 'horse.jumpStrength', 'zombie.spawnReinforcements'),
    ['1.16', modernName()],
  ),
);

/** A modifier before 1.21, on an entity or in an item's tag. */
export const oldModifier: NbtRecord = record(() => ({
  Name: plainString,
  Amount: double,
  Operation: integer,
  ...each('UUIDMost UUIDLeast', until('1.16', long, { renamedTo: 'UUID' })),
  UUID: since('1.16', uuid),
}));

export const attributes: Schema = lazy(() =>
  listOf(
    record({
      Name: renamed('1.21', 'id', attributeName),
      Base: renamed('1.21', 'base', double),
      Modifiers: until('1.21', listOf(oldModifier), { renamedTo: 'modifiers' }),
      id: since('1.21', attributeName),
      base: since('1.21', double),
      modifiers: since('1.21', listOf(attributeModifier)),
    }),
  ),
);
