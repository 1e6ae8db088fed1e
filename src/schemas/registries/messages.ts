import { era } from '../../core/era.js';
import { each, moddable } from '../common/basics.js';
import { textStyle } from '../text/component.js';
import { changes, float, lazy, list, oneOf, opt, type Schema, string, struct } from '../vocabulary/index.js';

export const damageType: Schema = lazy(() =>
  struct({
    message_id: string(),
    exhaustion: float(),
    scaling: moddable(oneOf('never', 'when_caused_by_living_non_player', 'always')),
    effects: opt(moddable(oneOf('hurt', 'thorns', 'drowning', 'burning', 'poking', 'freezing'))),
    death_message_type: opt(moddable(oneOf('default', 'fall_variants', 'intentional_game_design'))),
  }),
);

export const chatType: Schema = lazy(() => {
  const parameter = oneOf('sender', 'content', ['team_name', era.until('1.19.1')], ['target', era.since('1.19.1')]);
  const decoration = struct({
    translation_key: string(),
    parameters: list(parameter),
    style: changes(textStyle, ['1.19.1', opt(textStyle)]),
  });
  const display = struct({ decoration: opt(decoration) });
  const first = struct({
    ...each('chat overlay', opt(display)),
    narration: opt(struct({ priority: oneOf('chat', 'system') }, display)),
  });
  return changes(first, ['1.19.1', struct(each('chat narration', decoration))]);
});
