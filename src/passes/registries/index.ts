import { noFields } from '../../schemas/common/basics.js';
import { blockTransformer, trialSpawnerConfig } from '../../schemas/registries/blocks.js';
import {
  bannerPattern,
  decoratedPotPattern,
  paintingVariant,
  trimMaterial,
  trimPattern,
} from '../../schemas/registries/decorations.js';
import { dialog } from '../../schemas/registries/dialog.js';
import { testEnvironment, testInstance } from '../../schemas/registries/game-tests.js';
import { chatType, damageType } from '../../schemas/registries/messages.js';
import { MOB_VARIANTS, sulfurCubeArchetype } from '../../schemas/registries/mobs.js';
import { blockSoundSet, instrument, jukeboxSong } from '../../schemas/registries/sounds.js';
import { timeline } from '../../schemas/registries/timelines.js';
import { findCircularDefinitions } from '../../semantics/circular.js';
import type { Pass } from '../../semantics/pass.js';
import { findEmptyRegistries } from './empty.js';
import { duplicateTimeMarker, emptyRegistry, sharedValue } from './rules.js';
import { findSharedValues, SINGLETON_CHECKS } from './shared-values.js';
import { findDuplicateTimeMarkers } from './time-markers.js';

export const registriesPass: Pass = {
  name: 'registries',
  rules: [emptyRegistry, duplicateTimeMarker, sharedValue],
  schemas: {
    ...MOB_VARIANTS,
    banner_pattern: bannerPattern,
    block_sound_set: blockSoundSet,
    block_transformer: blockTransformer,
    chat_type: chatType,
    damage_type: damageType,
    decorated_pot_pattern: decoratedPotPattern,
    dialog,
    instrument,
    jukebox_song: jukeboxSong,
    painting_variant: paintingVariant,
    sulfur_cube_archetype: sulfurCubeArchetype,
    test_environment: testEnvironment,
    test_instance: testInstance,
    timeline,
    trial_spawner: trialSpawnerConfig,
    trim_material: trimMaterial,
    trim_pattern: trimPattern,
    world_clock: noFields,
  },
  files: SINGLETON_CHECKS,
  readsLibraries: ['test_environment', 'timeline', ...Object.keys(SINGLETON_CHECKS)],
  stack(context) {
    findEmptyRegistries(context);
    findDuplicateTimeMarkers(context);
    findSharedValues(context);
    findCircularDefinitions('test_environment', testEnvironment, context);
  },
};
