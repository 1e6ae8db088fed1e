import { ofClient } from '../assets/client-uses.js';
import { each } from '../common/basics.js';
import { looseId } from '../common/loose-ids.js';
import { textComponent } from '../text/component.js';
import {
  anyIdOf,
  changes,
  float,
  holder,
  int,
  lazy,
  lenient,
  opt,
  positiveFloat,
  type Schema,
  since,
  struct,
} from '../vocabulary/index.js';

/** Until 1.19.3 any id would do, as the client's resource packs may define the sound. */
export const soundEvent: Schema = lazy(() =>
  changes(looseId('sound_event', 'nothing is heard, unless a resource pack adds it'), [
    '1.19.3',
    holder(
      'sound_event',
      struct({ sound_id: ofClient('sound_event', anyIdOf('sound_event')), range: lenient(float()) }),
    ),
  ]),
);

export const instrument: Schema = lazy(() =>
  struct({
    sound_event: soundEvent,
    use_duration: changes(int(1), ['1.21.2', positiveFloat()], ['26.3', float(0)]),
    range: positiveFloat(),
    description: since('1.21.2', textComponent),
    durability_damage: since('26.3', opt(int(0))),
  }),
);

export const jukeboxSong: Schema = lazy(() =>
  struct({
    sound_event: soundEvent,
    description: textComponent,
    length_in_seconds: positiveFloat(),
    comparator_output: int(0, 15),
  }),
);

export const blockSoundSet: Schema = lazy(() =>
  struct({
    volume: opt(float(0.00001, 10)),
    pitch: opt(float(0.00001, 2)),
    ...each('break_sound step_sound place_sound hit_sound fall_sound', opt(soundEvent)),
  }),
);
