import { each, rotation } from '../common/basics.js';
import {
  anyId,
  bool,
  dispatch,
  either,
  holder,
  id,
  int,
  lazy,
  list,
  map,
  oneOf,
  opt,
  type Schema,
  since,
  string,
  struct,
  until,
} from '../vocabulary/index.js';

const environment = lazy(() => holder('test_environment', testEnvironment, { track: true }));

export const testEnvironment: Schema = lazy(() => {
  const rules = (value: Schema): Schema =>
    until('1.21.11', list(struct({ rule: string(), value })), { renamedTo: 'rules' });
  const step = opt(id('function', { fails: false, effect: 'the game logs an error and runs the tests without it' }));
  return dispatch('type', 'test_environment_definition_type', {
    all_of: struct({ definitions: list(environment) }),
    clock_time: since('26.1', struct({ clock: id('world_clock'), time: int(0) })),
    difficulty: since('26.2', struct({ difficulty: oneOf('peaceful', 'easy', 'normal', 'hard') })),
    function: struct({ setup: step, teardown: step }),
    game_rules: struct({
      bool_rules: rules(bool),
      int_rules: rules(int()),
      rules: since('1.21.11', map(id('game_rule'), either(bool, int()))),
    }),
    time_of_day: until('26.1', struct({ time: int(0) }), { renamedTo: 'clock_time' }),
    timeline_attributes: since('26.1', struct({ timelines: list(id('timeline')) })),
    weather: struct({ weather: oneOf('clear', 'rain', 'thunder') }),
  });
});

export const testInstance: Schema = lazy(() => {
  const common = struct({
    environment,
    structure: id('structure', { fails: false, effect: 'the test cannot run' }),
    dimension: since('26.3', opt(anyId)),
    max_ticks: int(1),
    setup_ticks: opt(int(0)),
    ...each('required manual_only sky_access', opt(bool)),
    ...each('max_attempts required_successes', opt(int(1))),
    rotation: opt(rotation),
    padding: since('26.1', opt(int(0, 128))),
  });
  return dispatch('type', 'test_instance_type', {
    block_based: common,
    function: struct({ function: id('test_function', { fails: false, effect: 'the test cannot run' }) }, common),
  });
});
