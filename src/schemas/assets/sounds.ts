import { isLegalPath, whyIllegal } from '../../core/id.js';
import { quote } from '../../core/words.js';
import {
  bool,
  dependent,
  either,
  int,
  lazy,
  list,
  map,
  oneOf,
  opt,
  positiveFloat,
  type Schema,
  string,
} from '../vocabulary/index.js';
import { invalidId } from '../vocabulary/rules.js';
import { asset, tolerant } from './parts.js';

export const soundEvents: Schema = lazy(() => {
  const eventName = string('the name of a sound event', (text, walk) => {
    if (isLegalPath(text)) return;
    const why = text.includes(':') ? 'the folder gives its namespace' : whyIllegal(text);
    walk.fail({ rule: invalidId, message: `${quote(text)} is not a valid name for a sound event: ${why}` });
  });
  const file = asset('sounds', 'the game leaves this sound out of the event');
  const sound = (name: Schema): Schema =>
    tolerant({
      name,
      type: opt(oneOf('file', 'event')),
      volume: opt(positiveFloat()),
      pitch: opt(positiveFloat()),
      weight: opt(int(1)),
      stream: opt(bool),
      preload: opt(bool),
      attenuation_distance: opt(int()),
    });
  const ofFile = sound(file);
  const ofEvent = sound(asset('sound_events', 'the game plays nothing for it'));
  const entry = either(
    file,
    dependent((value) => (value.type === 'event' ? ofEvent : ofFile)),
  );
  return map(eventName, tolerant({ sounds: opt(list(entry)), replace: opt(bool), subtitle: opt(string()) }));
});
