import type { Kind } from './kinds.js';

const NAMED_AFTER: Readonly<Record<string, string>> = {
  'assets/blockstates': 'block',
  'assets/items': 'item',
  'assets/texture_metadata': 'assets/textures',
};

/** The registry whose renames a file of this kind follows, if it is named as one of the game's own. */
export function registryOfOverride({ name }: Kind): string {
  return NAMED_AFTER[name] ?? name;
}
