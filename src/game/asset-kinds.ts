import { era } from '../core/era.js';
import { type Id, isVanilla, pathOf } from '../core/id.js';
import type { Ids } from '../core/ids.js';
import { SHADER_PROGRAMS } from './behaviour/assets.js';
import type { Kind } from './kinds.js';
import { nounOf } from './nouns.js';

function kind(name: string, folder: string, extension: string, first = '1.13'): Kind {
  const registry = `assets/${name}`;
  const folders = [{ name: folder, era: era.since(first) }];
  return { name: registry, noun: nounOf(registry), side: 'assets', folders, extension };
}

function json(folder: string, first: string, reading: Partial<Kind>): Kind {
  return { ...kind(folder, folder, '.json', first), ...reading };
}

/** Item frames are no blocks, but have blockstate files. */
export function isForNoBlock(id: Id, ids: Ids): boolean {
  return isVanilla(id) && ids.status('block', id) === 'absent' && !id.endsWith('item_frame');
}

/** The game asks only for the file of a language's code, which is not made of long words. */
const NO_LANGUAGE = /[a-z]{6,}_|_[a-z]{7,}|\//;
const BY_CODEC = { lenient: era.always };
const BY_HAND = { handRead: era.always, readsOnlyStart: true };

export const ASSET_KINDS: readonly Kind[] = [
  json('blockstates', '1.13', { handRead: era.until('1.21.5'), merges: true, isPassedOver: isForNoBlock }),
  json('models', '1.13', { ...BY_HAND, failure: 'the game draws the purple and black cube in place of this model' }),
  json('items', '1.21.4', { ...BY_CODEC, failure: 'the game draws the item as the purple and black cube' }),
  json('atlases', '1.19.3', { ...BY_CODEC, merges: true, failure: 'the game adds none of the sources of this file' }),
  json('particles', '1.14', {
    ...BY_HAND,
    impact: 'start',
    failure: 'the reload fails, and the game switches all resource packs off',
  }),
  json('post_effect', '1.21.2', BY_CODEC),
  json('waypoint_style', '1.21.6', BY_CODEC),
  json('font', '1.13', { handRead: era.until('1.20'), lenient: era.since('1.20'), strict: era.never, merges: true }),
  json('lang', '1.13', {
    ...BY_HAND,
    lenient: era.always,
    strict: era.never,
    merges: true,
    isPassedOver: (id) => NO_LANGUAGE.test(pathOf(id)),
    failure: 'the game loses the translations of this file',
  }),
  json('equipment', '1.21.2', {
    ...BY_CODEC,
    folders: [
      { name: 'models/equipment', era: era.between('1.21.2', '1.21.4') },
      { name: 'equipment', era: era.since('1.21.4') },
    ],
  }),
  { ...kind('sound_events', '', 'sounds.json'), ...BY_HAND, merges: true },
  {
    ...kind('texture_metadata', 'textures', '.png.mcmeta'),
    handRead: era.until('1.21.4'),
    readsOnlyStart: true,
    failure: 'the game draws the texture as the purple and black checkerboard',
  },
  kind('textures', 'textures', '.png'),
  kind('sounds', 'sounds', '.ogg'),
  kind('ttf_fonts', 'font', '.ttf'),
  kind('otf_fonts', 'font', '.otf'),
  kind('vertex_shaders', 'shaders', '.vsh'),
  kind('fragment_shaders', 'shaders', '.fsh'),
  kind('shader_includes', 'shaders', '.glsl'),
  {
    ...kind('shader_programs', 'shaders', '.json'),
    folders: [{ name: 'shaders', era: SHADER_PROGRAMS }],
    handRead: era.until('1.21.2'),
    lenient: era.since('1.21.2'),
    readsOnlyStart: true,
    isPassedOver: (id) => !/^(?:core|post|program)\//.test(pathOf(id)),
    failure: 'the game cannot load it, and for a core shader switches all resource packs off',
  },
];
