import type { Rule } from '../../plugin-api.js';

const SERVER = { 'server.properties': 'level-name=world\n', 'plugins/Nova/configs/config.yml': '' };
const LEATHER = '{"input": "minecraft:rotten_flesh", "result": "minecraft:leather", "experience": 0.1, "time": 200}';
const VALUES = 'plugins/Simple_Upgrades/configs/upgrade_values.yml';

export const unreadNovaFile: Rule = {
  id: 'unread-nova-file',
  severity: 'warning',
  impact: 'file',
  summary: 'A recipe or config of Nova lies in a folder that is not read, or has a file name that Nova skips.',
  game: 'The folder is the type of the recipe. Nova passes over other folders, and over names with characters outside a-z, 0-9, `.`, `_` and `-`, without a message.',
  example: {
    mc: '1.21.8',
    common: SERVER,
    bad: { 'plugins/Machines/recipes/minecraft/smelting/leather.json': LEATHER },
    good: { 'plugins/Machines/recipes/minecraft/furnace/leather.json': LEATHER },
  },
};

export const invalidUpgradeValues: Rule = {
  id: 'invalid-upgrade-values',
  severity: 'error',
  impact: 'run',
  summary: 'A list of Nova upgrade values is empty, is not a list of numbers, or is not valid YAML.',
  game: 'Entry n is the value with n upgrades, so entry 0 must exist. Nova throws when a block first asks for the value.',
  example: {
    mc: '1.21.8',
    common: SERVER,
    bad: { [VALUES]: 'speed: []\n' },
    good: { [VALUES]: 'speed: [1.0, 1.5]\n' },
  },
};
