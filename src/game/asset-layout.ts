/** Where the game keeps its images, beyond their names. */
import { type Clock, era } from '../core/era.js';

/** The textures that the game's own atlases take in, in any release. */
export const IN_GAME_ATLAS =
  /^(?:block|item|particle|painting|mob_effect|trims|gui\/sprites|map\/decorations|environment\/celestial|entity\/(?:banner|bed|bell|chest|conduit|decorated_pot|shield|shulker|signs))\/|^entity\/(?:banner_base|shield_base|(?:enchantment\/)?enchanting_table_book)/;

/** The release in which a texture that was twice as wide as high became square. */
export function reshapingOf(path: string, clock: Clock): string | undefined {
  if (/^entity\/(?:cow|pig)\/(?!.*(?:baby|saddle))/.test(path))
    return clock.has(era.since('1.21.5')) ? '1.21.5' : undefined;
  return /^entity\/rabbit\/(?!.*baby)/.test(path) && clock.has(era.since('26.1')) ? '26.1' : undefined;
}

/** Textures that were cut up: how the paths of their parts look, and where those lie. */
export function partsOf(path: string): { readonly paths: RegExp; readonly place: string } | undefined {
  if (/^gui\/(?:icons|widgets|bars|toasts|\w+_selection|\w+_(?:widgets|button)|advancements\/|.*\/tabs$)/.test(path))
    return { paths: /^gui\/sprites\//, place: 'gui/sprites' };
  if (path === 'environment/moon_phases')
    return { paths: /^environment\/celestial\/moon\//, place: 'environment/celestial/moon' };
  if (path.startsWith('entity/bed/')) return { paths: /^block\/\w*bed_/, place: 'block' };
  return path.startsWith('entity/signs/') ? { paths: /^block\/\w+_sign/, place: 'block' } : undefined;
}
