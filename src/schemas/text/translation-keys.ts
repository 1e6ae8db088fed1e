import { slipsBetween } from '../../core/near-miss.js';
import { quote } from '../../core/words.js';
import { type Schema, string, type Walk } from '../vocabulary/index.js';
import { suspiciousId } from '../vocabulary/rules.js';

const NAME_KEY = /^(block|item|entity|effect|enchantment)\.minecraft\.([a-z_]{6,})$/;
const REGISTRIES: Readonly<Record<string, string>> = { entity: 'entity_type', effect: 'mob_effect' };

/** A resource pack may add any key, so only one that is a single slip from the name of something is reported. */
function checkNameKey(key: string, walk: Walk): void {
  const [, kind, name] = NAME_KEY.exec(key) ?? [];
  if (!kind || !name) return;
  const registry = REGISTRIES[kind] ?? kind;
  const id = `minecraft:${name}`;
  const meant = walk.ids.status(registry, id) === 'absent' ? walk.ids.advise(registry, id)?.nearest : undefined;
  if (!meant || slipsBetween(id, meant) !== 1) return;
  walk.warn({
    rule: suspiciousId,
    message: `the game has no translation for ${quote(key)}`,
    effect: 'unless a resource pack adds one, the key itself is shown',
    meant: `${kind}.${meant.replace(':', '.')}`,
    help: `did you mean ${kind}.${meant.replace(':', '.')}?`,
  });
}

export const translationKey: Schema = string('a string', checkNameKey);
