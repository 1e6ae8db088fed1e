import { type Environment, era, type Loader, type Target } from '../../plugin-api.js';

/** Loaders that read the same keys. Quilt runs Fabric API. */
export type Family = 'forge' | 'neoforge' | 'fabric';

export const FAMILY_NAMES: Readonly<Record<Family, string>> = {
  forge: 'Forge',
  neoforge: 'NeoForge',
  fabric: 'Fabric',
};

/** NeoForge for 1.20.1 is Forge in all but name. */
const NEOFORGE_HAS_OWN_NAMES = era.since('1.20.2');

function familyOfLoader(loader: Loader, target: Target): Family {
  if (loader === 'quilt') return 'fabric';
  return loader === 'neoforge' && !target.has(NEOFORGE_HAS_OWN_NAMES) ? 'forge' : loader;
}

/** Undefined if no loader is known. */
export function familyOf(target: Target): Family | undefined {
  const { loader } = target.environment;
  return loader && familyOfLoader(loader, target);
}

/** False only for a game that is known to be vanilla. */
export function mayHaveMods({ loader, modded, complete }: Environment): boolean {
  return loader !== undefined || modded || !complete;
}

export function mayBeForgeLike(target: Target): boolean {
  return mayHaveMods(target.environment) && familyOf(target) !== 'fabric';
}
