import type { Rule } from '../../core/rule.js';

const MAIN = 'data/demo/function/main.mcfunction';

export const uncreatedName: Rule = {
  id: 'uncreated-name',
  severity: 'warning',
  summary: 'An objective, a team or a boss bar is used, and nothing creates it.',
  game: 'Commands that name it fail without a message, and selectors that test it match nothing. It is info where the name has no near twin and may come from elsewhere: the functions call a pack that is not here, or lack many names. The names in the scoreboard of a world count as created.',
  example: {
    mc: '1.21.1',
    common: { 'data/demo/function/load.mcfunction': 'scoreboard objectives add points dummy' },
    bad: { [MAIN]: 'scoreboard players add @s point 1' },
    good: { [MAIN]: 'scoreboard players add @s points 1' },
  },
};

export const misspeltName: Rule = {
  id: 'misspelt-name',
  severity: 'warning',
  summary:
    'An entity tag, a fake player, a storage or a storage key is only read or only written, and has a near twin.',
  game: 'Any name is legal, so the game says nothing, and the reader never finds what the writer left. A name that a macro, a structure or any other text in the packs may supply is not reported.',
  example: {
    mc: '1.21.1',
    common: { 'data/demo/function/load.mcfunction': 'data modify storage demo:main UserID set value 1' },
    bad: { [MAIN]: 'data get storage demo:main UserId' },
    good: { [MAIN]: 'data get storage demo:main UserID' },
  },
};

export const unknownCriterion: Rule = {
  id: 'unknown-criterion',
  severity: 'warning',
  impact: 'run',
  summary: 'A command or a selector names a criterion that the advancement does not have.',
  game: 'The function loads. The command then fails without a message, or the selector matches nothing.',
  example: {
    mc: '1.21.1',
    common: { 'data/demo/advancement/start.json': '{"criteria": {"joined": {"trigger": "impossible"}}}' },
    bad: { [MAIN]: 'advancement grant @s only demo:start join' },
    good: { [MAIN]: 'advancement grant @s only demo:start joined' },
  },
};
