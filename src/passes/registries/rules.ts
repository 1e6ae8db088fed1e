import type { Rule } from '../../core/rule.js';

function packHiding(path: string): string {
  return `{
  "pack": {"pack_format": 48, "description": "Demo"},
  "filter": {"block": [{"namespace": "minecraft", "path": "${path}"}]}
}`;
}

export const emptyRegistry: Rule = {
  id: 'empty-registry',
  severity: 'error',
  impact: 'start',
  summary: "A pack's filter hides every painting variant, or every variant of a mob.",
  game: 'The game needs at least one of each, and the world will not open without.',
  example: {
    mc: '1.21.1',
    bad: { 'pack.mcmeta': packHiding('wolf_variant/.*') },
    good: { 'pack.mcmeta': packHiding('wolf_variant/rusty.json') },
  },
};

function timelineWith(marker: string): string {
  return `{"clock": "minecraft:overworld", "time_markers": {"${marker}": 6000}}`;
}

export const duplicateTimeMarker: Rule = {
  id: 'duplicate-time-marker',
  severity: 'error',
  impact: 'start',
  summary: 'Two timelines of one clock define the same time marker.',
  game: 'A marker names one time on its clock, so the world will not open.',
  example: {
    mc: '26.1',
    common: { 'data/demo/timeline/meals.json': timelineWith('demo:lunch') },
    bad: { 'data/demo/timeline/shifts.json': timelineWith('demo:lunch') },
    good: { 'data/demo/timeline/shifts.json': timelineWith('demo:break') },
  },
};

const BY_PLAYER = '{"condition": "killed_by_player"}';

export const sharedValue: Rule = {
  id: 'shared-value',
  severity: 'error',
  impact: 'start',
  summary: 'Two predicates, or two density functions, are nothing but the same type without fields.',
  game: 'The game reads both files as one and the same object, which a registry cannot hold under two ids. The world will not open.',
  example: {
    mc: '1.21.4',
    common: { 'data/demo/predicate/by_player.json': BY_PLAYER },
    bad: { 'data/demo/predicate/player_kill.json': BY_PLAYER },
    good: { 'data/demo/predicate/player_kill.json': `{"condition": "all_of", "terms": [${BY_PLAYER}]}` },
  },
};
