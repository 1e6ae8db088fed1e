import { didYouMean } from '../../core/near-miss.js';
import { quote } from '../../core/words.js';
import { gameRules } from '../../game/commands/game-rules.js';
import { each, refuse, rotation } from '../common/basics.js';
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
  type Walk,
} from '../vocabulary/index.js';

const environment = lazy(() => holder('test_environment', testEnvironment, { track: true }));

function ruleName(isFlag: boolean): Schema {
  return string('the name of a game rule', (name, walk) => {
    const rules = gameRules(walk.target);
    const value = rules.get(name);
    if (value ? (value === 'bool') === isFlag : walk.target.environment.modded) return;
    if (value) refuse(walk, [], `the game rule ${name} belongs under "${isFlag ? 'int' : 'bool'}_rules"`);
    else refuse(walk, [], `there is no game rule ${quote(name)}`, didYouMean(name, rules.keys()));
  });
}

function valueOfRule(name: string, { target }: Walk): Schema {
  const value = gameRules(target).get(name.replace(/^minecraft:/, ''));
  if (!value) return either(bool, int());
  return value === 'bool' ? bool : int(value.min, value.max);
}

export const testEnvironment: Schema = lazy(() => {
  const rules = (value: Schema): Schema =>
    until('1.21.11', list(struct({ rule: ruleName(value === bool), value })), { renamedTo: 'rules' });
  const step = opt(id('function', { fails: false, effect: 'the game logs an error and runs the tests without it' }));
  return dispatch('type', 'test_environment_definition_type', {
    all_of: struct({ definitions: list(environment) }),
    clock_time: since('26.1', struct({ clock: id('world_clock'), time: int(0) })),
    difficulty: since('26.2', struct({ difficulty: oneOf('peaceful', 'easy', 'normal', 'hard') })),
    function: struct({ setup: step, teardown: step }),
    game_rules: struct({
      bool_rules: rules(bool),
      int_rules: rules(int()),
      rules: since('1.21.11', map(id('game_rule'), valueOfRule)),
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
