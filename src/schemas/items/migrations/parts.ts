/** Values of 1.20.4 that items and blocks share, and their form as components. */
import { treeInString } from '../../../syntax/tree/document.js';
import { hasVariable, Node } from '../../../syntax/tree/node.js';
import type { Step } from '../../vocabulary/migration.js';
import { fillDefaults, lacksShape, nameNumber, renameKeys } from '../../vocabulary/reshaping.js';

export const DYES =
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black';

function isPlayerName(name: Node | undefined): boolean {
  return name?.string === undefined || hasVariable(name.string) || /^[!-~]{0,16}$/.test(name.string);
}

export function reshapeProfile(profile: Node, step: Step): Node {
  if (profile.string !== undefined) return profile.become(isPlayerName(profile) ? { name: profile } : {});
  if (lacksShape(profile, step)) return profile;
  renameKeys(profile, 'Name>name Id>id Properties>properties');
  if (!isPlayerName(profile.get('name'))) profile.take('name');
  if (profile.get('id')?.string !== undefined) profile.take('id');
  // Without a name the game would take the profile for one that is still to be looked up.
  fillDefaults(profile, { name: '' }, step);
  const properties = profile.get('properties');
  if (!properties?.isMap) return profile;
  const flat = Node.of([]);
  for (const { key, node: values } of properties.entries) {
    flat.subscript = values.subscript;
    if (lacksShape(values, step)) {
      profile.set('properties', values);
      return profile;
    }
    for (const value of values.items) {
      renameKeys(value, 'Value>value Signature>signature');
      flat.insert(flat.subscript ? value : value.lead('name', key));
    }
  }
  properties.become(flat);
  return profile;
}

export function reshapeExplosion(explosion: Node, step: Step): Node {
  if (lacksShape(explosion, step)) return explosion;
  renameKeys(explosion, 'Type>shape Colors>colors FadeColors>fade_colors Trail>has_trail Flicker>has_twinkle');
  nameNumber(explosion.get('shape'), 'small_ball large_ball star creeper burst', step);
  fillDefaults(explosion, { shape: 'small_ball' }, step);
  return explosion;
}

/** Whether JSON text is a name that the game itself gives to an ominous banner or an explorer map. */
export function isGivenName(text: Node | undefined): boolean {
  const key = text && treeInString(text, 'json')?.get('translate')?.string;
  return /^(?:block\.minecraft\.ominous_banner|filled_map\.(?!id|level|locked|scale|unknown)\w+)$/.test(key ?? '');
}
