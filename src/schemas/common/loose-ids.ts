import { isVanilla, pathOf, qualify } from '../../core/id.js';
import { nearest } from '../../core/near-miss.js';
import { nounOf } from '../../game/nouns.js';
import { ofClient } from '../assets/client-uses.js';
import { anyId, refine, type Schema } from '../vocabulary/index.js';
import { suspiciousId } from '../vocabulary/rules.js';

/**
 * An id that the server never looks up, and that something unseen may define, such as a player's resource pack. Only a
 * slip of one letter from an id of the game is reported. `folder` lies between the namespace and the path.
 */
export function looseId(registry: string, effect: string, folder = ''): Schema {
  return refine(anyId, (value, walk) => {
    const written = qualify(String(value));
    const name = `minecraft:${folder}${pathOf(written)}`;
    // A number at the end is how authors name a variation of their own.
    if (!isVanilla(written) || /\d$/.test(name) || walk.ids.status(registry, name) === 'present') return;
    const twin = nearest(name, walk.ids.all(registry), 1);
    if (!twin) return;
    const message = `nothing here defines the ${nounOf(registry)} ${name}`;
    walk.warn({
      rule: suspiciousId,
      message,
      effect,
      meant: twin.replace(`:${folder}`, ':'),
      help: `did you mean ${twin.replace(`:${folder}`, ':')}?`,
    });
  });
}

export function textureId(folder = ''): Schema {
  const effect = 'players see the missing texture, unless a resource pack adds it';
  return ofClient('assets/textures', looseId('assets/textures', effect, folder), folder);
}
