/** The game's own shaders, by their paths below `shaders/`. Where the first or last release of one is unsure, it is kept. */
import { addTo, once } from '../core/collections.js';
import { type Clock, type Era, era, versionName } from '../core/era.js';
import type { Library } from '../syntax/glsl/preprocess.js';
import { each } from './asset-renames.js';
import { SHADERS_ARE_LISTED } from './behaviour/assets.js';

const SOURCES = 'vsh fsh';
const ALL = 'vsh fsh json';

/** The macros that the game sets for some of the pipelines that share a shader. */
export const GAME_DEFINES: readonly string[] =
  'ALPHA_CUTOUT APPLY_TEXTURE_MATRIX DISSOLVE EMISSIVE NO_CARDINAL_LIGHTING NO_OVERLAY PER_FACE_LIGHTING PORTAL_LAYERS IS_GUI IS_SEE_THROUGH IS_GRAYSCALE'.split(
    ' ',
  );

type Row = readonly [when: Era, endings: string, paths: string, heir?: string];

function rows(): Row[] {
  const core = (names: string): string => each(names, 'core/*');
  const types = (names: string): string => each(names, 'core/rendertype_*');
  const until = (last: string): Era => era.between('1.17', last);
  const terrain = types('solid cutout cutout_mipped translucent tripwire');
  const entity =
    types(`armor_cutout_no_cull breeze_wind energy_swirl entity_cutout entity_cutout_no_cull eyes entity_solid
    entity_cutout_no_cull_z_offset entity_no_outline entity_smooth_cutout entity_translucent entity_translucent_emissive`);
  const glint = types('armor_entity_glint entity_glint glint glint_translucent');
  const gui = types('gui gui_ghost_recipe_overlay gui_overlay gui_text_highlight');
  const post = (names: string): string => each(names, 'post/*');
  return [
    [era.since('1.17'), ALL, core('particle position position_color position_tex position_tex_color')],
    [
      era.since('1.17'),
      ALL,
      types('beacon_beam crumbling end_portal entity_shadow leash lightning lines outline water_mask'),
    ],
    [era.since('1.17'), 'fsh json', 'core/blit_screen'],
    [until('1.21.9'), 'vsh', 'core/blit_screen', 'core/screenquad'],
    [until('1.21.9'), ALL, core('position_color_lightmap position_color_tex_lightmap')],
    [until('26.1'), ALL, types('entity_alpha entity_decal'), 'core/entity'],
    [until('26.1'), ALL, types('item_entity_translucent_cull'), 'core/item'],
    [until('26.1'), ALL, types('translucent_moving_block'), 'core/block'],
    [until('26.2'), ALL, types('text text_intensity text_intensity_see_through text_see_through'), 'core/text'],
    [era.between('1.19.4', '26.2'), ALL, types('text_background text_background_see_through')],
    [era.between('1.20.5', '26.3'), ALL, types('clouds'), 'core/clouds'],
    [until('1.20'), ALL, core('block new_entity')],
    [until('1.20.3'), ALL, types('translucent_no_crumbling')],
    [until('1.20.5'), ALL, core('position_tex_color_normal position_tex_lightmap_color')],
    [until('1.21'), ALL, `core/position_color_tex ${types('armor_glint glint_direct')}`],
    [until('1.21.2'), ALL, types('entity_glint_direct'), 'core/glint'],
    [until('1.21.2'), ALL, types('entity_translucent_cull'), 'core/rendertype_item_entity_translucent_cull'],
    [until('1.21.2'), SOURCES, terrain, 'core/terrain'],
    [until('1.21.2'), SOURCES, entity, 'core/entity'],
    [until('1.21.2'), SOURCES, glint, 'core/glint'],
    [era.between('1.20', '1.21.2'), SOURCES, gui, 'core/gui'],
    [until('1.21.5'), 'json', `${terrain} ${entity} ${glint} ${gui} ${types('end_gateway armor_translucent')}`],
    [era.since('1.21.2'), SOURCES, core('entity glint gui terrain')],
    [era.since('1.21.2'), 'fsh json', 'core/lightmap'],
    [era.since('1.21.4'), ALL, types('world_border')],
    [era.since('1.21.6'), SOURCES, core('panorama sky stars')],
    [era.since('1.21.9'), 'vsh', 'core/screenquad'],
    [era.since('1.21.11'), 'vsh', core('animate_sprite block debug_point')],
    [era.since('1.21.11'), 'fsh', core('animate_sprite_blit animate_sprite_interpolate block')],
    [era.since('26.1'), SOURCES, 'core/item'],
    [era.since('26.2'), SOURCES, 'core/text'],
    [era.since('26.3'), SOURCES, 'core/clouds'],

    [
      era.since('1.21.2'),
      'fsh json',
      post('bits blit box_blur color_convolve entity_outline_box_blur entity_sobel invert spiderclip transparency'),
    ],
    [era.since('1.21.2'), 'json', post('blur entity_outline sobel spider')],
    [era.since('1.21.2'), 'vsh', 'post/rotscale'],
    [era.between('1.21.2', '1.21.9'), 'vsh', post('blit blur invert screenquad sobel'), 'core/screenquad'],
    [era.until('1.20.5'), 'fsh json', 'program/blur', 'program/box_blur'],
    [era.between('1.20.5', '1.21.2'), 'vsh', 'program/blur'],
    [era.between('1.20.5', '1.21.2'), 'fsh json', each('box_blur entity_outline_box_blur', 'program/*')],
    [
      era.until('1.21.2'),
      ALL,
      each(
        `antialias bits blit blobs blobs2 bumpy color_convolve deconverge downscale entity_outline entity_sobel flip fxaa
        invert notch ntsc_decode ntsc_encode outline outline_combine outline_soft outline_watercolor overlay phosphor
        rotscale scan_pincushion screenquad sobel spider spiderclip transparency wobble`,
        'program/*',
      ),
    ],
  ];
}

const byPath = once(() => {
  const index = new Map<string, Row[]>();
  for (const row of rows())
    for (const ending of row[1].split(' '))
      for (const path of row[2].split(/\s+/)) addTo(index, `${path}.${ending}`, row);
  return index;
});

/** `path` has its ending. Undefined where the release's core shaders are not all known. */
export function hasShader(path: string, clock: Clock): boolean | undefined {
  const known = byPath().get(path);
  if (known) return known.some(([when]) => clock.has(when));
  return path.startsWith('core/') && !clock.has(SHADERS_ARE_LISTED) ? undefined : false;
}

export function shadersOf(ending: string, clock: Clock): string[] {
  const paths = [...byPath().keys()].filter((path) => path.endsWith(ending) && hasShader(path, clock));
  return paths.map((path) => path.slice(0, -ending.length));
}

/** For a shader that the release lacks and an older one had: when it went, and the path that does its work now. */
export function removalOf(path: string, clock: Clock): { release: string; heir: string | undefined } | undefined {
  const row = byPath()
    .get(path)
    ?.findLast(([{ until }]) => clock.has({ since: until, until: Infinity }));
  if (!row || hasShader(path, clock)) return undefined;
  const [name = '', ending] = path.split('.');
  const heir = row[3] ?? name.replace(/^program\//, 'post/');
  return { release: versionName(row[0].until), heir: hasShader(`${heir}.${ending}`, clock) ? heir : undefined };
}

/** `name/2` is a function of two parameters. `!` marks what the game's own shaders are known to use. */
function declarations(): (readonly [include: string, when: Era, names: string])[] {
  const [old, blocks] = [era.between('1.17', '1.21.6'), era.since('1.21.6')];
  return [
    ['fog', old, '!linear_fog/5 linear_fog_fade/3'],
    ['fog', era.between('1.18', '1.18.2'), 'cylindrical_distance/2'],
    ['fog', era.between('1.18.2', '1.20.5'), '!fog_distance/3'],
    ['fog', era.between('1.20.5', '1.21.6'), '!fog_distance/2'],
    [
      'fog',
      blocks,
      `!FogColor !FogEnvironmentalStart !FogEnvironmentalEnd !FogRenderDistanceStart !FogRenderDistanceEnd FogSkyEnd
      FogCloudsEnd linear_fog_value/3 total_fog_value/6 !apply_fog/8 !fog_spherical_distance/1 !fog_cylindrical_distance/1`,
    ],
    ['light', era.since('1.17'), '!minecraft_mix_light/4'],
    ['light', era.between('1.17', '1.21.9'), 'minecraft_sample_lightmap/2'],
    ['light', blocks, '!Light0_Direction !Light1_Direction'],
    ['light', era.since('1.21.9'), '!minecraft_compute_light/3 !minecraft_mix_light_separate/2'],
    ['matrix', era.since('1.17'), '!mat2_rotate_z/1'],
    ['projection', era.since('1.17'), '!projection_from_position/1'],
    ['projection', blocks, '!ProjMat'],
    ['dynamictransforms', blocks, '!ModelViewMat !ColorModulator ModelOffset TextureMat'],
    ['dynamictransforms', era.between('1.21.6', '1.21.11'), 'LineWidth'],
    ['globals', blocks, '!ScreenSize GlintAlpha !GameTime MenuBlurRadius'],
    ['globals', era.since('1.21.11'), '!CameraBlockPos !CameraOffset UseRgss'],
    ['chunksection', era.between('1.21.11', '26.2'), 'ModelViewMat ChunkVisibility TextureSize ChunkPosition'],
    ['animation_sprite', era.since('1.21.11'), 'ProjectionMatrix SpriteMatrix UPadding VPadding MipMapLevel'],
    ['sample_lightmap', era.since('26.1'), '!sample_lightmap/2'],
    ...`chunksection fullscreen_triangle oit oit_add_transmittance oit_common oit_depth_bounds oit_depth_sample oit_sample
      smooth_lighting terrainglobals texture_sampling`
      .split(/\s+/)
      .map((include) => [include, era.since('26.2'), ''] as const),
  ];
}

export interface GameInclude extends Library {
  /** What a file in its place has to declare. */
  readonly needed: readonly string[];
}

/** The files of `shaders/include`, by their names. */
export function includesOf(clock: Clock): ReadonlyMap<string, GameInclude> {
  const words = new Map<string, string[]>();
  for (const [include, when, names] of declarations())
    if (clock.has(when)) words.set(include, [...(words.get(include) ?? []), ...(names.match(/\S+/g) ?? [])]);
  const isOpen = !clock.has(SHADERS_ARE_LISTED);
  return new Map(
    Array.from(words, ([include, marked]) => {
      const parts = marked.map((word) => word.replace('!', '').split('/') as [string, string?]);
      const name = `${include}.glsl`;
      const variables = parts.flatMap(([word, count]) => (count ? [] : word));
      const functions = new Map(parts.flatMap(([word, count]) => (count ? [[word, Number(count)] as const] : [])));
      const needed = isOpen ? [] : parts.flatMap(([word], index) => (marked[index]?.startsWith('!') ? word : []));
      return [name, { name, variables, functions, isOpen, needed }];
    }),
  );
}

/** When the game's includes stopped declaring a name, if they did. */
export function removalOfName(name: string, clock: Clock): string | undefined {
  const row = declarations().findLast(([, , names]) => names.split(/[\s!/]+/).includes(name));
  return row && clock.has({ since: row[1].until, until: Infinity }) ? versionName(row[1].until) : undefined;
}
