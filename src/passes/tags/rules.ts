import type { Rule } from '../../core/rule.js';

const TICK = 'data/minecraft/tags/function/tick.json';
const PING = 'data/demo/tags/item/ping.json';
const PONG = 'data/demo/tags/item/pong.json';
const METADATA = '{"pack": {"pack_format": 48, "description": "Demo"}}';

export const droppedTag: Rule = {
  id: 'dropped-tag',
  severity: 'error',
  summary: 'A tag requires a function or another tag that fails to load.',
  game: "From 1.16 the game drops the whole merged tag, with every pack's entries. If that is #minecraft:tick or #minecraft:load, the functions of all packs stop.",
  example: {
    mc: '1.21.1',
    common: { [TICK]: '{"values": ["demo:tick"]}' },
    bad: { 'data/demo/function/tick.mcfunction': 'give @a diamnod' },
    good: { 'data/demo/function/tick.mcfunction': 'give @a diamond' },
  },
};

export const tagCycle: Rule = {
  id: 'tag-cycle',
  severity: 'error',
  summary: 'Tags require each other in a circle.',
  game: 'None can be built before the others, so the game drops them all. A circle that an optional entry closes loads.',
  example: {
    mc: '1.21.1',
    common: { [PING]: '{"values": ["flint", "#demo:pong"]}' },
    bad: { [PONG]: '{"values": ["#demo:ping"]}' },
    good: { [PONG]: '{"values": ["gravel"]}' },
  },
};

export const replacedFunctions: Rule = {
  id: 'replaced-functions',
  severity: 'warning',
  summary: "A pack replaces #minecraft:tick or #minecraft:load, and so switches off other packs' functions.",
  game: '`"replace": true` clears what all lower packs put in the tag.',
  example: {
    mc: '1.21.1',
    common: {
      'clock/pack.mcmeta': METADATA,
      [`clock/${TICK}`]: '{"values": ["clock:tick"]}',
      'clock/data/clock/function/tick.mcfunction': 'time add 1',
      'rain/pack.mcmeta': METADATA,
      'rain/data/rain/function/tick.mcfunction': 'weather rain',
    },
    bad: { [`rain/${TICK}`]: '{"replace": true, "values": ["rain:tick"]}' },
    good: { [`rain/${TICK}`]: '{"values": ["rain:tick"]}' },
  },
};
