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

const LOAD = 'data/demo/function/load.mcfunction';

export const unsetScore: Rule = {
  id: 'unset-score',
  severity: 'warning',
  summary: "A fake player's score in one of the pack's own objectives is read, and nothing sets it.",
  game: 'A test of it never passes, an operation takes it as 0, and a division by it fails. It is a warning for a constant, a divisor and a holder that has its score in another objective. Any other may be a setting or the input of a library, and is info.',
  example: {
    mc: '1.21.1',
    common: { [LOAD]: 'scoreboard objectives add n dummy\nscoreboard players set #20 n 20' },
    bad: { [MAIN]: 'scoreboard players operation @s n /= #60 n' },
    good: { [MAIN]: 'scoreboard players operation @s n /= #20 n' },
  },
};

export const unreadScore: Rule = {
  id: 'unread-score',
  severity: 'warning',
  summary: 'A result is stored in a score that nothing reads, or a score is reset that nothing uses.',
  game: 'The value is lost, and whatever was meant to get it keeps its old one. It is a warning where a holder that differs by one word is read in its place, and otherwise info.',
  example: {
    mc: '1.21.1',
    common: { [LOAD]: 'scoreboard objectives add n dummy\nscoreboard players set #gem_count n 0' },
    bad: {
      [MAIN]:
        'execute store result score #ore_count n run clear @s emerald\nscoreboard players operation @s n += #gem_count n',
    },
    good: {
      [MAIN]:
        'execute store result score #gem_count n run clear @s emerald\nscoreboard players operation @s n += #gem_count n',
    },
  },
};

export const unaddedTag: Rule = {
  id: 'unadded-tag',
  severity: 'warning',
  summary:
    "An entity tag is searched for or removed on a type that never gets it, or has the pack's own prefix and is never added.",
  game: 'Any tag is legal, so the selector matches nothing, or the tag stays where it is. A tag that a macro, a structure or any other text in the packs may add is not reported, nor one that is only tested on players.',
  example: {
    mc: '1.21.1',
    common: { [LOAD]: 'summon pig ~ ~ ~ {Tags:["demo.new"]}' },
    bad: { [MAIN]: 'tag @e[type=cow] remove demo.new' },
    good: { [MAIN]: 'tag @e[type=pig] remove demo.new' },
  },
};
